<#-- Takes a Shell. -->
<#import "/templates/common/layout.ftl" as layout>
// sg_shell: a ${spec.inputs}x${spec.outputs} AXI4-Stream switch (${architecture}) and the stages of its ports.
//
// README.md beside this folder is the datasheet.
<#if spec.edge.asyncReset>
// A reset stops the handshakes on its clock at once, before any clock edge.
</#if>
`default_nettype none

<@layout.header "sg_shell" header/>
<#list sections as section>
<@layout.section section/>
</#list>
<#list flags as flag>

  reg [${flag.causes?size - 1}:0] ${flag.pin}_q;

  always @(posedge clk) begin
<#list flag.causes as cause>
    ${flag.pin}_q[${cause?index}] <= !${spec.edge.reset("")} && ${layout.hanging(cause.text, 8)};
</#list>
  end

  assign ${flag.pin} = ${flag.pin}_q;
</#list>

endmodule

`default_nettype wire
