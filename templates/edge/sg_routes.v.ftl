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
// sg_routes: looks up the outputs to which a destination leads. Combinational.
`default_nettype none

module sg_routes (
<#if routes.table>
  input  wire [2**${destWidth}*${outputs}-1:0] table_i,  // a mask of outputs for each destination
</#if>
  input  wire [${destWidth - 1}:0] key_i,
  input  wire [${outputs - 1}:0] allowed_i,  // the outputs that may be found
  output wire found_o,
  output wire [${coreRequest.destBits - 1}:0] dest_o  // ${multicast?then("a mask of outputs", "the output's number")}
);

  wire [${outputs - 1}:0] wanted;

<#if routes.table>
  sg_mux #(.N(2**${destWidth}), .WIDTH(${outputs})) u_entry (.data_i(table_i), .index_i(key_i), .data_o(wanted));
<#elseif routes.listed>
<#list outputPorts as port>
<#assign ranges = routes.to(port.number)>
  assign wanted[${port.number}] = ${ranges?has_content?then(ranges?map(within)?join("\n
                  ||  "), "1'b0")};<#if port.name != "">  // ${port.name}</#if>
</#list>
<#if routes.spans?size == 1>

  wire unused_key = ^key_i;
</#if>
<#elseif networks gt 1>
  wire [${outputs / networks - 1}:0] endpoints = <#if !multicast>${outputs / networks}'d1 << </#if>key_i;

  genvar n;
  generate
    for (n = 0; n < ${outputs}; n = n + 1) begin : gen_interface
      assign wanted[n] = endpoints[n / ${networks}];
    end
  endgenerate
<#elseif multicast>
  assign wanted = key_i;
<#else>
  assign wanted = ${outputs}'d1 << key_i;
</#if>

  assign found_o = |(wanted & allowed_i);
<#if multicast>
  assign dest_o  = wanted & allowed_i;
<#else>

  sg_onehot_encoder #(.N(${outputs})) u_number (.onehot_i(wanted<#if networks gt 1> & allowed_i</#if>), .index_o(dest_o));
</#if>

endmodule

`default_nettype wire
