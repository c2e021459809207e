// sg_register_fifo: the shallow form of a FIFO, in registers, with one cycle of latency.
//
// A new beat enters at place 0 and moves the others up, and a multiplexer reads
// the oldest. So out_ready_i never reaches the wide registers.
`default_nettype none

module sg_register_fifo #(
  parameter integer WIDTH = 8,
  parameter integer DEPTH = 2   // beats, 1 or more
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  output wire             out_valid_o,
  input  wire             out_ready_i,
  output wire [WIDTH-1:0] out_data_o
);

  localparam PLACE_W = DEPTH > 1 ? $clog2(DEPTH) : 1;
  localparam [DEPTH-1:0] FIRST = 1;

  reg [DEPTH*WIDTH-1:0] beats_q;
  reg [DEPTH-1:0]       used_q;  // ones from place 0 up to the oldest beat
  reg [PLACE_W-1:0]     oldest;

  // Gauge: the fill changes by push - pop.
  wire             push   = in_valid_i && in_ready_o;
  wire             pop    = out_valid_o && out_ready_i;
  wire [DEPTH-1:0] shrunk = used_q >> 1;
  wire [DEPTH-1:0] kept   = used_q & {DEPTH{push || !out_ready_i}};
  wire [DEPTH-1:0] grown  = (used_q << 1 | FIRST) & {DEPTH{push && !pop}};

  always @(posedge clk_i) begin
    used_q <= rst_i ? {DEPTH{1'b0}} : shrunk | kept | grown;
    if (push) beats_q <= beats_q << WIDTH | {{(DEPTH-1)*WIDTH{1'b0}}, in_data_i};
  end

  integer n;
  always @* begin
    oldest = {PLACE_W{1'b0}};
    for (n = 0; n < DEPTH; n = n + 1) if (used_q[n]) oldest = n[PLACE_W-1:0];
  end

  sg_mux #(.N(DEPTH), .WIDTH(WIDTH)) u_read (.data_i(beats_q), .index_i(oldest), .data_o(out_data_o));

  assign in_ready_o  = !used_q[DEPTH-1];
  assign out_valid_o = used_q[0];

endmodule

`default_nettype wire
