<#-- Takes a ReplyProof. -->
// sg_reply_proof: endpoints that take a request only when they can send its reply never lock up.
//
// Two endpoints send requests at will, to either of them. A request is answered in the cycle in which it is taken, on
// the last virtual network. Whenever replies are being accepted and a request waits at an output, some beat must enter
// or leave within PATIENCE cycles. With one network, this fails.
`default_nettype none

module sg_reply_proof #(
  parameter NETWORKS = ${networks},
  parameter PATIENCE = 12
) (
  input  wire       clk_i,
  input  wire       rst_i,
  input  wire [1:0] send_i,
  input  wire [1:0] target_i,
  input  wire [1:0] accept_i
);

  localparam N      = 2 * NETWORKS;
  localparam DEST_W = $clog2(N);

  wire rst;

  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  reg  [N-1:0]        in_valid, out_ready;
  reg  [N*DEST_W-1:0] in_dest;
  reg  [N*2-1:0]      in_payload;  // {a reply, the endpoint that asked}
  wire [N-1:0]        in_ready, out_valid;
  wire [N*2-1:0]      out_payload;
  reg  [1:0]          asked, answered;
  reg  [$clog2(PATIENCE+1)-1:0] stuck_q;

  integer e, first, last;
  always @* begin
    {in_valid, out_ready, in_dest, in_payload} = 0;
    for (e = 0; e < 2; e = e + 1) begin
      first       = e * NETWORKS;
      last        = first + NETWORKS - 1;
      asked[e]    = out_valid[first] && !out_payload[2*first + 1];
      answered[e] = out_valid[last] && out_payload[2*last + 1];

      {in_valid[first], in_payload[2*first +: 2]} = {send_i[e], 1'b0, e[0]};
      in_dest[first*DEST_W +: DEST_W]             = target_i[e] * NETWORKS;
      out_ready[last]                             = accept_i[e];
      if (asked[e]) begin
        {in_valid[last], in_payload[2*last +: 2]} = 3'b110;
        in_dest[last*DEST_W +: DEST_W]            = out_payload[2*first] * NETWORKS + NETWORKS - 1;
        out_ready[first]                          = in_ready[last];
      end
    end
  end

  sg_core #(.INPUTS(N), .OUTPUTS(N), .PAYLOAD_W(2), .DEST_W(DEST_W)<#if prio>, .PRIO_W(1)</#if>) u_dut (
    .clk_i         (clk_i),
    .rst_i         (rst),
    .in_valid_i    (in_valid),
    .in_ready_o    (in_ready),
    .in_last_i     ({N{1'b1}}),
    .in_dest_i     (in_dest),
<#if prio>
    .in_prio_i     ({N{1'b0}}),
</#if>
    .in_payload_i  (in_payload),
    .out_valid_o   (out_valid),
    .out_ready_i   (out_ready),
    .out_payload_o (out_payload)
  );

  wire stuck = |asked && &accept_i && (in_valid & in_ready) == 0 && (out_valid & out_ready) == 0;

  always @(posedge clk_i) stuck_q <= rst || !stuck ? 0 : stuck_q + 1'b1;

  always @* if (!rst) begin
    a_waiting_request_is_answered: assert (stuck_q < PATIENCE);
    both_get_a_reply: cover (&answered);
  end

endmodule

`default_nettype wire
