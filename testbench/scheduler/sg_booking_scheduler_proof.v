// sg_booking_scheduler_proof: a slotted scheduler gives a matching of what open ports asked for two
// cycles before, and matches no port again before its user could close it.
module sg_booking_scheduler_proof #(
  parameter INPUTS   = 4,
  parameter OUTPUTS  = 4,
  parameter CLASSES  = 1,
  parameter WEIGHT_W = 1
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,
  input  wire [INPUTS-1:0]                          input_open_i,
  input  wire [OUTPUTS-1:0]                         output_open_i
);

  localparam CELLS = CLASSES * INPUTS * OUTPUTS;

  wire              rst, unrequested, input_twice, output_twice;
  wire [CELLS-1:0]  match, unmatched;
  wire [INPUTS-1:0] matched;
  reg  [CELLS-1:0]  asked, offered_q, answered_q;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  sg_booking_scheduler #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES), .WEIGHT_W(WEIGHT_W)) u_dut (
    .clk_i         (clk_i),
    .rst_i         (rst),
    .req_i         (req_i),
    .weight_i      (weight_i),
    .input_open_i  (input_open_i),
    .output_open_i (output_open_i),
    .match_o       (match)
  );

  integer row;
  always @* begin
    for (row = 0; row < CLASSES*INPUTS; row = row + 1)
      asked[row*OUTPUTS +: OUTPUTS] = req_i[row*OUTPUTS +: OUTPUTS] & output_open_i & {OUTPUTS{input_open_i[row % INPUTS]}};
  end

  sg_unmatched #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_unmatched (
    .req_i     (asked),
    .match_i   (match),
    .inputs_o  (),
    .outputs_o (),
    .req_o     (unmatched)
  );

  always @(posedge clk_i) {answered_q, offered_q} <= rst ? 0 : {offered_q & {CELLS{match == 0}}, unmatched};

  sg_matching_rules #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .CLASSES(CLASSES)) u_rules (
    .req_i          (answered_q),
    .match_i        (match),
    .unrequested_o  (unrequested),
    .input_twice_o  (input_twice),
    .output_twice_o (output_twice),
    .not_maximal_o  (),
    .inputs_o       (matched)
  );

  always @* if (!rst) begin
    only_requests_are_matched:  assert (!unrequested);
    no_input_is_matched_twice:  assert (!input_twice);
    no_output_is_matched_twice: assert (!output_twice);
    every_port_is_matched:      cover (&matched[(INPUTS <= OUTPUTS ? INPUTS : OUTPUTS)-1:0]);
  end

endmodule
