// sg_credit_counter_proof: no credit is lost or made up. Those in the counter and
// those that are away always add up to CREDITS, whenever they come back.
`default_nettype none

module sg_credit_counter_proof #(
  parameter CREDITS = 4
) (
  input  wire clk_i,
  input  wire rst_i,
  input  wire spend_i,
  input  wire return_i
);

  localparam SPARE_W = CREDITS > 1 ? $clog2(CREDITS) : 1;

  wire rst;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  reg  [SPARE_W+1:0] away_q;     // spent and not yet returned
  reg                ran_out_q;
  wire [SPARE_W-1:0] spare;
  wire               available;

  wire               spent    = spend_i && available;
  wire               returned = return_i && (away_q != 0 || spent);
  wire [SPARE_W+1:0] held     = available ? spare + 1 : 0;

  sg_credit_counter #(.CREDITS(CREDITS)) u_dut (
    .clk_i       (clk_i),
    .rst_i       (rst),
    .spend_i     (spend_i),
    .return_i    (returned),
    .available_o (available),
    .spare_o     (spare)
  );

  always @(posedge clk_i) begin
    away_q    <= rst ? 0 : away_q + spent - returned;
    ran_out_q <= !rst && (ran_out_q || !available);
  end

  always @* begin
    if (!rst) begin
      no_credit_lost:    assert (held + away_q >= CREDITS);
      no_credit_made_up: assert (held + away_q <= CREDITS);
      never_in_debt:     assert (available || &spare);
      all_come_back:     cover (ran_out_q && held == CREDITS);
    end
  end

endmodule

`default_nettype wire
