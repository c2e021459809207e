// sg_custom_lookups: a copy of the user's lookup for each input.
`default_nettype none

module sg_custom_lookups #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer PRIO_W  = 1,
  parameter integer BYTES   = 12,
  parameter integer WORDS   = 1
) (
  input  wire                        clk_i,
  input  wire                        rst_i,     // synchronous, active high
  input  wire [INPUTS-1:0]           ask_i,
  output wire [INPUTS-1:0]           taken_o,
  input  wire [INPUTS*8*BYTES-1:0]   header_i,
  input  wire [INPUTS-1:0]           good_i,
  input  wire [32*WORDS-1:0]         settings_i,
  output wire [INPUTS-1:0]           answer_o,
  output wire [INPUTS*OUTPUTS-1:0]   outputs_o,
  output wire [INPUTS*PRIO_W-1:0]    class_o
);

  wire unused = ^{good_i, settings_i};

  assign taken_o = {INPUTS{1'b1}};

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      sg_header_lookup #(.OUTPUTS(OUTPUTS), .PRIO_W(PRIO_W), .BYTES(BYTES)) u_lookup (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .input_i   (i[4:0]),
        .valid_i   (ask_i[i]),
        .header_i  (header_i[i*8*BYTES +: 8*BYTES]),
        .valid_o   (answer_o[i]),
        .outputs_o (outputs_o[i*OUTPUTS +: OUTPUTS]),
        .class_o   (class_o[i*PRIO_W +: PRIO_W])
      );
    end
  endgenerate

endmodule

`default_nettype wire
