// sg_input_group: N neighbouring inputs, which ask for outputs as one.
//
// The outputs see only which of them the group wants. Meanwhile the group's inputs compare
// their addresses in pairs. Of those that want one output, the one in mid-packet goes, or else
// the one that has not sent for longest. taken_o follows granted_i in the same cycle.
`default_nettype none

module sg_input_group #(
  parameter integer N       = 2,
  parameter integer OUTPUTS = 4,
  parameter integer DEST_W  = 2
) (
  input  wire                clk_i,
  input  wire                rst_i,      // synchronous, active high
  input  wire [N-1:0]        valid_i,    // these three: see sg_banyan_input
  input  wire [N-1:0]        inside_i,
  input  wire [N*DEST_W-1:0] dest_i,
  output wire [N-1:0]        taken_o,
  output wire [OUTPUTS-1:0]  wants_o,    // a beat waits for the output
  output wire [OUTPUTS-1:0]  holds_o,    // a packet for it has begun
  output wire [OUTPUTS-1:0]  sends_o,    // and that packet has a beat
  input  wire [OUTPUTS-1:0]  granted_i
);

  sg_address_set #(.N(N), .BITS(OUTPUTS), .ADDR_W(DEST_W)) u_wants (.valid_i(valid_i), .address_i(dest_i), .set_o(wants_o));
  sg_address_set #(.N(N), .BITS(OUTPUTS), .ADDR_W(DEST_W)) u_holds (.valid_i(inside_i), .address_i(dest_i), .set_o(holds_o));
  sg_address_set #(.N(N), .BITS(OUTPUTS), .ADDR_W(DEST_W)) u_sends (
    .valid_i   (valid_i & inside_i),
    .address_i (dest_i),
    .set_o     (sends_o)
  );

  genvar i, j;
  generate
    for (i = 0; i < N; i = i + 1) begin : gen_member
      localparam [N-1:0] LOWER = ~({N{1'b1}} << i);

      reg  [N-1:0] after_q;  // the lower-numbered inputs that this one comes after
      wire [N-1:0] rivals;
      wire         granted;

      for (j = 0; j < N; j = j + 1) begin : gen_rival
        wire ahead = j < i ? after_q[j] : !gen_member[j].after_q[i];

        assign rivals[j] = j != i && (inside_i[j] || valid_i[j] && ahead)
                        && dest_i[j*DEST_W +: DEST_W] == dest_i[i*DEST_W +: DEST_W];
      end

      sg_mux #(.N(OUTPUTS), .WIDTH(1)) u_granted (.data_i(granted_i), .index_i(dest_i[i*DEST_W +: DEST_W]), .data_o(granted));

      assign taken_o[i] = valid_i[i] && granted && (inside_i[i] || ~|rivals);

      // Those that send go behind the others, and keep their order among themselves.
      always @(posedge clk_i)
        after_q <= rst_i ? LOWER : LOWER & (after_q & ~taken_o | (after_q | ~taken_o) & {N{taken_o[i]}});
    end
  endgenerate

endmodule

`default_nettype wire
