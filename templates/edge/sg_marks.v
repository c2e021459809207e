// sg_marks: tells when a FIFO's level is high or low, a cycle later.
`default_nettype none

module sg_marks #(
  parameter integer LEVEL_W = 5,
  parameter integer HIGH    = 12,
  parameter integer LOW     = 4   // below HIGH
) (
  input  wire               clk_i,
  input  wire               rst_i,   // synchronous, active high
  input  wire [LEVEL_W-1:0] level_i,
  output reg                high_o,  // HIGH or more
  output reg                low_o    // LOW or fewer
);

  always @(posedge clk_i) begin
    high_o <= !rst_i && level_i >= HIGH[LEVEL_W-1:0];
    low_o  <= rst_i || level_i <= LOW[LEVEL_W-1:0];
  end

endmodule

`default_nettype wire
