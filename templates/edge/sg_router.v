// sg_router: sends one input's packets to the outputs that a lookup has found.
//
// The lookup, its key and the priority are read when a packet's first beat is first
// offered, and held to its last. So the routes may change at any time. A packet
// with no outputs is accepted and never offered to the core. No latency.
`default_nettype none

module sg_router #(
  parameter OUTPUTS    = 4,
  parameter KEY_W      = 2,
  parameter DEST_W     = 2,
  parameter MULTICAST  = 0,  // 1: dest_o is a mask of outputs
  parameter PRIORITIES = 1,
  parameter PRIO_W     = 1
) (
  input  wire               clk_i,
  input  wire               rst_i,      // synchronous, active high
  input  wire               valid_i,
  input  wire               ready_i,    // the core would take a beat
  input  wire               last_i,
  input  wire [KEY_W-1:0]   key_i,
  input  wire [OUTPUTS-1:0] outputs_i,  // without MULTICAST, one-hot or zero
  input  wire [PRIO_W-1:0]  tprio_i,
  output wire               valid_o,
  output wire [KEY_W-1:0]   key_o,
  output wire [DEST_W-1:0]  dest_o,
  output wire [PRIO_W-1:0]  prio_o
);

  localparam [PRIO_W:0] CLASSES   = PRIORITIES[PRIO_W:0];
  localparam [PRIO_W:0] TOP_CLASS = CLASSES - 1'b1;

  wire [DEST_W-1:0] dest;
  wire [PRIO_W-1:0] prio = {1'b0, tprio_i} < CLASSES ? tprio_i : TOP_CLASS[PRIO_W-1:0];
  wire              routed;

  generate
    if (MULTICAST != 0) begin : gen_mask
      assign dest = outputs_i;
    end else begin : gen_number
      sg_onehot_encoder #(.N(OUTPUTS)) u_number (
        .onehot_i (outputs_i),
        .index_o  (dest)
      );
    end
  endgenerate

  reg                         decided_q;
  reg [KEY_W+DEST_W+PRIO_W:0] choice_q;

  always @(posedge clk_i) begin
    if (rst_i)        decided_q <= 1'b0;
    else if (valid_i) decided_q <= !(ready_i && last_i);

    choice_q <= {routed, key_o, dest_o, prio_o};
  end

  assign {routed, key_o, dest_o, prio_o} = decided_q ? choice_q : {|outputs_i, key_i, dest, prio};
  assign valid_o = valid_i && routed;

endmodule

`default_nettype wire
