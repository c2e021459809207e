// sg_axis_quota: holds one input of a shared memory to its share of cells and of packets.
//
// A beat without room waits. With DROP, or if its packet alone fills the share, the packet is given up
// instead: what is stored of it is closed by one beat with cut_o, which may take one cell more, and the
// rest is discarded.
`default_nettype none

module sg_axis_quota #(
  parameter integer OUTPUTS = 4,
  parameter integer BANKS   = 4,   // beats in a cell
  parameter integer CELLS   = 64,
  parameter integer PACKETS = 32,
  parameter integer DROP    = 0
) (
  input  wire               clk_i,
  input  wire               rst_i,      // synchronous, active high
  input  wire               open_i,     // 0: no beat passes
  output wire               empty_o,
  input  wire               valid_i,
  output wire               ready_o,
  input  wire               last_i,
  output wire               valid_o,
  input  wire               ready_i,
  output wire               cut_o,
  output wire               stored_o,   // a last beat passes
  output wire               lost_o,     // or is discarded
  input  wire [OUTPUTS-1:0] cells_i,    // each output gives back a cell
  input  wire [OUTPUTS-1:0] packets_i   // and a packet
);

  localparam BACK_W = $clog2(OUTPUTS + 1);
  localparam CELL_W = $clog2(CELLS + OUTPUTS + 2) + 1;
  localparam PACK_W = $clog2(PACKETS + OUTPUTS + 1) + 1;

  reg  [CELL_W-1:0] cells_q, own_q;  // of all its packets, and of the one that comes in
  reg  [PACK_W-1:0] packets_q;
  reg  [BANKS-1:0]  lane_q;          // one-hot
  reg               inside_q, skips_q;
  reg  [BACK_W-1:0] cells_back_q, packets_back_q;
  wire [BACK_W-1:0] cells_back, packets_back;

  sg_population #(.N(OUTPUTS)) u_cells   (.bits_i(cells_i),   .count_o(cells_back));
  sg_population #(.N(OUTPUTS)) u_packets (.bits_i(packets_i), .count_o(packets_back));

  wire full     = lane_q[0] && cells_q >= CELLS[CELL_W-1:0] || !inside_q && packets_q == PACKETS[PACK_W-1:0];
  wire gives_up = !skips_q && full && (DROP != 0 || own_q == CELLS[CELL_W-1:0]);
  wire discards = skips_q || gives_up && !inside_q;
  wire passes   = valid_o && ready_i;
  wire ends     = last_i || cut_o;

  assign cut_o    = gives_up && inside_q;
  assign valid_o  = valid_i && !skips_q && open_i && (!full || cut_o);
  assign ready_o  = discards || ready_i && open_i && (!full || cut_o);
  assign empty_o  = packets_q == {PACK_W{1'b0}};
  assign stored_o = passes && last_i && !cut_o;
  assign lost_o   = valid_i && ready_o && last_i && (skips_q || gives_up);

  wire [CELL_W-1:0] taken = {{CELL_W-1{1'b0}}, passes && lane_q[0]};
  wire [PACK_W-1:0] begun = {{PACK_W-1{1'b0}}, passes && !inside_q};

  always @(posedge clk_i) begin
    {cells_back_q, packets_back_q} <= rst_i ? {2*BACK_W{1'b0}} : {cells_back, packets_back};
    cells_q   <= rst_i ? {CELL_W{1'b0}} : cells_q + taken - {{CELL_W-BACK_W{1'b0}}, cells_back_q};
    packets_q <= rst_i ? {PACK_W{1'b0}} : packets_q + begun - {{PACK_W-BACK_W{1'b0}}, packets_back_q};
    if (rst_i || passes) begin
      own_q    <= rst_i || ends ? {CELL_W{1'b0}} : own_q + taken;
      lane_q   <= rst_i || ends ? {{BANKS-1{1'b0}}, 1'b1} : {lane_q[BANKS-2:0], lane_q[BANKS-1]};
      inside_q <= !rst_i && !ends;
    end
    if (rst_i || valid_i && ready_o) skips_q <= !rst_i && !last_i && (skips_q || gives_up);
  end

endmodule

`default_nettype wire
