<#-- Takes a Wrapper. -->
<#import "/templates/common/layout.ftl" as layout>
<#macro declare wire>
  ${wire.input?then("input ", "output")} wire ${wire.vector?then("[${wire.width - 1}:0]", "")?right_pad(8)} ${wire.name},
</#macro>
<#macro info kind bus signal>
  (* X_INTERFACE_INFO = "xilinx.com:${kind}:1.0 ${bus} ${signal?upper_case}" *)
</#macro>
<#macro commas><#local text><#nested></#local>${text?keep_before_last(",")}
</#macro>
// sg_ports: ${name} with one AXI4-Stream interface for each port. It is only wires.
//
// Vivado infers the interfaces, and the clock of each, from the attributes.
`default_nettype none

module sg_ports <#list parameters>#(
<#items as parameter>
  parameter integer ${parameter.name} = ${parameter.value}<#sep>,</#sep>  // ${parameter.meaning}
</#items>
) </#list>(
<@commas>
<#list clocks as clock>
<@info "signal:clock" clock.pin "clk"/>
  (* X_INTERFACE_PARAMETER = "<#list clocked(clock)>ASSOCIATED_BUSIF <#items as bus>${bus}<#sep>:</#sep></#items>, </#list>ASSOCIATED_RESET ${clock.reset}" *)
  input  wire          ${clock.pin},
<@info "signal:reset" clock.reset "rst"/>
  (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_${clock.resetLow?then("LOW", "HIGH")}" *)
  input  wire          ${clock.reset},
</#list>
<#list buses as bus>

<#list bus.members as wire>
<#if bus.has(wire)>
<@info "interface:" + bus.stream?then("axis", "aximm") bus.name wire.role/>
<#else>
  (* X_INTERFACE_IGNORE = "true" *)
</#if>
<@declare wire/>
</#list>
</#list>
<#list loose>

<#items as wire>
<@declare wire/>
</#items>
</#list>
</@commas>
);

<@layout.section body "  " ""/>

endmodule

`default_nettype wire
