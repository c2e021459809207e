// sg_vc_exit: an output with a queue for each of its VCS channels.
//
// It takes whole packets from the queues in turn. A beat takes one cycle more than in sg_fifo.
`default_nettype none

module sg_vc_exit #(
  parameter integer VCS       = 2,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEPTH     = 4
) (
  input  wire                 clk_i,
  input  wire                 rst_i,     // synchronous, active high
  input  wire [VCS-1:0]       write_i,   // against credits
  input  wire [PAYLOAD_W:0]   beat_i,    // {last, payload}
  output wire [VCS-1:0]       credit_o,  // a beat leaves this queue
  output wire                 out_valid_o,
  input  wire                 out_ready_i,
  output wire                 out_last_o,
  output wire [PAYLOAD_W-1:0] out_payload_o
);

  localparam BEAT_W = 1 + PAYLOAD_W;

  wire [VCS-1:0]        waiting;
  wire [VCS*BEAT_W-1:0] heads;

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      wire                       unused_ready;
      wire [$clog2(DEPTH+1)-1:0] unused_level;

      sg_fifo #(.WIDTH(BEAT_W), .DEPTH(DEPTH), .CREDITED(1)) u_queue (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (write_i[v]),
        .in_ready_o  (unused_ready),
        .in_data_i   (beat_i),
        .out_valid_o (waiting[v]),
        .out_ready_i (credit_o[v]),
        .out_data_o  (heads[v*BEAT_W +: BEAT_W]),
        .level_o     (unused_level)
      );
    end
  endgenerate

  sg_column_exit #(.ROWS(VCS), .PAYLOAD_W(PAYLOAD_W)) u_exit (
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
