// sg_clos_input: holds one beat of an input until it may cross.
//
// A beat asks for its output in the cycle in which it arrives, and crosses in the cycle after it
// is taken. So one register serves for both waiting and crossing, and a beat that is taken at
// once does not lower in_ready_o.
`default_nettype none

module sg_clos_input #(
  parameter integer DEST_W = 2,
  parameter integer WIDTH  = 8
) (
  input  wire              clk_i,
  input  wire              rst_i,     // synchronous, active high
  input  wire              in_valid_i,
  output reg               in_ready_o,
  input  wire              in_last_i,
  input  wire [DEST_W-1:0] in_dest_i,
  input  wire [WIDTH-1:0]  in_data_i,
  output wire              valid_o,   // a beat asks
  output wire              last_o,    // it ends its packet
  output wire [DEST_W-1:0] dest_o,    // its output, or else that of the beat before
  input  wire              taken_i,
  output reg               cross_valid_o,
  output reg               cross_last_o,
  output reg  [WIDTH-1:0]  cross_data_o
);

  reg [DEST_W-1:0] dest_q;

  wire arrives = in_valid_i && in_ready_o;

  assign valid_o = in_valid_i || !in_ready_o;
  assign last_o  = arrives ? in_last_i : cross_last_o;
  assign dest_o  = arrives ? in_dest_i : dest_q;

  always @(posedge clk_i) begin
    in_ready_o    <= rst_i || taken_i || !valid_o;
    cross_valid_o <= !rst_i && taken_i;
    cross_last_o  <= !rst_i && last_o;
    dest_q        <= rst_i ? {DEST_W{1'b0}} : dest_o;
    if (in_ready_o) cross_data_o <= in_data_i;
  end

endmodule

`default_nettype wire
