// sg_rotator: moves every lane up by turn_i places, round the end. A barrel shifter with a
// stage for each bit of the turn.
`default_nettype none

module sg_rotator #(
  parameter integer TURN_W = 2,  // there are 2**TURN_W lanes
  parameter integer WIDTH  = 8,
  parameter integer BEFORE = 0,  // stages of the pipeline before this one's first
  parameter integer PERIOD = 1   // a register follows every stage whose number this divides
) (
  input  wire                       clk_i,
  input  wire [(WIDTH<<TURN_W)-1:0] lanes_i,
  input  wire [TURN_W-1:0]          turn_i,
  output wire [(WIDTH<<TURN_W)-1:0] lanes_o
);

  localparam ROW_W = WIDTH << TURN_W;

  wire [TURN_W+ROW_W-1:0] stages [0:TURN_W] /* verilator split_var */;  // {turn, lanes}

  assign stages[0] = {turn_i, lanes_i};

  genvar s;
  generate
    for (s = 0; s < TURN_W; s = s + 1) begin : gen_stage
      localparam STEP = WIDTH << s;

      wire [TURN_W-1:0] turn  = stages[s][ROW_W +: TURN_W];
      wire [ROW_W-1:0]  lanes = stages[s][ROW_W-1:0];

      sg_delay #(.WIDTH(TURN_W + ROW_W), .CYCLES((BEFORE + s + 1) % PERIOD == 0 ? 1 : 0)) u_register (
        .clk_i  (clk_i),
        .data_i ({turn, turn[s] ? {lanes[ROW_W-STEP-1:0], lanes[ROW_W-1 -: STEP]} : lanes}),
        .data_o (stages[s+1])
      );
    end
  endgenerate

  assign lanes_o = stages[TURN_W][ROW_W-1:0];

  wire unused = ^stages[TURN_W][ROW_W +: TURN_W];

endmodule

`default_nettype wire
