<#-- Takes a DeadlockProof. -->
// sg_deadlock_proof: a multicast core never locks up.
//
// Sources send packets of any length to any sets of outputs, and they and the sinks
// pause at will. Whenever all sources offer a beat and all sinks accept, some beat must
// enter or leave within PATIENCE cycles. No data is followed, which lets the solver
// prove this for ever where the fabric's own proof of progress is bounded.
`default_nettype none

module sg_deadlock_proof #(
  parameter N        = 2,
  parameter PATIENCE = 8
) (
  input  wire           clk_i,
  input  wire           rst_i,
  input  wire [N-1:0]   send_i,
  input  wire [N-1:0]   last_i,
  input  wire [N*N-1:0] mask_i,
  input  wire [N-1:0]   accept_i
);

  wire rst;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  wire [N-1:0]   ready, valid;
  wire [N*N-1:0] mask;
  reg  [N*N-1:0] mask_q;
  reg  [N-1:0]   inside_q;
  reg  [$clog2(PATIENCE+1)-1:0] stuck_q;

  genvar i;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_source
      wire [N-1:0] fresh = |mask_i[i*N +: N] ? mask_i[i*N +: N] : 1;

      assign mask[i*N +: N] = inside_q[i] ? mask_q[i*N +: N] : fresh;
    end
  endgenerate

  sg_core #(.INPUTS(N), .OUTPUTS(N), .PAYLOAD_W(1), .DEST_W(N)<#if prio>, .PRIO_W(1)</#if>) u_dut (
    .clk_i        (clk_i),
    .rst_i        (rst),
    .in_valid_i   (send_i),
    .in_ready_o   (ready),
    .in_last_i    (last_i),
    .in_dest_i    (mask),
<#if prio>
    .in_prio_i    ({N{1'b0}}),
</#if>
    .in_payload_i ({N{1'b0}}),
    .out_valid_o  (valid),
    .out_ready_i  (accept_i)
  );

  wire [N-1:0] entered = send_i & ready;
  wire         stuck   = &send_i && &accept_i && ready == 0 && valid == 0;

  always @(posedge clk_i) begin
    mask_q   <= mask;
    inside_q <= rst ? 0 : entered & ~last_i | ~entered & inside_q;
    stuck_q  <= rst || !stuck ? 0 : stuck_q + 1'b1;
  end

  always @* if (!rst) begin
    something_moves: assert (stuck_q < PATIENCE);
    broadcasts_meet: cover (&inside_q && &mask_q && &valid);
  end

endmodule

`default_nettype wire
