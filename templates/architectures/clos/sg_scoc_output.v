// sg_scoc_output: the round-robin arbiter of one SCOC output, over the input groups.
//
// Its pointer moves only once a grant has been accepted. With WEIGHTAGE, a group's turn lasts for
// as many grants as it has inputs that want this output.
`default_nettype none

module sg_scoc_output #(
  parameter integer GROUPS    = 2,  // input groups
  parameter integer WEIGHT_W  = 2,
  parameter integer WEIGHTAGE = 1
) (
  input  wire                       clk_i,
  input  wire                       rst_i,       // synchronous, active high
  input  wire [GROUPS-1:0]          req_i,
  input  wire                       weigh_i,     // weight_i is for this output
  input  wire [GROUPS*WEIGHT_W-1:0] weight_i,
  input  wire                       issue_i,     // it may grant; never in two cycles in a row
  output reg  [GROUPS-1:0]          grant_o,     // one-hot, in the cycle after
  input  wire                       accepted_i   // in the cycle after that, when it may not grant
);

  reg [GROUPS-1:0]          ahead_q;
  reg [GROUPS*WEIGHT_W-1:0] weights_q;
  reg [GROUPS-1:0]          turn_q;    // the group whose turn has begun, if any
  reg [WEIGHT_W-1:0]        repeat_q;  // its grants to come
  reg                       served_q;  // it has accepted one

  wire [GROUPS-1:0]   pick, past, unused_ahead;
  wire [WEIGHT_W-1:0] weight;

  sg_rotating_pick #(.N(GROUPS)) u_pick (.req_i(req_i), .ahead_i(ahead_q), .gnt_o(pick), .ahead_o(unused_ahead));
  sg_any_below #(.N(GROUPS)) u_past (.bits_i(turn_q), .below_o(past));
  sg_onehot_mux #(.N(GROUPS), .WIDTH(WEIGHT_W)) u_weight (.data_i(weights_q), .select_i(pick), .data_o(weight));

  always @(posedge clk_i) begin
    grant_o <= pick & {GROUPS{issue_i && !rst_i}};

    if (rst_i)        weights_q <= {GROUPS*WEIGHT_W{1'b0}};
    else if (weigh_i) weights_q <= weight_i;

    if (rst_i) begin
      ahead_q <= {GROUPS{1'b0}};
      turn_q  <= {GROUPS{1'b0}};
    end else if (issue_i) begin
      if (pick != turn_q) begin
        turn_q   <= pick;
        repeat_q <= WEIGHTAGE != 0 ? weight : {WEIGHT_W{1'b0}};
        served_q <= 1'b0;
      end else if (repeat_q != 0) begin
        repeat_q <= repeat_q - 1'b1;
      end
    end else if (served_q ? |grant_o : accepted_i) begin
      served_q <= 1'b1;
      ahead_q  <= repeat_q == 0 ? past : past | turn_q;
      if (repeat_q == 0) turn_q <= {GROUPS{1'b0}};
    end
  end

endmodule

`default_nettype wire
