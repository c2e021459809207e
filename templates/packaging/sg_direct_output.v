// sg_direct_output: connects one of N streams to an output, a packet at a time,
// with no register between them.
//
// Only the choice is registered: a packet starts a cycle after it is offered, or
// straight after another input's last beat. From then on valid, ready and the
// data pass in the same cycle.
`default_nettype none

module sg_direct_output #(
  parameter integer N     = 4,  // inputs, 1 or more
  parameter integer WIDTH = 8
) (
  input  wire               clk_i,
  input  wire               rst_i,  // synchronous, active high
  input  wire [N-1:0]       in_valid_i,
  output wire [N-1:0]       in_ready_o,
  input  wire [N-1:0]       in_last_i,
  input  wire [N*WIDTH-1:0] in_data_i,
  output wire               out_valid_o,
  input  wire               out_ready_i,
  output wire               out_last_o,
  output wire [WIDTH-1:0]   out_data_o
);

  wire [N-1:0] owner;
  wire         unused_free;

  // The owner's request is for the packet that is ending, so it does not count.
  sg_packet_arbiter #(.N(N), .AHEAD(1)) u_arbiter (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .req_i   (in_valid_i & ~owner),
    .last_i  (in_valid_i & in_last_i & {N{out_ready_i}}),
    .ready_i (1'b1),
    .gnt_o   (owner),
    .free_o  (unused_free)
  );

  sg_onehot_mux #(.N(N), .WIDTH(WIDTH)) u_mux (.data_i(in_data_i), .select_i(owner), .data_o(out_data_o));

  assign in_ready_o  = owner & {N{out_ready_i}};
  assign out_valid_o = |(owner & in_valid_i);
  assign out_last_o  = |(owner & in_last_i);

endmodule

`default_nettype wire
