<#-- Takes a Block. -->
// ${notice}
// ${component}: ${wrapper} with the awprot and arprot that Platform Designer expects, and that
// the registers do not read.
`default_nettype none

module ${component} <#list parameters>#(
<#items as parameter>
  parameter integer ${parameter.name} = ${parameter.value}<#sep>,</#sep>
</#items>
) </#list>(
<#list wrapperPins + protection as pin>
  ${pin.input?then("input ", "output")} wire ${pin.vector?then("[${pin.width - 1}:0]", "")?right_pad(8)} ${pin.name}<#sep>,</#sep>
</#list>
);

  wire unused = &{1'b0<#list protection as pin>, ${pin.name}</#list>};

  ${wrapper} <#list parameters>#(<#items as parameter>.${parameter.name}(${parameter.name})<#sep>, </#items>) </#list>u_ports (
<#list wrapperPins as pin>
    .${pin.name}(${pin.name})<#sep>,</#sep>
</#list>
  );

endmodule

`default_nettype wire
