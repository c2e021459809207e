<#-- Takes a NetworkModel. -->
<#macro slice router name port count>r${router}_${name}[${port} +: ${count}]</#macro>
<#macro flits router name port count>r${router}_${name}[${port}*FLIT_W +: ${count}*FLIT_W]</#macro>
// sg_router_network: ${routers?size} routers and the links between them, as one switch.
//
// A beat carries its destination endpoint, and with two-phase routing the one to go by. A
// router's table lists ranges of endpoints, each with the links that lead there.
`default_nettype none

module sg_router_network #(
  parameter integer INPUTS    = ${inputs},  // fixed by the wiring
  parameter integer OUTPUTS   = ${outputs},
<#list parameters as parameter>
  parameter integer ${parameter.name?right_pad(9)} = ${parameter.value},
</#list>
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer PRIO_W    = 1
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]     in_prio_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  localparam NODE_W = ${nodeBits};
  localparam WIDTH  = 2*NODE_W + PRIO_W + PAYLOAD_W;
  localparam FLIT_W = 1 + WIDTH;  // {last, via, destination, priority, payload}
<#list routers as r>

  wire [${r.channels - 1}:0] r${r.number}_returned;
  wire [${r.ports - 1}:0] r${r.number}_in_valid, r${r.number}_in_ready, r${r.number}_out_valid, r${r.number}_out_ready;
  wire [${r.ports}*FLIT_W-1:0] r${r.number}_in_data, r${r.number}_out_data;

  sg_network_router${r.module} #(<#list parameters as p>.${p.name}(${p.name}), </#list>.NODE_W(NODE_W), <#if r.prio>.PRIO_W(PRIO_W), </#if>.WIDTH(WIDTH)) u_router${r.number} (
    .clk_i(clk_i), .rst_i(rst_i), .here_i(${nodeBits}'d${r.first}), .returned_i(r${r.number}_returned),
    .in_valid_i(r${r.number}_in_valid), .in_ready_o(r${r.number}_in_ready), .in_data_i(r${r.number}_in_data),
    .out_valid_o(r${r.number}_out_valid), .out_ready_i(r${r.number}_out_ready), .out_data_o(r${r.number}_out_data),
    .table_i({<#list r.table?reverse as entry><#if entry?index % 4 == 0>${"\n"}      <#else> </#if>${nodeBits}'d${entry.last}, ${r.maskBits}'h${entry.mask}<#sep>,</#sep></#list>}),
    .turns_i({<#list r.turns?reverse as mask><#if mask?index % 8 == 0>${"\n"}      <#else> </#if>${r.channels}'h${mask}<#sep>,</#sep></#list>}));
<#list 0..<r.endpoints as n>
<#assign e = r.first + n port = r.channels + n>
<#if e < inputs>
  assign {r${r.number}_in_valid[${port}], in_ready_o[${e}]} = {in_valid_i[${e}], r${r.number}_in_ready[${port}]};
  assign <@flits r.number "in_data" port 1/> = {in_last_i[${e}], {2*NODE_W-DEST_W{1'b0}},
      in_dest_i[${e}*DEST_W +: DEST_W], in_prio_i[${e}*PRIO_W +: PRIO_W], in_payload_i[${e}*PAYLOAD_W +: PAYLOAD_W]};
<#else>
  wire unused_input${e} = r${r.number}_in_ready[${port}];
  assign {r${r.number}_in_valid[${port}], <@flits r.number "in_data" port 1/>} = 0;
</#if>
<#if e < outputs>
  wire [WIDTH-PAYLOAD_W-1:0] unused_header${e};
  assign {out_valid_o[${e}], r${r.number}_out_ready[${port}]} = {r${r.number}_out_valid[${port}], out_ready_i[${e}]};
  assign {out_last_o[${e}], unused_header${e}, out_payload_o[${e}*PAYLOAD_W +: PAYLOAD_W]} = <@flits r.number "out_data" port 1/>;
<#else>
  wire unused_output${e} = ^{r${r.number}_out_valid[${port}], <@flits r.number "out_data" port 1/>};
  assign r${r.number}_out_ready[${port}] = 1'b1;
</#if>
</#list>
</#list>

<#list links as l>
  sg_link #(.VCS(${vcs}), .WIDTH(FLIT_W), .LATENCY(${latency}), .DEPTH(${depth})) u_link${l?index} (.clk_i(clk_i), .rst_i(rst_i), .returned_o(<@slice l.from "returned" l.fromPort vcs/>),
    .in_valid_i(<@slice l.from "out_valid" l.fromPort vcs/>), .in_ready_o(<@slice l.from "out_ready" l.fromPort vcs/>), .in_data_i(<@flits l.from "out_data" l.fromPort vcs/>),
    .out_valid_o(<@slice l.to "in_valid" l.toPort vcs/>), .out_ready_i(<@slice l.to "in_ready" l.toPort vcs/>), .out_data_o(<@flits l.to "in_data" l.toPort vcs/>));
</#list>

endmodule

`default_nettype wire
