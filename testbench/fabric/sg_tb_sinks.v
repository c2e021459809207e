// sg_tb_sinks: accepts and checks what the fabric's outputs deliver.
//
//   +ready=P   share of cycles in which a sink is ready
//   +stall=N   a sink keeps its mind, ready or not, for N cycles on average
//   +lazy=1    a sink raises tready only after it has seen tvalid
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_sinks #(
  parameter OUTPUTS  = 1,
  parameter CLASSES  = 1,
  parameter DATA_W   = 32,
  parameter DEST_W   = 1,
  parameter KEEP_W   = 1,
  parameter ID_W     = 1,
  parameter USER_W   = 1,
  parameter PRIO_W   = 1,
  parameter TAG_W    = 32,
  parameter HAS_KEEP = 0,
  parameter HAS_ID   = 0,
  parameter HAS_USER = 0,
  parameter CELLS    = 0
) (
  input  wire [OUTPUTS-1:0]        valid_i,
  output reg  [OUTPUTS-1:0]        ready_o,
  input  wire [OUTPUTS-1:0]        last_i,
  input  wire [OUTPUTS*DATA_W-1:0] data_i,
  input  wire [OUTPUTS*DEST_W-1:0] dest_i,
  input  wire [OUTPUTS*KEEP_W-1:0] keep_i,
  input  wire [OUTPUTS*ID_W-1:0]   id_i,
  input  wire [OUTPUTS*USER_W-1:0] user_i,
  input  wire [OUTPUTS*PRIO_W-1:0] prio_i
);

  localparam SIDEBAND = HAS_KEEP || HAS_ID || HAS_USER;
  localparam BEAT_W   = DATA_W + CELLS + (SIDEBAND ? KEEP_W + ID_W + USER_W : 0);
  localparam SIDE     = SIDEBAND ? DATA_W + CELLS : 0;  // where the sideband starts in a beat

  sg_tb_random #(.STREAM(4)) u_random ();
  sg_tb_payload #(.PORTS(OUTPUTS), .BEAT_W(BEAT_W)) u_payload ();

  reg [OUTPUTS-1:0] willing;
  reg [OUTPUTS-1:0] credit;   // a slot has come since the last beat
  reg [OUTPUTS-1:0] stalled;  // the last cycle's beat was not taken
  reg [30:0]        ready_chance, rethink_chance;
  reg               lazy;

  // The packet at each output, and the beat that is due there.
  reg [15:0]       left    [0:OUTPUTS-1];  // beats to come, that one included
  reg [31:0]       flow    [0:OUTPUTS-1];
  reg [31:0]       created [0:OUTPUTS-1];
  reg [DEST_W-1:0] route   [0:OUTPUTS-1];
  reg [BEAT_W-1:0] due     [0:OUTPUTS-1];

  initial ready_o = 0;

  task configure;
    real ready, stall;
    begin
      u_random.configure;
      if (!$value$plusargs("ready=%f", ready)) ready = 1.0;
      if (!$value$plusargs("stall=%f", stall)) stall = 1.0;
      if (!$value$plusargs("lazy=%d", lazy))   lazy  = 1'b0;
      if (ready < 1.0e-6 || stall < 1.0 || stall > 1.0e6) begin
        u_verdict.fail("usage");
        $display("+ready must be above 0, and +stall from 1 to 1000000");
      end
      ready_chance   = u_random.threshold(ready);
      rethink_chance = u_random.threshold(1.0 / stall);
    end
  endtask

  task clear;
    integer o;
    begin
      for (o = 0; o < u_settings.outputs; o = o + 1) left[o] = 0;
      willing = ~(willing & 0);
      credit  = 0;
      stalled = 0;
    end
  endtask

  // Sets tready for the coming cycle.
  task drive_all(input slot);
    integer o;
    begin
      if (slot) credit = ~(credit & 0);
      if (!ready_chance[30])
        for (o = 0; o < u_settings.outputs; o = o + 1) begin
          if (!rethink_chance[30]) u_random.draw;
          if (rethink_chance[30] || u_random.value < rethink_chance) begin
            u_random.draw;
            willing[o] = u_random.value < ready_chance;
          end
        end
      ready_o <= lazy ? willing & credit & stalled : willing & credit;
    end
  endtask

  task complain(input [31:0] o, input [8*5-1:0] pin, input unknown);
    begin
      u_verdict.fail(unknown ? "unknown" : stalled[o] ? "unstable" : "corrupt");
      $write("output %0d: %0s ", o, pin);
      if (unknown) $display("is X or Z while tvalid is high");
      else if (stalled[o]) $display("changed while the beat was stalled");
      else $display("is wrong in a packet from input %0d, %0d beats before its end",
                    flow[o] / (OUTPUTS * CLASSES), left[o] - 1);
    end
  endtask

  // Checks the beat that output o shows.
  task check(input [31:0] o);
    reg [DATA_W-1:0] data;
    reg [PRIO_W-1:0] level;
    reg [BEAT_W-1:0] beat;
    reg [8*5-1:0]    wrong;
    reg              first, parity;
    begin
      data  = data_i[o*DATA_W +: DATA_W];
      level = CLASSES > 1 ? prio_i[o*PRIO_W +: PRIO_W] : 0;
      first = left[o] == 0;
      wrong = 0;
      if (first) begin
        if ((data == data) !== 1'b1) begin
          wrong  = "tdata";
          parity = ^data;
        end else if ((level == level) !== 1'b1) begin
          wrong  = "tprio";
          parity = ^level;
        end else begin
          u_scoreboard.claim(o, level, data[TAG_W-1:0]);
          left[o]    = u_scoreboard.length;
          flow[o]    = u_scoreboard.flow;
          created[o] = u_scoreboard.created;
          route[o]   = u_scoreboard.route;
        end
      end
      if (wrong == 0 && !u_verdict.failed) begin
        if (!stalled[o]) begin
          u_payload.advance(o, first, u_scoreboard.tag);
          due[o] = u_payload.beat;
        end
        beat = due[o];
        if (HAS_KEEP) if (keep_i[o*KEEP_W +: KEEP_W] !== beat[SIDE +: KEEP_W]) begin
          wrong  = "tkeep";
          parity = ^keep_i[o*KEEP_W +: KEEP_W];
        end
        if (HAS_ID) if (id_i[o*ID_W +: ID_W] !== beat[SIDE+KEEP_W*SIDEBAND +: ID_W]) begin
          wrong  = "tid";
          parity = ^id_i[o*ID_W +: ID_W];
        end
        if (HAS_USER) if (user_i[o*USER_W +: USER_W] !== beat[BEAT_W-1 -: USER_W]) begin
          wrong  = "tuser";
          parity = ^user_i[o*USER_W +: USER_W];
        end
        if (CLASSES > 1) if (level !== flow[o] % CLASSES) begin
          wrong  = "tprio";
          parity = ^level;
        end
        if (dest_i[o*DEST_W +: DEST_W] !== route[o]) begin
          wrong  = "tdest";
          parity = ^dest_i[o*DEST_W +: DEST_W];
        end
        if (last_i[o] !== (CELLS ? beat[DATA_W*CELLS] : left[o] == 1)) begin
          wrong  = "tlast";
          parity = last_i[o];
        end
        if (data !== beat[DATA_W-1:0]) begin
          wrong  = "tdata";
          parity = ^data;
        end
      end
      if (wrong != 0) complain(o, wrong, parity !== 1'b0 && parity !== 1'b1);
      else if (ready_o[o] && !u_verdict.failed) begin
        left[o] = left[o] - 1;
        if (u_meter.measuring) u_meter.count_beat(flow[o], left[o] == 0, created[o]);
      end
    end
  endtask

  // At the clock edge: checks every output.
  task sample;
    integer o;
    begin
      if ((valid_i | stalled) != 0)
        for (o = 0; o < u_settings.outputs; o = o + 1)
          if (valid_i[o]) check(o);
          else if (stalled[o]) begin
            u_verdict.fail("unstable");
            $display("output %0d: tvalid fell before the beat was taken", o);
          end
      stalled = valid_i & ~ready_o;
      credit  = credit & ~(valid_i & ready_o);
    end
  endtask

  // The lowest output that is inside a packet, or OUTPUTS if none is.
  integer unfinished;

  task find_unfinished;
    integer o;
    begin
      unfinished = OUTPUTS;
      for (o = u_settings.outputs - 1; o >= 0; o = o - 1) if (left[o] != 0) unfinished = o;
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
