<#-- Takes a StreamBench. -->
<#import "/templates/common/layout.ftl" as layout>
// sg_stream_tb: sends beats that were worked out beforehand, and compares every beat that comes out.
//
// Each round gives every output one source at most. Sources pause and sinks
// stall at random, by +seed. The last line printed starts with PASS or FAIL.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_stream_tb;

  localparam SETTLE = ${settle};  // cycles for a reset to end, and for strays to show up

  reg        resetting = 1'b1, running = 1'b0, writing = 1'b0;
  reg [15:0] address = 0;
  reg [31:0] value = 0, round = 0, cycle = 0, still = 0, beats = 0;
  reg [31:0] excused = 0;  // the outputs that a lookup has not named
  wire       written;
  wire [${ends?size - 1}:0] finished;
  wire [31:0] moved = <#list ends as end>u_${end.port.id}.next<#sep> + </#sep></#list>;
<#list clocks as clock>

  reg ${clock.pin} = 1'b0, ${clock.pin}_reset = 1'b1;
  always #${clock.half} ${clock.pin} = !${clock.pin};
  always @(posedge ${clock.pin}) ${clock.pin}_reset <= resetting;
</#list>

  sg_tb_failure u_failure (.cycle_i(cycle));
<#list ends as end>
<#assign id = end.port.id>

  wire ${id}_tvalid, ${id}_tready;
  wire [${end.width - 1}:0] ${id}_beat;

<#if end.port.input>
  sg_tb_stream_source #(.STREAM(${end?index}), .WIDTH(${end.width}), .STEPS(${end.steps?size}), .PACE(${end.pace})) u_${id} (
    .valid_o(${id}_tvalid), .ready_i(${id}_tready), .beat_o(${id}_beat),
<#else>
  sg_tb_stream_sink #(.STREAM(${end?index}), .WIDTH(${end.width}), .STEPS(${end.steps?size}), .NUMBER(${end.port.number})) u_${id} (
    .valid_i(${id}_tvalid), .ready_o(${id}_tready), .beat_i(${id}_beat), .excused_i(excused[${end.port.number % 32}]),
</#if>
    .clk_i(${end.clock}), .running_i(running), .round_i(round), .finished_o(finished[${end?index}])
  );

  initial begin
<#list end.steps as step>
    u_${id}.add(${step?index}, ${step});
</#list>
  end
</#list>

<@layout.instance fabric/>

<#list oracle as lookup>
  reg  [${lookup.inputs - 1}:0] asks = 0;
  reg  [${8 * lookup.bytes - 1}:0] header = 0;
  wire [${lookup.inputs - 1}:0] answers;
  wire [${lookup.inputs * lookup.outputs - 1}:0] named;

  sg_lookup #(.INPUTS(${lookup.inputs}), .OUTPUTS(${lookup.outputs}), .PRIO_W(${lookup.classBits}), .BYTES(${lookup.bytes})) u_oracle (
    .clk_i(clk), .rst_i(clk_reset), .ask_i(asks), .taken_o(), .header_i({${lookup.inputs}{header}}), .good_i(${lookup.inputs}'d0),
    .settings_i(32'd0), .answer_o(answers), .outputs_o(named), .class_o()
  );

  reg [31:0] due = 0, asker = 0;
  reg        answered = 1'b0;

  always @(posedge clk) begin
    if (answers != 0) due <= named[asker*${lookup.outputs} +: ${lookup.outputs}];
    answered <= !clk_reset && (answers != 0 || answered);
  end

  task ask(input [31:0] port, input [${8 * lookup.bytes - 1}:0] bytes);
    begin
      {asker, header} = {port, bytes};
      asks = 1 << port;
      @(negedge clk) asks = 0;
      while (!answered) @(negedge clk);
      excused = ~(due${lookup.multicast?then("", " & -due")});
    end
  endtask

</#list>
  task pause;
    repeat (SETTLE) @(negedge clk);
  endtask

  task write(input [15:0] offset, input [31:0] word);
    begin
      {address, value, writing} = {offset, word, 1'b1};
      while (!written) @(negedge clk);
      @(negedge clk) writing = 1'b0;
      @(negedge clk);
    end
  endtask

  task start;
    begin
      {running, resetting} = 2'b01;
      pause;
      resetting = 1'b0;
      pause;
    end
  endtask

  task play;
    begin
      repeat (4) @(negedge clk);
      running = 1'b1;
      while (!(&finished)) @(negedge clk);
      pause;
      running = 1'b0;
      pause;
      round = round + 1;
    end
  endtask

  always @(posedge clk) begin
    cycle <= cycle + 1;
    beats <= moved;
    still <= moved == beats ? still + 1 : 0;
    if (still > 200 * SETTLE) u_failure.fail("no beat moves, and some are still owed");
  end

  initial begin
<#list rounds as round>
<#list round.steps as step>
    ${step};
</#list>
    play;
</#list>
    $display("PASS: %0d beats sent and checked, in %0d rounds", moved, round);
    $finish;
  end

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
