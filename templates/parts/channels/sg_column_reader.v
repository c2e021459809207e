// sg_column_reader: an output, and its column buffer for each of ROWS subswitches.
//
// It takes whole packets from the buffers in turn. A fabric's output is one channel,
// so each buffer is one queue. A beat takes one cycle more than in sg_fifo.
`default_nettype none

module sg_column_reader #(
  parameter integer ROWS      = 2,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEPTH     = 4,
  parameter integer ECC       = 0   // the code is SECDED
) (
  input  wire                          clk_i,
  input  wire                          rst_i,     // synchronous, active high
  input  wire [ROWS-1:0]               write_i,   // against credits
  input  wire [ROWS*(1+PAYLOAD_W)-1:0] beat_i,    // {last, payload}
  output wire [ROWS-1:0]               credit_o,  // a beat leaves this buffer
  output wire [1:0]                    fault_o,   // {failed, corrected}, for that beat
  output wire                          out_valid_o,
  input  wire                          out_ready_i,
  output wire                          out_last_o,
  output wire [PAYLOAD_W-1:0]          out_payload_o
);

  localparam BEAT_W = 1 + PAYLOAD_W;
  localparam CODE_W = BEAT_W + ECC * ($clog2(BEAT_W + 1 + $clog2(BEAT_W + 1)) + 1);

  wire [ROWS-1:0]        waiting, corrected, failed;
  wire [ROWS*BEAT_W-1:0] heads;

  assign fault_o = {|(credit_o & failed), |(credit_o & corrected)};

  genvar r;
  generate
    for (r = 0; r < ROWS; r = r + 1) begin : gen_row
      wire [CODE_W-1:0]          new_word, stored_word;
      wire                       unused_ready;
      wire [$clog2(DEPTH+1)-1:0] unused_level;

      sg_code #(.WIDTH(BEAT_W), .READS(1)) u_code (
        .data_i      (beat_i[r*BEAT_W +: BEAT_W]),
        .word_o      (new_word),
        .word_i      (stored_word),
        .data_o      (heads[r*BEAT_W +: BEAT_W]),
        .corrected_o (corrected[r]),
        .failed_o    (failed[r])
      );

      sg_fifo #(.WIDTH(CODE_W), .DEPTH(DEPTH)) u_column_buffer (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (write_i[r]),
        .in_ready_o  (unused_ready),
        .in_data_i   (new_word),
        .out_valid_o (waiting[r]),
        .out_ready_i (credit_o[r]),
        .out_data_o  (stored_word),
        .level_o     (unused_level)
      );
    end
  endgenerate

  sg_column_exit #(.ROWS(ROWS), .PAYLOAD_W(PAYLOAD_W)) u_exit (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .valid_i       (waiting),
    .beat_i        (heads),
    .take_o        (credit_o),
    .out_valid_o   (out_valid_o),
    .out_ready_i   (out_ready_i),
    .out_last_o    (out_last_o),
    .out_payload_o (out_payload_o)
  );

endmodule

`default_nettype wire
