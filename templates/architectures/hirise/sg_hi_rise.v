// sg_hi_rise: a switch for stacked dies, as layers joined by vertical channels.
//
// From Jeloka et al., "Hi-Rise: A High-Radix Switch for 3D Integration with
// Single-cycle Arbitration", 2014. Ports are dealt to the layers in blocks; places
// that are left over stay idle. Each layer has CHANNELS channels to every other.
//
// A packet wins its channel and its output in the same cycle, or neither, so it never
// holds one while it waits for the other. A beat takes three cycles: one to win,
// one to cross both switches, and one in the output's buffer.
`default_nettype none

module sg_hi_rise #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer LAYERS    = 2,  // 2 or more
  parameter integer CHANNELS  = 1,  // at most the inputs of a layer
  parameter integer BINNING   = 0,  // a packet's channel goes by 0: its input, 1: its output, 2: priority
  parameter integer VCS       = 1,  // virtual channels of each input; the next three apply to 2 or more
  parameter integer VC_DEPTH  = 4,
  parameter integer ORDERED   = 1,
  parameter integer PATIENCE  = 1024,
  parameter integer FAIRNESS  = 2   // between layers, 0: LRG, 1: weighted LRG, 2: class-based LRG
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  localparam INS     = (INPUTS + LAYERS - 1) / LAYERS;   // of a layer
  localparam OUTS    = (OUTPUTS + LAYERS - 1) / LAYERS;
  localparam LINKS   = (LAYERS - 1) * CHANNELS;          // that leave a layer, or enter it
  localparam NOTE_W  = INS > 1 ? $clog2(INS) : 1;
  localparam CHANNEL = OUTS + 1 + NOTE_W;                // control wires: {note, last, request}

  wire [LAYERS*INS-1:0]            in_valid, in_ready, in_last;
  wire [LAYERS*INS*DEST_W-1:0]     in_dest;
  wire [LAYERS*INS*PAYLOAD_W-1:0]  in_payload;
  wire [LAYERS*OUTS-1:0]           out_valid, out_ready, out_last;
  wire [LAYERS*OUTS*PAYLOAD_W-1:0] out_payload;

  assign in_valid[INPUTS-1:0]             = in_valid_i;
  assign in_last[INPUTS-1:0]              = in_last_i;
  assign in_dest[INPUTS*DEST_W-1:0]       = in_dest_i;
  assign in_payload[INPUTS*PAYLOAD_W-1:0] = in_payload_i;
  assign out_ready[OUTPUTS-1:0]           = out_ready_i;

  assign in_ready_o    = in_ready[INPUTS-1:0];
  assign out_valid_o   = out_valid[OUTPUTS-1:0];
  assign out_last_o    = out_last[OUTPUTS-1:0];
  assign out_payload_o = out_payload[OUTPUTS*PAYLOAD_W-1:0];

  genvar p, l, k;
  generate
    for (p = INPUTS; p < LAYERS*INS; p = p + 1) begin : gen_idle_input
      wire unused_ready = in_ready[p];
      assign in_valid[p]                          = 1'b0;
      assign in_last[p]                           = 1'b0;
      assign in_dest[p*DEST_W +: DEST_W]          = {DEST_W{1'b0}};
      assign in_payload[p*PAYLOAD_W +: PAYLOAD_W] = {PAYLOAD_W{1'b0}};
    end

    for (p = OUTPUTS; p < LAYERS*OUTS; p = p + 1) begin : gen_idle_output
      wire unused_beat = ^{out_valid[p], out_last[p], out_payload[p*PAYLOAD_W +: PAYLOAD_W]};
      assign out_ready[p] = 1'b0;
    end

    for (l = 0; l < LAYERS; l = l + 1) begin : gen_layer
      wire [LINKS*CHANNEL-1:0]   send_control, receive_control;
      wire [LINKS*PAYLOAD_W-1:0] send_data, receive_data;
      wire [LINKS-1:0]           send_taken, receive_taken;

      sg_hi_rise_layer #(
        .LAYER    (l),
        .LAYERS   (LAYERS),
        .CHANNELS (CHANNELS),
        .INS      (INS),
        .OUTS     (OUTS),
        .DEST_W   (DEST_W),
        .WIDTH    (PAYLOAD_W),
        .BINNING  (BINNING),
        .FAIRNESS (FAIRNESS),
        .VCS      (VCS),
        .DEPTH    (VC_DEPTH),
        .ORDERED  (ORDERED),
        .PATIENCE (PATIENCE)
      ) u_layer (
        .clk_i             (clk_i),
        .rst_i             (rst_i),
        .in_valid_i        (in_valid[l*INS +: INS]),
        .in_ready_o        (in_ready[l*INS +: INS]),
        .in_last_i         (in_last[l*INS +: INS]),
        .in_dest_i         (in_dest[l*INS*DEST_W +: INS*DEST_W]),
        .in_data_i         (in_payload[l*INS*PAYLOAD_W +: INS*PAYLOAD_W]),
        .send_control_o    (send_control),
        .send_data_o       (send_data),
        .send_taken_i      (send_taken),
        .receive_control_i (receive_control),
        .receive_data_i    (receive_data),
        .receive_taken_o   (receive_taken),
        .out_valid_o       (out_valid[l*OUTS +: OUTS]),
        .out_ready_i       (out_ready[l*OUTS +: OUTS]),
        .out_last_o        (out_last[l*OUTS +: OUTS]),
        .out_data_o        (out_payload[l*OUTS*PAYLOAD_W +: OUTS*PAYLOAD_W])
      );
    end

    // The vertical wires. Link k goes up by 1 + k/CHANNELS layers, around the stack.
    for (l = 0; l < LAYERS; l = l + 1) begin : gen_from
      for (k = 0; k < LINKS; k = k + 1) begin : gen_link
        localparam TO = (l + 1 + k / CHANNELS) % LAYERS;

        assign gen_layer[TO].receive_control[k*CHANNEL +: CHANNEL] =
            gen_layer[l].send_control[k*CHANNEL +: CHANNEL];
        assign gen_layer[TO].receive_data[k*PAYLOAD_W +: PAYLOAD_W] =
            gen_layer[l].send_data[k*PAYLOAD_W +: PAYLOAD_W];
        assign gen_layer[l].send_taken[k] = gen_layer[TO].receive_taken[k];
      end
    end
  endgenerate

endmodule

`default_nettype wire
