<#-- Takes a SwitchList. -->
<#function net source>
  <#if source.absent><#return "{WIDTH{1'b0}}"></#if>
  <#return "${source.input?then('words_i', source.node)}[${source.port}*WIDTH +: WIDTH]">
</#function>
// sg_clos_network: ${switches?size} small crossbars and the links between them.
//
// settings_i holds, switch by switch in the order below, the input that each output takes. The
// words that enter after the cycle of load_i follow the new settings. A word takes ${delay} cycles,
// and load_i travels just ahead of it: a switch that words reach after d cycles reads its part of
// settings_i d cycles after load_i.
`default_nettype none

module sg_clos_network #(
  parameter integer WIDTH = 8
) (
  input  wire clk_i,
  input  wire load_i,
  input  wire [${settingBits - 1}:0] settings_i,
  input  wire [${inputs}*WIDTH-1:0] words_i,
  output wire [${outputs?size}*WIDTH-1:0] words_o
);

<#if delay == 0>
  wire [0:0] load = load_i;
<#else>
  reg  [${delay - 1}:0] load_q;
  wire [${delay}:0] load = {load_q, load_i};

  always @(posedge clk_i) load_q <= load[${delay - 1}:0];
</#if>
<#list switches as s>

  wire [${s.outputs}*WIDTH-1:0] ${s.name};
  sg_clos_element #(.INPUTS(${s.sources?size}), .OUTPUTS(${s.outputs}), .WIDTH(WIDTH), .CYCLES(${s.cycles})) u_${s.name} (
    .clk_i     (clk_i),
    .load_i    (load[${s.delay}]),
    .setting_i (settings_i[${s.offset} +: ${s.bits}]),
    .words_i   ({<#list s.sources?reverse as source>${net(source)}<#sep>,<#if source?counter % 4 == 0>${"\n"}                 <#else> </#if></#list>}),
    .words_o   (${s.name})
  );
<#if s.loose?has_content>
  wire unused_${s.name} = ^{<#list s.loose as port>${s.name}[${port}*WIDTH +: WIDTH]<#sep>, </#list>};
</#if>
</#list>

<#list outputs as source>
  assign words_o[${source?index}*WIDTH +: WIDTH] = ${net(source)};
</#list>

endmodule

`default_nettype wire
