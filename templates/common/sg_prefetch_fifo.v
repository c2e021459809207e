// sg_prefetch_fifo: an sg_fifo whose oldest beat's header is in flip-flops, a cycle later.
//
// The data runs a cycle behind its header, so take_i reaches neither the memory nor any
// wide register. Two beats can wait outside the memory, beyond its DEPTH.
`default_nettype none

module sg_prefetch_fifo #(
  parameter integer HEADER_W = 1,
  parameter integer WIDTH    = 8,
  parameter integer DEPTH    = 16
) (
  input  wire                clk_i,
  input  wire                rst_i,     // synchronous, active high
  input  wire                in_valid_i,
  output wire                in_ready_o,
  input  wire [HEADER_W-1:0] in_header_i,
  input  wire [WIDTH-1:0]    in_data_i,
  input  wire                run_i,     // while it is low, the outputs below hold
  output reg                 valid_o,
  output reg  [HEADER_W-1:0] header_o,  // without valid_o, that of the beat before
  input  wire                take_i,    // the oldest beat leaves, if there is one
  output reg  [WIDTH-1:0]    data_o     // in the cycle after take_i
);

  wire                       stored;
  wire [HEADER_W-1:0]        header;
  wire [WIDTH-1:0]           data;
  wire [$clog2(DEPTH+1)-1:0] unused_level;
  reg                        step_q;      // no beat waits between the FIFO and the oldest
  reg                        advanced_q;  // the oldest is new
  reg  [HEADER_W-1:0]        header_q;    // with data_q, the latest beat from the FIFO
  reg  [WIDTH-1:0]           data_q;

  // Gauge: the fill changes by (in_valid_i && in_ready_o) - (run_i && take_i && valid_o).
  wire                waiting = stored || !step_q;
  wire                advance = take_i || !valid_o;
  wire [HEADER_W-1:0] next    = step_q ? header : header_q;
  wire [HEADER_W-1:0] load    = {HEADER_W{advance && waiting}};

  sg_fifo #(.WIDTH(HEADER_W + WIDTH), .DEPTH(DEPTH)) u_fifo (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({in_header_i, in_data_i}),
    .out_valid_o (stored),
    .out_ready_i (step_q && run_i),
    .out_data_o  ({header, data}),
    .level_o     (unused_level)
  );

  // What take_i reaches has gates instead of enables, which an FPGA reaches more slowly.
  always @(posedge clk_i) begin
    if (run_i || rst_i) begin
      valid_o <= !rst_i && (waiting || !advance);
      step_q  <= rst_i || advance || !waiting;
    end
    if (run_i) begin
      advanced_q <= advance;
      header_o   <= load & next | ~load & header_o;
      if (step_q)     {header_q, data_q} <= {header, data};
      if (advanced_q) data_o <= data_q;
    end
  end

endmodule

`default_nettype wire
