// sg_link_end: joins a link, both ways, to VCS ports of a switch.
//
// The channels take turns beat by beat. Each has a buffer of its own at the far end and sends only against a credit for
// it, so one that is blocked stops no other.
`default_nettype none

module sg_link_end #(
  parameter integer VCS   = 1,
  parameter integer WIDTH = 8,
  parameter integer DEPTH = 4   // beats in each buffer
) (
  input  wire                 clk_i,
  input  wire                 rst_i,   // synchronous, active high
  input  wire [VCS-1:0]       in_valid_i,
  output wire [VCS-1:0]       in_ready_o,
  input  wire [VCS*WIDTH-1:0] in_data_i,
  output reg  [VCS+WIDTH-1:0] link_o,  // {channel, beat}
  input  wire [VCS-1:0]       credit_i,
  input  wire [VCS+WIDTH-1:0] link_i,
  output reg  [VCS-1:0]       credit_o,
  output wire [VCS-1:0]       out_valid_o,
  input  wire [VCS-1:0]       out_ready_i,
  output wire [VCS*WIDTH-1:0] out_data_o
);

  wire [VCS-1:0]   credit;
  wire [WIDTH-1:0] sent;

  sg_round_robin_arbiter #(.N(VCS)) u_turns (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (in_valid_i & credit),
    .accept_i (1'b1),
    .gnt_o    (in_ready_o)
  );

  sg_onehot_mux #(.N(VCS), .WIDTH(WIDTH)) u_sent (.data_i(in_data_i), .select_i(in_ready_o), .data_o(sent));

  always @(posedge clk_i) begin
    link_o   <= {rst_i ? {VCS{1'b0}} : in_ready_o, sent};
    credit_o <= rst_i ? {VCS{1'b0}} : out_valid_o & out_ready_i;
  end

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      wire                                       unused_ready;
      wire [(DEPTH > 1 ? $clog2(DEPTH) : 1)-1:0] unused_spare;
      wire [$clog2(DEPTH+1)-1:0]                 unused_level;

      sg_credit_counter #(.CREDITS(DEPTH)) u_credits (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (in_ready_o[v]),
        .return_i    (credit_i[v]),
        .available_o (credit[v]),
        .spare_o     (unused_spare)
      );

      sg_fifo #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u_buffer (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (link_i[WIDTH + v]),
        .in_ready_o  (unused_ready),
        .in_data_i   (link_i[WIDTH-1:0]),
        .out_valid_o (out_valid_o[v]),
        .out_ready_i (out_ready_i[v]),
        .out_data_o  (out_data_o[v*WIDTH +: WIDTH]),
        .level_o     (unused_level)
      );
    end
  endgenerate

endmodule

`default_nettype wire
