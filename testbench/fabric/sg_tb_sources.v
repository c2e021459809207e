// sg_tb_sources: drives the fabric's inputs.
//
// Pins that carry no meaning are hostile: an idle input has X on them (noise on a two-state
// simulator), and tdest and tprio are random after a packet's first beat.
//
//   +gaps=P    chance that a source pauses for a cycle, before or inside a packet
//   +noise=1   noise instead of X on idle inputs, for netlists that are pessimistic about X
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_sources #(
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

  localparam BEAT_W = DATA_W + CELLS + (SIDEBAND ? KEEP_W + ID_W + USER_W : 0);
  localparam SIDE   = SIDEBAND ? DATA_W + CELLS : 0;  // where the sideband starts in a beat

  sg_tb_random #(.STREAM(2)) u_random ();
  sg_tb_random #(.STREAM(3)) u_noise ();
  sg_tb_payload #(.PORTS(INPUTS), .BEAT_W(BEAT_W), .DATA_W(DATA_W), .ID_AT(SIDE + KEEP_W), .ID_W(ID_W * SIDEBAND)) u_payload ();

  // The pins are put together here, port by port, so that the fabric sees one change per cycle.
  reg [INPUTS-1:0]        valid, last;
  reg [INPUTS*DATA_W-1:0] data;
  reg [INPUTS*DEST_W-1:0] dest;
  reg [INPUTS*KEEP_W-1:0] keep;
  reg [INPUTS*ID_W-1:0]   id;
  reg [INPUTS*USER_W-1:0] user;
  reg [INPUTS*PRIO_W-1:0] prio;

  reg [15:0]       left [0:INPUTS-1];  // beats of the packet that are not yet on the pins
  reg [INPUTS-1:0] in_packet;          // left is not zero
  reg [INPUTS-1:0] credit;             // a slot has come since the last beat
  reg [INPUTS-1:0] marked;             // the packet is to be marked bad
  reg [INPUTS-1:0] blanked;            // the pins are X already
  reg [30:0]       gap_chance;
  reg              noise;

  // The beat that drive is putting together.
  reg [DEST_W-1:0] route;
  reg [PRIO_W-1:0] level;

  initial valid_o = 0;

  task configure;
    real gaps;
    begin
      u_random.configure;
      u_noise.configure;
      if (!$value$plusargs("gaps=%f", gaps))   gaps  = 0.0;
      if (!$value$plusargs("noise=%d", noise)) noise = 1'b0;
`ifdef VERILATOR
      noise = 1'b1;
`endif
      if (gaps < 0.0 || gaps >= 1.0) begin
        u_verdict.fail("usage");
        $display("+gaps must be at least 0 and below 1");
      end
      gap_chance = u_random.threshold(gaps);
    end
  endtask

  task clear;
    begin
      valid     = 0;
      in_packet = 0;
      credit    = 0;
      blanked   = 0;
    end
  endtask

  // Starts the packet that the backlog found.
  task open(input [31:0] i);
    begin
      u_opener.open(i);
      route     = u_opener.route;
      level     = u_opener.level;
      left[i]   = u_opener.beats;
      marked[i] = u_opener.bad;
      u_opener.post(i, u_opener.beats);
    end
  endtask

  task put(input [31:0] i, input [BEAT_W-1:0] beat, input is_last, input [DEST_W-1:0] to,
           input [PRIO_W-1:0] at);
    begin
      data[i*DATA_W +: DATA_W] = beat;
      dest[i*DEST_W +: DEST_W] = to;
      prio[i*PRIO_W +: PRIO_W] = at;
      last[i]                  = is_last;
      if (SIDEBAND) begin
        keep[i*KEEP_W +: KEEP_W] = beat >> SIDE;
        id[i*ID_W +: ID_W]       = beat >> SIDE + KEEP_W;
        user[i*USER_W +: USER_W] = beat >> SIDE + KEEP_W + ID_W;
      end
    end
  endtask

  // Sets the pins of input i, which has no beat waiting on them, for the coming cycle.
  task drive(input [31:0] i, input may_open);
    reg go, first;
    begin
      go = credit[i];
      if (gap_chance != 0) begin
        u_random.draw;
        if (u_random.value < gap_chance) go = 1'b0;
        if (PLANNED) u_ports.hurry_source(i, go);
      end
      first = !in_packet[i];
      if (go && first) begin
        go = may_open;
        if (go) begin
          u_backlog.take(i);
          go = u_backlog.found;
          if (go) open(i);
        end
      end
      if (go) begin
        if (!first) begin
          u_random.draw;
          {route, level} = {(DEST_W + PRIO_W + 29) / 30{u_random.value[29:0]}};
        end
        u_payload.advance(i, first, u_scoreboard.tag);
        left[i]      = left[i] - 1;
        in_packet[i] = left[i] != 0;
        valid[i]     = 1'b1;
        credit[i]    = 1'b0;
        blanked[i]   = 1'b0;
        if (u_ports.FIELD_LOW >= 0 && first) begin
          u_payload.insert_field(route);
          route = ~route;
        end
        put(i, u_payload.beat, CELLS ? u_payload.beat[DATA_W*CELLS] : !in_packet[i], route, level);
        if (u_ports.BAD_BIT >= 0) user[i*USER_W + u_ports.BAD_BIT] = marked[i] && !in_packet[i];
      end else if (noise) begin
        u_noise.draw;
        put(i, {(BEAT_W + 29) / 30{u_noise.value[29:0]}}, u_noise.value[29],
            {(DEST_W + 19) / 20{u_noise.value[28:9]}}, u_noise.value[8:0]);
      end else if (!blanked[i]) begin
        blanked[i] = 1'b1;
        put(i, 'bx, 1'bx, 'bx, 'bx);
      end
    end
  endtask

  // Sets every input for the coming cycle. Once creating is low, only open packets are finished.
  task drive_all(input slot, input creating);
    integer i;
    reg     arriving;
    begin
      if (slot) credit = credit | u_ports.inputs_due;
      arriving = slot && creating && !(u_settings.per_queue && u_settings.backlogged);
      for (i = 0; i < u_settings.inputs; i = i + 1)
        if (u_ports.inputs_due[i]) begin
          if (arriving) u_backlog.fill(i);
          if (!valid[i]) drive(i, creating);
        end
      valid_o <= valid;
      last_o  <= last;
      data_o  <= data;
      dest_o  <= dest;
      prio_o  <= prio;
      if (SIDEBAND) begin
        keep_o <= keep;
        id_o   <= id;
        user_o <= user;
      end
    end
  endtask

  // At the clock edge: retires the beats that the fabric takes.
  task sample;
    valid = valid & ~(ready_i & u_ports.inputs_due);
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
