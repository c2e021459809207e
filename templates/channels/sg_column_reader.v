// sg_column_reader: an output, and its column buffer for each of ROWS subswitches.
//
// It takes whole packets from the buffers in turn. A fabric's output is one channel,
// so each buffer is one queue. A beat takes one cycle more than in sg_fifo.
`default_nettype none

module sg_column_reader #(
  parameter ROWS      = 2,
  parameter PAYLOAD_W = 8,
  parameter DEPTH     = 4
) (
  input  wire                          clk_i,
  input  wire                          rst_i,     // synchronous, active high
  input  wire [ROWS-1:0]               write_i,   // against credits
  input  wire [ROWS*(1+PAYLOAD_W)-1:0] beat_i,    // {last, payload}
  output wire [ROWS-1:0]               credit_o,  // a beat leaves this buffer
  output wire                          out_valid_o,
  input  wire                          out_ready_i,
  output wire                          out_last_o,
  output wire [PAYLOAD_W-1:0]          out_payload_o
);

  localparam BEAT_W = 1 + PAYLOAD_W;

  wire [ROWS-1:0]        waiting, ends;
  wire [ROWS*BEAT_W-1:0] heads;
  wire [BEAT_W-1:0]      beat;
  wire                   ready, unused_free;

  genvar r;
  generate
    for (r = 0; r < ROWS; r = r + 1) begin : gen_row
      wire                       unused_ready;
      wire [$clog2(DEPTH+1)-1:0] unused_level;

      sg_fifo #(.WIDTH(BEAT_W), .DEPTH(DEPTH)) u_column_buffer (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (write_i[r]),
        .in_ready_o  (unused_ready),
        .in_data_i   (beat_i[r*BEAT_W +: BEAT_W]),
        .out_valid_o (waiting[r]),
        .out_ready_i (credit_o[r]),
        .out_data_o  (heads[r*BEAT_W +: BEAT_W]),
        .level_o     (unused_level)
      );

      assign ends[r] = heads[r*BEAT_W + PAYLOAD_W];
    end
  endgenerate

  sg_packet_arbiter #(.N(ROWS)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (waiting),
    .last_i   (ends),
    .weight_i ({ROWS{1'b0}}),
    .ready_i  (ready),
    .gnt_o    (credit_o),
    .free_o   (unused_free)
  );

  sg_onehot_mux #(.N(ROWS), .WIDTH(BEAT_W)) u_beat (
    .data_i   (heads),
    .select_i (credit_o),
    .data_o   (beat)
  );

  sg_register_slice #(.WIDTH(BEAT_W)) u_exit (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (|credit_o),
    .in_ready_o  (ready),
    .in_data_i   (beat),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  ({out_last_o, out_payload_o})
  );

endmodule

`default_nettype wire
