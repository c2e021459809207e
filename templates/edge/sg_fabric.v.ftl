<#-- Takes FabricDesign.Top. -->
<#import "/templates/common/layout.ftl" as layout>
<#assign inputs = regular?then("INPUTS", spec.inputs?c)>
<#assign outputs = regular?then("OUTPUTS", spec.outputs?c)>
<#assign hasRoom = core.traits?seq_contains("QUEUE_STATUS")>
<#assign hasDrop = core.traits?seq_contains("DROPS")>
<#assign edge = spec.edge routes = spec.routes>
<#assign destWidth = spec.routed?then(spec.destWidth?c, "DEST_WIDTH")>
<#assign ready = edge.guarded?then("in_ready", "s_axis_tready")>
<#assign lastIsData = spec.cells && edge.last>
<#-- The signals that travel with a beat untouched. -->
<#assign carried = [
  {"name": "tdata", "width": "DATA_WIDTH", "used": true, "meaning": "port p is in [p*DATA_WIDTH +: DATA_WIDTH], and so on"},
  {"name": "tkeep", "width": "KEEP_WIDTH", "used": spec.keep, "meaning": "the bytes that count"},
  {"name": "tstrb", "width": "KEEP_WIDTH", "used": edge.strb, "meaning": "the bytes that are data"},
  {"name": "tid", "width": "ID_WIDTH", "used": spec.idWidth gt 0, "meaning": "carried with each beat"},
  {"name": "tuser", "width": "USER_WIDTH", "used": spec.userWidth gt 0, "meaning": "carried with each beat"}
]?filter(signal -> signal.used)>
<#-- A signal of input p, behind the length check if there is one. -->
<#function pin name width="">
  <#return "s_axis_${name}[" + (width == "")?then("p", "p*${width} +: ${width}") + "]">
</#function>
<#function offered name width=""><#return edge.guarded?then(name, pin(name, width))></#function>
<#-- The range of a bit for each port; the count is a number or a parameter. -->
<#function bitEach count>
  <#return count?matches("\\d+")?then("[${count?number - 1}:0]", "[${count}-1:0]")>
