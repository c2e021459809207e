// sg_output_fifos: a FIFO behind each output of a core, which makes a switch with input
// queues a combined input and output queued one.
`default_nettype none

module sg_output_fifos #(
  parameter integer OUTPUTS      = 4,
  parameter integer PAYLOAD_W    = 8,
  parameter integer OUTPUT_DEPTH = 16
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [OUTPUTS-1:0]           back_valid_i,
  output wire [OUTPUTS-1:0]           back_ready_o,
  input  wire [OUTPUTS-1:0]           back_last_i,
  input  wire [OUTPUTS*PAYLOAD_W-1:0] back_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      wire [$clog2(OUTPUT_DEPTH+1)-1:0] unused_level;

      sg_fifo #(.WIDTH(PAYLOAD_W + 1), .DEPTH(OUTPUT_DEPTH)) u_queue (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (back_valid_i[o]),
        .in_ready_o  (back_ready_o[o]),
        .in_data_i   ({back_last_i[o], back_payload_i[o*PAYLOAD_W +: PAYLOAD_W]}),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_data_o  ({out_last_o[o], out_payload_o[o*PAYLOAD_W +: PAYLOAD_W]}),
        .level_o     (unused_level)
      );
    end
  endgenerate

endmodule

`default_nettype wire
