// sg_central_arbiter: gives out sets of outputs from a register of those that are free.
//
// A request fits if all its outputs are free and have room or, if it is divisible, any of them.
// In each cycle the first GRANTS requests that fit are evaluated, or all of them.
//
// The order starts at the senior input, which keeps that place until its eldest packet is granted.
// From its second cycle of asking, nobody else is given an output that the senior wants, so a wide
// request cannot starve among narrow ones.
`default_nettype none

module sg_central_arbiter #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer MULTICAST = 1,  // 0 if no request names more than one output
  parameter integer GRANTS    = 0   // 0 for all
) (
  input  wire                      clk_i,
  input  wire                      rst_i,     // synchronous, active high
  input  wire [INPUTS-1:0]         claim_i,   // it wants to be senior, and falls when it has had its turn
  input  wire [INPUTS-1:0]         req_i,
  input  wire [INPUTS*OUTPUTS-1:0] wanted_i,  // zero without req_i
  input  wire [INPUTS-1:0]         divisible_i,
  output wire [INPUTS-1:0]         senior_o,  // registered, one-hot or zero
  output wire [INPUTS-1:0]         fits_o,
  output wire [INPUTS-1:0]         granted_o,
  output wire [INPUTS*OUTPUTS-1:0] given_o,   // valid with granted_o
  input  wire [OUTPUTS-1:0]        room_i,
  input  wire [OUTPUTS-1:0]        done_i     // these outputs are free from the next cycle
);

  localparam [OUTPUTS-1:0] NONE = {OUTPUTS{1'b0}};

  reg  [OUTPUTS-1:0] available_q;  // the paper's resource available register
  reg  [OUTPUTS-1:0] reserved_q;
  wire [OUTPUTS-1:0] reserved, taken;
  wire [INPUTS-1:0]  after_senior;

  wire [INPUTS*OUTPUTS-1:0] open;

  sg_token #(.N(INPUTS)) u_senior (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .want_i   (claim_i),
    .holder_o (senior_o)
  );

  sg_any_below #(.N(INPUTS)) u_order (.bits_i(senior_o), .below_o(after_senior));

  sg_onehot_mux #(.N(INPUTS), .WIDTH(OUTPUTS)) u_reserved (
    .data_i   (wanted_i),
    .select_i (senior_o),
    .data_o   (reserved)
  );

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [OUTPUTS-1:0] wanted = wanted_i[i*OUTPUTS +: OUTPUTS];
      wire [OUTPUTS-1:0] offer  = available_q & room_i & (senior_o[i] ? ~NONE : ~reserved_q);

      assign open[i*OUTPUTS +: OUTPUTS] = wanted & offer;
      assign fits_o[i] = MULTICAST == 0 || divisible_i[i] ? |(wanted & offer) : req_i[i] && ~|(wanted & ~offer);
    end

    if (GRANTS == 0) begin : gen_all
      sg_parallel_grants #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .MULTICAST(MULTICAST)) u_grants (
        .fits_i      (fits_o),
        .open_i      (open),
        .divisible_i (divisible_i),
        .ahead_i     (senior_o | after_senior),
        .granted_o   (granted_o),
        .given_o     (given_o),
        .taken_o     (taken)
      );
    end else begin : gen_some
      sg_serial_grants #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .GRANTS(GRANTS)) u_grants (
        .fits_i      (fits_o),
        .open_i      (open),
        .divisible_i (divisible_i),
        .ahead_i     (senior_o | after_senior),
        .granted_o   (granted_o),
        .given_o     (given_o),
        .taken_o     (taken)
      );
    end
  endgenerate

  // A senior that wants one output needs no reservation: it is first in the order.
  always @(posedge clk_i) begin
    available_q <= rst_i ? ~NONE : available_q & ~taken | done_i;
    reserved_q  <= MULTICAST == 0 || rst_i || |(senior_o & granted_o) ? NONE : reserved;
  end

endmodule

`default_nettype wire
