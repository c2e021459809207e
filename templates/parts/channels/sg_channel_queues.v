// sg_channel_queues: a queue for each of VCS channels, in one memory.
//
// The writer holds credits, so there is always room. A beat is waiting from the
// cycle after it was written. The store divides the memory or shares it (DAMQ).
`default_nettype none

module sg_channel_queues #(
  parameter integer VCS   = 2,
  parameter integer DEPTH = 4,  // beats per channel
  parameter integer WIDTH = 8,
  parameter integer TAG_W = 1
) (
  input  wire                 clk_i,
  input  wire                 rst_i,       // synchronous, active high
  input  wire [VCS-1:0]       write_i,     // one-hot or zero
  input  wire [TAG_W-1:0]     tag_i,
  input  wire [WIDTH-1:0]     data_i,
  output wire [VCS-1:0]       waiting_o,   // registered: the channel holds a beat
  output wire [VCS*TAG_W-1:0] head_tag_o,  // of each channel's oldest beat
  input  wire [VCS-1:0]       read_i,      // one-hot or zero, and only with waiting_o
  output wire [WIDTH-1:0]     data_o       // one cycle after read_i
);

  localparam SPARE_W = DEPTH * VCS > 1 ? $clog2(DEPTH * VCS) : 1;

  wire [VCS-1:0] several;

  sg_channel_store #(.QUEUES(VCS), .DEPTH(DEPTH), .WIDTH(WIDTH), .TAG_W(TAG_W)) u_store (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .waiting_i  (waiting_o),
    .several_i  (several),
    .write_i    (write_i),
    .data_i     (data_i),
    .tag_i      (tag_i),
    .read_i     (read_i),
    .data_o     (data_o),
    .head_tag_o (head_tag_o)
  );

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      // Gauge: the fill changes by write_i[v] - read_i[v].
      wire [SPARE_W-1:0] behind;  // beats behind the oldest

      sg_credit_counter #(.CREDITS(DEPTH * VCS), .START(0)) u_beats (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (read_i[v]),
        .return_i    (write_i[v]),
        .available_o (waiting_o[v]),
        .spare_o     (behind)
      );

      assign several[v] = waiting_o[v] && |behind;
    end
  endgenerate

endmodule

`default_nettype wire
