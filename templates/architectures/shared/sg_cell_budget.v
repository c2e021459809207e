// sg_cell_budget: the length up to which a queue may grow, two cycles after free_i.
//
// It is the dynamic threshold of Choudhury and Hahne, "Dynamic Queue Length Thresholds for Shared-Memory
// Packet Switches", 1998: alpha times the cells that are free, not counting those that are set aside.
`default_nettype none

module sg_cell_budget #(
  parameter integer FREE_W   = 9,
  parameter integer HELD     = 32,  // for packets that have begun
  parameter integer RESERVED = 8,   // for queues below their reserve
  parameter integer SHIFT    = 0    // log2 of alpha
) (
  input  wire              clk_i,
  input  wire              rst_i,     // synchronous, active high
  input  wire [FREE_W-1:0] free_i,
  output reg  [FREE_W-1:0] threshold_o,
  output reg               scarce_o   // only the held cells are left
);

  localparam ASIDE = HELD + RESERVED;
  localparam UP    = SHIFT > 0 ? SHIFT : 0;

  reg  [FREE_W:0]      shared_q;  // negative where none is
  wire [FREE_W+UP:0]   scaled = {{UP+1{1'b0}}, shared_q[FREE_W-1:0]} << UP >> UP - SHIFT;

  always @(posedge clk_i) begin
    shared_q    <= rst_i ? {FREE_W+1{1'b0}} : {1'b0, free_i} - ASIDE[FREE_W:0];
    threshold_o <= rst_i || shared_q[FREE_W] ? {FREE_W{1'b0}} : scaled[FREE_W-1:0] | {FREE_W{|scaled[FREE_W+UP:FREE_W]}};
    scarce_o    <= !rst_i && free_i <= HELD[FREE_W-1:0];
  end

endmodule

`default_nettype wire
