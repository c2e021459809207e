// sg_k_scheduler: matches each port to as many partners as it has links free.
//
// kFRR of Yang and Zheng, "An efficient scheduling algorithm for CIOQ switches with
// space-division multiplexing expansion", 2003, and kDRR of Yang, Zheng and Verchere, "The
// kDRR scheduling algorithms for multi-server packet switches", 2002. In each iteration
// the ports of one side offer as many of their requests as they have links, by a
// k-selector, and those of the other side answer likewise. All within one cycle.
//
// Pointers move on the first iteration only, past the last request picked. An offering
// port's stays if none of its offers was taken; with FIRM it goes to the first refused.
`ifndef WITHOUT_SLOTTED
//
// This one is slotted instead. It samples its inputs, takes three cycles for each iteration, and shows
// the match in the last of them. Meanwhile no request may go, and no link be taken.
`endif
`default_nettype none

module sg_k_scheduler #(
  parameter integer INPUTS       = 4,
  parameter integer OUTPUTS      = 4,
  parameter integer EDGES        = 1,  // requests that an input can have for one output
  parameter integer K            = 2,  // links of a port
  parameter integer ITERATIONS   = 1,
  parameter integer INPUTS_FIRST = 0,  // which side offers
`ifndef WITHOUT_SLOTTED
  parameter integer SLOTTED      = 1,
`endif
  parameter integer FIRM         = 1
) (
  input  wire                            clk_i,
  input  wire                            rst_i,          // synchronous, active high
  input  wire [INPUTS*EDGES*OUTPUTS-1:0] req_i,          // bit (input*EDGES + edge)*OUTPUTS + output
  input  wire [INPUTS*$clog2(K+1)-1:0]   input_free_i,   // links, 0 to K
  input  wire [OUTPUTS*$clog2(K+1)-1:0]  output_free_i,
  output wire [INPUTS*EDGES*OUTPUTS-1:0] match_o
);

  localparam CELLS  = INPUTS * EDGES * OUTPUTS;
  localparam FREE_W = $clog2(K + 1);

  localparam INPUT_POINTER_W  = INPUTS * (EDGES*OUTPUTS > 1 ? $clog2(EDGES*OUTPUTS) : 1);
  localparam OUTPUT_POINTER_W = OUTPUTS * (EDGES*INPUTS > 1 ? $clog2(EDGES*INPUTS) : 1);

`ifndef WITHOUT_SLOTTED
  localparam LAST = 3 * ITERATIONS;

  reg  [CELLS-1:0]          asked;
  reg  [INPUTS*FREE_W-1:0]  inputs_have;
  reg  [OUTPUTS*FREE_W-1:0] outputs_have;
  wire [LAST:0]             phase;
  wire                      settled      = phase[LAST];
  wire                      unused_phase = ^phase;

  sg_phase #(.N(LAST + 1)) u_phase (.clk_i(clk_i), .rst_i(rst_i), .phase_o(phase));

  always @(posedge clk_i) if (phase[0]) {asked, inputs_have, outputs_have} <= {req_i, input_free_i, output_free_i};
`else
  wire [CELLS-1:0]          asked        = req_i;
  wire [INPUTS*FREE_W-1:0]  inputs_have  = input_free_i;
  wire [OUTPUTS*FREE_W-1:0] outputs_have = output_free_i;
  wire                      settled      = 1'b1;
`endif

  genvar r;
  generate
    for (r = 0; r < ITERATIONS; r = r + 1) begin : gen_round
      wire [CELLS-1:0] req, earlier, answer;
      wire [CELLS-1:0] match = earlier | answer;

      // Vectors named for the outputs have their bits output by output.
      wire [CELLS-1:0]            input_req, input_pick, input_open;
      wire [CELLS-1:0]            output_req, output_pick, output_open, output_answer;
      wire [CELLS-1:0]            for_outputs, from_outputs, outputs_open;
      wire [INPUTS*FREE_W-1:0]    input_free, input_left;
      wire [OUTPUTS*FREE_W-1:0]   output_free, output_left;
      wire [INPUT_POINTER_W-1:0]  input_pointers;
      wire [OUTPUT_POINTER_W-1:0] output_pointers;

      sg_k_side #(
        .PORTS  (INPUTS),
        .N      (EDGES * OUTPUTS),
        .K      (K),
`ifndef WITHOUT_SLOTTED
        .SLOTTED(SLOTTED),
`endif
        .KEEPER (r == 0 ? 1 : 0),
        .FIRM   (INPUTS_FIRST != 0 ? FIRM : 0)
      ) u_inputs (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
`ifndef WITHOUT_SLOTTED
        .move_i     (settled),
`endif
        .req_i      (input_req),
        .free_i     (input_free),
        .open_o     (input_open),
        .pointers_i (gen_round[0].input_pointers),
        .pointers_o (input_pointers),
        .pick_o     (input_pick),
        .match_i    (answer),
        .free_o     (input_left)
      );

      sg_k_side #(
        .PORTS  (OUTPUTS),
        .N      (EDGES * INPUTS),
        .K      (K),
`ifndef WITHOUT_SLOTTED
        .SLOTTED(SLOTTED),
`endif
        .KEEPER (r == 0 ? 1 : 0),
        .FIRM   (INPUTS_FIRST != 0 ? 0 : FIRM)
      ) u_outputs (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
`ifndef WITHOUT_SLOTTED
        .move_i     (settled),
`endif
        .req_i      (output_req),
        .free_i     (output_free),
        .open_o     (output_open),
        .pointers_i (gen_round[0].output_pointers),
        .pointers_o (output_pointers),
        .pick_o     (output_pick),
        .match_i    (output_answer),
        .free_o     (output_left)
      );

      sg_transpose #(.ROWS(INPUTS*EDGES), .COLUMNS(OUTPUTS)) u_req (.rows_i(for_outputs), .columns_o(output_req));
      sg_transpose #(.ROWS(INPUTS*EDGES), .COLUMNS(OUTPUTS)) u_answer (.rows_i(answer), .columns_o(output_answer));
      sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(INPUTS*EDGES)) u_pick (.rows_i(output_pick), .columns_o(from_outputs));
      sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(INPUTS*EDGES)) u_open (.rows_i(output_open), .columns_o(outputs_open));

      if (INPUTS_FIRST != 0) begin : gen_inputs_offer
        assign input_req   = req & outputs_open;
        assign for_outputs = input_pick;
        assign answer      = from_outputs;
      end else begin : gen_outputs_offer
        assign for_outputs = req & input_open;
        assign input_req   = from_outputs;
        assign answer      = input_pick;
      end

      if (r == 0) begin : gen_first
        assign {req, input_free, output_free} = {asked, inputs_have, outputs_have};
        assign earlier = 0;
      end else begin : gen_later
        assign earlier     = gen_round[r-1].match;
        assign req         = asked & ~earlier;
        assign input_free  = gen_round[r-1].input_left;
        assign output_free = gen_round[r-1].output_left;
      end

      wire unused = &{1'b0, input_open, outputs_open, input_left, output_left, input_pointers, output_pointers};
    end
  endgenerate

  assign match_o = settled ? gen_round[ITERATIONS-1].match : 0;

endmodule

`default_nettype wire
