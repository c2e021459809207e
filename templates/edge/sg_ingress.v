// sg_ingress: decides where one input's packets go.
//
// The destination and the priority are read on a packet's first beat and held to
// its last, so the core sees them steady. A packet for an output that does not
// exist is accepted like any other and never offered to the core. A priority
// past the highest class counts as the highest. No latency.
`default_nettype none

module sg_ingress #(
  parameter OUTPUTS    = 4,
  parameter TDEST_W    = 2,
  parameter DEST_W     = 2,  // TDEST_W or less
  parameter MULTICAST  = 0,  // 1: a destination is a mask of outputs
  parameter PRIORITIES = 1,
  parameter PRIO_W     = 1
) (
  input  wire               clk_i,
  input  wire               rst_i,    // synchronous, active high
  input  wire               valid_i,
  input  wire               ready_i,  // the core would take a beat
  input  wire               last_i,
  input  wire [TDEST_W-1:0] tdest_i,
  input  wire [PRIO_W-1:0]  tprio_i,
  output wire               valid_o,
  output wire [DEST_W-1:0]  dest_o,
  output wire [PRIO_W-1:0]  prio_o
);

  localparam [31:0] TOP_CLASS = PRIORITIES - 1;

  wire              routed;
  wire [PRIO_W-1:0] prio;

  generate
    if (TDEST_W < DEST_W) begin : gen_too_narrow
      DEST_WIDTH_is_too_small_for_OUTPUTS u_error ();
    end

    if (MULTICAST != 0) begin : gen_mask
      assign routed = |tdest_i;
    end else if (TDEST_W == DEST_W && OUTPUTS == 1 << DEST_W) begin : gen_all_routed
      assign routed = 1'b1;
    end else begin : gen_number
      localparam [31:0] TOP_OUTPUT = OUTPUTS - 1;
      assign routed = {1'b0, tdest_i} <= {1'b0, TOP_OUTPUT[TDEST_W-1:0]};
    end

    if (PRIORITIES == 1 << PRIO_W) begin : gen_all_classes
      assign prio = tprio_i;
    end else begin : gen_clamp
      assign prio = tprio_i > TOP_CLASS[PRIO_W-1:0] ? TOP_CLASS[PRIO_W-1:0] : tprio_i;
    end
  endgenerate

  reg              inside_q;  // a packet has begun
  reg              routed_q;
  reg [DEST_W-1:0] dest_q;
  reg [PRIO_W-1:0] prio_q;

  always @(posedge clk_i) begin
    if (rst_i)                   inside_q <= 1'b0;
    else if (valid_i && ready_i) inside_q <= !last_i;

    if (!inside_q) routed_q <= routed;
    dest_q <= dest_o;
    prio_q <= prio_o;
  end

  assign valid_o = valid_i && (inside_q ? routed_q : routed);
  assign dest_o  = inside_q ? dest_q : tdest_i[DEST_W-1:0];
  assign prio_o  = inside_q ? prio_q : prio;

endmodule

`default_nettype wire
