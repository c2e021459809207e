// sg_tb_sinks: accepts and checks what the fabric's outputs deliver.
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
  parameter CELLS    = 0,
  parameter PLANNED  = 0
) (
  input  wire [OUTPUTS-1:0]        valid_i,
  output wire [OUTPUTS-1:0]        ready_o,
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

  sg_tb_takers #(.OUTPUTS(OUTPUTS), .PLANNED(PLANNED)) u_takers (
    .valid_i(valid_i), .ready_o(ready_o)
  );

  sg_tb_payload #(.PORTS(OUTPUTS), .BEAT_W(BEAT_W), .DATA_W(DATA_W), .ID_AT(SIDE + KEEP_W), .ID_W(ID_W * SIDEBAND)) u_payload ();

  // The packet at each output, and the beat that is due there.
  reg [15:0]       left    [0:OUTPUTS-1];  // beats to come, that one included
  reg [31:0]       flow    [0:OUTPUTS-1];
  reg [31:0]       created [0:OUTPUTS-1];
  reg [DEST_W-1:0] route   [0:OUTPUTS-1];
  reg [BEAT_W-1:0] due     [0:OUTPUTS-1];

  task configure;
    u_takers.configure;
  endtask

  task clear;
    integer o;
    begin
      for (o = 0; o < u_settings.outputs; o = o + 1) left[o] = 0;
      u_takers.clear;
    end
  endtask

  task drive_all(input slot);
    u_takers.drive_all(slot);
  endtask

  task complain(input [31:0] o, input [8*5-1:0] pin, input unknown);
    begin
      u_verdict.fail(unknown ? "unknown" : u_takers.stalled[o] ? "unstable" : "corrupt");
      $write("output %0d: %0s ", o, pin);
      if (unknown) $display("is X or Z while tvalid is high");
      else if (u_takers.stalled[o]) $display("changed while the beat was stalled");
      else $display("is wrong in a packet from input %0d, %0d beats before its end",
                    flow[o] / (OUTPUTS * CLASSES), left[o] - 1);
    end
  endtask

  // Checks the beat that output o shows.
  task check(input [31:0] o);
    reg [DATA_W-1:0] data, tag;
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
          tag = data;
          if (u_ports.FIELD_LOW >= 0)
            tag = data ^ (data ^ data >> u_ports.KEY_W) >> u_ports.FIELD_LOW << u_ports.FIELD_LOW;
          u_scoreboard.claim(o, level, tag[TAG_W-1:0]);
          left[o]    = u_scoreboard.length;
          flow[o]    = u_scoreboard.flow;
          created[o] = u_scoreboard.created;
          route[o]   = u_scoreboard.route;
        end
      end
      if (wrong == 0 && !u_verdict.failed) begin
        if (!u_takers.stalled[o]) begin
          u_payload.advance(o, first, u_scoreboard.tag);
          if (u_ports.FIELD_LOW >= 0 && first) u_payload.insert_field(route[o]);
          beat = u_payload.beat;
          if (u_ports.BAD_BIT >= 0) beat[BEAT_W - USER_W + u_ports.BAD_BIT] = 1'b0;
          if (u_ports.STAMP_W != 0)
            beat[SIDE+KEEP_W*SIDEBAND +: ID_W] = u_ports.stamped(beat >> SIDE + KEEP_W, flow[o]);
          due[o] = beat;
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
        if (u_ports.HAS_LAST && last_i[o] !== (CELLS ? beat[DATA_W*CELLS] : left[o] == 1)) begin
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
        if (u_meter.measuring) u_meter.count_beat(flow[o], 1, left[o] == 0, created[o]);
        if (u_replies.window != 0 && left[o] == 0) u_replies.arrive(flow[o], created[o][31]);
      end
    end
  endtask

  // At the clock edge: checks every output.
  task sample;
    integer o;
    begin
      if (PLANNED || (valid_i | u_takers.stalled) != 0)
        for (o = 0; o < u_settings.outputs; o = o + 1)
          if (u_ports.outputs_due[o]) begin
            if (valid_i[o]) check(o);
            else u_takers.check_idle(o, left[o] != 0);
          end
      u_takers.sample;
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
