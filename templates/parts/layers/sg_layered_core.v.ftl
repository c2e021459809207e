<#-- Takes a LayeredCore. -->
<#import "/templates/common/layout.ftl" as layout>
// sg_layered_core: a core with ${summary}.
`default_nettype none

<@layout.header "sg_layered_core" header/>
<#if entry>

  localparam integer INDEX_W = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1;
</#if>
<@layout.section body/>

endmodule

`default_nettype wire
