// sg_tb_byte_sinks: checks the outputs of a fabric that moves bytes from beat to beat. Each output
// has the low bits of a lane of DATA_W. It stands in for sg_tb_sinks.
//
// A packet must have its bytes in order, one tdest, tid and tprio, and the tuser flags of its first
// and last beats still there. A narrow output has no empty beat but a last one, and an output
// behind a packet FIFO has no null byte before a packet's end.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_byte_sinks #(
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

  localparam HEADER_ROOM = 520;  // bytes: the widest beat, and a tag

  localparam HEAD_W = DEST_W + ID_W + PRIO_W;
  localparam PINS_W = HEAD_W + 1 + USER_W + KEEP_W + DATA_W;

  sg_tb_takers #(.OUTPUTS(OUTPUTS), .PLANNED(PLANNED)) u_takers (
    .valid_i(valid_i), .ready_o(ready_o)
  );

  sg_tb_bytes #(.USER_W(USER_W)) u_bytes ();

  // The packet at each output. It is known once its header has arrived.
  reg [OUTPUTS-1:0] in_packet;
  reg [31:0]        got         [0:OUTPUTS-1];  // bytes so far
  reg [7:0]         header      [0:OUTPUTS*HEADER_ROOM-1];
  reg [31:0]        tag         [0:OUTPUTS-1];
  reg [31:0]        length      [0:OUTPUTS-1];
  reg [31:0]        flow        [0:OUTPUTS-1];
  reg [31:0]        created     [0:OUTPUTS-1];
  reg [HEAD_W-1:0]  head        [0:OUTPUTS-1];
  reg [USER_W-1:0]  first_flags [0:OUTPUTS-1];
  reg [USER_W-1:0]  all_flags   [0:OUTPUTS-1];
  reg [PINS_W-1:0]  shown       [0:OUTPUTS-1];

  // The beat that is being checked.
  reg [DEST_W-1:0] dest;
  reg [ID_W-1:0]   id;
  reg [PRIO_W-1:0] level;
  reg              last;
  reg [USER_W-1:0] user;
  reg [KEEP_W-1:0] keep;
  reg [DATA_W-1:0] data;

  task configure;
    u_takers.configure;
  endtask

  task clear;
    begin
      in_packet = 0;
      u_takers.clear;
    end
  endtask

  task drive_all(input slot);
    u_takers.drive_all(slot);
  endtask

  task complain(input [31:0] o, input [8*16-1:0] kind, input [8*56-1:0] what);
    if (!u_verdict.failed) begin
      u_verdict.fail(kind);
      $display("output %0d: %0s, %0d bytes into a packet", o, what, in_packet[o] ? got[o] : 0);
    end
  endtask

  task identify(input [31:0] o);
    reg [31:0]     seen;
    reg [ID_W-1:0] due_id;
    integer        n;
    begin
      seen = 0;
      for (n = 0; n < u_ports.TAG_BYTES; n = n + 1)
        seen[n*8 +: 8] = header[o*HEADER_ROOM + u_ports.TAG_AT + n];
      u_scoreboard.claim(o, level, seen[TAG_W-1:0]);
      tag[o]     = u_scoreboard.tag;
      length[o]  = u_scoreboard.length;
      flow[o]    = u_scoreboard.flow;
      created[o] = u_scoreboard.created;
      due_id     = u_ports.stamped(u_bytes.id(tag[o]), flow[o]);
      if (dest !== u_scoreboard.route) complain(o, "corrupt", "tdest is wrong");
      if (HAS_ID && id !== due_id)     complain(o, "corrupt", "tid is wrong");
      for (n = 0; n < got[o]; n = n + 1)
        if (header[o*HEADER_ROOM + n] !== u_bytes.at(tag[o], dest, n))
          complain(o, "corrupt", "tdata is wrong");
      if (u_meter.measuring) u_meter.count_beat(flow[o], got[o], 1'b0, 0);
    end
  endtask

  task finish(input [31:0] o);
    reg [USER_W-1:0] early, late;
    begin
      early = u_bytes.flags(tag[o], 1'b0);
      late  = u_bytes.flags(tag[o], 1'b1);
      if (got[o] < u_ports.HEADER_BYTES || got[o] != length[o])
        complain(o, "corrupt", "tlast is in the wrong place");
      else if (HAS_USER && ((early & ~first_flags[o]) != 0 || (late & ~user) != 0
                            || all_flags[o] != (early | late)))
        complain(o, "corrupt", "tuser lost a flag or gained one");
      else if (u_meter.measuring) u_meter.count_beat(flow[o], 0, 1'b1, created[o]);
      if (u_replies.window != 0) u_replies.arrive(flow[o], created[o][31]);
      in_packet[o] = 1'b0;
    end
  endtask

  task take(input [31:0] o);
    reg [KEEP_W-1:0] full;
    integer          b;
    reg              first;
    begin
      first = !in_packet[o];
      if (first) begin
        in_packet[o]   = 1'b1;
        got[o]         = 0;
        head[o]        = {dest, id, level};
        first_flags[o] = user;
        all_flags[o]   = 0;
      end
      if (HAS_USER && user != 0 && (u_ports.USER_MODE == 1 ? !first : u_ports.USER_MODE == 2 && !last))
        complain(o, "corrupt", "tuser has a flag on the wrong beat");
      all_flags[o] = all_flags[o] | user;
      full         = (1 << u_ports.out_units[o]) - 1;
      if (head[o] !== {dest, id, level}) complain(o, "corrupt", "tdest, tid or tprio changed");
      if (u_ports.keepless[o]) keep = full;
      if (u_ports.gapless[o] && (last ? keep == 0 || (keep & keep + 1'b1) != 0 : keep != full))
        complain(o, "corrupt", "the bytes are not packed");
      if (u_ports.out_units[o] < u_ports.CORE_UNITS && u_ports.CORE_UNITS % u_ports.out_units[o] == 0 && keep == 0 && !last)
        complain(o, "corrupt", "a beat is empty");
      for (b = 0; b < u_ports.out_units[o] && !u_verdict.failed; b = b + 1)
        if (u_ports.keepless[o] && got[o] >= u_ports.HEADER_BYTES && got[o] == length[o]) begin
          if (b == 0 || data[b*8 +: 8] != 0) complain(o, "corrupt", "the last beat is not filled up with zeros");
        end else if (keep[b]) begin
          got[o] = got[o] + 1;
          if (got[o] <= u_ports.HEADER_BYTES) begin
            header[o*HEADER_ROOM + got[o] - 1] = data[b*8 +: 8];
            if (got[o] == u_ports.HEADER_BYTES) identify(o);
          end else if (data[b*8 +: 8] !== u_bytes.at(tag[o], dest, got[o] - 1))
            complain(o, "corrupt", "tdata is wrong");
          else if (u_meter.measuring) u_meter.count_beat(flow[o], 1, 1'b0, 0);
        end
      if (last) finish(o);
    end
  endtask

  task check(input [31:0] o);
    reg [PINS_W-1:0] pins;
    begin
      pins = {dest_i[o*DEST_W +: DEST_W], id_i[o*ID_W +: ID_W], prio_i[o*PRIO_W +: PRIO_W],
              last_i[o], user_i[o*USER_W +: USER_W], keep_i[o*KEEP_W +: KEEP_W],
              data_i[o*DATA_W +: DATA_W]};
      {dest, id, level, last, user, keep, data} = pins;
      if ((pins == pins) !== 1'b1) complain(o, "unknown", "a pin is X or Z while tvalid is high");
      else if (u_takers.stalled[o] && pins != shown[o])
        complain(o, "unstable", "a pin changed while the beat was stalled");
      else if (ready_o[o]) take(o);
      shown[o] = pins;
    end
  endtask

  // At the clock edge: checks every output.
  task sample;
    integer o;
    begin
      for (o = 0; o < u_settings.outputs; o = o + 1)
        if (u_ports.outputs_due[o]) begin
          if (valid_i[o]) check(o);
          else u_takers.check_idle(o, in_packet[o]);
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
      for (o = u_settings.outputs - 1; o >= 0; o = o - 1) if (in_packet[o]) unfinished = o;
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
