// sg_replay_row: an input of sg_shared_crosspoints, and its credits for each crosspoint.
//
// A packet takes any channel with room. Packets under way get the row first, which
// keeps refusals rare. While a refused packet waits for an output, only refused
// packets may start towards it, so none is refused for ever.
//
// A beat takes four cycles to reach the row.
`default_nettype none

module sg_replay_row #(
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer VCS       = 2,
  parameter integer DEPTH     = 4   // beats in each channel, and in each crosspoint
) (
  input  wire                     clk_i,
  input  wire                     rst_i,   // synchronous, active high
  input  wire                     in_valid_i,
  output wire                     in_ready_o,
  input  wire                     in_last_i,
  input  wire [DEST_W-1:0]        in_dest_i,
  input  wire [PAYLOAD_W-1:0]     in_payload_i,
  output reg  [OUTPUTS-1:0]       write_o,
  output reg  [VCS+PAYLOAD_W+1:0] flit_o,  // {one-hot channel, first, last, payload}
  input  wire [OUTPUTS-1:0]       credit_i,
  input  wire [OUTPUTS*2*VCS-1:0] answer_i // from each crosspoint: {NACK, ACK}, a bit per channel
);

  localparam DATA_W  = DEST_W + PAYLOAD_W;
  localparam OFFER_W = OUTPUTS + 2 + PAYLOAD_W;
  localparam SPARE_W = DEPTH > 1 ? $clog2(DEPTH) : 1;

  wire                   valid, last;
  wire [DATA_W-1:0]      data;
  wire [VCS-1:0]         room, write, first, eligible, winner, ack, nack;
  wire [VCS*OUTPUTS-1:0] claims;
  wire [VCS*OFFER_W-1:0] offers;
  wire [OUTPUTS-1:0]     available, claimed, spend;
  wire [PAYLOAD_W+1:0]   beat;

  sg_register_slice #(.WIDTH(1 + DATA_W)) u_entry (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({in_last_i, in_dest_i, in_payload_i}),
    .out_valid_o (valid),
    .out_ready_i (|write),
    .out_data_o  ({last, data})
  );

  sg_channel_choice #(.VCS(VCS), .ORDERED(0)) u_channel (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .home_i  ({VCS{valid}}),
    .last_i  (last),
    .room_i  (room),
    .write_o (write)
  );

  sg_merge #(.N(OUTPUTS), .WIDTH(2*VCS)) u_answers (.data_i(answer_i), .data_o({nack, ack}));
  sg_merge #(.N(VCS), .WIDTH(OUTPUTS))   u_claimed (.data_i(claims),   .data_o(claimed));

  genvar v, o;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      wire                 offered, ends, refused;
      wire [DEST_W-1:0]    dest;
      wire [PAYLOAD_W-1:0] payload;
      wire [OUTPUTS-1:0]   wanted;
      reg  [DEST_W-1:0]    dest_q;  // of the last beat sent

      sg_replay_queue #(.WIDTH(DATA_W), .DEPTH(DEPTH)) u_queue (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .room_o    (room[v]),
        .write_i   (write[v]),
        .last_i    (last),
        .data_i    (data),
        .valid_o   (offered),
        .first_o   (first[v]),
        .last_o    (ends),
        .data_o    ({dest, payload}),
        .send_i    (winner[v]),
        .ack_i     (ack[v]),
        .nack_i    (nack[v]),
        .refused_o (refused)
      );

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_wanted (
        .valid_i  (offered),
        .index_i  (dest),
        .onehot_o (wanted)
      );

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_claim (
        .valid_i  (refused),
        .index_i  (dest_q),
        .onehot_o (claims[v*OUTPUTS +: OUTPUTS])
      );

      always @(posedge clk_i) if (winner[v]) dest_q <= dest;

      assign eligible[v] = |(wanted & (first[v] && !refused ? available & ~claimed : available));
      assign offers[v*OFFER_W +: OFFER_W] = {wanted, first[v], ends, payload};
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_credits
      wire [SPARE_W-1:0] unused_spare;

      sg_credit_counter #(.CREDITS(DEPTH)) u_credits (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (spend[o]),
        .return_i    (credit_i[o]),
        .available_o (available[o]),
        .spare_o     (unused_spare)
      );
    end
  endgenerate

  sg_speculative_arbiter #(.N(VCS), .PRIORITIZED(1)) u_arbiter (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .req_i         (eligible),
    .speculative_i (first),
    .gnt_o         (winner)
  );

  sg_onehot_mux #(.N(VCS), .WIDTH(OFFER_W)) u_offer (
    .data_i   (offers),
    .select_i (winner),
    .data_o   ({spend, beat})
  );

  always @(posedge clk_i) begin
    write_o <= rst_i ? {OUTPUTS{1'b0}} : spend;
    flit_o  <= {winner, beat};
  end

endmodule

`default_nettype wire
