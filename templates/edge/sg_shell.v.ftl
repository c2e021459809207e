<#-- Takes a Shell. -->
<#import "/templates/common/layout.ftl" as layout>
<#assign spec = pinout.spec edge = spec.edge>
<#assign hasMarks = spec.keep || edge.strb>
<#assign dataWidth = spec.oneWidth?then("DATA_WIDTH", spec.dataWidth?c)>
<#assign keepWidth = spec.oneWidth?then("KEEP_WIDTH", ((spec.dataWidth + 7) / 8)?floor?c)>
<#assign widths = {"tdata": dataWidth, "tkeep": keepWidth, "tstrb": keepWidth, "tid": "ID_WIDTH", "tuser": "USER_WIDTH", "tdest": spec.destWidth?c, "tprio": spec.prioWidth?c}>
<#assign signals = pinout.stream(spec.inputPorts[0])?map(pin -> pin.name)>
<#assign head = ["tprio", "tdest", "tid"]?filter(name -> signals?seq_contains(name))>
<#assign statuses = pinout.statuses?map(pin -> pin.name)>
<#assign sides = [spec.inputPorts, spec.outputPorts]>
<#function varies name><#return !spec.oneWidth && ["tdata", "tkeep", "tstrb"]?seq_contains(name)></#function>
<#function prefix port><#return port.input?then("s", "m")></#function>
<#-- So many ports' worth of a signal: a number where its width is one. -->
<#function times count name>
  <#local width = widths[name]!"1">
  <#return width?matches("\\d+")?then((count * width?number)?c, "${count}*${width}")>
</#function>
<#function vector ports name>
  <#local bits = times(ports?size, name)>
  <#return bits?contains("*")?then("[${bits}-1:0]", "[${bits?number - 1}:0]")>
</#function>
<#function slice port name>
  <#return widths[name]???then("[${times(port.number, name)} +: ${widths[name]}]", "[${port.number}]")>
</#function>
<#-- A port's part of a vector on the switch, and of one on the pins. -->
<#function inner port name><#return "${prefix(port)}_${name}" + slice(port, name)></#function>
<#function outer port name>
  <#if edge.asyncReset && name == port.input?then("tready", "tvalid")><#return "ungated_${name}[${port.number}]"></#if>
  <#if !varies(name)><#return "${prefix(port)}_axis_${name}" + slice(port, name)></#if>
  <#local ports = port.input?then(spec.inputPorts, spec.outputPorts)>
  <#local low = pinout.offset(ports, port.number, name)>
  <#return "${prefix(port)}_axis_${name}[${low} +: ${pinout.offset(ports, port.number + 1, name) - low}]">
</#function>
<#function reset clock>
  <#return (edge.resetLow || edge.asyncReset)?then(edge.clockPin(clock) + "_reset", edge.resetPin(clock))>
</#function>
<#macro stream port side at>
<#list signals?filter(name -> !head?seq_contains(name)) as name>
    .${"${side}_${name[1..]}_${((side == 'in') == (name != 'tready'))?then('i', 'o')}"?right_pad(11)} (${at(port, name)}),
</#list>
    .${(side == "in")?then("in_head_i  ", "out_head_o ")} ({${head?map(name -> at(port, name))?join(", ")}})<#if side == "in">,</#if>
</#macro>
<#-- The lines that pulse for some kinds of event at a port. -->
<#function pulses port events>
  <#local lines = [] p = port.number>
  <#local moves = inner(port, "tvalid") + " && " + inner(port, "tready")>
  <#list events as event>
    <#switch event>
      <#case "packets"><#local lines += [moves + spec.cells?then("", " && " + inner(port, "tlast"))]><#break>
      <#case "beats"><#local lines += [moves]><#break>
      <#case "stalls"><#local lines += [inner(port, "tvalid") + " && !" + inner(port, "tready")]><#break>
      <#case "no_route"><#local lines += ["no_route[${p}]"]><#break>
      <#case "overflow"><#if port.input && spec.drops><#local lines += ["overflow[${p}*${spec.outputs} +: ${spec.outputs}]"]></#if><#break>
      <#case "oversize"><#if port.input && edge.guarded><#local lines += ["oversize[${p}]"]></#if><#break>
      <#case "timeouts"><#if port.stages.timeout gt 0><#local lines += [port.id + "_timeout"]></#if>
    </#switch>
  </#list>
  <#return lines>
</#function>
<#-- And the counts of them that its packet FIFO reports. -->
<#function steps port events>
  <#local causes = ["overflow", "oversize", "bad"] bits = chain(port).stepBits>
  <#local wanted = port.stages.stores?then(events?filter(event -> causes?seq_contains(event)), [])>
  <#if wanted?has_content && !edge.registers><#return [port.id + "_lost"]></#if>
  <#return wanted?map(event -> "${port.id}_lost[${causes?seq_index_of(event) * bits} +: ${bits}]")>
