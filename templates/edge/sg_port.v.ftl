<#-- Takes a Chain. -->
<#import "/templates/common/layout.ftl" as layout>
<#assign edge = spec.edge own = port.stages>
<#assign hasUser = spec.userWidth gt 0 hasMarks = spec.keep || edge.strb>
<#assign portClock = port.crosses?then("port_", "")>
<#-- The fields of a beat from the top down, as the cells expect them. -->
<#function fields link>
  <#local side = link.portWidth?then("PORT", "CORE")>
  <#return [
    {"name": "last", "width": "1", "used": edge.last},
    {"name": "head", "width": "HEAD_W", "used": true},
    {"name": "user", "width": "USER_W", "used": hasUser},
    {"name": "strb", "width": side + "_BYTES", "used": edge.strb},
    {"name": "keep", "width": side + "_BYTES", "used": spec.keep},
    {"name": "data", "width": side + "_W", "used": true}
  ]?filter(field -> field.used)>
</#function>
<#function signal link name>
  <#local forward = name != "ready">
  <#switch link.name>
    <#case "in"><#return "in_${name}_" + forward?then("i", "o")>
    <#case "out"><#return "out_${name}_" + forward?then("o", "i")>
  </#switch>
  <#return link.name + "_" + name>
</#function>
<#function range field><#return (field.width == "1")?then("", "[${field.width}-1:0]")></#function>
<#function beat link><#return "{" + fields(link)?map(field -> signal(link, field.name))?join(", ") + "}"></#function>
<#function sum some><#return some?map(field -> field.width)?join(" + ")></#function>
<#function bytes link><#return link.portWidth?then("PORT_BYTES", "CORE_BYTES")></#function>
<#macro stream link forward backward>
${forward}||${signal(link, "valid")}|
${backward}||${signal(link, "ready")}|
<#list fields(link) as field>
${forward}|${range(field)}|${signal(link, field.name)}|
</#list>
</#macro>
<#macro marking link>
<#if edge.badBit gte 0>
    .BAD_BIT (${sum(fields(link)?drop_while(field -> field.name != "user")?sequence[1..])} + ${edge.badBit}),
</#if>
</#macro>
<#macro handshake stage>
    .in_valid_i  (${signal(stage.from, "valid")}),
    .in_ready_o  (${signal(stage.from, "ready")}),
    .out_valid_o (${signal(stage.to, "valid")}),
    .out_ready_i (${signal(stage.to, "ready")}),
</#macro>
<#macro clocked stage>
    .clk_i       (${stage.portClock?then(portClock, "")}clk_i),
    .rst_i       (${stage.portClock?then(portClock, "")}rst_i),
</#macro>
<#macro beats stage>
<@handshake stage/>
    .in_data_i   (${beat(stage.from)}),
    .out_data_o  (${beat(stage.to)})
