// sg_extender: keeps one sample in each beat where the width changes. A wider beat is filled up with
// zeros or with the sign, and a narrower one keeps the low bits. Marks and bits beside the bytes are
// set, as for a full beat. Only wires.
`default_nettype none

module sg_extender #(
  parameter integer IN_BITS   = 8,
  parameter integer OUT_BITS  = 16,
  parameter integer IN_MARKS  = 0,
  parameter integer OUT_MARKS = 0,
  parameter integer TOP_W     = 1,  // the bits above the marks
  parameter integer SIGNED    = 0
) (
  input  wire                                clk_i,
  input  wire                                rst_i,
  input  wire                                in_valid_i,
  output wire                                in_ready_o,
  input  wire [TOP_W+IN_MARKS+IN_BITS-1:0]   in_data_i,
  output wire                                out_valid_o,
  input  wire                                out_ready_i,
  output wire [TOP_W+OUT_MARKS+OUT_BITS-1:0] out_data_o
);

  wire [OUT_BITS+IN_BITS-1:0] sample = {{OUT_BITS{SIGNED != 0 && in_data_i[IN_BITS-1]}}, in_data_i[IN_BITS-1:0]};
  wire                        unused = ^{clk_i, rst_i, sample, in_data_i};

  assign out_valid_o = in_valid_i;
  assign in_ready_o  = out_ready_i;
  assign out_data_o  = {in_data_i[IN_MARKS+IN_BITS +: TOP_W], {OUT_MARKS{1'b1}}, sample[OUT_BITS-1:0]};

endmodule

`default_nettype wire
