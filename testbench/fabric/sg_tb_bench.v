// sg_tb_bench: drives any fabric with traffic, checks its promises and measures it.
//
// A run is: one cycle of reset, any resets in mid-traffic, the warm-up, the measurement, and a
// drain in which every packet must come out. The last line printed starts with PASS or FAIL.
// All traffic settings are plusargs, listed at the top of the module that reads them.
//
// The parts below have no processes of their own. They hold state and tasks, reach each other by
// instance name, and run in the fixed order of the two always blocks here, so every simulator gives
// the same counts. Inputs change on the falling edge and are sampled on the rising one; an output
// that moves in between has a combinational path from an input.
`default_nettype none
/* verilator lint_off WIDTH */
/* verilator lint_off MULTIDRIVEN */

module sg_tb_bench #(
  parameter INPUTS        = 2,
  parameter OUTPUTS       = 2,
  parameter DATA_W        = 32,
  parameter DEST_W        = 1,
  parameter KEEP_W        = 1,      // a pin that is not in use is one bit wide, and ignored
  parameter ID_W          = 1,
  parameter USER_W        = 1,
  parameter PRIO_W        = 1,
  parameter HAS_KEEP      = 0,
  parameter HAS_ID        = 0,
  parameter HAS_USER      = 0,
  parameter CLASSES       = 1,
  parameter CELLS         = 0,      // every beat is routed by itself, and tlast is data
  parameter MULTICAST     = 0,
  parameter REORDERS      = 0,      // packets of one flow may overtake each other
  parameter DROPS         = 0,      // the fabric may drop packets when it is full
  parameter COUNTS_DROPS  = 0,      // it has drop_count
  parameter UNROUTABLE    = 0,      // some packets have no route
  parameter PLANNED       = 0,      // its ports or routes are not the plain ones: see sg_tb_ports
  parameter CLOCKS        = 1,
  parameter TAG_W         = 32,     // bits of a packet's tag that its data has room for
  parameter DRAIN         = 0,      // cycles for which its FIFOs may work while no pin moves
  parameter QUEUE_STATUS  = 0,      // it has queue_room
  parameter COMBINATIONAL = 0,      // it may have paths from inputs to outputs
  parameter LATENCY       = 1,      // cycles through the empty fabric
  parameter SPEEDUP_MILLI = 1000,   // cycles in 1000 slots; a port moves one beat per slot
  parameter RECORDS       = 262144  // packets that the fabric may hold at once
) (
  output wire [CLOCKS-1:0]                 clk_o,  // the fabric's own is bit 0
  output reg  [CLOCKS-1:0]                 rst_o,
  output wire [INPUTS-1:0]                 s_valid_o,
  input  wire [INPUTS-1:0]                 s_ready_i,
  output wire [INPUTS-1:0]                 s_last_o,
  output wire [INPUTS*DATA_W-1:0]          s_data_o,
  output wire [INPUTS*DEST_W-1:0]          s_dest_o,
  output wire [INPUTS*KEEP_W-1:0]          s_keep_o,
  output wire [INPUTS*ID_W-1:0]            s_id_o,
  output wire [INPUTS*USER_W-1:0]          s_user_o,
  output wire [INPUTS*PRIO_W-1:0]          s_prio_o,
  input  wire [OUTPUTS-1:0]                m_valid_i,
  output wire [OUTPUTS-1:0]                m_ready_o,
  input  wire [OUTPUTS-1:0]                m_last_i,
  input  wire [OUTPUTS*DATA_W-1:0]         m_data_i,
  input  wire [OUTPUTS*DEST_W-1:0]         m_dest_i,
  input  wire [OUTPUTS*KEEP_W-1:0]         m_keep_i,
  input  wire [OUTPUTS*ID_W-1:0]           m_id_i,
  input  wire [OUTPUTS*USER_W-1:0]         m_user_i,
  input  wire [OUTPUTS*PRIO_W-1:0]         m_prio_i,
  input  wire [INPUTS*OUTPUTS*CLASSES-1:0] room_i,
  input  wire [INPUTS*32-1:0]              drop_count_i,
  input  wire [OUTPUTS*32-1:0]             discard_count_i,
  input  wire                              differs_i  // the narrow fabric and its twin disagree
);

  localparam SIDEBAND = HAS_KEEP || HAS_ID || HAS_USER;
  localparam SETTLE   = 32 + 4 * LATENCY;  // quiet cycles at the end, for strays to show up

  sg_tb_verdict u_verdict ();

  sg_tb_settings #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS)) u_settings ();

  sg_tb_ports u_ports ();

  wire        rise, fall;
  wire [31:0] clock;  // the one that has just risen or fallen

  sg_tb_clocks #(.CLOCKS(CLOCKS)) u_clocks (
    .clk_o(clk_o), .rise_o(rise), .fall_o(fall), .clock_o(clock)
  );

  sg_tb_opener #(
    .OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .PRIO_W(PRIO_W), .MULTICAST(MULTICAST), .PLANNED(PLANNED)
  ) u_opener ();

  sg_tb_arrivals #(
    .INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES), .CELLS(CELLS), .MULTICAST(MULTICAST),
    .UNROUTABLE(UNROUTABLE), .PLANNED(PLANNED)
  ) u_arrivals ();

  sg_tb_replies #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_replies ();

  sg_tb_trace #(.INPUTS(INPUTS), .CELLS(CELLS), .PLANNED(PLANNED)) u_trace ();

  sg_tb_scenes #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES), .CELLS(CELLS)) u_scenes (
    .room_i(room_i), .drop_count_i(drop_count_i)
  );

  sg_tb_backlog #(
    .INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES), .CELLS(CELLS)
  ) u_backlog (
    .room_i(room_i)
  );

  sg_tb_sources #(
    .INPUTS(INPUTS), .DATA_W(DATA_W), .DEST_W(DEST_W), .KEEP_W(KEEP_W),
    .ID_W(ID_W), .USER_W(USER_W), .PRIO_W(PRIO_W), .SIDEBAND(SIDEBAND), .CELLS(CELLS),
    .PLANNED(PLANNED)
  ) u_sources (
    .valid_o(s_valid_o), .ready_i(s_ready_i), .last_o(s_last_o), .data_o(s_data_o),
    .dest_o(s_dest_o), .keep_o(s_keep_o), .id_o(s_id_o), .user_o(s_user_o), .prio_o(s_prio_o)
  );

  sg_tb_scoreboard #(
    .INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES), .DEST_W(DEST_W), .TAG_W(TAG_W),
    .MASKED(MULTICAST || PLANNED), .ORDERED(!REORDERS), .DROPS(DROPS), .COUNTS_DROPS(COUNTS_DROPS),
    .RECORDS(RECORDS)
  ) u_scoreboard (
    .drop_count_i(drop_count_i), .discard_count_i(discard_count_i)
  );

  sg_tb_sinks #(
    .OUTPUTS(OUTPUTS), .CLASSES(CLASSES), .DATA_W(DATA_W), .DEST_W(DEST_W), .KEEP_W(KEEP_W),
    .ID_W(ID_W), .USER_W(USER_W), .PRIO_W(PRIO_W), .TAG_W(TAG_W), .HAS_KEEP(HAS_KEEP),
    .HAS_ID(HAS_ID), .HAS_USER(HAS_USER), .CELLS(CELLS), .PLANNED(PLANNED)
  ) u_sinks (
    .valid_i(m_valid_i), .ready_o(m_ready_o), .last_i(m_last_i), .data_i(m_data_i),
    .dest_i(m_dest_i), .keep_i(m_keep_i), .id_i(m_id_i), .user_i(m_user_i), .prio_i(m_prio_i)
  );

  sg_tb_meter #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_meter ();

  integer age;          // cycles since the latest reset; -1 before the first
  integer resets_left;
  integer still;        // cycles for which nothing has moved
  integer unmoved;      // the same, counting those in which a source pauses or a sink stalls
  integer pace;         // a slot comes each time this passes SPEEDUP_MILLI
  reg     draining, slot, finished;
  reg     fell;         // the latest edge was a falling one

  reg [CLOCKS-1:0] unreset;  // clocks that the reset has yet to reach; all wait for the last

  initial begin
    rst_o    = {CLOCKS{1'b1}};
    unreset  = {CLOCKS{1'b1}};
    age      = -1;
    finished = 1'b0;
    u_verdict.configure;
    u_settings.configure;
    u_ports.configure;
    u_opener.configure;
    u_arrivals.configure;
    u_replies.configure;
    u_trace.configure;
    u_scenes.configure;
    u_sources.configure;
    u_scoreboard.configure;
    u_sinks.configure;
    u_meter.configure;
    resets_left = u_settings.resets;
    if (u_settings.per_queue && (!QUEUE_STATUS || u_arrivals.max_fanout > 1)) begin
      u_verdict.fail("usage");
      $display("+per_queue needs a fabric with queue_room, and a fanout of 1");
    end
  end

  // The fabric's outputs as they were before its inputs changed.
  reg [INPUTS-1:0]                       ready_before;
  reg [OUTPUTS-1:0]                      valid_before;
  reg [OUTPUTS*DATA_W-1:0]               data_before;
  reg [OUTPUTS*(1+DEST_W+PRIO_W)-1:0]    header_before;
  reg [OUTPUTS*(KEEP_W+ID_W+USER_W)-1:0] sideband_before;
  reg [INPUTS*OUTPUTS*CLASSES-1:0]       room_before;
  reg [INPUTS*32-1:0]                    drops_before;

  task remember_outputs;
    begin
      ready_before  = s_ready_i;
      valid_before  = m_valid_i;
      data_before   = m_data_i;
      header_before = {m_last_i, m_dest_i, m_prio_i};
      if (SIDEBAND)     sideband_before = {m_keep_i, m_id_i, m_user_i};
      if (QUEUE_STATUS) room_before     = room_i;
      if (COUNTS_DROPS) drops_before    = drop_count_i;
    end
  endtask

  task check_outputs;
    reg [8*24-1:0] pin;
    begin
      pin = 0;
      if (!COMBINATIONAL && age != 0 && fell) begin
        if (COUNTS_DROPS) if (drops_before !== drop_count_i)        pin = "drop_count";
        if (QUEUE_STATUS) if (room_before !== room_i)               pin = "queue_room";
        if (SIDEBAND) if (sideband_before !== {m_keep_i, m_id_i, m_user_i})
                                                                    pin = "tkeep, tid or tuser";
        if (header_before !== {m_last_i, m_dest_i, m_prio_i})       pin = "tlast, tdest or tprio";
        if (data_before !== m_data_i)                               pin = "m_axis_tdata";
        if (valid_before !== m_valid_i)                             pin = "m_axis_tvalid";
        if (ready_before !== s_ready_i)                             pin = "s_axis_tready";
      end
      if (pin != 0) begin
        u_verdict.fail("combinational");
        $display("%0s followed an input without a clock edge", pin);
      end else if (differs_i) begin
        u_verdict.fail("corrupt");
        $display("the fabric does not behave like its twin with wider data, or its tstrb is wrong");
      end else begin
        if (COUNTS_DROPS) if ((drop_count_i == drop_count_i) !== 1'b1) pin = "drop_count";
        if (QUEUE_STATUS) if ((room_i == room_i) !== 1'b1)             pin = "queue_room";
        if ((m_valid_i == m_valid_i) !== 1'b1)                         pin = "m_axis_tvalid";
        if ((s_ready_i == s_ready_i) !== 1'b1)                         pin = "s_axis_tready";
        if (pin != 0) begin
          u_verdict.fail("unknown");
          $display("%0s is X or Z", pin);
        end
      end
    end
  endtask

  task restart;
    begin
      u_ports.clear;
      u_arrivals.clear;
      u_replies.clear;
      u_scenes.clear;
      u_backlog.clear;
      u_sources.clear;
      u_scoreboard.clear;
      u_sinks.clear;
      age      = 0;
      still    = 0;
      unmoved  = 0;
      pace     = 0;
      draining = 1'b0;
    end
  endtask

  // Ends the run when the fabric has drained, or when it has work to do and nothing moves.
  task watch;
    reg stuck;
    begin
      if (m_valid_i != 0 || (s_valid_o & s_ready_i) != 0 || (u_sources.in_packet & ~s_valid_o) != 0)
        still = 0;
      else still = still + 1;
      unmoved = (m_valid_i & m_ready_o) != 0 || (s_valid_o & s_ready_i) != 0 ? 0 : unmoved + 1;
      if (still >= (u_scoreboard.uncertain ? SETTLE + DRAIN : SETTLE) || still >= u_settings.timeout) begin
        u_scoreboard.tally;
        u_sinks.find_unfinished;
        stuck = s_valid_o != 0 || u_scoreboard.held > 0 || u_sinks.unfinished != OUTPUTS
                || u_backlog.total != 0 && (!draining || u_scoreboard.posted == 0);
        if (!stuck && !draining) still = 0;
        else if (stuck ? still >= u_settings.timeout : still >= (u_scoreboard.uncertain ? SETTLE + DRAIN : SETTLE)) begin
          finished = 1'b1;
          if (s_valid_o == 0 && u_sinks.unfinished == OUTPUTS && still >= SETTLE) u_scoreboard.audit;
          if (stuck && !u_verdict.failed) begin
            u_verdict.fail("timeout");
            $display("nothing has moved for %0d cycles; %0d packets are owed, s_axis_tvalid is %h",
                     still, u_scoreboard.held, s_valid_o);
          end
        end
      end
      if (u_settings.strict && unmoved >= u_settings.timeout && !finished && (m_valid_i != 0 || s_valid_o != 0)) begin
        u_verdict.fail("timeout");
        $display("no beat has entered or left for %0d cycles; m_axis_tvalid is %h", unmoved, m_valid_i);
      end
      if (m_valid_i == 0 && s_valid_o == 0 && u_scoreboard.total_missing == 0) unmoved = 0;
    end
  endtask

  // Moves the run on, at a falling edge of the fabric's own clock.
  task advance;
    integer into, point;
    begin
      if (u_scenes.enabled) begin
        if (!u_scenes.over) begin
          u_scenes.advance;
          if (u_scenes.over && u_scenes.more) unreset = {CLOCKS{1'b1}};
          draining         = u_scenes.over && !u_scenes.more;
          u_scenes.playing = !draining;
        end
      end else if (resets_left == 0 && u_trace.replaying) begin
        if (age == u_settings.warmup) begin
          u_meter.mark(0);
          u_trace.start;
        end
        draining          = u_trace.unfinished == 0 && u_backlog.total == 0;
        u_meter.measuring = u_trace.started;
      end else if (resets_left == 0) begin
        into = age - u_settings.warmup;
        if (into == 0 || into == u_settings.cycles / 2 || into == u_settings.cycles)
          for (point = 0; point <= 2; point = point + 1)
            if (into == u_settings.cycles * point / 2) u_meter.mark(point);
        draining          = into >= u_settings.cycles;
        u_meter.measuring = into >= 0 && !draining;
      end else if (age == u_settings.reset_after && unreset == 0) unreset = {CLOCKS{1'b1}};
      u_settings.draining = draining;
      pace = pace + 1000;
      slot = pace >= SPEEDUP_MILLI;
      if (slot) begin
        pace = pace - SPEEDUP_MILLI;
        if (u_meter.measuring) u_meter.slots = u_meter.slots + u_ports.CORE_UNITS;
      end
    end
  endtask

  always @(posedge fall) if (age >= 0) begin
    if (clock == 0) advance;
    else slot = 1'b1;
    rst_o[clock] <= unreset != 0;
    fell = 1'b1;
    remember_outputs;
    if (CLOCKS > 1) u_ports.select(clock);
    u_sources.drive_all(slot, !draining);
    u_sinks.drive_all(slot);
  end

  always @(posedge rise) begin
    if (CLOCKS > 1) u_ports.select(clock);
    if (unreset != 0) begin
      if (rst_o[clock]) unreset[clock] = 1'b0;
      if (unreset == 0) begin
        if (age >= 0) resets_left = resets_left - 1;
        restart;
      end
    end else if (!rst_o[clock] && !u_verdict.failed) begin
      // A simulator may miss the edge of an asynchronous reset at time 0, which costs a cycle.
      if (rst_o == 0 && (age != 0 || !u_ports.ASYNC)) check_outputs;
      if (!u_verdict.failed) u_sinks.sample;
      if (!u_verdict.failed && clock == 0) watch;
      if (PLANNED || DROPS) u_ports.check_ready(s_valid_o, s_ready_i, age);
      u_sources.sample;
      if (clock == 0) age = age + 1;
    end
    fell = 1'b0;
    if (finished || u_verdict.failed) begin
      if (!u_verdict.failed && !u_scenes.enabled) u_meter.report;
      u_verdict.announce(u_scoreboard.claimed);
      $finish(0);
    end
    if (clock == 0) u_verdict.now = u_verdict.now + 1;
  end

endmodule

/* verilator lint_on MULTIDRIVEN */
/* verilator lint_on WIDTH */
`default_nettype wire
