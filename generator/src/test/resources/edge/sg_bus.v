// sg_bus: the simplest core that does multicast. One packet at a time crosses a shared register.
module sg_bus #(
  parameter INPUTS = 2, OUTPUTS = 2, PAYLOAD_W = 8, DEST_W = 2, PRIO_W = 1
) (
  input  wire                         clk_i,
  input  wire                         rst_i,
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]     in_prio_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output reg  [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output reg  [OUTPUTS-1:0]           out_last_o,
  output reg  [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);
  integer turn;
  reg     open;
  wire    moves = in_valid_i[turn] && out_valid_o == 0;

  assign in_ready_o = (out_valid_o == 0) << turn;

  always @(posedge clk_i) begin
    out_valid_o <= out_valid_o & ~out_ready_i;
    if (moves) begin
      out_valid_o   <= in_dest_i[turn*DEST_W +: DEST_W];
      out_last_o    <= {OUTPUTS{in_last_i[turn]}};
      out_payload_o <= {OUTPUTS{in_payload_i[turn*PAYLOAD_W +: PAYLOAD_W]}};
      open          <= !in_last_i[turn];
    end
    if (moves ? in_last_i[turn] : !open && out_valid_o == 0) turn <= (turn + 1) % INPUTS;
    if (rst_i) {turn, open, out_valid_o} <= 0;
  end
endmodule
