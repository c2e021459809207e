// sg_starvation_guard: sees to it that no waiting packet is passed over for ever.
//
// A packet needs its output and its input at the same time, and others may keep taking the two in
// turn. So every PATIENCE cycles there is a roll call. At an output that has no seniors, all who
// wait for it become seniors. An output that still has seniors at the next call is kept for them.
// Once a kept output is open, the inputs of its seniors insist. The user must see to one rule:
//
//   Only a senior may start a packet at an output that is kept, or from an input that insists.
//
// Why that is enough. No call is made while an input insists, so the seniors can then only get
// fewer. An insisting input is free after its present packet, and can start only seniors, of which
// there are finitely many. So each time a kept output opens, one of its own seniors starts before
// any other packet does. The output gains no senior until it has none, so all of them start, and
// the next call makes seniors of those who came later. The argument counts packets, not cycles: it
// holds at any speed of the sinks, and for any scheduler that starts something when it can.
// PATIENCE only says how soon the guard steps in. An input is never held for an output that is
// not open, so a dead sink keeps nothing but itself.
//
// Several rows may share an input: its classes, or the ports of one switch. Several outputs may
// share links too, and are then all kept while a senior of one of them insists. With RANKED the
// rows of an input are strict classes, the highest last. A senior of a kept output then loses
// its place if a higher class waits for that output, or could start from its input.
`default_nettype none

module sg_starvation_guard #(
  parameter integer INPUTS   = 4,
  parameter integer ROWS     = 1,     // of each input
  parameter integer OUTPUTS  = 4,
  parameter integer GROUP    = 1,     // outputs that share links; it divides OUTPUTS
  parameter integer HEADS    = 0,     // a row waits for one output at most, and so needs one bit
  parameter integer RANKED   = 0,
  parameter integer PATIENCE = 1024,  // cycles between roll calls; 0 for no guard
  parameter integer FLAGS    = HEADS != 0 ? 1 : OUTPUTS  // derived: the bits of a row
) (
  input  wire                           clk_i,
  input  wire                           rst_i,      // synchronous, active high
  input  wire [INPUTS*ROWS*OUTPUTS-1:0] waiting_i,  // bit (input*ROWS + row)*OUTPUTS + output
  input  wire [INPUTS*ROWS*FLAGS-1:0]   served_i,   // it starts, or moves on
  input  wire [OUTPUTS-1:0]             open_i,     // could start a packet, and stays so until it does
  output reg  [INPUTS*ROWS*FLAGS-1:0]   senior_o,
  output reg  [OUTPUTS-1:0]             kept_o,
  output reg  [INPUTS-1:0]              insist_o
);

  localparam INPUT_W = ROWS * OUTPUTS;

  reg  [OUTPUTS-1:0]           open_q;
  reg  [OUTPUTS-1:0]           occupied_q;  // the output has seniors
  reg  [OUTPUTS-1:0]           overdue_q;   // and had them at a roll call
  reg  [INPUT_W-1:0]           outranked_q; // a higher row than this one waits for the output
  wire [INPUTS*INPUT_W-1:0]    seniors;
  wire [INPUTS*ROWS*FLAGS-1:0] senior_d;
  wire [INPUT_W-1:0]           asked;       // by any input, in each row
  wire [OUTPUTS-1:0]           occupied, crowded;
  wire [INPUTS-1:0]            insist_d;
  wire                         expired;

  wire               call      = PATIENCE != 0 && expired && ~|insist_o;
  wire [OUTPUTS-1:0] due       = overdue_q | {OUTPUTS{call}};
  wire [OUTPUTS-1:0] overdue_d = occupied & due;
  wire [OUTPUTS-1:0] pressing  = overdue_q & open_q;

  sg_timeout #(.CYCLES(PATIENCE > 0 ? PATIENCE : 1)) u_period (
    .clk_i     (clk_i),
    .restart_i (rst_i || call),
    .expired_o (expired)
  );

  sg_merge #(.N(INPUTS*ROWS), .WIDTH(OUTPUTS)) u_occupied (.data_i(seniors), .data_o(occupied));
  sg_merge #(.N(INPUTS), .WIDTH(INPUT_W)) u_asked (.data_i(waiting_i), .data_o(asked));

  genvar i, r, g;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [INPUT_W-1:0] able = waiting_i[i*INPUT_W +: INPUT_W] & {ROWS{open_q}};

      assign insist_d[i] = |(seniors[i*INPUT_W +: INPUT_W] & {ROWS{pressing}});

      for (r = 0; r < ROWS; r = r + 1) begin : gen_row
        localparam AT = i*ROWS + r;

        wire [OUTPUTS-1:0] waiting = waiting_i[AT*OUTPUTS +: OUTPUTS];
        reg                rivalled_q;  // a higher class could start from this input

        always @(posedge clk_i) rivalled_q <= RANKED != 0 && |(able >> (r + 1)*OUTPUTS);

        wire [OUTPUTS-1:0] outranked = outranked_q[r*OUTPUTS +: OUTPUTS] | {OUTPUTS{rivalled_q}};
        wire [OUTPUTS-1:0] senior    = waiting & {OUTPUTS/FLAGS{senior_o[AT*FLAGS +: FLAGS]}} & ~(outranked & due);
        wire [OUTPUTS-1:0] named     = senior | waiting & ~occupied_q & {OUTPUTS{call}};

        assign seniors[AT*OUTPUTS +: OUTPUTS] = senior;
        assign senior_d[AT*FLAGS +: FLAGS]    = HEADS != 0 ? {FLAGS{|named}} : named[FLAGS-1:0];
      end
    end

    for (r = 0; r < ROWS; r = r + 1) begin : gen_rank
      wire [OUTPUTS-1:0] above;

      sg_merge #(.N(ROWS), .WIDTH(OUTPUTS)) u_above (.data_i(asked >> (r + 1)*OUTPUTS), .data_o(above));

      always @(posedge clk_i) outranked_q[r*OUTPUTS +: OUTPUTS] <= RANKED != 0 ? above : {OUTPUTS{1'b0}};
    end

    for (g = 0; g < OUTPUTS; g = g + GROUP) begin : gen_group
      assign crowded[g +: GROUP] = {GROUP{GROUP > 1 && |pressing[g +: GROUP]}};
    end
  endgenerate

  always @(posedge clk_i) begin
    open_q     <= open_i;
    occupied_q <= rst_i ? {OUTPUTS{1'b0}} : occupied;
    if (rst_i || PATIENCE == 0) begin
      senior_o  <= 0;
      overdue_q <= {OUTPUTS{1'b0}};
      kept_o    <= {OUTPUTS{1'b0}};
      insist_o  <= {INPUTS{1'b0}};
    end else begin
      senior_o  <= senior_d & ~served_i;
      overdue_q <= overdue_d;
      kept_o    <= overdue_d | crowded;
      insist_o  <= insist_d;
    end
  end

endmodule

`default_nettype wire
