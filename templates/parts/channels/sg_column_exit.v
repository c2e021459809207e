// sg_column_exit: an output that takes whole packets from the heads of ROWS queues.
// A beat takes one cycle.
`default_nettype none

module sg_column_exit #(
  parameter integer ROWS      = 2,
  parameter integer PAYLOAD_W = 8
) (
  input  wire                          clk_i,
  input  wire                          rst_i,    // synchronous, active high
  input  wire [ROWS-1:0]               valid_i,
  input  wire [ROWS*(1+PAYLOAD_W)-1:0] beat_i,   // {last, payload}
  output wire [ROWS-1:0]               take_o,   // one-hot or zero
  output wire                          out_valid_o,
  input  wire                          out_ready_i,
  output wire                          out_last_o,
  output wire [PAYLOAD_W-1:0]          out_payload_o
);

  localparam BEAT_W = 1 + PAYLOAD_W;

  wire [ROWS-1:0]   ends;
  wire [BEAT_W-1:0] beat;
  wire              ready, unused_free;

  genvar r;
  generate
    for (r = 0; r < ROWS; r = r + 1) begin : gen_row
      assign ends[r] = beat_i[r*BEAT_W + PAYLOAD_W];
    end
  endgenerate

  sg_packet_arbiter #(.N(ROWS)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (valid_i),
    .last_i   (ends),
    .ready_i  (ready),
    .gnt_o    (take_o),
    .free_o   (unused_free)
  );

  sg_onehot_mux #(.N(ROWS), .WIDTH(BEAT_W)) u_beat (
    .data_i   (beat_i),
    .select_i (take_o),
    .data_o   (beat)
  );

  sg_register_slice #(.WIDTH(BEAT_W)) u_exit (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (|take_o),
    .in_ready_o  (ready),
    .in_data_i   (beat),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  ({out_last_o, out_payload_o})
  );

endmodule

`default_nettype wire
