// sg_cast_sorter: sends an input's unicast packets to its queues, and its multicast
// packets around them.
//
// A packet takes one way only when the other is empty, which keeps the order.
// One cycle of latency.
`default_nettype none

module sg_cast_sorter #(
  parameter integer OUTPUTS = 4,
  parameter integer WIDTH   = 8,
  parameter integer BEATS   = 16,  // the most that the queues can hold
  parameter integer INDEX_W = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1  // derived
) (
  input  wire               clk_i,
  input  wire               rst_i,   // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire [OUTPUTS-1:0] in_mask_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output wire [WIDTH-1:0]   data_o,
  output wire               unicast_valid_o,
  input  wire               unicast_ready_i,
  output wire [INDEX_W-1:0] dest_o,
  input  wire               read_i,  // a beat leaves the queues
  output wire               multicast_valid_o,
  input  wire               multicast_ready_i,
  output wire [OUTPUTS-1:0] mask_o,
  input  wire               idle_i   // no multicast beat is waiting
);

  reg [$clog2(BEATS+1)-1:0] queued_q;

  wire valid, several;
  wire queued = unicast_valid_o && unicast_ready_i;

  sg_register_slice #(.WIDTH(1 + OUTPUTS + WIDTH)) u_slice (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({|(in_mask_i & (in_mask_i - 1'b1)), in_mask_i, in_data_i}),
    .out_valid_o (valid),
    .out_ready_i (queued || (multicast_valid_o && multicast_ready_i)),
    .out_data_o  ({several, mask_o, data_o})
  );

  sg_onehot_encoder #(.N(OUTPUTS)) u_dest (.onehot_i(mask_o), .index_o(dest_o));

  assign unicast_valid_o   = valid && !several && idle_i;
  assign multicast_valid_o = valid && several && queued_q == 0;

  always @(posedge clk_i) begin
    if (rst_i)                 queued_q <= 0;
    else if (queued != read_i) queued_q <= queued ? queued_q + 1'b1 : queued_q - 1'b1;
  end

endmodule

`default_nettype wire
