// sg_bypass: a multiplexer on the second link of a detour, which takes packets straight from the first, where the two
// run side by side. They need not travel to the router between the links, and back.
//
// Kim, "High-radix interconnection networks", 2008, section 6.5. Its yield arbiter gives the packets that wait in a
// credited buffer the cycles that the link's own leave free. Against starvation the thesis sends a control packet round
// the detour; here a wire asks the link's sender for free cycles, until the packet that has waited is through.
`default_nettype none

module sg_bypass #(
  parameter integer VCS       = 6,
  parameter integer HEAD_W    = 5,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEPTH     = 4,  // of this buffer, and of those in the routers
  parameter integer LAG       = 1,  // cycles from a header to its data
  parameter integer TAPPED    = 2,  // the channel of the first link that ends here
  parameter integer ADDED     = 3,  // the channel of the second that begins here
  parameter integer CYCLES    = 0,  // further registers from the first link's sender to here
  parameter integer LINK_W    = VCS + HEAD_W + PAYLOAD_W  // derived
) (
  input  wire              clk_i,
  input  wire              rst_i,    // synchronous, active high
  input  wire [LINK_W-1:0] first_i,
  output wire [VCS-1:0]    first_credit_o,
  input  wire [LINK_W-1:0] link_i,
  output wire [VCS-1:0]    credit_o,
  output wire              yield_o,
  output wire [LINK_W-1:0] link_o,
  input  wire [VCS-1:0]    credit_i,
  input  wire              yield_i   // from the multiplexers further on
);

  localparam FLIT_W   = HEAD_W + PAYLOAD_W;
  localparam PATIENCE = 16;
  localparam [VCS-1:0] ONE = 1;

  wire [FLIT_W-1:0]    near, oldest;
  wire [HEAD_W-1:0]    header;
  wire [PAYLOAD_W-1:0] data;
  wire                 comes, writes, waits, credit, freed, expired, follows, unused_ready;
  reg                  sent_q, overdue_q;

  wire [(DEPTH > 1 ? $clog2(DEPTH) : 1)-1:0] unused_spare;
  wire [$clog2(DEPTH+1)-1:0]                 unused_level;
  wire                                       unused_channels = ^first_i[FLIT_W +: VCS];

  wire able  = waits && credit;
  wire sends = able && !yield_i && link_i[FLIT_W +: VCS] == 0;

  sg_link #(.VCS(1), .FLIT_W(FLIT_W), .CYCLES(CYCLES)) u_way (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .link_i   ({first_i[FLIT_W + TAPPED], first_i[FLIT_W-1:0]}),
    .credit_o (freed),
    .link_o   ({comes, near}),
    .credit_i (sent_q)
  );

  sg_valid_delay #(.WIDTH(2), .CYCLES(LAG)) u_lag (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .valid_i ({comes, sends}),
    .valid_o ({writes, follows})
  );

  sg_delay #(.WIDTH(FLIT_W), .CYCLES(LAG)) u_halves (
    .clk_i  (clk_i),
    .data_i ({near[PAYLOAD_W +: HEAD_W], oldest[PAYLOAD_W-1:0]}),
    .data_o ({header, data})
  );

  sg_fifo #(.WIDTH(FLIT_W), .DEPTH(DEPTH), .CREDITED(1)) u_buffer (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (writes),
    .in_ready_o  (unused_ready),
    .in_data_i   ({header, near[PAYLOAD_W-1:0]}),
    .out_valid_o (waits),
    .out_ready_i (sends),
    .out_data_o  (oldest),
    .level_o     (unused_level)
  );

  sg_credit_counter #(.CREDITS(DEPTH)) u_credits (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .spend_i     (sends),
    .return_i    (credit_i[ADDED]),
    .available_o (credit),
    .spare_o     (unused_spare)
  );

  sg_timeout #(.CYCLES(PATIENCE)) u_wait (.clk_i(clk_i), .restart_i(rst_i || sends || !able), .expired_o(expired));

  always @(posedge clk_i) begin
    sent_q    <= !rst_i && sends;
    overdue_q <= !rst_i && able && (overdue_q || expired) && !(sends && oldest[FLIT_W-1]);
  end

  assign link_o = {sends ? {ONE << ADDED, oldest[PAYLOAD_W +: HEAD_W]} : link_i[PAYLOAD_W +: VCS+HEAD_W],
                   follows ? data : link_i[PAYLOAD_W-1:0]};

  assign credit_o       = credit_i & ~(ONE << ADDED);
  assign first_credit_o = freed ? ONE << TAPPED : {VCS{1'b0}};
  assign yield_o        = yield_i || overdue_q;

endmodule

`default_nettype wire
