// Spreads packets over the outputs by the low bits of their first byte, and drops those that start with 0xff.
module spread #(
  parameter integer OUTPUTS = 4,
  parameter integer PRIO_W  = 1,
  parameter integer BYTES   = 1
) (
  input  wire               clk_i,
  input  wire               rst_i,
  input  wire [4:0]         input_i,
  input  wire               valid_i,
  input  wire [8*BYTES-1:0] header_i,
  output reg                valid_o,
  output reg  [OUTPUTS-1:0] outputs_o,
  output wire [PRIO_W-1:0]  class_o
);

  localparam [OUTPUTS-1:0] FIRST = 1;

  wire unused = ^{input_i, header_i};

  always @(posedge clk_i) begin
    valid_o   <= !rst_i && valid_i;
    outputs_o <= header_i[7:0] == 8'hff ? {OUTPUTS{1'b0}} : FIRST << header_i[7:0] % OUTPUTS[7:0];
  end

  assign class_o = {PRIO_W{1'b0}};

endmodule
