<#-- Takes a PortModule. -->
<#import "/templates/common/layout.ftl" as layout>
// sg_port: the stages of ${serves}, in the order of the traffic:
// ${stages}.
//
// Between stages a beat is {${fields}}.
`default_nettype none

<@layout.header "sg_port" header/>
<#list sections as section>
<@layout.section section/>
</#list>

endmodule

`default_nettype wire
