// sg_tb_byte_sources: drives the inputs of a fabric that moves bytes from beat to beat. Each input
// has the low bits of a lane of DATA_W. It stands in for sg_tb_sources.
//
// An idle input has X on its pins (noise on a two-state simulator), and tdest and tprio are random
// after a packet's first beat.
//
//   +gaps=P     chance that a source pauses for a cycle, before or inside a packet
//   +sparse=P   share of packets with null bytes: at their end, or anywhere, up to whole beats
//   +noise=1    noise instead of X on idle inputs, for netlists that are pessimistic about X
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_byte_sources #(
  parameter INPUTS    = 1,
  parameter DATA_W    = 32,
  parameter DEST_W    = 1,
  parameter KEEP_W    = 1,
  parameter ID_W      = 1,
  parameter USER_W    = 1,
  parameter PRIO_W    = 1,
  parameter SIDEBAND  = 0,  // tkeep, tid or tuser is in use
  parameter CELLS     = 0,
  parameter PLANNED   = 0
) (
  output reg  [INPUTS-1:0]        valid_o,
  input  wire [INPUTS-1:0]        ready_i,
  output reg  [INPUTS-1:0]        last_o,
  output reg  [INPUTS*DATA_W-1:0] data_o,
  output reg  [INPUTS*DEST_W-1:0] dest_o,
  output reg  [INPUTS*KEEP_W-1:0] keep_o,
  output reg  [INPUTS*ID_W-1:0]   id_o,
  output reg  [INPUTS*USER_W-1:0] user_o,
  output reg  [INPUTS*PRIO_W-1:0] prio_o
);

  sg_tb_random #(.STREAM(2)) u_random ();
  sg_tb_bytes #(.USER_W(USER_W)) u_bytes ();

  reg [INPUTS-1:0] valid, in_packet, credit;
  reg [INPUTS-1:0] marked, scattered;  // the packet is bad; has null bytes before its end

  // The packet at each input.
  reg [31:0] tag   [0:INPUTS-1];
  reg [31:0] key   [0:INPUTS-1];
  reg [31:0] bytes [0:INPUTS-1];
  reg [31:0] sent  [0:INPUTS-1];
  reg [31:0] slots [0:INPUTS-1];  // the places for bytes in the beats still to come

  reg [30:0] gap_chance, sparse_chance;
  reg        noise;

  initial valid_o = 0;

  task configure;
    real gaps, sparse;
    begin
      u_random.configure;
      if (!$value$plusargs("gaps=%f", gaps))     gaps   = 0.0;
      if (!$value$plusargs("sparse=%f", sparse)) sparse = 0.0;
      if (!$value$plusargs("noise=%d", noise))   noise  = 1'b0;