</#macro>
// sg_port: the stages of an ${port.input?then("input", "output")}, in the order of its traffic:
// ${stages?map(stage -> stage.kind.label())?join(", ")}.
`default_nettype none

module sg_port #(
<@layout.parameters>
PORT_W|${port.dataWidth}|bits of data at the pins
CORE_W|${spec.dataWidth}|and at the core
<#if hasMarks>
PORT_BYTES|(PORT_W + 7) / 8|
CORE_BYTES|(CORE_W + 7) / 8|
</#if>
<#if hasUser>
USER_W|${spec.userWidth}|
</#if>
HEAD_W|${spec.headWidth}|tdest and the like
</@layout.parameters>
) (
<@layout.pins>
input||clk_i|
input||rst_i|synchronous, active high
<#if port.crosses>
input||port_clk_i|
input||port_rst_i|synchronous, active high
</#if>
<#if own.stores>
output|[${causes}*${stepBits}-1:0]|lost_o|packets dropped in this cycle of clk_i<#if causes gt 1>: {bad, too long, no room}</#if>
</#if>
<#if own.highMark gt 0>
output||high_o|the packet FIFO's marks, on its clock
output||low_o|
</#if>
<#if own.timeout gt 0>
output||timeout_o|pulses for each packet lost to the time-out
</#if>
<@stream stages?first.from "input" "output"/>
<@stream stages?last.to "output" "input"/>
</@layout.pins>
);
<#list stages as stage>
<#assign kind = stage.kind?string?lower_case>

<#if stage?has_next>
  wire                  ${signal(stage.to, "valid")}, ${signal(stage.to, "ready")};
<#list fields(stage.to) as field>
  wire ${range(field)?right_pad(16)} ${signal(stage.to, field.name)};
</#list>

</#if>
<#switch kind>
<#case "slice">
  sg_register_slice #(.WIDTH(${sum(fields(stage.from))})) u_slice (
<@clocked stage/>
<@beats stage/>
  );
<#break>
<#case "upsizer">
<#case "downsizer">
<#case "packer">
<#if !hasUser>
  wire unused_${kind}_user;
</#if>
<#if !edge.strb>
  wire [${bytes(stage.to)}-1:0] unused_${kind}_strb;

</#if>
  sg_${kind} #(
<#if kind == "packer">
    .BYTES     (PORT_BYTES),
<#else>
    .IN_BYTES  (${bytes(stage.from)}),
    .OUT_BYTES (${bytes(stage.to)}),
</#if>
<#if hasUser>
    .USER_W    (USER_W),
</#if>
    .HEAD_W    (HEAD_W)
  ) u_${kind} (
<@clocked stage/>
<@handshake stage/>
<#if !hasUser>
    .in_user_i   (1'b0),
    .out_user_o  (unused_${kind}_user),
</#if>
<#if !edge.strb>
    .in_strb_i   ({${bytes(stage.from)}{1'b0}}),
    .out_strb_o  (unused_${kind}_strb),
</#if>
<#list fields(stage.from) as field>
    .in_${field.name}_i   (${signal(stage.from, field.name)}),
    .out_${field.name}_o  (${signal(stage.to, field.name)})<#sep>,</#sep>
</#list>
  );
<#break>
<#case "packet_fifo">
  wire [2:0] lost;
<#if own.highMark == 0>
  wire       unused_high, unused_low;
</#if>

  sg_packet_fifo #(
    .WIDTH   (${sum(fields(stage.from))}),
<@marking stage.from/>
<#if own.highMark gt 0>
    .HIGH    (${highWords}),
    .LOW     (${lowWords}),
</#if>
    .DEPTH   (${fifoWords}),
    .DROP    (${own.drops?then(1, 0)})
  ) u_packet_fifo (
<@clocked stage/>
    .lost_o      (lost),
    .high_o      (${(own.highMark gt 0)?then("high_o", "unused_high")}),
    .low_o       (${(own.highMark gt 0)?then("low_o", "unused_low")}),
<@beats stage/>
  );

<#if port.crosses>
  sg_event_crossing #(.N(${causes}), .STEP_W(${stepBits})) u_lost (
    .clk_i       (port_clk_i),
    .rst_i       (port_rst_i),
    .pulse_i     (${(causes gt 1)?then("lost", "|lost")}),
    .far_clk_i   (clk_i),
    .far_rst_i   (rst_i),
    .far_steps_o (lost_o)
  );
<#else>
  assign lost_o = ${(causes gt 1)?then("lost", "|lost")};
</#if>
<#break>
<#case "crossing">
  sg_clock_crossing #(
    .WIDTH   (${sum(fields(stage.from))}),
    .DEPTH   (${own.crossingDepth}),
<@marking stage.from/>
    .PACKETS (${spec.cells?then(0, 1)}),
    .HEAD_W  (HEAD_W)
  ) u_crossing (
    .in_clk_i    (${port.input?then("port_", "")}clk_i),
    .in_rst_i    (${port.input?then("port_", "")}rst_i),
    .out_clk_i   (${port.input?then("", "port_")}clk_i),
    .out_rst_i   (${port.input?then("", "port_")}rst_i),
<@beats stage/>
  );
<#break>
<#case "timeout">
  sg_${port.input?then("source", "sink")}_timeout #(
    .WIDTH   (${sum(fields(stage.from))}),
    .CYCLES  (${own.timeout}),
<@marking stage.from/>
<#if spec.cells>
    .PACKETS (0),
</#if>
    .HEAD_W  (HEAD_W)
  ) u_timeout (
<@clocked stage/>
    .lost_o      (timeout_o),
<@beats stage/>
  );
</#switch>
</#list>

endmodule

`default_nettype wire
