// sg_reservation_ring: gives each output to at most one of the inputs that ask for it, in
// a round of one cycle for each port.
//
// Ring reservation as in Zaytoun, "Implementation and evaluation of large interconnection
// routers for future many-core networks on chip", 2012. The addresses of all outputs pass
// from station to station, each with a token that says it is taken. A station takes its
// address if it comes by free. Each round starts one station further back, so that all
// are first in turn. Rounds follow each other without the thesis's two idle cycles.
`default_nettype none

module sg_reservation_ring #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer DEST_W  = 2
) (
  input  wire                     clk_i,
  input  wire                     rst_i,   // synchronous, active high
  input  wire [INPUTS-1:0]        req_i,   // held, with dest_i, from when it rises to the round's end
  input  wire [INPUTS*DEST_W-1:0] dest_i,
  output wire [INPUTS-1:0]        gnt_o    // in the last cycle of a round
);

  localparam N      = INPUTS > OUTPUTS ? INPUTS : OUTPUTS;  // stations
  localparam SLOT_W = $clog2(N + 1);
  localparam [31:0] FINAL = N - 1;

  reg  [SLOT_W-1:0]   step_q;
  reg  [N*SLOT_W-1:0] address_q;
  reg  [N-1:0]        token_q, flag_q;
  wire [N*SLOT_W-1:0] start;
  wire [N-1:0]        reserves;
  wire                moves_on;
  wire                ends = step_q == FINAL[SLOT_W-1:0];
  wire [N-1:0]        token = token_q | reserves;

  sg_dither u_dither (.clk_i(clk_i), .rst_i(rst_i), .step_o(moves_on));

  genvar n;
  generate
    for (n = 0; n < N; n = n + 1) begin : gen_station
      localparam [31:0] POSITION = n;

      assign start[n*SLOT_W +: SLOT_W] = POSITION[SLOT_W-1:0];

      if (n < INPUTS) begin : gen_input
        assign reserves[n] = req_i[n] && !token_q[n]
            && {{DEST_W{1'b0}}, address_q[n*SLOT_W +: SLOT_W]} == {{SLOT_W{1'b0}}, dest_i[n*DEST_W +: DEST_W]};
        assign gnt_o[n] = ends && (flag_q[n] || reserves[n]);
      end else begin : gen_empty
        assign reserves[n] = 1'b0;
      end
    end
  endgenerate

  // A round with all N shifts starts the next where it started itself.
  always @(posedge clk_i) begin
    if (rst_i)                   address_q <= start;
    else if (!ends || !moves_on) address_q <= address_q << SLOT_W | address_q >> (N - 1)*SLOT_W;

    if (rst_i || ends) begin
      step_q  <= {SLOT_W{1'b0}};
      token_q <= {N{1'b0}};
      flag_q  <= {N{1'b0}};
    end else begin
      step_q  <= step_q + 1'b1;
      token_q <= token << 1 | token >> (N - 1);
      flag_q  <= flag_q | reserves;
    end
  end

endmodule

`default_nettype wire
