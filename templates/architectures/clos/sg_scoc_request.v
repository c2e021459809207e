// sg_scoc_request: the request unit of one input group. Its outputs are registered.
//
// It merges its inputs' requests into one wire for each output. An input that is busy, or whose
// group's route of this timeslice is, still makes a fake request for its oldest packet, so that the
// output's pointer does not pass it by. The weights say how many inputs a request stands for; they
// cover one output of each output group in a cycle.
`default_nettype none

module sg_scoc_request #(
  parameter integer SIZE      = 2,  // ports in a group, 2 or more
  parameter integer GROUPS    = 2,  // output groups
  parameter integer FAKE      = 1,  // 0: only requests that can be accepted
  parameter integer WEIGHT_W  = $clog2(SIZE)  // derived
) (
  input  wire                        clk_i,
  input  wire                        rst_i,          // synchronous, active high
  input  wire [SIZE-1:0]             slice_i,        // one-hot: the output whose weight is sent
  input  wire [SIZE*GROUPS*SIZE-1:0] wanted_i,       // for each input, the outputs of its packets
  input  wire [SIZE*GROUPS*SIZE-1:0] usable_i,       // see sg_scoc_draw for these two
  input  wire [SIZE*GROUPS*SIZE-1:0] urgent_i,
  input  wire [SIZE-1:0]             able_i,         // the input and the route should be free
  output reg  [GROUPS*SIZE-1:0]      req_o,
  output reg  [GROUPS*WEIGHT_W-1:0]  weight_o        // the inputs that want it, less one
);

  localparam PLACES = GROUPS * SIZE;

  wire [SIZE*PLACES-1:0] requests;
  wire [PLACES-1:0]      merged;

  wire [SIZE-1:0] next_slice = {slice_i[SIZE-2:0], slice_i[SIZE-1]};

  sg_merge #(.N(SIZE), .WIDTH(PLACES)) u_merge (.data_i(requests), .data_o(merged));

  always @(posedge clk_i) req_o <= rst_i ? {PLACES{1'b0}} : merged;

  genvar i, g;
  generate
    for (i = 0; i < SIZE; i = i + 1) begin : gen_input
      assign requests[i*PLACES +: PLACES] =
          able_i[i] ? usable_i[i*PLACES +: PLACES] : urgent_i[i*PLACES +: PLACES] & {PLACES{FAKE != 0}};
    end

    for (g = 0; g < GROUPS; g = g + 1) begin : gen_weight
      reg [SIZE-1:0]     wants_q;
      reg [WEIGHT_W-1:0] weight;
      reg                any;
      integer            n;

      for (i = 0; i < SIZE; i = i + 1) begin : gen_wants
        always @(posedge clk_i) wants_q[i] <= !rst_i && |(wanted_i[i*PLACES + g*SIZE +: SIZE] & next_slice);
      end

      always @* begin
        weight = {WEIGHT_W{1'b0}};
        any    = 1'b0;
        for (n = 0; n < SIZE; n = n + 1) begin
          if (wants_q[n]) begin
            if (any) weight = weight + 1'b1;
            any = 1'b1;
          end
        end
      end

      always @(posedge clk_i) weight_o[g*WEIGHT_W +: WEIGHT_W] <= rst_i ? {WEIGHT_W{1'b0}} : weight;
    end
  endgenerate

endmodule

`default_nettype wire
