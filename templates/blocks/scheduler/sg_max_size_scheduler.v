// sg_max_size_scheduler: a largest possible matching. FOR SIMULATION ONLY.
//
// The reference that practical schedulers are measured against: a search
// for an augmenting path from each input in turn, all within one cycle. It would take
// about N^3 levels of logic. The first input and output tried move on at random, yet
// a request that is in no largest matching is never served.
`default_nettype none

module sg_max_size_scheduler #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // must be 1
  parameter integer WEIGHT_W = 1   // bits per weight
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,     // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,     // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,  // one for each request, where the algorithm reads them
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o    // same cycle; at most one bit an input and an output
);

  wire [1:0]           draw, unused_last;
  wire [2*INPUTS-2:0]  roots;
  wire [2*OUTPUTS-2:0] preferred;

  sg_random_bits #(.WIDTH(2)) u_random (.clk_i(clk_i), .rst_i(rst_i), .next_i(1'b1), .bits_o(draw));

  sg_window #(.N(INPUTS)) u_roots (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .step_i (draw[0]),
    .mask_o (roots),
    .last_o (unused_last[0])
  );

  sg_window #(.N(OUTPUTS)) u_preferred (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .step_i (draw[1]),
    .mask_o (preferred),
    .last_o (unused_last[1])
  );

  reg [INPUTS*OUTPUTS-1:0] match;
  reg [INPUTS*OUTPUTS-1:0] tree;    // the request by which the search first reached each output
  reg [OUTPUTS-1:0]        seen, taken, found, path, old;
  integer root, pass, i;

  always @* begin
    match = 0;
    taken = 0;
    found = 0;
    old   = 0;
    i     = 0;  // its loops are conditional, so it would be a latch
    for (root = 0; root < 2*INPUTS - 1; root = root + 1) begin
      tree = 0;
      seen = 0;
      for (pass = 0; pass < INPUTS; pass = pass + 1)
        if (roots[root] && (seen & ~taken) == 0)
          for (i = 0; i < INPUTS; i = i + 1)
            if (i == root % INPUTS || |(match[i*OUTPUTS +: OUTPUTS] & seen)) begin
              found                      = req_i[i*OUTPUTS +: OUTPUTS] & ~seen;
              tree[i*OUTPUTS +: OUTPUTS] = tree[i*OUTPUTS +: OUTPUTS] | found;
              seen                       = seen | found;
            end

      // Take one free output, and flip the path from it back to the root.
      path = seen & ~taken;
      if (|(path & preferred[OUTPUTS-1:0])) path = path & preferred[OUTPUTS-1:0];
      path  = path & -path;
      taken = taken | path;
      for (pass = 0; pass < INPUTS; pass = pass + 1)
        if (|path)
          for (i = 0; i < INPUTS; i = i + 1)
            if (|(tree[i*OUTPUTS +: OUTPUTS] & path)) begin
              old                         = match[i*OUTPUTS +: OUTPUTS];
              match[i*OUTPUTS +: OUTPUTS] = path;
              path                        = old;
            end
    end
  end

  assign match_o = match;

  wire unused = &{1'b0, weight_i, preferred};

endmodule

`default_nettype wire
