// sg_banyan_path: a Batcher-Banyan network with a buffer behind each output.
//
// Nothing stalls inside the network. So a beat enters only against a credit for its
// output's buffer, which is deep enough to keep the output busy meanwhile.
`default_nettype none

module sg_banyan_path #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer DEST_W  = 2,
  parameter integer WIDTH   = 8,
  parameter integer LATENCY = 5   // of the network
) (
  input  wire                     clk_i,
  input  wire                     rst_i,    // synchronous, active high
  output wire [OUTPUTS-1:0]       room_o,   // registered: the output has a credit
  input  wire [OUTPUTS-1:0]       spend_i,  // a beat for it enters in the next cycle
  input  wire [INPUTS-1:0]        valid_i,  // at most one for each output
  input  wire [INPUTS*DEST_W-1:0] dest_i,
  input  wire [INPUTS-1:0]        last_i,
  input  wire [INPUTS*WIDTH-1:0]  data_i,
  output wire [OUTPUTS-1:0]       out_valid_o,
  input  wire [OUTPUTS-1:0]       out_ready_i,
  output wire [OUTPUTS-1:0]       out_last_o,
  output wire [OUTPUTS*WIDTH-1:0] out_data_o
);

  localparam KEY_W  = 1 + DEST_W;
  localparam WORD_W = KEY_W + 1 + WIDTH;  // {idle, destination, last, data}
  localparam DEPTH  = LATENCY + 5;        // a credit's round trip

  wire [INPUTS*WORD_W-1:0]  entering;
  wire [OUTPUTS*WORD_W-1:0] leaving;
  wire                      filled;

  sg_banyan_stages #(.KEY_W(KEY_W), .WIDTH(WORD_W)) u_network (.clk_i(clk_i), .words_i(entering), .words_o(leaving));

  sg_valid_delay #(.CYCLES(LATENCY)) u_filled (.clk_i(clk_i), .rst_i(rst_i), .valid_i(1'b1), .valid_o(filled));

  genvar n;
  generate
    for (n = 0; n < INPUTS; n = n + 1) begin : gen_input
      wire [KEY_W-1:0] key = valid_i[n] ? {1'b0, dest_i[n*DEST_W +: DEST_W]} : {KEY_W{1'b1}};

      assign entering[n*WORD_W +: WORD_W] = {key, last_i[n], data_i[n*WIDTH +: WIDTH]};
    end

    for (n = 0; n < OUTPUTS; n = n + 1) begin : gen_output
      wire                       idle, unused_ready;
      wire [DEST_W-1:0]          unused_dest;
      wire [WIDTH:0]             beat;
      wire [$clog2(DEPTH+1)-1:0] unused_level;
      wire [$clog2(DEPTH)-1:0]   unused_spare;

      assign {idle, unused_dest, beat} = leaving[n*WORD_W +: WORD_W];

      sg_credit_counter #(.CREDITS(DEPTH)) u_credits (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (spend_i[n]),
        .return_i    (out_valid_o[n] && out_ready_i[n]),
        .available_o (room_o[n]),
        .spare_o     (unused_spare)
      );

      sg_fifo #(.WIDTH(WIDTH + 1), .DEPTH(DEPTH)) u_buffer (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (filled && !idle),
        .in_ready_o  (unused_ready),
        .in_data_i   (beat),
        .out_valid_o (out_valid_o[n]),
        .out_ready_i (out_ready_i[n]),
        .out_data_o  ({out_last_o[n], out_data_o[n*WIDTH +: WIDTH]}),
        .level_o     (unused_level)
      );
    end
  endgenerate

endmodule

`default_nettype wire