</#function>
<#macro counter port name events count>
<#local lines = pulses(port, events) more = steps(port, events)>
<#if lines?has_content || more?has_content>
<#local n = [lines?size + (port.input && spec.drops && events?seq_contains("overflow"))?then(spec.outputs - 1, 0), 1]?max>

  sg_event_counter #(.N(${n}), .MORE_W(${more?has_content?then(chain(port).stepBits, 1)})) u_${port.id}_${name} (
    .clk_i   (clk),
    .rst_i   (${reset("")}),
    .pulse_i (${lines?has_content?then((lines?size gt 1)?then("{" + lines?join(", ") + "}", lines?join("")), "1'b0")}),
    .more_i  (${more?has_content?then(more?join(" + "), "1'b0")}),
    .count_o (${count})
  );
<#else>

  assign ${count} = 32'd0;
</#if>
</#macro>
<#macro flag name ports events>

  reg [${ports?size - 1}:0] ${name}_q;

  always @(posedge clk) begin
<#list ports as port>
<#local lines = pulses(port, events) + steps(port, events)>
    ${name}_q[${port.number}] <= ${lines?has_content?then("!${reset('')} && |{" + lines?join(", ") + "}", "1'b0")};
</#list>
  end

  assign status_${name} = ${name}_q;
</#macro>
<#assign losses = ["overflow", "oversize", "bad"]>
<#assign parameters>
<#if spec.oneWidth>
DATA_WIDTH|${spec.dataWidth}|bits of tdata
<#if hasMarks>
KEEP_WIDTH|(DATA_WIDTH + 7) / 8|bits of tkeep
</#if>
</#if>
<#if spec.idWidth gt 0>
ID_WIDTH|${spec.idWidth}|bits of tid
</#if>
<#if spec.userWidth gt 0>
USER_WIDTH|${spec.userWidth}|bits of tuser
</#if>
<#list pinout.parameters as parameter>
${parameter.name}|${parameter.value}|${parameter.meaning}
</#list>
</#assign>
// sg_shell: a ${spec.inputs}x${spec.outputs} AXI4-Stream switch (${architecture}) and the stages of its ports.
//
// README.md beside this folder is the datasheet.
// Written by switchgen: change the description, not this file.
`default_nettype none

<#if parameters?trim?has_content>
module sg_shell #(
<@layout.parameters>${parameters}</@layout.parameters>
) (
<#else>
module sg_shell (
</#if>
<@layout.pins>
<#list spec.clocks as clock>
input||${edge.clockPin(clock)}|
input||${edge.resetPin(clock)}|${edge.asyncReset?then("asynchronous", "synchronous")}, active ${edge.resetLow?then("low", "high")}
</#list>
<#list sides as ports>
<#list pinout.stream(ports[0]) as pin>
${pin.input?then("input", "output")}|${varies(pin.name)?then("[${pinout.offset(ports, ports?size, pin.name) - 1}:0]", vector(ports, pin.name))}|${prefix(ports[0])}_axis_${pin.name}|${pin.meaning}
</#list>
</#list>
<#list pinout.control as pin>
${pin.input?then("input", "output")}|<#if pin.width gt 1>[${pin.width - 1}:0]</#if>|s_axil_${pin.name}|${pin.meaning}
</#list>
<#list pinout.corePins + pinout.statuses as pin>
${pin.input?then("input", "output")}|[${pin.width - 1}:0]|${pin.name}|${pin.meaning}
</#list>
</@layout.pins>
);
<#if edge.asyncReset>
<#list spec.clocks as clock>

  wire ${reset(clock)};

  sg_reset_synchronizer u_${reset(clock)} (
    .clk_i       (${edge.clockPin(clock)}),
    .async_rst_i (${edge.resetLow?then("!", "")}${edge.resetPin(clock)}),
    .held_o      (${reset(clock)})
  );
</#list>

  // The handshakes stop with the reset, before any clock edge.
  wire [${spec.inputs - 1}:0] ungated_tready;
  wire [${spec.outputs - 1}:0] ungated_tvalid;

<#list spec.ports as port>
<#assign name = port.input?then("tready", "tvalid")>
  assign ${prefix(port)}_axis_${name}[${port.number}] = ${outer(port, name)} && !${reset(port.clock)};
</#list>
<#elseif edge.resetLow>

<#list spec.clocks as clock>
  wire ${reset(clock)} = !${edge.resetPin(clock)};
</#list>
</#if>

  // The ports of the switch inside.
<#list sides as ports>
<#list signals as name>
  wire ${vector(ports, name)?right_pad(20)} ${prefix(ports[0])}_${name};
</#list>
</#list>
  wire ${"[${spec.inputs - 1}:0]"?right_pad(20)} no_route, oversize;
  wire ${"[${spec.inputs}*${spec.outputs}-1:0]"?right_pad(20)} overflow;
  wire ${""?right_pad(20)} unused_events = ^{no_route, oversize, overflow};
<#if edge.registers>
  wire ${"[${spec.inputs - 1}:0]"?right_pad(20)} input_enable;
  wire ${"[${spec.outputs - 1}:0]"?right_pad(20)} output_enable;
</#if>
<#if spec.routes.table>
  wire ${"[2**${spec.destWidth}*${spec.outputs}-1:0]"?right_pad(20)} route_table;
</#if>
<#list spec.ports as port>

  // ${port.input?then("Input", "Output")} ${port.number}<#if port.name != "">: ${port.name}</#if>
<#if spec.staged(port)>
<#if port.stages.stores>
  wire [${chain(port).causes * chain(port).stepBits - 1}:0] ${port.id}_lost;
</#if>
<#if port.stages.timeout gt 0>
  wire ${port.id}_timeout;
<#if port.input && !edge.status && !edge.registers>
  wire unused_${port.id}_timeout = ${port.id}_timeout;
</#if>
</#if>
  sg_${port.id} #(
<#if spec.oneWidth>
    .PORT_W     (DATA_WIDTH),
    .CORE_W     (DATA_WIDTH),
<#if hasMarks>
    .PORT_BYTES (KEEP_WIDTH),
    .CORE_BYTES (KEEP_WIDTH),
</#if>
</#if>
<#if spec.userWidth gt 0>
    .USER_W     (USER_WIDTH),
</#if>
    .HEAD_W     (${head?map(name -> widths[name])?join(" + ")})
  ) u_${port.id} (
    .clk_i       (clk),
    .rst_i       (${reset("")}),
<#if port.crosses>
    .port_clk_i  (${edge.clockPin(port.clock)}),
    .port_rst_i  (${reset(port.clock)}),
</#if>
<#if port.stages.stores>
    .lost_o      (${port.id}_lost),
</#if>
<#if port.stages.highMark gt 0>
    .high_o      (status_high[${port.number}]),
    .low_o       (status_low[${port.number}]),
</#if>
<#if port.stages.timeout gt 0>
    .timeout_o   (${port.id}_timeout),
</#if>
<@stream port "in" port.input?then(outer, inner)/>
<@stream port "out" port.input?then(inner, outer)/>
  );
<#else>
<#list pinout.stream(port) as pin>
  assign ${pin.input?then(inner(port, pin.name), outer(port, pin.name))} = ${pin.input?then(outer(port, pin.name), inner(port, pin.name))};
</#list>
</#if>
<#if port.input && port.stages.highMark == 0 && statuses?seq_contains("status_high")>
  assign {status_high[${port.number}], status_low[${port.number}]} = 2'b01;
</#if>
<#if port.input && spec.countsDrops>
<@counter port "drops" losses "drop_count[${port.number}*32 +: 32]"/>
<#elseif !port.input && spec.countsDiscards>
<@counter port "discards" losses + ["timeouts"] "discard_count[${port.number}*32 +: 32]"/>
</#if>
<#list registers.counters(port)>

  wire [31:0] ${registers.counters(port)?map(register -> register.name)?join(",\n              ")};
<#items as register>
<@counter port, register.event, [register.event], register.name/>
</#items>
</#list>
</#list>
<#if edge.status>
<@flag "no_route", spec.inputPorts, ["no_route"]/>
<@flag "dropped" spec.inputPorts losses + ["timeouts"]/>
<#if spec.countsDiscards>
<@flag "discarded" spec.outputPorts losses + ["timeouts"]/>
</#if>
</#if>
<#if edge.registers>

  sg_registers u_registers (
    .clk_i           (clk),
    .rst_i           (${reset("")}),
<#list pinout.control as pin>
    .${(pin.name + pin.input?then("_i", "_o"))?right_pad(15)} (s_axil_${pin.name}),
</#list>
<#list spec.ports as port>
<#list registers.counters(port) as register>
    .${register.name}_i (${register.name}),
</#list>
</#list>
<#if spec.routes.table>
    .route_table_o   (route_table),
</#if>
    .input_enable_o  (input_enable),
    .output_enable_o (output_enable)
  );
</#if>

  sg_fabric #(
<#list pinout.parameters as parameter>
    .${parameter.name?right_pad(10)} (${parameter.name}),
</#list>
<#if hasMarks>
    .KEEP_WIDTH (${keepWidth}),
</#if>
<#if spec.idWidth gt 0>
    .ID_WIDTH   (ID_WIDTH),
</#if>
<#if spec.userWidth gt 0>
    .USER_WIDTH (USER_WIDTH),
</#if>
    .DATA_WIDTH (${dataWidth})
  ) u_switch (
    .clk           (clk),
    .rst           (${reset("")}),
<#list ["s", "m"] as side>
<#list signals as name>
    .${side}_axis_${name?right_pad(6)} (${side}_${name}),
</#list>
</#list>
<#list pinout.corePins as pin>
    .${pin.name} (${pin.name}),
</#list>
<#if spec.queueStatus>
    .queue_room    (queue_room),
</#if>
<#if edge.registers>
    .input_enable  (input_enable),
    .output_enable (output_enable),
</#if>
<#if spec.routes.table>
    .route_table   (route_table),
</#if>
    .no_route      (no_route),
    .oversize      (oversize),
    .overflow      (overflow)
  );

endmodule

`default_nettype wire
