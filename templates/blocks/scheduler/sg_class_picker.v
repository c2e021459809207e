// sg_class_picker: chooses the class whose requests one input shows its scheduler.
//
// The highest class wins. With a LIMIT, a class that has been matched that many times
// while a lower one waited stands back until a lower one has been matched once.
//
// This is Algorithm 2 of Akpinar's thesis, for any number of classes, with two changes.
// Its line 28 clears the counter where it must count up. And it counts requests,
// granted or not, so that an input granted every fourth cycle can see one class take
// every grant; here matches count. When all requests are granted the two are the same.
`default_nettype none

module sg_class_picker #(
  parameter integer CLASSES = 2,
`ifndef WITHOUT_DELAY
  parameter integer DELAY   = 2, // cycles from a choice to its match, 1 or more
`endif
  parameter integer LIMIT   = 3  // 0: strict priority
) (
  input  wire               clk_i,
  input  wire               rst_i,      // synchronous, active high
  input  wire [CLASSES-1:0] present_i,  // the class has a request
  input  wire               matched_i,  // the chosen class was matched
  output wire [CLASSES-1:0] chosen_o,   // one-hot, or zero with no request
  output wire [CLASSES-1:0] served_o    // the choice that matched_i is for
);

  localparam        COUNT_W = $clog2(LIMIT + 2);
  localparam [31:0] FULL    = LIMIT;

  wire [CLASSES-1:0] lower_waits, lower_waited, lower_served, spent, outranked;
  wire [CLASSES-1:0] eligible = present_i & ~(spent & lower_waits);

  sg_any_below #(.N(CLASSES)) u_lower_waits  (.bits_i(present_i), .below_o(lower_waits));
  sg_any_above #(.N(CLASSES)) u_outranked    (.bits_i(eligible),  .above_o(outranked));
  sg_any_below #(.N(CLASSES)) u_lower_served (.bits_i(served_o),  .below_o(lower_served));

  assign chosen_o = eligible & ~outranked;

`ifndef WITHOUT_DELAY
  reg  [DELAY*2*CLASSES-1:0]     past_q;
  wire [(DELAY+1)*2*CLASSES-1:0] past = {past_q, lower_waits, chosen_o};

  always @(posedge clk_i) past_q <= past[0 +: DELAY*2*CLASSES];

  assign {lower_waited, served_o} = past[DELAY*2*CLASSES +: 2*CLASSES];
`else
  assign {lower_waited, served_o} = {lower_waits, chosen_o};
`endif

  genvar c;
  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
      reg [COUNT_W-1:0] count_q;

      always @(posedge clk_i) begin
        if (rst_i || (matched_i && lower_served[c]))          count_q <= {COUNT_W{1'b0}};
        else if (matched_i && served_o[c] && lower_waited[c]) count_q <= count_q + 1'b1;
      end

      assign spent[c] = LIMIT != 0 && c != 0 && count_q == FULL[COUNT_W-1:0];
    end
  endgenerate

endmodule

`default_nettype wire
