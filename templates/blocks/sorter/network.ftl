<#-- The body of a module made of 2x2 elements. Takes the parts of an ElementList. -->

<#function net source>
  <#if source.absent><#return "IDLE"></#if>
  <#if source.input><#return "words_i[${source.port}*WIDTH +: WIDTH]"></#if>
  <#return "${source.node}_${(source.port == 0)?then('upper', 'lower')}">
</#function>

<#macro module name inputs stages outputs padded>
module ${name} #(
  parameter integer KEY_W = 4,  // the top bits of a word
  parameter integer WIDTH = 8   // KEY_W or more
) (
  input  wire clk_i,
  input  wire [${inputs}*WIDTH-1:0] words_i,
  output wire [${outputs?size}*WIDTH-1:0] words_o
);
<#if padded>

  localparam [WIDTH-1:0] IDLE = {WIDTH{1'b1}};
</#if>
<#list stages as elements>

  // Stage ${elements?counter}
<#list elements as e>
<#assign upper = e.upperUsed?then("", "unused_") + e.name + "_upper">
<#assign lower = e.lowerUsed?then("", "unused_") + e.name + "_lower">
  wire [WIDTH-1:0] ${upper}, ${lower};
  ${(e.bit < 0)?then("sg_compare_swap", "sg_banyan_node")} #(.KEY_W(KEY_W), .WIDTH(WIDTH), <#if e.bit gte 0>.BIT(${e.bit}), </#if>.A_DELAY(${e.a.delay}), .B_DELAY(${e.b.delay})) u_${e.name} (
    .clk_i(clk_i), .a_i(${net(e.a)}), .b_i(${net(e.b)}), .upper_o(${upper}), .lower_o(${lower}));
</#list>
</#list>

<#list outputs as source>
  sg_delay #(.WIDTH(WIDTH), .CYCLES(${source.delay})) u_out${source?index} (.clk_i(clk_i), .data_i(${net(source)}), .data_o(words_o[${source?index}*WIDTH +: WIDTH]));
</#list>
<#if !stages?has_content>

  wire unused = KEY_W == 0;
</#if>

endmodule
</#macro>
