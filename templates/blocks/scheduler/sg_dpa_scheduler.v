// sg_dpa_scheduler: the diagonal propagation arbiter, a wavefront without loops.
//
// After Hurt, May, Zhu and Lin, "Design and implementation of high-speed symmetric
// crossbar schedulers", 1999. Diagonal d holds the cells with input + output = d
// modulo N, which share no port and so decide together. The diagonals are repeated to
// 2N-1, and a window of N of them moves on by one each cycle. The match is maximal,
// after N cell delays, and a request that stays is granted within one turn of the
// window. N is the larger port count; cells outside the matrix are left out.
`default_nettype none

module sg_dpa_scheduler #(
  parameter integer INPUTS   = 4,  // 1 or more
  parameter integer OUTPUTS  = 4,  // 1 or more
  parameter integer CLASSES  = 1,  // must be 1
  parameter integer WEIGHT_W = 1,  // bits per weight
  parameter integer DITHER   = 0   // 1: the window now and then stays for a cycle
) (
  input  wire                                       clk_i,
  input  wire                                       rst_i,     // synchronous, active high
  input  wire [CLASSES*INPUTS*OUTPUTS-1:0]          req_i,     // bit (class*INPUTS + input)*OUTPUTS + output
  input  wire [CLASSES*INPUTS*OUTPUTS*WEIGHT_W-1:0] weight_i,  // one for each request, where the algorithm reads them
  output wire [CLASSES*INPUTS*OUTPUTS-1:0]          match_o    // same cycle; at most one bit an input and an output
);

  localparam N = INPUTS > OUTPUTS ? INPUTS : OUTPUTS;

  wire           step, unused_last;
  wire [2*N-2:0] active;

  sg_dither #(.ENABLED(DITHER)) u_dither (.clk_i(clk_i), .rst_i(rst_i), .step_o(step));

  sg_window #(.N(N)) u_window (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .step_i (step),
    .mask_o (active),
    .last_o (unused_last)
  );

  reg [INPUTS*OUTPUTS-1:0] match;
  reg [INPUTS-1:0]         west;   // the input is still free
  reg [OUTPUTS-1:0]        north;  // the output is
  reg                      grant;
  integer d, i;

  // The output of input i on diagonal d is (d + N - i) % N.
  always @* begin
    match = 0;
    west  = {INPUTS{1'b1}};
    north = {OUTPUTS{1'b1}};
    grant = 1'b0;
    for (d = 0; d < 2*N - 1; d = d + 1)
      for (i = 0; i < INPUTS; i = i + 1)
        if ((d + N - i) % N < OUTPUTS) begin
          grant   = active[d] && req_i[i*OUTPUTS + (d + N - i) % N] && west[i] && north[(d + N - i) % N];
          west[i] = west[i] && !grant;
          north[(d + N - i) % N]             = north[(d + N - i) % N] && !grant;
          match[i*OUTPUTS + (d + N - i) % N] = match[i*OUTPUTS + (d + N - i) % N] || grant;
        end
  end

  assign match_o = match;

  wire unused = &{1'b0, weight_i};

endmodule

`default_nettype wire
