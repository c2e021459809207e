// sg_scoc_draw: draws, at random, the input of a group that accepts a grant. Any fixed order would
// favour some flows.
//
// With FAKE, a busy input takes part too if a neighbour could take the output of its oldest packet.
// If it wins, it books that output: the neighbours no longer see its grants, and it accepts no
// others. The paper's chip needs none of this, since its inputs send several packets at once.
`default_nettype none

module sg_scoc_draw #(
  parameter integer SIZE    = 2,  // inputs
  parameter integer OUTPUTS = 4,
  parameter integer DEST_W  = 2,
  parameter integer FAKE    = 1,
  parameter integer SEED    = 1
) (
  input  wire                    clk_i,
  input  wire                    rst_i,          // synchronous, active high
  input  wire [OUTPUTS-1:0]      grants_i,       // the outputs that grant this group
  output wire [SIZE*OUTPUTS-1:0] grants_o,       // those that each input may accept
  input  wire [SIZE-1:0]         waiting_i,      // the input has a packet, and is not barred
  input  wire [SIZE*DEST_W-1:0]  oldest_dest_i,
  input  wire [SIZE-1:0]         able_i,         // it can accept now
  input  wire [SIZE*DEST_W-1:0]  dest_i,         // the grant of this output
  output wire [SIZE-1:0]         accept_o,       // one-hot or zero
  output reg  [SIZE-1:0]         booked_o
);

  wire [SIZE*OUTPUTS-1:0] bookings;
  wire [OUTPUTS-1:0]      booked;
  wire [SIZE-1:0]         contesting, drawn;

  sg_merge #(.N(SIZE), .WIDTH(OUTPUTS)) u_booked (.data_i(bookings), .data_o(booked));

  sg_random_arbiter #(.N(SIZE), .SEED(SEED)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (able_i | contesting),
    .accept_i (1'b1),
    .gnt_o    (drawn)
  );

  assign accept_o = drawn & able_i;

  always @(posedge clk_i) booked_o <= (rst_i || FAKE == 0) ? {SIZE{1'b0}} : (booked_o | drawn) & waiting_i & ~accept_o;

  genvar i, j;
  generate
    for (i = 0; i < SIZE; i = i + 1) begin : gen_input
      wire [DEST_W-1:0] oldest = oldest_dest_i[i*DEST_W +: DEST_W];
      wire [SIZE-1:0]   rivals;

      // A booked input's oldest packet stays the same, so its booking need not wait for the search.
      reg [DEST_W-1:0] oldest_q;

      always @(posedge clk_i) oldest_q <= oldest;

      for (j = 0; j < SIZE; j = j + 1) begin : gen_rival
        assign rivals[j] = j != i && able_i[j] && !booked_o[j] && dest_i[j*DEST_W +: DEST_W] == oldest;
      end

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_booking (
        .valid_i  (booked_o[i]),
        .index_i  (oldest_q),
        .onehot_o (bookings[i*OUTPUTS +: OUTPUTS])
      );

      assign contesting[i]                  = FAKE != 0 && waiting_i[i] && |rivals;
      assign grants_o[i*OUTPUTS +: OUTPUTS] = grants_i & (booked_o[i] ? bookings[i*OUTPUTS +: OUTPUTS] : ~booked);
    end
  endgenerate

endmodule

`default_nettype wire
