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

  wire [N-1:0]        in_valid, in_ready, out_valid, out_ready;
  wire [N*DEST_W-1:0] in_dest;
  wire [N*2-1:0]      in_payload, out_payload;  // {a reply, the endpoint that asked}
  wire [1:0]          asked, answered;
  reg  [$clog2(PATIENCE+1)-1:0] stuck_q;

  genvar e, v;
  generate
    for (e = 0; e < 2; e = e + 1) begin : gen_endpoint
      localparam FIRST = e * NETWORKS;
      localparam LAST  = FIRST + NETWORKS - 1;

      assign asked[e]    = out_valid[FIRST] && !out_payload[2*FIRST + 1];
      assign answered[e] = out_valid[LAST] && out_payload[2*LAST + 1];

      for (v = FIRST; v <= LAST; v = v + 1) begin : gen_interface
        wire replies = v == LAST && asked[e];

        assign in_valid[v]                 = replies || v == FIRST && send_i[e];
        assign in_payload[2*v +: 2]        = {replies, e == 1};
        assign in_dest[v*DEST_W +: DEST_W] = (replies ? out_payload[2*FIRST] : target_i[e]) * NETWORKS + v - FIRST;
        assign out_ready[v]                = v == FIRST && asked[e] ? in_ready[LAST] : v == LAST && accept_i[e];
      end
    end
  endgenerate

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
