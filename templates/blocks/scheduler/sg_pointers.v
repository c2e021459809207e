// sg_pointers: the round-robin pointers of one side of a scheduler, one for each
// port and class.
//
// A pointer is a thermometer code, set from its stop upward, and starts at stop 0.
// It moves only when its port picked something in its class: to the stop just
// "past" the pick, or "at" it; or it may "stay".
`default_nettype none

module sg_pointers #(
  parameter integer PORTS   = 4,
  parameter integer CLASSES = 1,
  parameter integer STOPS   = 4,
  parameter [31:0] ON_MATCH   = "past",
  parameter [31:0] ON_REFUSAL = "stay"
) (
  input  wire                           clk_i,
  input  wire                           rst_i,      // synchronous, active high
  input  wire [PORTS-1:0]               move_i,     // the port's pick counts
  input  wire [PORTS*CLASSES*STOPS-1:0] stop_i,     // the picks: one-hot or zero for each port
  input  wire [PORTS-1:0]               matched_i,  // the port's pick became a match
  output wire [PORTS*CLASSES*STOPS-1:0] ahead_o
);

  localparam [31:0] AT = "at", STAY = "stay";

  genvar p, c;
  generate
    for (p = 0; p < PORTS; p = p + 1) begin : gen_port
      wire moves = move_i[p] && (matched_i[p] || ON_REFUSAL != STAY);
      wire at    = matched_i[p] ? ON_MATCH == AT : ON_REFUSAL == AT;

      for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
        wire [STOPS-1:0] stop = stop_i[(p*CLASSES + c)*STOPS +: STOPS];
        wire [STOPS-1:0] past;
        reg  [STOPS-1:0] ahead_q;

        sg_any_below #(.N(STOPS)) u_past (.bits_i(stop), .below_o(past));

        always @(posedge clk_i) begin
          if (rst_i)               ahead_q <= {STOPS{1'b0}};
          else if (moves && |stop) ahead_q <= past | (stop & {STOPS{at}});
        end

        assign ahead_o[(p*CLASSES + c)*STOPS +: STOPS] = ahead_q;
      end
    end
  endgenerate

endmodule

`default_nettype wire
