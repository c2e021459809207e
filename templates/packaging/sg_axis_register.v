// sg_axis_register: a stream's register, by the type numbers of verilog-axis.
//
// Type 0 is wires. Type 1 holds one beat, and so passes one in every other cycle.
// Type 2 holds two, and passes one in every cycle.
`default_nettype none

module sg_axis_register #(
  parameter integer TYPE  = 2,
  parameter integer WIDTH = 8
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

  generate
    if (TYPE == 0) begin : gen_wires
      wire unused = &{1'b0, clk_i, rst_i};

      assign {in_ready_o, out_valid_o, out_data_o} = {out_ready_i, in_valid_i, in_data_i};

    end else if (TYPE == 1) begin : gen_one_beat
      sg_register_fifo #(.WIDTH(WIDTH), .DEPTH(1)) u_register (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i),
        .in_ready_o  (in_ready_o),
        .in_data_i   (in_data_i),
        .out_valid_o (out_valid_o),
        .out_ready_i (out_ready_i),
        .out_data_o  (out_data_o)
      );

    end else begin : gen_two_beats
      sg_register_slice #(.WIDTH(WIDTH)) u_register (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i),
        .in_ready_o  (in_ready_o),
        .in_data_i   (in_data_i),
        .out_valid_o (out_valid_o),
        .out_ready_i (out_ready_i),
        .out_data_o  (out_data_o)
      );
    end
  endgenerate

endmodule

`default_nettype wire