</#function>
<#macro stream side count forward backward>
<#list carried as signal>
${forward}|[${count}*${signal.width}-1:0]|${side}_axis_${signal.name}|${signal.meaning}
</#list>
${forward}|${bitEach(count)}|${side}_axis_tvalid|a beat is offered
${backward}|${bitEach(count)}|${side}_axis_tready|the beat is taken
<#if edge.last>
${forward}|${bitEach(count)}|${side}_axis_tlast|the beat ends its packet
</#if>
${forward}|[${count}*${destWidth}-1:0]|${side}_axis_tdest|${routes.listed?then("where the packet goes", spec.multicast?then("a mask of outputs", "the output's number"))}
<#if spec.priorities gt 1>
${forward}|[${count}*${spec.prioWidth}-1:0]|${side}_axis_tprio|the packet's class; the higher wins
</#if>
</#macro>
<#if spec.shelled>
// sg_fabric: the routers and the core (${architecture}), at one width and on one clock.
<#else>
// sg_fabric: a ${spec.inputs}x${spec.outputs} AXI4-Stream switch (${architecture}).
//
// A beat takes ${latency} cycles at best. README.md beside this folder is the datasheet.
// Written by switchgen: change the description, not this file.
</#if>
`default_nettype none

module sg_fabric #(
<@layout.parameters>
<#if regular>
INPUTS|${spec.inputs}|input ports
OUTPUTS|${spec.outputs}|output ports
</#if>
DATA_WIDTH|${spec.dataWidth}|bits of tdata
<#if spec.keep || edge.strb>
KEEP_WIDTH|(DATA_WIDTH + 7) / 8|bits of tkeep
</#if>
<#if spec.idWidth gt 0>
ID_WIDTH|${spec.idWidth}|bits of tid
</#if>
<#if spec.userWidth gt 0>
USER_WIDTH|${spec.userWidth}|bits of tuser
</#if>
<#if spec.routed>
<#elseif regular && narrowestDest>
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
<#list core.pins as pin>
${pin.input?then("input", "output")}|[${pin.width - 1}:0]|${pin.name}|${pin.meaning}
</#list>
<#if spec.queueStatus>
output|[${inputs}*${outputs}*${spec.priorities}-1:0]|queue_room|bit (input*outputs + output)*priorities + priority: that queue has room
</#if>
<#if edge.registers>
input|${bitEach(inputs)}|input_enable|
input|${bitEach(outputs)}|output_enable|
</#if>
<#if routes.table>
input|[2**${destWidth}*${outputs}-1:0]|route_table|a mask of outputs for each destination
</#if>
<#if spec.shelled>
output|${bitEach(inputs)}|no_route|pulses once for each packet, as do the next two
output|${bitEach(inputs)}|oversize|
output|[${inputs}*${outputs}-1:0]|overflow|
<#elseif spec.countsDrops>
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
  localparam PAYLOAD_W = ${carried?map(signal -> signal.width)?join(" + ")}<#if spec.priorities gt 1> + PRIO_W</#if><#if spec.carriesDest> + ${spec.routed?then(destWidth, "DEST_W")}</#if><#if lastIsData> + 1</#if>;
<#if edge.inputId>
  localparam INDEX_W   = INPUTS > 1 ? $clog2(INPUTS) : 1;
</#if>
<#if !spec.paths.complete>

  // Bit input*OUTPUTS + output is set where there is a path.
  localparam [INPUTS*OUTPUTS-1:0] PATHS = {
<#list spec.inputPorts?reverse as port>
    ${outputs}'h${spec.paths.hexRow(port.number)}<#sep>,</#sep>
</#list>
  };
</#if>
<#if routes.listed>

  // For each output: whether only one destination leads there, and which.
  localparam [OUTPUTS*${spec.destWidth + 1}-1:0] SOLE = {
<#list spec.outputPorts?reverse as port>
<#assign only = routes.onlyValue(port.number)>
    1'b${(only lt 0)?then(0, 1)}, ${destWidth}'d${[only, 0]?max}<#sep>,</#sep>
</#list>
  };
</#if>

  wire [INPUTS-1:0]            in_valid;
<#if edge.guarded>
  wire [INPUTS-1:0]            in_ready;
  wire [INPUTS-1:0]            in_last;
<#else>
  wire [INPUTS-1:0]            in_last = ${spec.cells?then("{INPUTS{1'b1}}", "s_axis_tlast")};
</#if>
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
<#if spec.shelled>

  assign overflow = ${spec.drops?then("drop", "0")};
</#if>

  genvar p;
  generate
    for (p = 0; p < INPUTS; p = p + 1) begin : gen_input
<#if edge.guarded>
<#assign stored = [{"name": "tdest", "width": destWidth}] + (spec.priorities gt 1)?then([{"name": "tprio", "width": "PRIO_W"}], []) + carried>
<#list stored as signal>
      wire ${"[${signal.width}-1:0]"?right_pad(16)} ${signal.name};
</#list>
      wire                  tvalid, too_long;
      wire [3:0]            unused_guard;

      // Only a stored packet can be dropped whole when it turns out too long.
      sg_packet_fifo #(
        .WIDTH   (1 + ${stored?map(signal -> signal.width)?join(" + ")}),
        .DEPTH   (${spec.guardDepth}),
        .LONGEST (${spec.maxPacket.getAsInt()})
      ) u_guard (
        .clk_i       (clk),
        .rst_i       (rst),
        .in_valid_i  (s_axis_tvalid[p]),
        .in_ready_o  (s_axis_tready[p]),
        .in_data_i   ({s_axis_tlast[p],
                       ${stored?map(signal -> pin(signal.name, signal.width))?join(",\n                       ")}}),
        .out_valid_o (tvalid),
        .out_ready_i (in_ready[p]),
        .out_data_o  ({in_last[p], ${stored?map(signal -> signal.name)?join(", ")}}),
        .lost_o      ({unused_guard[0], too_long, unused_guard[1]}),
        .high_o      (unused_guard[2]),
        .low_o       (unused_guard[3])
      );

</#if>
<#assign tprio = (spec.priorities gt 1)?then(offered("tprio", "PRIO_W"), "1'b0")>
<#if spec.routed>
<#if routes.fieldLow gte 0>
      wire [${destWidth}-1:0] key = ${edge.guarded?then("tdata[", "s_axis_tdata[p*DATA_WIDTH + ")}${routes.fieldLow} +: ${destWidth}];
      wire [${destWidth}-1:0] unused_tdest = ${offered("tdest", destWidth)};
<#else>
      wire [${destWidth}-1:0] key = ${offered("tdest", destWidth)};
</#if>
      wire [${destWidth}-1:0] ${spec.carriesDest?then("packet_key", "unused_key")};
      wire [OUTPUTS-1:0] wanted;

<#if routes.table>
      sg_mux #(.N(2**${destWidth}), .WIDTH(OUTPUTS)) u_routes (
        .data_i  (route_table),
        .index_i (key),
        .data_o  (wanted)
      );
<#else>
      sg_routes u_routes (
        .key_i     (key),
        .outputs_o (wanted)
      );
</#if>

      sg_router #(
        .OUTPUTS    (OUTPUTS),
        .KEY_W      (${destWidth}),
        .DEST_W     (DEST_W),
        .MULTICAST  (${spec.multicast?then(1, 0)}),
        .PRIORITIES (${spec.priorities}),
        .PRIO_W     (PRIO_W)
      ) u_router (
        .clk_i     (clk),
        .rst_i     (rst),
        .valid_i   (${offered("tvalid")}),
        .ready_i   (${ready}[p]),
        .last_i    (in_last[p]),
        .key_i     (key),
        .outputs_i (wanted<#if !spec.paths.complete> & PATHS[p*OUTPUTS +: OUTPUTS]</#if><#if edge.registers> & output_enable & {OUTPUTS{input_enable[p]}}</#if>),
        .tprio_i   (${tprio}),
        .valid_o   (in_valid[p]),
        .key_o     (${spec.carriesDest?then("packet_key", "unused_key")}),
        .dest_o    (in_dest[p*DEST_W +: DEST_W]),
        .prio_o    (in_prio[p*PRIO_W +: PRIO_W])
      );
<#else>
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
        .valid_i (${offered("tvalid")}),
        .ready_i (${ready}[p]),
        .last_i  (in_last[p]),
        .tdest_i (${offered("tdest", destWidth)}),
        .tprio_i (${tprio}),
        .valid_o (in_valid[p]),
        .dest_o  (in_dest[p*DEST_W +: DEST_W]),
        .prio_o  (in_prio[p*PRIO_W +: PRIO_W])
      );
</#if>
<#if edge.inputId>

      localparam [31:0] STAMP = p << ID_WIDTH - INDEX_W;

      wire [ID_WIDTH-1:0] stamped_id =
          STAMP[ID_WIDTH-1:0] | (${offered("tid", "ID_WIDTH")} << INDEX_W >> INDEX_W);
</#if>

      assign in_payload[p*PAYLOAD_W +: PAYLOAD_W] = {
<#if lastIsData>
        s_axis_tlast[p],
</#if>
<#if spec.carriesDest>
        ${spec.routed?then("packet_key", "in_dest[p*DEST_W +: DEST_W]")},
</#if>
<#if spec.priorities gt 1>
        in_prio[p*PRIO_W +: PRIO_W],
</#if>
<#list carried?reverse as signal>
        ${(signal.name == "tid" && edge.inputId)?then("stamped_id", offered(signal.name, signal.width))}<#sep>,</#sep>
</#list>
      };
<#if spec.shelled>

      assign no_route[p] = ${offered("tvalid")} && ${ready}[p] && in_last[p] && !in_valid[p];
      assign oversize[p] = ${edge.guarded?then("too_long", "1'b0")};
<#elseif spec.countsDrops>

      sg_event_counter #(.N(${spec.drops?then("OUTPUTS", "1")})) u_drops (
        .clk_i   (clk),
        .rst_i   (rst),
        .pulse_i (${spec.drops?then("drop[p*OUTPUTS +: OUTPUTS]", "1'b0")}),
        .more_i  (${edge.guarded?then("too_long", "1'b0")}),
        .count_o (drop_count[p*32 +: 32])
      );
</#if>
    end

    for (p = 0; p < OUTPUTS; p = p + 1) begin : gen_output
<#assign tdest = "m_axis_tdest[p*${destWidth} +: ${destWidth}]">
<#if routes.listed>
      localparam [${destWidth}:0] ONLY = SOLE[p*${spec.destWidth + 1} +: ${spec.destWidth + 1}];

<#if spec.carriesDest>
      wire [${destWidth}-1:0] key;

      assign ${tdest} = ONLY[${destWidth}] ? ONLY[${destWidth}-1:0] : key;
<#else>
      assign ${tdest} = ONLY[${destWidth}-1:0];
</#if>
<#elseif !spec.multicast>
      localparam [31:0] NUMBER = p;

      assign ${tdest} = NUMBER[${destWidth}-1:0];
</#if>
      assign {
<#if lastIsData>
        m_axis_tlast[p],
</#if>
<#if spec.carriesDest>
        ${routes.listed?then("key", tdest)},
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
<#list core.pins as pin>
    .${pin.name}_${pin.input?then("i", "o")} (${pin.name}),
</#list>
<#if hasRoom>
    .room_o        (${spec.queueStatus?then("queue_room", "unused_room")}),
</#if>
<#if hasDrop>
    .drop_o        (${spec.drops?then("drop", "unused_drop")}),
</#if>
    .in_valid_i    (in_valid),
    .in_ready_o    (${ready}),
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
