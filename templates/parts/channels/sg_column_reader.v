// sg_column_reader: an output, and its column buffer for each of ROWS subswitches.
//
// It takes whole packets from the buffers in turn. A fabric's output is one channel,
// so each buffer is one queue. A beat takes four cycles more than in sg_fifo.
`default_nettype none

module sg_column_reader #(
  parameter integer ROWS      = 2,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEPTH     = 4
) (
  input  wire                          clk_i,
  input  wire                          rst_i,     // synchronous, active high
  input  wire [ROWS-1:0]               write_i,   // against credits
  input  wire [ROWS*(1+PAYLOAD_W)-1:0] beat_i,    // {last, payload}; the payload lags by two cycles
  output wire [ROWS-1:0]               credit_o,  // registered
  output wire [1:0]                    fault_o,   // see sg_channel_buffer
  output wire                          out_valid_o,
  input  wire                          out_ready_i,
  output wire                          out_last_o,
  output wire [PAYLOAD_W-1:0]          out_payload_o
);

  localparam BEAT_W = 1 + PAYLOAD_W;
  localparam EXIT   = 4;  // a credit's round trip through the exit

  wire [ROWS-1:0]           wants, chosen, send, ends;
  wire [ROWS*PAYLOAD_W-1:0] payloads;
  wire [ROWS*2-1:0]         faults;
  wire [PAYLOAD_W-1:0]      payload;
  wire                      may_go_on, may_start, free, write, last, unused_ready;
  reg                       write_q, last_q;

  genvar r;
  generate
    for (r = 0; r < ROWS; r = r + 1) begin : gen_row
      wire unused_channel, unused_route;

      sg_channel_buffer #(.VCS(1), .DEPTH(DEPTH), .WIDTH(PAYLOAD_W), .TARGETS(1)) u_column_buffer (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .write_i   (write_i[r]),
        .route_i   (1'b0),
        .last_i    (beat_i[r*BEAT_W + PAYLOAD_W]),
        .data_i    (beat_i[r*BEAT_W +: PAYLOAD_W]),
        .beat_i    (may_go_on),
        .packet_i  (may_start),
        .free_i    (free),
        .wants_o   (wants[r]),
        .chosen_i  (chosen[r]),
        .send_o    (send[r]),
        .channel_o (unused_channel),
        .route_o   (unused_route),
        .last_o    (ends[r]),
        .credit_o  (credit_o[r]),
        .data_o    (payloads[r*PAYLOAD_W +: PAYLOAD_W]),
        .fault_o   (faults[r*2 +: 2])
      );
    end
  endgenerate

  sg_merge #(.N(ROWS), .WIDTH(2)) u_faults (.data_i(faults), .data_o(fault_o));

  sg_channel_port #(.N(ROWS), .WIDTH(PAYLOAD_W), .CREDITS(EXIT), .AHEAD(1)) u_port (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .beat_o   (may_go_on),
    .packet_o (may_start),
    .free_o   (free),
    .wants_i  (wants),
    .chosen_o (chosen),
    .send_i   (send),
    .last_i   (ends),
    .data_i   (payloads),
    .write_o  (write),
    .last_o   (last),
    .data_o   (payload),
    .credit_i (out_valid_o && out_ready_i)
  );

  always @(posedge clk_i) {write_q, last_q} <= {!rst_i && write, last};

  sg_register_fifo #(.WIDTH(BEAT_W), .DEPTH(EXIT)) u_exit (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (write_q),
    .in_ready_o  (unused_ready),
    .in_data_i   ({last_q, payload}),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  ({out_last_o, out_payload_o})
  );

endmodule

`default_nettype wire
