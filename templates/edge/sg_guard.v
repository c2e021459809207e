// sg_guard: drops the packets of more than LONGEST beats. It has to store each one whole to know.
`default_nettype none

module sg_guard #(
  parameter integer WIDTH   = 10,  // tlast is the top bit
`ifndef WITHOUT_FAST
  parameter integer FAST    = 1,   // given at all, it adds two registers behind the memory
`endif
  parameter integer NEEDED  = 1,   // 0 leaves only wires
  parameter integer LONGEST = 15,
  parameter integer DEPTH   = 16   // a power of two above LONGEST, so that it never stalls by itself
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  output wire             out_valid_o,
  input  wire             out_ready_i,
  output wire [WIDTH-1:0] out_data_o,
  output wire             lost_o
);

  generate
    if (NEEDED != 0) begin : gen_stored
      wire                   valid, ready;
      wire [WIDTH-1:0]       data;
      wire [1:0]             unused_causes;
      wire [$clog2(DEPTH):0] unused_in_level, unused_out_level;

      sg_packet_fifo #(.WIDTH(WIDTH), .DEPTH(DEPTH), .LONGEST(LONGEST)) u_fifo (
        .in_clk_i    (clk_i),
        .in_rst_i    (rst_i),
        .out_clk_i   (clk_i),
        .out_rst_i   (rst_i),
        .in_valid_i  (in_valid_i),
        .in_ready_o  (in_ready_o),
        .in_data_i   (in_data_i),
        .out_valid_o (valid),
        .out_ready_i (ready),
        .out_data_o  (data),
        .lost_o      ({unused_causes[1], lost_o, unused_causes[0]}),
        .in_level_o  (unused_in_level),
        .out_level_o (unused_out_level)
      );

`ifndef WITHOUT_FAST
      sg_slices #(.WIDTH(WIDTH), .LEADS(FAST)) u_read (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (valid),
        .in_ready_o  (ready),
        .in_data_i   (data),
        .out_valid_o (out_valid_o),
        .out_ready_i (out_ready_i),
        .out_data_o  (out_data_o)
      );
`else
      assign {out_valid_o, ready, out_data_o} = {valid, out_ready_i, data};
`endif
    end else begin : gen_wires
      wire unused = clk_i ^ rst_i;
      assign {out_valid_o, in_ready_o, out_data_o, lost_o} = {in_valid_i, out_ready_i, in_data_i, 1'b0};
    end
  endgenerate

endmodule

`default_nettype wire
