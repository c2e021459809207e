// sg_scoc_draw: draws, at random, the input of a group that accepts a grant. Any fixed order would
// favour some flows. Whatever does not depend on the grants is worked out a cycle before them.
//
// With FAKE, a busy input takes part too if a neighbour could take the output of its oldest packet.
// If it wins, it books that output: the neighbours no longer see its grants, and it accepts no
// others. The paper has no booking, since its chip's inputs send several packets at once.
`default_nettype none

module sg_scoc_draw #(
  parameter integer SIZE    = 2,  // inputs
  parameter integer OUTPUTS = 4,
  parameter integer FAKE    = 1,
  parameter integer SEED    = 1
) (
  input  wire                    clk_i,
  input  wire                    rst_i,      // synchronous, active high
  input  wire [SIZE*OUTPUTS-1:0] wanted_i,   // for each input, the outputs of its packets
  input  wire [SIZE*OUTPUTS-1:0] oldest_i,   // that of its oldest
  input  wire [SIZE*OUTPUTS-1:0] allowed_i,  // those that the guard leaves it
  input  wire [SIZE-1:0]         next_i,     // it can accept in the next cycle, unless it does now
  output reg  [SIZE*OUTPUTS-1:0] usable_o,   // the outputs whose grants it can use
  output reg  [SIZE*OUTPUTS-1:0] urgent_o,   // of those, that of its oldest packet
  input  wire [OUTPUTS-1:0]      grants_i,   // the outputs that grant this group
  input  wire                    open_i,     // their route is free here
  output wire [SIZE-1:0]         accept_o    // one-hot or zero
);

  reg [SIZE-1:0] free_q, booked_q;

  wire [OUTPUTS-1:0] booked;
  wire [SIZE-1:0]    able, contesting, entitled, first;

  sg_onehot_mux #(.N(SIZE), .WIDTH(OUTPUTS)) u_booked (.data_i(oldest_i), .select_i(booked_q), .data_o(booked));
  sg_scoc_lots #(.N(SIZE), .SEED(SEED)) u_lots (.clk_i(clk_i), .rst_i(rst_i), .req_i(able | contesting), .gnt_o(first));

  wire [SIZE-1:0] drawn = first & {SIZE{open_i}};

  assign accept_o = drawn & able;

  always @(posedge clk_i) begin
    free_q   <= rst_i ? {SIZE{1'b0}} : next_i & ~drawn;
    booked_q <= (rst_i || FAKE == 0) ? {SIZE{1'b0}} : (drawn & ~able | ~drawn & booked_q) & entitled;
  end

  genvar i, j;
  generate
    for (i = 0; i < SIZE; i = i + 1) begin : gen_input
      wire [OUTPUTS-1:0] oldest  = oldest_i[i*OUTPUTS +: OUTPUTS];
      wire [OUTPUTS-1:0] allowed = allowed_i[i*OUTPUTS +: OUTPUTS];
      wire [OUTPUTS-1:0] visible = allowed & (booked_q[i] ? oldest : ~booked);
      reg  [SIZE-1:0]    rivals_q;  // the neighbours that want the output of its oldest packet

      for (j = 0; j < SIZE; j = j + 1) begin : gen_rival
        always @(posedge clk_i) rivals_q[j] <= j != i && !booked_q[j] && |(oldest & usable_o[j*OUTPUTS +: OUTPUTS]);
      end

      always @(posedge clk_i) begin
        usable_o[i*OUTPUTS +: OUTPUTS] <= rst_i ? {OUTPUTS{1'b0}} : visible & wanted_i[i*OUTPUTS +: OUTPUTS];
        urgent_o[i*OUTPUTS +: OUTPUTS] <= rst_i ? {OUTPUTS{1'b0}} : visible & oldest;
      end

      assign entitled[i]   = |(oldest & allowed);
      assign able[i]       = free_q[i] && |(grants_i & usable_o[i*OUTPUTS +: OUTPUTS]);
      assign contesting[i] = FAKE != 0 && |(rivals_q & free_q) && |(grants_i & urgent_o[i*OUTPUTS +: OUTPUTS]);
    end
  endgenerate

endmodule

`default_nettype wire
