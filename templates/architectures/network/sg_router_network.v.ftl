<#-- Takes a NetworkModel. -->
<#import "/templates/common/layout.ftl" as layout>
// sg_router_network: ${routers} routers and the links between them, as one switch.
//
// A flit is {last, priority, route, payload}, and a link has a bit for each channel above it. A router's table lists
// ranges of endpoints, each with the links that lead there; for multicast it lists the endpoints behind each link.
`default_nettype none

<@layout.header "sg_router_network" header/>

  localparam VCS    = ${vcs};
  localparam HEAD_W = ${headBits};
  localparam FLIT_W = HEAD_W + PAYLOAD_W;
  localparam LINK_W = VCS + FLIT_W;

  wire unused_sizes = ^{INPUTS, OUTPUTS};  // the wiring fixes them

  // For each input of a router, from the last, the outputs that it may go on to.
<#list turns as name, rows>
  localparam ${name} = ${layout.hanging(rows.text, 16 + name?length)};
</#list>
<#list sections as section>
<@layout.section section/>
</#list>

endmodule

`default_nettype wire
