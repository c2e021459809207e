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

  localparam INDEX_W = N > 1 ? $clog2(N) : 1;

  reg  [N-1:0]       owner_q;  // one-hot or zero
  reg  [INDEX_W-1:0] source_q;
  wire [N-1:0]       owner_d;
  wire [INDEX_W-1:0] source_d;

  wire choose = ~|owner_q || |(in_valid_i & in_ready_o & in_last_i);

  // The owner's request is for the packet that is ending, so it does not count.
  sg_arbiter #(.N(N)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (in_valid_i & ~owner_q),
    .accept_i (choose),
    .gnt_o    (owner_d)
  );

  sg_onehot_encoder #(.N(N)) u_encoder (.onehot_i(owner_d), .index_o(source_d));

  always @(posedge clk_i) begin
    if (rst_i)       owner_q <= {N{1'b0}};
    else if (choose) owner_q <= owner_d;

    if (choose) source_q <= source_d;
  end

  sg_mux #(.N(N), .WIDTH(WIDTH)) u_mux (.data_i(in_data_i), .index_i(source_q), .data_o(out_data_o));

  assign in_ready_o  = owner_q & {N{out_ready_i}};
  assign out_valid_o = |(owner_q & in_valid_i);
  assign out_last_o  = |(owner_q & in_last_i);

endmodule

`default_nettype wire
