// sg_register_slice: cuts every path of a valid/ready stream with a flip-flop.
//
// One beat per cycle, one cycle of latency, two beats of storage. Every output
// comes straight from a flip-flop, where sg_fifo has a multiplexer before
// out_data_o; in exchange out_ready_i enables the whole output register.
`default_nettype none

module sg_register_slice #(
`ifndef WITHOUT_APART
  parameter integer APART = 1,  // given at all, it keeps synthesis from merging the control with a twin's
`endif
  parameter integer WIDTH = 8
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire             in_valid_i,
  output reg              in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  output reg              out_valid_o,
  input  wire             out_ready_i,
  output reg  [WIDTH-1:0] out_data_o
);

  reg [WIDTH-1:0] spare_q;  // the beat that arrived as the output stalled

  wire advance = out_ready_i || !out_valid_o;
  wire waiting = in_valid_i || !in_ready_o;

`ifndef WITHOUT_APART
  wire unused_apart = APART[0];

  (* keep *)
`endif
  always @(posedge clk_i) begin
    if (rst_i) begin
      in_ready_o  <= 1'b1;
      out_valid_o <= 1'b0;
    end else begin
      in_ready_o  <= advance || !waiting;
      out_valid_o <= waiting || !advance;
    end
  end

  always @(posedge clk_i) begin
    if (in_ready_o) spare_q    <= in_data_i;
    if (advance)    out_data_o <= in_ready_o ? in_data_i : spare_q;
  end

endmodule

`default_nettype wire
