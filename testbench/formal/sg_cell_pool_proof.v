// sg_cell_pool_proof: no cell is handed out twice, and none is lost.
//
// It follows every cell of a small pool. A cell that is out gets one or two copies, and is read that often,
// in any order and at any time.
`default_nettype none

module sg_cell_pool_proof #(
  parameter CELLS     = 7,
  parameter MULTICAST = 0
) (
  input wire       clk_i,
  input wire       rst_i,
  input wire       take_i,
  input wire       read_i,
  input wire       twice_i,
  input wire [2:0] cell_i
);

  wire rst;
  sg_proof_reset u_reset (.clk_i(clk_i), .again_i(rst_i), .rst_o(rst));

  reg  [CELLS-1:0] out_q, twice_q, half_q;
  reg              stocked_q, begun_q;
  reg  [3:0]       calm_q;
  wire [2:0]       given, free;
  wire             stocked;

  // Cell 0 is out after a reset, and is written with the first cell that is taken.
  wire takes = take_i && stocked_q;
  wire reads = read_i && begun_q && cell_i < CELLS && out_q[cell_i];

  wire [CELLS-1:0] read  = reads ? 1 << cell_i : 0;
  wire [CELLS-1:0] taken = takes ? 1 << given : 0;
  wire [CELLS-1:0] again = twice_q & ~half_q;

  sg_cell_pool #(.CELLS(CELLS), .TAKEN(1), .COPIES_W(2), .MULTICAST(MULTICAST)) u_dut (
    .clk_i     (clk_i),
    .rst_i     (rst),
    .take_i    (takes),
    .cell_o    (given),
    .stocked_o (stocked),
    .read_i    (reads),
    .cell_i    (cell_i),
    .copies_i  (twice_q[cell_i] ? 2'd2 : 2'd1),
    .free_o    (free)
  );

  always @(posedge clk_i) begin
    stocked_q <= !rst && stocked;
    begun_q   <= !rst && (begun_q || takes);
    calm_q    <= rst || takes || reads ? 4'd0 : calm_q + (calm_q != 15);
    out_q     <= out_q & ~(read & ~again) | taken;
    half_q    <= half_q & ~read | read & again;
    twice_q   <= MULTICAST != 0 && twice_i ? twice_q | taken : twice_q & ~taken;
    if (rst) {out_q, twice_q, half_q} <= {{CELLS-1{1'b0}}, 1'b1, {2*CELLS{1'b0}}};
  end

  reg [3:0] outs;
  integer   n;
  always @* begin
    outs = 0;
    for (n = 0; n < CELLS; n = n + 1) outs = outs + out_q[n];
    if (!rst) begin
      if (takes) no_cell_is_handed_out_twice: assert (given < CELLS && !out_q[given]);
      if (calm_q == 15) no_cell_is_lost: assert (free + outs == CELLS && stocked == (free >= 5));
      a_cell_comes_round_again: cover (takes && given == 0);
    end
  end

endmodule

`default_nettype wire
