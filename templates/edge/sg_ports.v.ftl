<#-- Takes a Pinout. -->
<#import "/templates/common/layout.ftl" as layout>
<#assign edge = spec.edge>
<#macro declare pin name>
  ${pin.input?then("input ", "output")} wire ${(pin.width gt 1)?then("[${pin.width - 1}:0]", "")?right_pad(8)} ${name},
</#macro>
<#macro info kind bus signal>
  (* X_INTERFACE_INFO = "xilinx.com:${kind}:1.0 ${bus} ${signal?upper_case}" *)
</#macro>
<#macro connect prefix ports>
<#list stream(ports[0]) as pin>
    .${(prefix + pin.name)?right_pad(13)} ({<#list ports?reverse?chunk(4) as row>${row?map(port -> port.interfaceName + "_" + pin.name)?join(", ")}<#sep>,
                     </#sep></#list>}),
</#list>
</#macro>
<#macro commas><#local text><#nested></#local>${text?keep_before_last(",")}
</#macro>
// sg_ports: ${spec.name} with one AXI4-Stream interface for each port. It is only wires.
//
// Vivado infers the interfaces, and the clock of each, from the attributes.
`default_nettype none

<#if parameters?has_content>
module sg_ports #(
<@layout.parameters>
<#list parameters as parameter>
${parameter.name}|${parameter.value}|${parameter.meaning}
</#list>
</@layout.parameters>
) (
<#else>
module sg_ports (
</#if>
<@commas>
<#list spec.clocks as clock>
<#assign buses = spec.ports?filter(port -> port.clock == clock)?map(port -> port.interfaceName) + (clock == "" && edge.registers)?then(["s_axil"], [])>
<@info "signal:clock" edge.clockPin(clock) "clk"/>
  (* X_INTERFACE_PARAMETER = "<#if buses?has_content>ASSOCIATED_BUSIF ${buses?join(":")}, </#if>ASSOCIATED_RESET ${edge.resetPin(clock)}" *)
  input  wire          ${edge.clockPin(clock)},
<@info "signal:reset" edge.resetPin(clock) "rst"/>
  (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_${edge.resetLow?then("LOW", "HIGH")}" *)
  input  wire          ${edge.resetPin(clock)},
</#list>
<#list spec.ports as port>

<#list stream(port) as pin>
<#if pin.name == "tprio">
  (* X_INTERFACE_IGNORE = "true" *)
<#else>
<@info "interface:axis" port.interfaceName pin.name/>
</#if>
<@declare pin port.interfaceName + "_" + pin.name/>
</#list>
</#list>
<#list control>

<#items as pin>
<@info "interface:aximm" "s_axil" pin.name/>
<@declare pin "s_axil_" + pin.name/>
</#items>
</#list>
<#list corePins + statuses>

<#items as pin>
<@declare pin pin.name/>
</#items>
</#list>
</@commas>
);

  sg_top <#list parameters>#(<#items as parameter>.${parameter.name}(${parameter.name})<#sep>, </#sep></#items>) </#list>u_fabric (
<@commas>
<#list spec.clocks as clock>
    .${edge.clockPin(clock)?right_pad(13)} (${edge.clockPin(clock)}),
    .${edge.resetPin(clock)?right_pad(13)} (${edge.resetPin(clock)}),
</#list>
<@connect "s_axis_" spec.inputPorts/>
<@connect "m_axis_" spec.outputPorts/>
<#list control?map(pin -> "s_axil_" + pin.name) + (corePins + statuses)?map(pin -> pin.name) as name>
    .${name?right_pad(13)} (${name}),
</#list>
</@commas>
  );

endmodule

`default_nettype wire
