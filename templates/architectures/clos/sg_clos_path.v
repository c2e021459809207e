// sg_clos_path: a bufferless network with a buffer behind each output.
//
// New settings travel with the beats (see sg_clos_network), so they may change between any two.
// Nothing stalls inside: whoever sends a beat has made sure, from level_o, that it will fit.
`default_nettype none

module sg_clos_path #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer WIDTH      = 8,
  parameter integer SETTINGS_W = 12,
  parameter integer DEPTH      = 3,                 // beats in each output's buffer
  parameter integer LEVEL_W    = $clog2(DEPTH + 1)  // derived
) (
  input  wire                       clk_i,
  input  wire                       rst_i,        // synchronous, active high
  input  wire                       load_i,
  input  wire [SETTINGS_W-1:0]      settings_i,
  input  wire [INPUTS-1:0]          valid_i,
  input  wire [INPUTS-1:0]          last_i,
  input  wire [INPUTS*WIDTH-1:0]    data_i,
  input  wire [OUTPUTS-1:0]         connected_i,  // what leaves the network here now was meant to
  output wire [OUTPUTS-1:0]         ending_o,     // the last beat of a packet enters the buffer
  output wire [OUTPUTS*LEVEL_W-1:0] level_o,      // the beats in the buffer, without that one
  output wire [OUTPUTS-1:0]         out_valid_o,
  input  wire [OUTPUTS-1:0]         out_ready_i,
  output wire [OUTPUTS-1:0]         out_last_o,
  output wire [OUTPUTS*WIDTH-1:0]   out_data_o
);

  localparam WORD_W = WIDTH + 2;  // {valid, last, data}

  wire [INPUTS*WORD_W-1:0]  entering;
  wire [OUTPUTS*WORD_W-1:0] leaving;

  sg_clos_network #(.WIDTH(WORD_W)) u_network (
    .clk_i      (clk_i),
    .load_i     (load_i),
    .settings_i (settings_i),
    .words_i    (entering),
    .words_o    (leaving)
  );

  genvar n;
  generate
    for (n = 0; n < INPUTS; n = n + 1) begin : gen_input
      assign entering[n*WORD_W +: WORD_W] = {valid_i[n], last_i[n], data_i[n*WIDTH +: WIDTH]};
    end

    for (n = 0; n < OUTPUTS; n = n + 1) begin : gen_output
      wire arriving = connected_i[n] && leaving[n*WORD_W + WIDTH + 1];
      wire unused_ready;

      assign ending_o[n] = arriving && leaving[n*WORD_W + WIDTH];

      sg_fifo #(.WIDTH(WIDTH + 1), .DEPTH(DEPTH)) u_buffer (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (arriving),
        .in_ready_o  (unused_ready),
        .in_data_i   (leaving[n*WORD_W +: WIDTH + 1]),
        .out_valid_o (out_valid_o[n]),
        .out_ready_i (out_ready_i[n]),
        .out_data_o  ({out_last_o[n], out_data_o[n*WIDTH +: WIDTH]}),
        .level_o     (level_o[n*LEVEL_W +: LEVEL_W])
      );
    end
  endgenerate

endmodule

`default_nettype wire
