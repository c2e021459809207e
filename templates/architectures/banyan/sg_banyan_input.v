// sg_banyan_input: one input of sg_arbitrated_banyan: a FIFO, and its oldest beat's header
// in flip-flops.
//
// The beat leaves on taken_i and is on the out_ pins in the next cycle.
`default_nettype none

module sg_banyan_input #(
  parameter integer DEST_W = 2,
  parameter integer WIDTH  = 8,
  parameter integer DEPTH  = 16
) (
  input  wire              clk_i,
  input  wire              rst_i,     // synchronous, active high
  input  wire              in_valid_i,
  output wire              in_ready_o,
  input  wire              in_last_i,
  input  wire [DEST_W-1:0] in_dest_i,
  input  wire [WIDTH-1:0]  in_data_i,
  output wire              valid_o,   // a beat waits
  output reg               inside_o,  // a packet has begun
  output wire [DEST_W-1:0] dest_o,    // with either of those
  input  wire              taken_i,   // only with valid_o
  output reg               out_valid_o,
  output reg               out_last_o,
  output reg  [DEST_W-1:0] out_dest_o,
  output wire [WIDTH-1:0]  out_data_o
);

  wire last;

  sg_prefetch_fifo #(.HEADER_W(1 + DEST_W), .WIDTH(WIDTH), .DEPTH(DEPTH)) u_fifo (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_header_i ({in_last_i, in_dest_i}),
    .in_data_i   (in_data_i),
    .run_i       (1'b1),
    .valid_o     (valid_o),
    .header_o    ({last, dest_o}),
    .take_i      (taken_i),
    .data_o      (out_data_o)
  );

  always @(posedge clk_i) begin
    inside_o    <= !rst_i && (taken_i && !last || !taken_i && inside_o);
    out_valid_o <= !rst_i && taken_i;
    out_last_o  <= last;
    out_dest_o  <= dest_o;
  end

endmodule

`default_nettype wire
