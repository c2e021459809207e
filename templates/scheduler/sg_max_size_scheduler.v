// sg_max_size_scheduler: a largest possible matching. FOR SIMULATION ONLY.
//
// The reference that practical schedulers are measured against: a breadth-first search
// for an augmenting path from each input in turn, all within one cycle. It would take
// about N^3 levels of logic. The first input and output tried are drawn at random, yet
// a request that is in no largest matching is never served.
`default_nettype none

module sg_max_size_scheduler #(
  parameter INPUTS   = 4,  // 1 or more
  parameter OUTPUTS  = 4,  // 1 or more
  parameter CLASSES  = 1,  // must be 1
  parameter WEIGHT_W = 1   // bits per weight
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,     // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,     // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,  // one for each request, where the algorithm reads them
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o    // same cycle; at most one bit an input and an output
);

  localparam NONE = -1;

  wire [31:0] draw;

  sg_random_bits #(.WIDTH(32)) u_random (.clk_i(clk_i), .rst_i(rst_i), .next_i(1'b1), .bits_o(draw));

  reg [INPUTS*OUTPUTS-1:0] match;
  reg [OUTPUTS*32-1:0]     owner;   // the input that an output is matched to
  reg [INPUTS*32-1:0]      mate;    // and the reverse
  reg [OUTPUTS*32-1:0]     parent;  // the input from which the search reached an output
  reg [OUTPUTS-1:0]        seen;
  reg [INPUTS*32-1:0]      queue;   // inputs to search from
  integer root, head, tail, step, i, o, free;

  always @* begin
    owner  = {OUTPUTS{32'hffffffff}};
    mate   = {INPUTS{32'hffffffff}};
    parent = 0;
    queue  = 0;
    i      = 0;
    o      = 0;
    for (root = 0; root < INPUTS; root = root + 1) begin
      queue[31:0] = (root + {16'd0, draw[31:16]}) % INPUTS;
      tail        = 1;
      seen        = {OUTPUTS{1'b0}};
      free        = NONE;
      for (head = 0; head < INPUTS; head = head + 1)
        for (step = 0; step < OUTPUTS; step = step + 1)
          if (head < tail && free == NONE) begin
            i = queue[head*32 +: 32];
            o = (step + {16'd0, draw[15:0]}) % OUTPUTS;
            if (req_i[i*OUTPUTS + o] && !seen[o]) begin
              seen[o]            = 1'b1;
              parent[o*32 +: 32] = i;
              if (owner[o*32 +: 32] == NONE) begin
                free = o;
              end else begin
                queue[tail*32 +: 32] = owner[o*32 +: 32];
                tail                 = tail + 1;
              end
            end
          end
      // Flip the path, from the free output back to the root.
      for (step = 0; step < INPUTS; step = step + 1)
        if (free != NONE) begin
          o                 = free;
          i                 = parent[o*32 +: 32];
          free              = mate[i*32 +: 32];
          mate[i*32 +: 32]  = o;
          owner[o*32 +: 32] = i;
        end
    end
    for (root = 0; root < INPUTS; root = root + 1)
      for (step = 0; step < OUTPUTS; step = step + 1)
        match[root*OUTPUTS + step] = mate[root*32 +: 32] == step;
  end

  assign match_o = match;

  wire unused = &{1'b0, weight_i};

endmodule

`default_nettype wire
