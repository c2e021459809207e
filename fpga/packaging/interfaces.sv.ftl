<#-- Takes a Block. -->
<#macro modport side sink>
  modport ${side} (<#list roles as role>${(role.input == sink)?then("input", "output")} ${role.role}<#sep>, </#list>);
</#macro>
// ${notice}
// ${name}_sv: ${wrapper} with a SystemVerilog interface for each port. It is only wires.
// Compile it with the Verilog of ${wrapper}. An interface of the wrong widths stops a simulation at once.
`default_nettype none

/* verilator lint_off DECLFILENAME */
interface ${name}_axis <#list roles?filter(role -> role.vector)>#(
<#items as role>
  parameter int ${role.role?upper_case}_W = ${role.width}<#sep>,</#sep>
</#items>
)</#list>;
<#list roles as role>
  logic <#if role.vector>[${role.role?upper_case}_W-1:0] </#if>${role.role};
</#list>

<@modport "source" false/>
<@modport "sink" true/>
endinterface

module ${name}_sv <#list parameters>#(
<#items as parameter>
  parameter int ${parameter.name} = ${parameter.value}<#sep>,</#sep>
</#items>
) </#list>(
<#list plainPins as pin>
  ${pin.input?then("input ", "output")} wire ${pin.vector?then("[${pin.width - 1}:0]", "")?right_pad(8)} ${pin.name},
</#list>
<#list streams as bus>
  ${name}_axis.${bus.slave?then("sink  ", "source")} ${bus.name}<#sep>,</#sep>
</#list>
);

<#list streams as bus>
  initial if (<#list bus.members as wire>$bits(${bus.name}.${wire.role}) != ${wire.width}<#sep> || </#list>)
    $fatal(1, "${bus.name} needs<#list bus.members?filter(wire -> widens(wire)) as wire> ${wire.role?upper_case}_W = ${wire.width}<#sep>,</#sep></#list>");
<#list undriven(bus) as role>
  assign ${bus.name}.${role} = '${["tkeep", "tstrb", "tlast", "tready"]?seq_contains(role)?then(1, 0)};
</#list>
</#list>

  ${wrapper} <#list parameters>#(<#items as parameter>.${parameter.name}(${parameter.name})<#sep>, </#items>) </#list>u_ports (
<#list streams as bus>
<#list bus.members as wire>
    .${wire.name}(${bus.name}.${wire.role}),
</#list>
</#list>
<#list plainPins as pin>
    .${pin.name}<#sep>,</#sep>
</#list>
  );

endmodule
/* verilator lint_on DECLFILENAME */

`default_nettype wire
