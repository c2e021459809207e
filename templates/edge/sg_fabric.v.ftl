<#-- Takes FabricDesign.Top. -->
<#import "/templates/design/layout.ftl" as layout>
<#assign inputs = regular?then("INPUTS", spec.inputs?c)>
<#assign outputs = regular?then("OUTPUTS", spec.outputs?c)>
<#assign hasRoom = core.traits?seq_contains("ROOM_PORT")>
<#assign hasDrop = core.traits?seq_contains("DROP_PORT")>
<#-- The signals that travel with a beat untouched. -->
<#assign carried = [
  {"name": "tdata", "width": "DATA_WIDTH", "used": true, "meaning": "port p is in [p*DATA_WIDTH +: DATA_WIDTH], and so on"},
  {"name": "tkeep", "width": "KEEP_WIDTH", "used": spec.keep, "meaning": "the bytes that count"},
  {"name": "tid", "width": "ID_WIDTH", "used": spec.idWidth gt 0, "meaning": "carried with each beat"},
  {"name": "tuser", "width": "USER_WIDTH", "used": spec.userWidth gt 0, "meaning": "carried with each beat"}
]?filter(signal -> signal.used)>
<#macro stream side count forward backward>
<#list carried as signal>
${forward}|[${count}*${signal.width}-1:0]|${side}_axis_${signal.name}|${signal.meaning}
</#list>
${forward}|[${count}-1:0]|${side}_axis_tvalid|a beat is offered
${backward}|[${count}-1:0]|${side}_axis_tready|the beat is taken
${forward}|[${count}-1:0]|${side}_axis_tlast|the beat ends its packet
${forward}|[${count}*DEST_WIDTH-1:0]|${side}_axis_tdest|${spec.multicast?then("a mask of outputs", "the output's number")}
<#if spec.priorities gt 1>
${forward}|[${count}*${spec.prioWidth}-1:0]|${side}_axis_tprio|the packet's class; the higher wins
</#if>
</#macro>
// sg_fabric: a ${spec.inputs}x${spec.outputs} AXI4-Stream switch (${architecture}).
//
// A beat takes ${latency} cycles at best. README.md beside this folder is the datasheet.
// Written by switchgen: change the description, not this file.
`default_nettype none

module sg_fabric #(
<@layout.parameters>
<#if regular>
INPUTS|${spec.inputs}|input ports
OUTPUTS|${spec.outputs}|output ports
</#if>
DATA_WIDTH|${spec.dataWidth}|bits of tdata
<#if spec.keep>
KEEP_WIDTH|(DATA_WIDTH + 7) / 8|bits of tkeep
</#if>
<#if spec.idWidth gt 0>
ID_WIDTH|${spec.idWidth}|bits of tid
</#if>
<#if spec.userWidth gt 0>
USER_WIDTH|${spec.userWidth}|bits of tuser
</#if>
<#if regular && narrowestDest>
DEST_WIDTH|${spec.multicast?then("OUTPUTS", "OUTPUTS > 1 ? $clog2(OUTPUTS) : 1")}|bits of tdest
<#else>
DEST_WIDTH|${spec.destWidth}|bits of tdest
</#if>
<#list core.parameters as parameter>
${parameter.name}|${parameter.value}|${parameter.meaning}
</#list>
</@layout.parameters>
) (
<@layout.pins>
input||clk|
input||rst|synchronous, active high
<@stream "s" inputs "input" "output"/>
<@stream "m" outputs "output" "input"/>
<#if spec.queueStatus>
output|[${inputs}*${outputs}*${spec.priorities}-1:0]|queue_room|bit (input*outputs + output)*priorities + priority: that queue has room
</#if>
<#if spec.drops>
output|[${inputs}*32-1:0]|drop_count|packets of each input dropped since reset; wraps
</#if>
</@layout.pins>
);

<#if !regular>
  localparam INPUTS    = ${spec.inputs};
  localparam OUTPUTS   = ${spec.outputs};
</#if>
  localparam DEST_W    = ${spec.multicast?then("OUTPUTS", "OUTPUTS > 1 ? $clog2(OUTPUTS) : 1")};
  localparam PRIO_W    = ${[spec.prioWidth, 1]?max};
  localparam PAYLOAD_W = ${carried?map(signal -> signal.width)?join(" + ")}<#if spec.priorities gt 1> + PRIO_W</#if><#if spec.multicast> + DEST_W</#if><#if spec.cells> + 1</#if>;

  wire [INPUTS-1:0]            in_valid;
  wire [INPUTS-1:0]            in_last = ${spec.cells?then("{INPUTS{1'b1}}", "s_axis_tlast")};
  wire [INPUTS*DEST_W-1:0]     in_dest;
  wire [INPUTS*PRIO_W-1:0]     in_prio;
  wire [INPUTS*PAYLOAD_W-1:0]  in_payload;
  wire [OUTPUTS*PAYLOAD_W-1:0] out_payload;
<#if spec.cells>
  wire [OUTPUTS-1:0]           unused_last;
</#if>
<#if hasRoom && !spec.queueStatus>
  wire [INPUTS*OUTPUTS*${spec.priorities}-1:0]  unused_room;
</#if>
<#if hasDrop>
  wire [INPUTS*OUTPUTS-1:0]    ${spec.drops?then("drop", "unused_drop")};
</#if>

  genvar p;
  generate
    for (p = 0; p < INPUTS; p = p + 1) begin : gen_input
      sg_ingress #(
        .OUTPUTS    (OUTPUTS),
        .TDEST_W    (DEST_WIDTH),
        .DEST_W     (DEST_W),
        .MULTICAST  (${spec.multicast?then(1, 0)}),
        .PRIORITIES (${spec.priorities}),
        .PRIO_W     (PRIO_W)
      ) u_ingress (
        .clk_i   (clk),
        .rst_i   (rst),
        .valid_i (s_axis_tvalid[p]),
        .ready_i (s_axis_tready[p]),
        .last_i  (in_last[p]),
        .tdest_i (s_axis_tdest[p*DEST_WIDTH +: DEST_WIDTH]),
        .tprio_i (${(spec.priorities gt 1)?then("s_axis_tprio[p*PRIO_W +: PRIO_W]", "1'b0")}),
        .valid_o (in_valid[p]),
        .dest_o  (in_dest[p*DEST_W +: DEST_W]),
        .prio_o  (in_prio[p*PRIO_W +: PRIO_W])
      );

      assign in_payload[p*PAYLOAD_W +: PAYLOAD_W] = {
<#if spec.cells>
        s_axis_tlast[p],
</#if>
<#if spec.multicast>
        in_dest[p*DEST_W +: DEST_W],
</#if>
<#if spec.priorities gt 1>
        in_prio[p*PRIO_W +: PRIO_W],
</#if>
<#list carried?reverse as signal>
        s_axis_${signal.name}[p*${signal.width} +: ${signal.width}]<#sep>,</#sep>
</#list>
      };
<#if spec.drops>

      sg_drop_counter #(.N(OUTPUTS)) u_drops (
        .clk_i   (clk),
        .rst_i   (rst),
        .drop_i  (drop[p*OUTPUTS +: OUTPUTS]),
        .count_o (drop_count[p*32 +: 32])
      );
</#if>
    end

    for (p = 0; p < OUTPUTS; p = p + 1) begin : gen_output
<#if !spec.multicast>
      localparam [31:0] NUMBER = p;

      assign m_axis_tdest[p*DEST_WIDTH +: DEST_WIDTH] = NUMBER[DEST_WIDTH-1:0];
</#if>
      assign {
<#if spec.cells>
        m_axis_tlast[p],
</#if>
<#if spec.multicast>
        m_axis_tdest[p*DEST_WIDTH +: DEST_WIDTH],
</#if>
<#if spec.priorities gt 1>
        m_axis_tprio[p*PRIO_W +: PRIO_W],
</#if>
<#list carried?reverse as signal>
        m_axis_${signal.name}[p*${signal.width} +: ${signal.width}]<#sep>,</#sep>
</#list>
      } = out_payload[p*PAYLOAD_W +: PAYLOAD_W];
    end
  endgenerate

  sg_core #(
    .INPUTS    (INPUTS),
    .OUTPUTS   (OUTPUTS),
<#list core.parameters as parameter>
    .${parameter.name?right_pad(9)} (${parameter.name}),
</#list>
    .PAYLOAD_W (PAYLOAD_W),
    .DEST_W    (DEST_W),
    .PRIO_W    (PRIO_W)
  ) u_core (
    .clk_i         (clk),
    .rst_i         (rst),
<#if hasRoom>
    .room_o        (${spec.queueStatus?then("queue_room", "unused_room")}),
</#if>
<#if hasDrop>
    .drop_o        (${spec.drops?then("drop", "unused_drop")}),
</#if>
    .in_valid_i    (in_valid),
    .in_ready_o    (s_axis_tready),
    .in_last_i     (in_last),
    .in_dest_i     (in_dest),
    .in_prio_i     (in_prio),
    .in_payload_i  (in_payload),
    .out_valid_o   (m_axis_tvalid),
    .out_ready_i   (m_axis_tready),
    .out_last_o    (${spec.cells?then("unused_last", "m_axis_tlast")}),
    .out_payload_o (out_payload)
  );

endmodule

`default_nettype wire
