// sg_output_window: says which classes may start packets for one output.
//
// The window is closed to all while WINDOW beats or more have been sent and have not left. A beat
// counts in open_o four cycles after sent_i.
`ifndef WITHOUT_WEIGHTS
// It is also closed to a class that has had its share of the round, which is counted in beats.
`else
// It is also closed to a class while a higher one asks.
`endif
`default_nettype none

module sg_output_window #(
  parameter integer INPUTS  = 4,
  parameter integer CLASSES = 1,
`ifndef WITHOUT_WEIGHTS
  parameter [CLASSES*8-1:0] WEIGHTS = {CLASSES{8'd1}},  // a byte for each class, 1 or more
`endif
  parameter integer WINDOW  = 32,
  parameter integer MOST    = 64  // beats that it can count; more only open it early
) (
  input  wire                      clk_i,
  input  wire                      rst_i,   // synchronous, active high
  input  wire [INPUTS*CLASSES-1:0] asks_i,  // bit input*CLASSES + class
  input  wire [INPUTS*CLASSES-1:0] sent_i,
  input  wire                      left_i,
  output reg  [CLASSES-1:0]        open_o
);

  localparam SUM_W   = $clog2(INPUTS + 1);
  localparam COUNT_W = $clog2(MOST + 1) + 1;

  wire [CLASSES*INPUTS-1:0] sent_by_class;
  wire [INPUTS-1:0]         sent;
  wire [CLASSES-1:0]        asked, barred;
  wire [SUM_W-1:0]          sum;
  reg  [CLASSES*INPUTS-1:0] sent_q;
  reg  [SUM_W-1:0]          sum_q;
  reg                       left_q;
  reg  [COUNT_W-1:0]        count_q;

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(CLASSES)) u_sent (.rows_i(sent_i), .columns_o(sent_by_class));
  sg_merge #(.N(CLASSES), .WIDTH(INPUTS)) u_any (.data_i(sent_q), .data_o(sent));
  sg_merge #(.N(INPUTS), .WIDTH(CLASSES)) u_asked (.data_i(asks_i), .data_o(asked));
  sg_population #(.N(INPUTS)) u_sum (.bits_i(sent), .count_o(sum));

  always @(posedge clk_i) begin
    if (rst_i) begin
      {sent_q, sum_q, left_q, count_q} <= 0;
      open_o <= {CLASSES{1'b1}};
    end else begin
      sent_q  <= sent_by_class;
      sum_q   <= sum;
      left_q  <= left_i;
      count_q <= count_q + {{COUNT_W-SUM_W{1'b0}}, sum_q} - {{COUNT_W-1{1'b0}}, left_q};
      open_o  <= ~barred & {CLASSES{count_q < WINDOW[COUNT_W-1:0]}};
    end
  end

`ifndef WITHOUT_WEIGHTS
  wire [CLASSES*SUM_W-1:0] cost;
  reg  [CLASSES*SUM_W-1:0] cost_q;
  wire [CLASSES-1:0]       solvent, unused_near;

  genvar c;
  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
      sg_population #(.N(INPUTS)) u_cost (.bits_i(sent_q[c*INPUTS +: INPUTS]), .count_o(cost[c*SUM_W +: SUM_W]));
    end
  endgenerate

  always @(posedge clk_i) cost_q <= rst_i ? {CLASSES*SUM_W{1'b0}} : cost;

  sg_deficits #(.N(CLASSES), .COST_W(SUM_W), .SPENT_W(16), .QUANTUM(16), .LISTED(CLASSES), .SHARES(WEIGHTS)) u_shares (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .asks_i    (asked),
    .cost_i    (cost_q),
    .near_o    (unused_near),
    .solvent_o (solvent)
  );

  assign barred = ~solvent;
`else
  sg_any_above #(.N(CLASSES)) u_barred (.bits_i(asked), .above_o(barred));
`endif

endmodule

`default_nettype wire
