// sg_k_side: the inputs or the outputs of sg_k_scheduler, in one iteration: a k-selector
// for each port, and in the first iteration its pointer.
`default_nettype none

module sg_k_side #(
  parameter integer PORTS  = 4,
  parameter integer N      = 4,  // requests of one port
  parameter integer K      = 2,
  parameter integer KEEPER = 1,  // this iteration keeps the pointers
  parameter integer FIRM   = 0,  // a pointer goes to the first pick that was refused
`ifndef WITHOUT_SLOTTED
  parameter integer SLOTTED = 1, // 0 moves the pointers whatever move_i says
`endif
  // Derived; do not set.
  parameter integer FREE_W    = $clog2(K + 1),
  parameter integer POINTER_W = N > 1 ? $clog2(N) : 1
) (
  input  wire                       clk_i,
  input  wire                       rst_i,       // synchronous, active high
`ifndef WITHOUT_SLOTTED
  input  wire                       move_i,      // the picks have settled: pick_o and free_o are registered
`endif
  input  wire [PORTS*N-1:0]         req_i,
  input  wire [PORTS*FREE_W-1:0]    free_i,
  output wire [PORTS*N-1:0]         open_o,      // all of a port's bits, if it has a link free
  input  wire [PORTS*POINTER_W-1:0] pointers_i,  // the keeper's pointers_o
  output wire [PORTS*POINTER_W-1:0] pointers_o,
  output wire [PORTS*N-1:0]         pick_o,
  input  wire [PORTS*N-1:0]         match_i,     // the picks that became matches
  output wire [PORTS*FREE_W-1:0]    free_o       // the links left after them
);

  localparam COUNT_W = $clog2(N + 1);
  localparam [31:0] ALL = N;

  genvar p;
  generate
    for (p = 0; p < PORTS; p = p + 1) begin : gen_port
      wire [31:0]          free    = {{32-FREE_W{1'b0}}, free_i[p*FREE_W +: FREE_W]};
      wire [POINTER_W-1:0] pointer = pointers_i[p*POINTER_W +: POINTER_W];
      wire [N-1:0]         match   = match_i[p*N +: N];
      wire [N-1:0]         pick, selected;
      wire [N*COUNT_W-1:0] sums;
      wire [31:0]          left    = free - {{32-COUNT_W{1'b0}}, sums[(N-1)*COUNT_W +: COUNT_W]};

      sg_selector #(.N(N)) u_selector (
        .req_i     (req_i[p*N +: N]),
        .k_i       (free > ALL ? ALL[COUNT_W-1:0] : free[COUNT_W-1:0]),
        .pointer_i (pointer),
        .gnt_o     (selected)
      );

      sg_prefix_sums #(.N(N)) u_used (.bits_i(match), .sums_o(sums));

`ifndef WITHOUT_SLOTTED
      reg  [N-1:0]      pick_q;
      reg  [FREE_W-1:0] left_q;
      wire              moves = move_i || SLOTTED == 0;

      always @(posedge clk_i) {pick_q, left_q} <= {selected, left[FREE_W-1:0]};

      assign {pick, free_o[p*FREE_W +: FREE_W]} = {pick_q, left_q};
`else
      wire moves = 1'b1;

      assign {pick, free_o[p*FREE_W +: FREE_W]} = {selected, left[FREE_W-1:0]};
`endif
      assign open_o[p*N +: N] = {N{free != 0}};
      assign pick_o[p*N +: N] = pick;

      if (KEEPER != 0) begin : gen_keeper
        wire [N-1:0] refused, unused_ahead;

        sg_rotating_pick #(.N(N)) u_refused (
          .req_i   (FIRM != 0 ? pick & ~match : {N{1'b0}}),
          .ahead_i ({N{1'b1}} << pointer),
          .gnt_o   (refused),
          .ahead_o (unused_ahead)
        );

        // To land on the refused request, move past the place before it.
        sg_round_robin_pointer #(.N(N)) u_pointer (
          .clk_i     (clk_i),
          .rst_i     (rst_i),
          .gnt_i     (|refused ? refused >> 1 | refused << (N - 1) : pick),
          .accept_i  (moves && (|match || |refused)),
          .pointer_o (pointers_o[p*POINTER_W +: POINTER_W])
        );
      end else begin : gen_borrower
        assign pointers_o[p*POINTER_W +: POINTER_W] = {POINTER_W{1'b0}};
      end

      wire unused = &{1'b0, clk_i, rst_i, moves, sums, left};
    end
  endgenerate

endmodule

`default_nettype wire
