// sg_fanout_stage: holds the two oldest beats of an input, and requests every
// output that the older one has yet to reach.
//
// Each output takes the beat in its own time, and the beat retires when all have.
// data_o shows it in the cycle after each grant.
//
// The first beat of a longer packet for several outputs collects outputs that it
// then keeps. Two such beats could each hold what the other waits for, so one
// requests only while it has the token.
`default_nettype none

module sg_fanout_stage #(
  parameter integer OUTPUTS   = 4,
  parameter integer DEST_W    = 4,
  parameter integer PRIO_W    = 1,
  parameter integer WIDTH     = 8,
  parameter integer MULTICAST = 1   // a destination is 1: a mask, 0: a number
) (
  input  wire               clk_i,
  input  wire               rst_i,    // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire               in_last_i,
  input  wire [DEST_W-1:0]  in_dest_i,
  input  wire [PRIO_W-1:0]  in_prio_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output wire               want_o,   // the token
  input  wire               token_i,
  output wire               holds_o,  // it has some outputs, and waits for others
  output wire               idle_o,   // every beat has been granted
  output wire [OUTPUTS-1:0] req_o,
  output reg                last_o,   // the requesting beat ends its packet
  output reg  [PRIO_W-1:0]  prio_o,
  input  wire [OUTPUTS-1:0] gnt_i,
  output reg  [WIDTH-1:0]   data_o
);

  localparam HEAD_W = 2 + PRIO_W + DEST_W;

  reg               first_q;     // the next beat to arrive starts a packet
  reg               ready_q;     // no beat waits behind the requesting one
  reg               advanced_q;  // the request is new in this cycle
  reg               collects_q;  // it needs the token
  reg               holds_q;
  reg [OUTPUTS-1:0] pending_q;
  reg [HEAD_W-1:0]  head_q;      // with data_q, the newest beat
  reg [WIDTH-1:0]   data_q;

  wire               several  = MULTICAST != 0 && |(in_dest_i & (in_dest_i - 1'b1));
  wire [HEAD_W-1:0]  in_head  = {first_q && !in_last_i && several, in_last_i, in_prio_i, in_dest_i};
  wire [OUTPUTS-1:0] left     = MULTICAST != 0 ? pending_q & ~gnt_i : pending_q;
  wire               advance  = MULTICAST != 0 ? ~|left : |gnt_i || ~|pending_q;
  wire               has_next = in_valid_i || !ready_q;

  wire               next_collects, next_last;
  wire [PRIO_W-1:0]  next_prio;
  wire [DEST_W-1:0]  next_dest;
  wire [OUTPUTS-1:0] next_mask;

  assign {next_collects, next_last, next_prio, next_dest} = ready_q ? in_head : head_q;

  generate
    if (MULTICAST != 0) begin : gen_mask
      assign next_mask = next_dest;
    end else begin : gen_number
      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_decoder (
        .valid_i  (1'b1),
        .index_i  (next_dest),
        .onehot_o (next_mask)
      );
    end
  endgenerate

  always @(posedge clk_i) begin
    if (rst_i) begin
      first_q    <= 1'b1;
      ready_q    <= 1'b1;
      collects_q <= 1'b0;
      pending_q  <= {OUTPUTS{1'b0}};
    end else begin
      if (in_valid_i && ready_q) first_q <= in_last_i;
      if (advance) collects_q <= MULTICAST != 0 && has_next && next_collects;
      ready_q   <= advance || !has_next;
      pending_q <= advance ? next_mask & {OUTPUTS{has_next}} : left;
    end
    advanced_q <= advance;
    holds_q    <= collects_q && !advance && (holds_q || |gnt_i);
    if (advance)    {last_o, prio_o} <= {next_last, next_prio};
    if (ready_q)    {head_q, data_q} <= {in_head, in_data_i};
    if (advanced_q) data_o <= data_q;
  end

  assign in_ready_o = ready_q;
  assign want_o     = collects_q;
  assign holds_o    = holds_q;
  assign idle_o     = ~|pending_q;
  assign req_o      = pending_q & {OUTPUTS{!collects_q || token_i}};

endmodule

`default_nettype wire
