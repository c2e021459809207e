// sg_static_switch: connects each output to the input that routes_i names. There are no arbiters.
//
// Several outputs may name one input, whose beats then go to all of them together. The beats of an input
// that nobody names are swallowed. When routes_i changes, the inputs that it concerns stop at the ends of
// their packets, and then all routes change in one cycle. The other inputs lose no cycle. A beat takes one.
`default_nettype none

module sg_static_switch #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2
) (
  input  wire                         clk_i,
  input  wire                         rst_i,       // synchronous, active high
  input  wire [OUTPUTS*INPUTS-1:0]    routes_i,    // from registers; for each output, one-hot or zero
  output wire                         changing_o,  // they are not in force yet
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,   // not read
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  reg  [OUTPUTS*INPUTS-1:0] routes_q;
  reg  [INPUTS-1:0]         inside_q;
  wire [INPUTS-1:0]         concerned, blocked;
  wire [OUTPUTS-1:0]        room;
  wire [INPUTS-1:0]         moves       = in_valid_i & in_ready_o;
  wire                      unused_dest = ^in_dest_i;

  sg_merge #(.N(OUTPUTS), .WIDTH(INPUTS)) u_concerned (.data_i(routes_q ^ routes_i), .data_o(concerned));
  sg_onehot_mux #(.N(OUTPUTS), .WIDTH(INPUTS)) u_blocked (.data_i(routes_q), .select_i(~room), .data_o(blocked));

  assign in_ready_o = ~blocked & (inside_q | ~concerned);
  assign changing_o = |concerned;

  always @(posedge clk_i) begin
    inside_q <= rst_i ? {INPUTS{1'b0}} : moves & ~in_last_i | ~moves & inside_q;
    if (rst_i || ~|(concerned & inside_q)) routes_q <= rst_i ? {OUTPUTS*INPUTS{1'b0}} : routes_i;
  end

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      wire [INPUTS-1:0]    source = routes_q[o*INPUTS +: INPUTS];
      wire [PAYLOAD_W-1:0] payload;

      sg_onehot_mux #(.N(INPUTS), .WIDTH(PAYLOAD_W)) u_payload (.data_i(in_payload_i), .select_i(source), .data_o(payload));

      sg_register_fifo #(.WIDTH(1 + PAYLOAD_W), .DEPTH(2)) u_buffer (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (|(source & moves)),
        .in_ready_o  (room[o]),
        .in_data_i   ({|(source & in_last_i), payload}),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_data_o  ({out_last_o[o], out_payload_o[o*PAYLOAD_W +: PAYLOAD_W]})
      );
    end
  endgenerate

endmodule

`default_nettype wire
