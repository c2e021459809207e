// sg_clos_element: one switch of a network, with the register that holds its setting.
`default_nettype none

module sg_clos_element #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer WIDTH   = 8,
  parameter integer CYCLES  = 0,  // registers behind the switch
  parameter integer INDEX_W = INPUTS > 1 ? $clog2(INPUTS) : 1  // derived
) (
  input  wire                       clk_i,
  input  wire                       load_i,     // setting_i holds from the next cycle on
  input  wire [OUTPUTS*INDEX_W-1:0] setting_i,  // for each output, the input that it takes
  input  wire [INPUTS*WIDTH-1:0]    words_i,
  output wire [OUTPUTS*WIDTH-1:0]   words_o
);

  reg  [OUTPUTS*INDEX_W-1:0] setting_q;
  wire [OUTPUTS*WIDTH-1:0]   switched;

  always @(posedge clk_i) if (load_i) setting_q <= setting_i;

  sg_clos_switch #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .WIDTH(WIDTH)) u_switch (
    .setting_i (setting_q),
    .words_i   (words_i),
    .words_o   (switched)
  );

  sg_delay #(.WIDTH(OUTPUTS*WIDTH), .CYCLES(CYCLES)) u_words (.clk_i(clk_i), .data_i(switched), .data_o(words_o));

endmodule

`default_nettype wire
