// sg_link: one direction of a link between two routers, shared by VCS virtual channels.
//
// The channels take turns beat by beat. Each has a buffer of its own at the far end and
// sends only against a credit for it, so one that is blocked stops no other. Beats and
// credits each cross LATENCY registers, so the full rate takes a buffer that covers their
// round trip.
`default_nettype none

module sg_link #(
  parameter integer VCS     = 1,
  parameter integer WIDTH   = 8,
  parameter integer LATENCY = 1,  // 1 or more
  parameter integer DEPTH   = 4   // beats in each buffer
) (
  input  wire                 clk_i,
  input  wire                 rst_i,       // synchronous, active high
  input  wire [VCS-1:0]       in_valid_i,
  output wire [VCS-1:0]       in_ready_o,
  input  wire [VCS*WIDTH-1:0] in_data_i,
  output wire [VCS-1:0]       returned_o,  // a credit is back
  output wire [VCS-1:0]       out_valid_o,
  input  wire [VCS-1:0]       out_ready_i,
  output wire [VCS*WIDTH-1:0] out_data_o
);

  wire [VCS-1:0]   credit;
  wire [WIDTH-1:0] sent, arrived;

  sg_round_robin_arbiter #(.N(VCS)) u_turns (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (in_valid_i & credit),
    .accept_i (1'b1),
    .gnt_o    (in_ready_o)
  );

  sg_onehot_mux #(.N(VCS), .WIDTH(WIDTH)) u_sent (.data_i(in_data_i), .select_i(in_ready_o), .data_o(sent));

  sg_delay #(.WIDTH(WIDTH), .CYCLES(LATENCY)) u_wires (.clk_i(clk_i), .data_i(sent), .data_o(arrived));

  genvar v;
  generate
    for (v = 0; v < VCS; v = v + 1) begin : gen_channel
      wire                       arrives, unused_ready;
      wire [$clog2(DEPTH)-1:0]   unused_spare;
      wire [$clog2(DEPTH+1)-1:0] unused_level;

      sg_credit_counter #(.CREDITS(DEPTH)) u_credits (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .spend_i     (in_ready_o[v]),
        .return_i    (returned_o[v]),
        .available_o (credit[v]),
        .spare_o     (unused_spare)
      );

      sg_valid_delay #(.CYCLES(LATENCY)) u_forth (
        .clk_i   (clk_i),
        .rst_i   (rst_i),
        .valid_i (in_ready_o[v]),
        .valid_o (arrives)
      );

      sg_valid_delay #(.CYCLES(LATENCY)) u_back (
        .clk_i   (clk_i),
        .rst_i   (rst_i),
        .valid_i (out_valid_o[v] && out_ready_i[v]),
        .valid_o (returned_o[v])
      );

      sg_fifo #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u_buffer (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (arrives),
        .in_ready_o  (unused_ready),
        .in_data_i   (arrived),
        .out_valid_o (out_valid_o[v]),
        .out_ready_i (out_ready_i[v]),
        .out_data_o  (out_data_o[v*WIDTH +: WIDTH]),
        .level_o     (unused_level)
      );
    end
  endgenerate

endmodule

`default_nettype wire
