<#-- Takes a FabricSpec. -->
<#assign top = routes.listed?then(routes.spans?last.high, 0)>
<#function within range>
  <#local low = "${destWidth}'d${range.low}" high = "${destWidth}'d${range.high}">
  <#if range.low == range.high><#return "key_i == " + low>
  <#elseif range.low == 0 && range.high == top><#return "1'b1">
  <#elseif range.low == 0><#return "key_i <= " + high>
  <#elseif range.high == top><#return "key_i >= " + low>
  </#if>
  <#return "(key_i >= ${low} && key_i <= ${high})">
</#function>
// sg_routes: the outputs to which a destination leads. Combinational.
`default_nettype none

module sg_routes (
  input  wire [${destWidth - 1}:0] key_i,
  output wire [${outputs - 1}:0] outputs_o
);

<#if routes.listed>
<#list outputPorts as port>
<#assign ranges = routes.to(port.number)>
  assign outputs_o[${port.number}] = ${ranges?has_content?then(ranges?map(within)?join("\n                     || "), "1'b0")};<#if port.name != "">  // ${port.name}</#if>
</#list>
<#if routes.spans?size == 1>

  wire unused_key = ^key_i;
</#if>
<#elseif multicast>
  assign outputs_o = key_i;
<#else>
  assign outputs_o = ${outputs}'d1 << key_i;
</#if>

endmodule

`default_nettype wire
