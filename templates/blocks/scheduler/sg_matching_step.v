// sg_matching_step: every input, or every output, picks one of its requests.
//
// Combinational, unless the picks are random. The slot sg_pick chooses among the
// stops of a port's pointer: one for each partner, and VISITS - 1 more for a hot one.
`default_nettype none

module sg_matching_step #(
  parameter integer INPUTS   = 4,
  parameter integer OUTPUTS  = 4,
  parameter integer CLASSES  = 1,
  parameter integer WEIGHT_W = 1,
  parameter integer BY_INPUT = 0,  // which side picks
  parameter integer SEED     = 1,
  parameter integer VISITS   = 1,
  parameter integer LISTED   = 1,  // ports in HOT; port p beyond them has the hot partner p
  parameter [LISTED*8-1:0] HOT = 0,
  // Derived; do not set.
  parameter integer PORTS    = BY_INPUT != 0 ? INPUTS : OUTPUTS,
  parameter integer PARTNERS = BY_INPUT != 0 ? OUTPUTS : INPUTS,
  parameter integer STOPS    = PARTNERS + VISITS - 1
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,     // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,     // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  input  wire [PORTS*CLASSES*STOPS-1:0]             ahead_i,   // the pointers, from sg_pointers
  output wire [PORTS*CLASSES*STOPS-1:0]             stop_o,    // the picks, for sg_pointers
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          pick_o     // the picks, shaped like req_i
);

  localparam SLOTS = CLASSES * PARTNERS;  // of one port

  // By port: place (port*CLASSES + class)*PARTNERS + partner.
  wire [PORTS*SLOTS-1:0]          req, pick;
  wire [PORTS*SLOTS*WEIGHT_W-1:0] weight;

  genvar p;
  generate
    if (BY_INPUT != 0) begin : gen_rows
      sg_transpose #(.ROWS(CLASSES), .COLUMNS(INPUTS), .WIDTH(OUTPUTS))
          u_req (.rows_i(req_i), .columns_o(req));
      sg_transpose #(.ROWS(CLASSES), .COLUMNS(INPUTS), .WIDTH(OUTPUTS*WEIGHT_W))
          u_weight (.rows_i(weight_i), .columns_o(weight));
      sg_transpose #(.ROWS(INPUTS), .COLUMNS(CLASSES), .WIDTH(OUTPUTS))
          u_pick (.rows_i(pick), .columns_o(pick_o));
    end else begin : gen_columns
      sg_transpose #(.ROWS(SLOTS), .COLUMNS(OUTPUTS))
          u_req (.rows_i(req_i), .columns_o(req));
      sg_transpose #(.ROWS(SLOTS), .COLUMNS(OUTPUTS), .WIDTH(WEIGHT_W))
          u_weight (.rows_i(weight_i), .columns_o(weight));
      sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(SLOTS))
          u_pick (.rows_i(pick), .columns_o(pick_o));
    end

    for (p = 0; p < PORTS; p = p + 1) begin : gen_port
      if (VISITS == 1) begin : gen_plain
        sg_pick #(.N(PARTNERS), .CLASSES(CLASSES), .WEIGHT_W(WEIGHT_W), .SEED(SEED*256 + p)) u_pick (
          .clk_i    (clk_i),
          .rst_i    (rst_i),
          .req_i    (req[p*SLOTS +: SLOTS]),
          .weight_i (weight[p*SLOTS*WEIGHT_W +: SLOTS*WEIGHT_W]),
          .ahead_i  (ahead_i[p*SLOTS +: SLOTS]),
          .pick_o   (stop_o[p*SLOTS +: SLOTS])
        );
      end else begin : gen_weighted
        sg_hot_pick #(
          .N      (PARTNERS),
          .VISITS (VISITS),
          .HOT    (p < LISTED ? {24'd0, HOT[(p % LISTED)*8 +: 8]} : p)
        ) u_pick (
          .req_i   (req[p*PARTNERS +: PARTNERS]),
          .ahead_i (ahead_i[p*STOPS +: STOPS]),
          .stop_o  (stop_o[p*STOPS +: STOPS]),
          .pick_o  (pick[p*PARTNERS +: PARTNERS])
        );
      end
    end

    if (VISITS == 1) begin : gen_stops_are_partners
      assign pick = stop_o;
    end else begin : gen_no_weights
      wire unused = &{1'b0, clk_i, rst_i, weight};
    end
  endgenerate

endmodule

`default_nettype wire
