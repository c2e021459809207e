// sg_fanout_inputs: the inputs of a switch whose outputs arbitrate by themselves,
// made safe for multicast.
//
// The first beat of a longer packet for several outputs collects outputs that it then keeps. Only
// the holder of one token may do so, since two such beats could each hold what the other waits for.
// Whoever has those others waits for nobody, so the graph of waiting has no cycle.
// A holder that is in the way of others, by its outputs or of a higher class by its token, asks in
// the highest class that has waited meanwhile. With less, the traffic that starves its own class
// would starve those too. With more, a stream of such packets would starve that class itself.
`default_nettype none

module sg_fanout_inputs #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer DEST_W    = 4,
  parameter integer PRIO_W    = 1,
  parameter integer CLASSES   = 1,
  parameter integer WIDTH     = 8,
  parameter integer MULTICAST = 1   // a destination is 1: a mask, 0: a number
) (
  input  wire                      clk_i,
  input  wire                      rst_i,   // synchronous, active high
  input  wire [INPUTS-1:0]         in_valid_i,
  output wire [INPUTS-1:0]         in_ready_o,
  input  wire [INPUTS-1:0]         in_last_i,
  input  wire [INPUTS*DEST_W-1:0]  in_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]  in_prio_i,
  input  wire [INPUTS*WIDTH-1:0]   in_data_i,
  output wire [INPUTS-1:0]         idle_o,  // all the input's beats have been granted
  output wire [OUTPUTS*INPUTS-1:0] req_o,   // by output: bit output*INPUTS + input
  output wire [INPUTS-1:0]         last_o,
  output wire [INPUTS*PRIO_W-1:0]  prio_o,
  input  wire [OUTPUTS*INPUTS-1:0] gnt_i,   // as req_o
  output wire [INPUTS*WIDTH-1:0]   data_o   // one cycle after a grant
);

  wire [INPUTS*OUTPUTS-1:0] req, gnt;
  wire [INPUTS-1:0]         collecting, token, holds, outranks;
  wire [INPUTS-1:0]         want = MULTICAST != 0 ? collecting : {INPUTS{1'b0}};
  wire [INPUTS*PRIO_W-1:0]  prio;
  wire [PRIO_W-1:0]         holder_prio;
  wire [INPUTS*CLASSES-1:0] classes;
  wire [CLASSES-1:0]        waiting;
  reg  [CLASSES-1:0]        waited_q;  // while the holder has been in the way
  reg  [PRIO_W-1:0]         lifted;

  sg_onehot_mux #(.N(INPUTS), .WIDTH(PRIO_W)) u_holder (.data_i(prio), .select_i(token), .data_o(holder_prio));
  sg_merge #(.N(INPUTS), .WIDTH(CLASSES)) u_waiting (.data_i(classes), .data_o(waiting));

  always @(posedge clk_i)
    waited_q <= CLASSES > 1 && |(token & want) && |(holds | outranks) ? waited_q | waiting : {CLASSES{1'b0}};

  integer c;
  always @* begin
    lifted = {PRIO_W{1'b0}};
    for (c = 0; c < CLASSES; c = c + 1) if (waited_q[c]) lifted = c[PRIO_W-1:0];
  end

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      assign outranks[i]                = want[i] && prio[i*PRIO_W +: PRIO_W] > holder_prio;
      assign prio_o[i*PRIO_W +: PRIO_W] =
          |waited_q && token[i] && want[i] ? lifted : prio[i*PRIO_W +: PRIO_W];

      wire [DEST_W-1:0]  dest = in_dest_i[i*DEST_W +: DEST_W];
      wire [OUTPUTS-1:0] pending;
      wire               leaves;
      reg                first_q;  // the next beat to arrive starts a packet
      reg                holds_q;  // it has some outputs, and waits for others

      wire collects = MULTICAST != 0 && first_q && !in_last_i[i] && |(dest & (dest - 1'b1));

      sg_request_stage #(
        .OUTPUTS (OUTPUTS),
        .DEST_W  (DEST_W),
        .WIDTH   (WIDTH),
        .MASK    (MULTICAST),
        .TAG_W   (1 + PRIO_W)
      ) u_stage (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (in_valid_i[i]),
        .in_ready_o (in_ready_o[i]),
        .in_last_i  (in_last_i[i]),
        .in_dest_i  (dest),
        .in_tag_i   ({collects, in_prio_i[i*PRIO_W +: PRIO_W]}),
        .in_data_i  (in_data_i[i*WIDTH +: WIDTH]),
        .req_o      (pending),
        .last_o     (last_o[i]),
        .tag_o      ({collecting[i], prio[i*PRIO_W +: PRIO_W]}),
        .leaves_o   (leaves),
        .gnt_i      (gnt[i*OUTPUTS +: OUTPUTS]),
        .data_o     (data_o[i*WIDTH +: WIDTH])
      );

      sg_onehot_decoder #(.N(CLASSES), .INDEX_W(PRIO_W)) u_class (
        .valid_i  (|pending),
        .index_i  (prio[i*PRIO_W +: PRIO_W]),
        .onehot_o (classes[i*CLASSES +: CLASSES])
      );

      always @(posedge clk_i) begin
        first_q <= rst_i || (in_valid_i[i] && in_ready_o[i] ? in_last_i[i] : first_q);
        holds_q <= want[i] && !leaves && (holds_q || |gnt[i*OUTPUTS +: OUTPUTS]);
      end

      assign holds[i]                  = holds_q;
      assign idle_o[i]                 = ~|pending;
      assign req[i*OUTPUTS +: OUTPUTS] = pending & {OUTPUTS{!want[i] || token[i]}};
    end
  endgenerate

  sg_token #(.N(INPUTS)) u_token (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .want_i   (want),
    .holder_o (token)
  );

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_requests (.rows_i(req), .columns_o(req_o));
  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(INPUTS)) u_grants (.rows_i(gnt_i), .columns_o(gnt));

endmodule

`default_nettype wire