`ifdef VERILATOR
      noise = 1'b1;
`endif
      if (gaps < 0.0 || gaps >= 1.0) begin
        u_verdict.fail("usage");
        $display("+gaps must be at least 0 and below 1");
      end
      gap_chance    = u_random.threshold(gaps);
      sparse_chance = u_random.threshold(sparse);
    end
  endtask

  task clear;
    {valid, in_packet, credit} = 0;
  endtask

  task open(input [31:0] i);
    reg [31:0] spare;
    begin
      u_opener.open(i);
      slots[i]     = u_opener.beats * u_ports.in_units[i];
      bytes[i]     = slots[i];
      scattered[i] = 1'b0;
      u_random.draw;
      if (!u_opener.too_long && (u_ports.fit || u_scenes.enabled) && bytes[i] > u_ports.MOST_BYTES
          && !u_ports.in_full[i])
        bytes[i] = u_ports.MOST_BYTES;
      else if (!u_opener.too_long && !u_ports.in_full[i] && u_random.value < sparse_chance) begin
        u_random.draw;
        scattered[i] = u_random.value[29] && !u_ports.in_packed[i];
        spare        = bytes[i] - u_ports.HEADER_BYTES;
        if (!scattered[i] && spare >= u_ports.in_units[i]) spare = u_ports.in_units[i] - u_ports.in_packed[i];
        bytes[i] = bytes[i] - u_random.value[28:0] % (spare + 1);
      end
      u_opener.post(i, bytes[i]);
      tag[i]    = u_scoreboard.tag;
      key[i]    = u_opener.route;
      sent[i]   = 0;
      marked[i] = u_opener.bad;
    end
  endtask

  // The pins are put together here, port by port, so that the fabric sees one change per cycle.
  reg [INPUTS-1:0]        last;
  reg [INPUTS*DATA_W-1:0] data;
  reg [INPUTS*DEST_W-1:0] dest;
  reg [INPUTS*KEEP_W-1:0] keep;
  reg [INPUTS*ID_W-1:0]   id;
  reg [INPUTS*USER_W-1:0] user;
  reg [INPUTS*PRIO_W-1:0] prio;

  task fill(input [31:0] i, input [31:0] junk);
    begin
      last[i]                  = junk[29];
      data[i*DATA_W +: DATA_W] = {(DATA_W + 31) / 32{junk}};
      keep[i*KEEP_W +: KEEP_W] = {(KEEP_W + 31) / 32{junk}};
      user[i*USER_W +: USER_W] = {(USER_W + 31) / 32{junk}};
      dest[i*DEST_W +: DEST_W] = {(DEST_W + 31) / 32{junk}};
      id[i*ID_W +: ID_W]       = junk;
      prio[i*PRIO_W +: PRIO_W] = junk[28:20];
    end
  endtask

  task put(input [31:0] i, input first);
    integer          b;
    reg              kept;
    reg [USER_W-1:0] flags;
    begin
      for (b = 0; b < u_ports.in_units[i]; b = b + 1) begin
        kept = sent[i] != bytes[i];
        if (scattered[i] && (u_ports.FIELD_LOW < 0 || sent[i] >= u_ports.HEADER_BYTES)) begin
          u_random.draw;
          kept = u_random.value % slots[i] < bytes[i] - sent[i];
        end
        keep[i*KEEP_W + b] = kept;
        if (kept) data[i*DATA_W + b*8 +: 8] = u_bytes.at(tag[i], key[i], sent[i]);
        sent[i]  = sent[i] + kept;
        slots[i] = slots[i] - 1;
      end
      in_packet[i] = slots[i] != 0;
      last[i]      = slots[i] == 0;
      flags        = first ? u_bytes.flags(tag[i], 1'b0) : 0;
      if (last[i]) flags = flags | u_bytes.flags(tag[i], 1'b1) | marked[i] << u_ports.BAD_BIT;
      user[i*USER_W +: USER_W] = flags;
      id[i*ID_W +: ID_W]       = u_bytes.id(tag[i]);
      if (first) prio[i*PRIO_W +: PRIO_W] = u_opener.level;
      if (first && u_ports.FIELD_LOW < 0) dest[i*DEST_W +: DEST_W] = u_opener.route;
    end
  endtask

  // Sets the pins of input i, which has no beat waiting on them, for the coming cycle.
  task drive(input [31:0] i, input may_open);
    reg go, first;
    begin
      u_random.draw;
      go = credit[i] && u_random.value >= gap_chance;
      u_ports.hurry_source(i, go);
      first = !in_packet[i];
      if (go && first) begin
        if (may_open) u_backlog.take(i);
        go = may_open && u_backlog.found;
        if (go) open(i);
      end
      fill(i, go || noise ? u_random.state[55:24] : 32'bx);
      if (go) begin
        put(i, first);
        valid[i]  = 1'b1;
        credit[i] = 1'b0;
      end
    end
  endtask

  // Sets every input for the coming cycle. Once creating is low, only open packets are finished.
  task drive_all(input slot, input creating);
    integer i;
    if (u_ports.inputs_due != 0) begin
      if (slot) credit = credit | u_ports.inputs_due;
      for (i = 0; i < u_settings.inputs; i = i + 1)
        if (u_ports.inputs_due[i]) begin
          if (slot && creating && !(u_settings.per_queue && u_settings.backlogged))
            u_backlog.fill(i);
          if (!valid[i]) drive(i, creating);
        end
      {valid_o, last_o, data_o, dest_o} <= {valid, last, data, dest};
      {keep_o, id_o, user_o, prio_o}    <= {keep, id, user, prio};
    end
  endtask

  // At the clock edge: retires the beats that the fabric takes.
  task sample;
    valid = valid & ~(ready_i & u_ports.inputs_due);
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
