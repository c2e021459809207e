// sg_hi_rise_local_switch: takes a layer's inputs to a bus for each of its outputs,
// and to the channels to other layers.
//
// With BINNING = 0 input i has crosspoints only on channel i % CHANNELS, and with 1
// a far layer's output o is reached by channel o % CHANNELS. With 2 the channels
// choose one after the other, each among the inputs that are left.
`default_nettype none

module sg_hi_rise_local_switch #(
  parameter integer LAYERS   = 2,
  parameter integer CHANNELS = 1,
  parameter integer INS      = 2,
  parameter integer OUTS     = 2,
  parameter integer WIDTH    = 8,
  parameter integer BINNING  = 0,
  parameter integer FAIRNESS = 2,
  parameter integer LINKS    = (LAYERS - 1) * CHANNELS,    // derived
  parameter integer NOTE_W   = INS > 1 ? $clog2(INS) : 1,  // derived
  parameter integer CHANNEL  = OUTS + 1 + NOTE_W           // derived
) (
  input  wire                       clk_i,
  input  wire                       rst_i,  // synchronous, active high
  input  wire [INS*LAYERS*OUTS-1:0] req_i,  // by input, with this layer's outputs first
  input  wire [INS-1:0]             last_i,
  output wire [INS-1:0]             taken_o,
  input  wire [INS*WIDTH-1:0]       data_i,
  output wire [OUTS-1:0]            local_req_o,
  output wire [OUTS-1:0]            local_last_o,
  output wire [OUTS*NOTE_W-1:0]     local_note_o,
  output wire [OUTS*WIDTH-1:0]      local_data_o,
  input  wire [OUTS-1:0]            local_taken_i,
  output wire [LINKS*CHANNEL-1:0]   send_control_o,
  output wire [LINKS*WIDTH-1:0]     send_data_o,
  input  wire [LINKS-1:0]           send_taken_i
);

  localparam ALL_OUTS = LAYERS * OUTS;

  function [OUTS-1:0] outputs_of(input integer channel);
    integer out;
    begin
      for (out = 0; out < OUTS; out = out + 1) begin
        outputs_of[out] = BINNING != 1 || out % CHANNELS == channel;
      end
    end
  endfunction

  wire [(OUTS+LINKS)*INS-1:0] offers;

  genvar o, far, c, i;
  generate
    for (o = 0; o < OUTS; o = o + 1) begin : gen_local
      wire [INS-1:0] req, offer, unused_owner;

      for (i = 0; i < INS; i = i + 1) begin : gen_input
        assign req[i] = req_i[i*ALL_OUTS + o];
      end

      sg_hi_rise_bus #(.INS(INS), .WIDTH(WIDTH), .FAIRNESS(FAIRNESS)) u_bus (
        .clk_i   (clk_i),
        .rst_i   (rst_i),
        .req_i   (req),
        .last_i  (last_i),
        .data_i  (data_i),
        .offer_o (offer),
        .owner_o (unused_owner),
        .last_o  (local_last_o[o]),
        .note_o  (local_note_o[o*NOTE_W +: NOTE_W]),
        .taken_i (local_taken_i[o]),
        .data_o  (local_data_o[o*WIDTH +: WIDTH])
      );

      assign local_req_o[o]       = |offer;
      assign offers[o*INS +: INS] = offer;
    end

    for (far = 1; far < LAYERS; far = far + 1) begin : gen_far
      wire [INS*OUTS-1:0]     wanted;
      wire [CHANNELS*INS-1:0] owners;
      wire [INS-1:0]          connected;  // in mid-packet on one of these channels

      for (i = 0; i < INS; i = i + 1) begin : gen_input
        assign wanted[i*OUTS +: OUTS] = req_i[i*ALL_OUTS + far*OUTS +: OUTS];
      end

      sg_merge #(.N(CHANNELS), .WIDTH(INS)) u_connected (.data_i(owners), .data_o(connected));

      for (c = 0; c < CHANNELS; c = c + 1) begin : gen_channel
        localparam            LINK  = (far - 1)*CHANNELS + c;
        localparam [OUTS-1:0] REACH = outputs_of(c);

        wire [INS-1:0]    asks, offer, owner;
        wire [INS-1:0]    claimed;  // by another channel
        wire [OUTS-1:0]   target;
        wire [NOTE_W-1:0] note;
        wire              last;

        for (i = 0; i < INS; i = i + 1) begin : gen_input
          assign asks[i] = |(wanted[i*OUTS +: OUTS] & REACH);
        end

        if (c == 0) begin : gen_first
          assign claimed = connected;
        end else begin : gen_later
          assign claimed = gen_channel[c-1].claimed | gen_channel[c-1].offer;
        end

        sg_hi_rise_bus #(
          .INS      (INS),
          .WIDTH    (WIDTH),
          .FAIRNESS (FAIRNESS),
          .FIRST    (BINNING == 0 ? c : 0),
          .STRIDE   (BINNING == 0 ? CHANNELS : 1)
        ) u_bus (
          .clk_i   (clk_i),
          .rst_i   (rst_i),
          .req_i   (BINNING == 2 ? asks & (owner | ~claimed) : asks),
          .last_i  (last_i),
          .data_i  (data_i),
          .offer_o (offer),
          .owner_o (owner),
          .last_o  (last),
          .note_o  (note),
          .taken_i (send_taken_i[LINK]),
          .data_o  (send_data_o[LINK*WIDTH +: WIDTH])
        );

        sg_onehot_mux #(.N(INS), .WIDTH(OUTS)) u_target (
          .data_i   (wanted),
          .select_i (offer),
          .data_o   (target)
        );

        assign owners[c*INS +: INS]                    = owner;
        assign offers[(OUTS + LINK)*INS +: INS]        = offer;
        assign send_control_o[LINK*CHANNEL +: CHANNEL] = {note, last, target & REACH};
      end
    end
  endgenerate

  // Any number of buses can be taken at once; the multiplexer merges their offers.
  sg_onehot_mux #(.N(OUTS + LINKS), .WIDTH(INS)) u_taken (
    .data_i   (offers),
    .select_i ({send_taken_i, local_taken_i}),
    .data_o   (taken_o)
  );

endmodule

`default_nettype wire
