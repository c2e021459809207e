// sg_shared_crosspoint: one queue for all the channels of an input, towards one output.
//
// A first beat that gets the output is answered with ACK. One that finds the output
// held by another channel of this queue would block the rest of that packet, so it is
// removed and answered with NACK. The beats that followed it are removed as well.
`default_nettype none

module sg_shared_crosspoint #(
  parameter integer PAYLOAD_W = 8,
  parameter integer VCS       = 2,
  parameter integer DEPTH     = 4
) (
  input  wire                     clk_i,
  input  wire                     rst_i,     // synchronous, active high
  input  wire                     write_i,   // against credits
  input  wire [VCS+PAYLOAD_W+1:0] flit_i,    // {one-hot channel, first, last, payload}
  output reg                      credit_o,
  output reg  [2*VCS-1:0]         answer_o,  // {NACK, ACK}, a bit per channel
  output wire                     valid_o,
  output wire [PAYLOAD_W:0]       beat_o,    // {last, payload}
  input  wire                     take_i     // only with valid_o
);

  localparam [VCS-1:0] NONE = 0;

  reg  [VCS-1:0]             owner_q;  // the channel that holds the output, if any
  wire [VCS-1:0]             channel;
  wire                       waiting, first, unused_ready;
  wire [$clog2(DEPTH+1)-1:0] unused_level;

  assign valid_o = waiting && (first ? owner_q == NONE : |(owner_q & channel));

  wire remove = waiting && !valid_o;

  sg_fifo #(.WIDTH(VCS + 2 + PAYLOAD_W), .DEPTH(DEPTH)) u_queue (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (write_i),
    .in_ready_o  (unused_ready),
    .in_data_i   (flit_i),
    .out_valid_o (waiting),
    .out_ready_i (take_i || remove),
    .out_data_o  ({channel, first, beat_o}),
    .level_o     (unused_level)
  );

  always @(posedge clk_i) begin
    if (rst_i) begin
      {owner_q, answer_o} <= {3{NONE}};
      credit_o            <= 1'b0;
    end else begin
      if (take_i) owner_q <= beat_o[PAYLOAD_W] ? NONE : channel;
      answer_o <= {remove && first ? channel : NONE, take_i && first ? channel : NONE};
      credit_o <= take_i || remove;
    end
  end

endmodule

`default_nettype wire
