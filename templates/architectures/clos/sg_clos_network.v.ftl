<#-- Takes a SwitchList. -->
<#function net source>
  <#if source.absent><#return "{WIDTH{1'b0}}"></#if>
  <#return "${source.input?then('words_i', source.node)}[${source.port}*WIDTH +: WIDTH]">
</#function>
// sg_clos_network: ${switches?size} small crossbars and the links between them. Combinational.
//
// settings_i holds, switch by switch in the order below, the input that each output takes.
`default_nettype none

module sg_clos_network #(
  parameter integer WIDTH = 8
) (
  input  wire [${settingBits - 1}:0] settings_i,
  input  wire [${inputs}*WIDTH-1:0] words_i,
  output wire [${outputs?size}*WIDTH-1:0] words_o
);
<#list switches as s>

  wire [${s.outputs}*WIDTH-1:0] ${s.name};
  sg_clos_switch #(.INPUTS(${s.sources?size}), .OUTPUTS(${s.outputs}), .WIDTH(WIDTH)) u_${s.name} (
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
