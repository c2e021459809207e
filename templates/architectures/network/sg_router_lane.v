// sg_router_lane: the buffer of one virtual channel at a router's input.
//
// Headers run ahead of their data. Each is routed on its way into the head register, and so a cycle before it asks for
// an output. The data stays in its memory until the cycle after the grant.
//
// With TREE, a packet whose route leaves a rest is read again for it, and its credits go back with the last copy. It
// must then fit in the buffer. No copy holds an output while it waits for another, so no cycle of waiting can form
// inside a router: the condition of Wang and Hu's Theorem 1, 2016.
`default_nettype none

module sg_router_lane #(
  parameter integer OUTS     = 5,
  parameter integer HEAD_W   = 5,  // {last, priority, route}
  parameter integer ROUTE_W  = 4,
  parameter integer WIDTH    = 8,
  parameter integer DEPTH    = 4,
  parameter integer LAG      = 1,  // cycles from a header to its data
  parameter integer STAGED   = 0,  // a cycle more for both, so that the data can be in block RAM
  parameter integer TREE     = 0,
  parameter integer PATIENCE = 0   // cycles until a packet asks for its escape; 0 for never
) (
  input  wire               clk_i,
  input  wire               rst_i,      // synchronous, active high
  input  wire               arrives_i,  // only against a credit
  input  wire [HEAD_W-1:0]  header_i,
  input  wire [WIDTH-1:0]   data_i,
  output reg                credit_o,
  // To and from sg_next_hop.
  output wire               routes_o,
  output wire [ROUTE_W-1:0] route_o,
  input  wire [ROUTE_W-1:0] route_i,
  input  wire [ROUTE_W-1:0] rest_i,
  input  wire [OUTS-1:0]    wanted_i,
  input  wire [OUTS-1:0]    escape_i,
  // The oldest beat.
  output reg                valid_o,
  output reg  [OUTS-1:0]    wanted_o,   // zero unless it is a packet's first
  output reg  [HEAD_W-1:0]  header_o,
  input  wire               granted_i,
  output wire [WIDTH-1:0]   data_o      // 1 + STAGED cycles after the grant
);

  localparam ADDR_W = DEPTH > 1 ? $clog2(DEPTH) : 1;

  reg  [ADDR_W:0]   write_q, read_q;
  reg  [ADDR_W-1:0] fill_q, place_q, sent_q;
  reg               inside_q;
  wire [ADDR_W:0]   read_d;
  wire [HEAD_W-1:0] oldest;
  wire              fills, kept, late;
  wire [OUTS-1:0]   escape;

  wire              stored = write_q != read_q;
  wire              there  = stored || STAGED == 0 && arrives_i;
  wire [HEAD_W-1:0] next   = stored || STAGED != 0 ? oldest : header_i;
  wire              takes  = granted_i || !valid_o;
  wire              begins = there && !inside_q;

  // Gauge: the fill changes by arrives_i - (granted_i && !kept).
  assign routes_o = takes && begins;

  sg_lut_ram #(.WIDTH(HEAD_W), .ADDR_W(ADDR_W)) u_headers (
    .clk_i        (clk_i),
    .write_i      (arrives_i),
    .write_addr_i (write_q[ADDR_W-1:0]),
    .write_data_i (header_i),
    .read_addr_i  (read_q[ADDR_W-1:0]),
    .read_data_o  (oldest)
  );

  sg_valid_delay #(.CYCLES(LAG)) u_lag (.clk_i(clk_i), .rst_i(rst_i), .valid_i(arrives_i), .valid_o(fills));

  always @(posedge clk_i) begin
    if (rst_i) begin
      {write_q, read_q, fill_q, inside_q, valid_o, wanted_o, credit_o} <= 0;
    end else begin
      if (arrives_i)      write_q <= write_q + 1'b1;
      if (fills)          fill_q  <= fill_q + 1'b1;
      if (takes && there) {read_q, inside_q} <= {read_d, !next[HEAD_W-1]};
      if (takes)          {valid_o, wanted_o} <= {there, begins ? wanted_i : {OUTS{1'b0}}};
      else if (late)      wanted_o <= escape;
      credit_o <= granted_i && !kept;
    end
    if (takes) {header_o, place_q} <= {next[HEAD_W-1:ROUTE_W], route_i, read_q[ADDR_W-1:0]};
    sent_q <= place_q;
  end

  generate
    if (TREE != 0) begin : gen_tree
      reg [ADDR_W:0]    start_q;
      reg [ROUTE_W-1:0] rest_q;
      reg               again_q;  // the packet at the head will be read once more

      wire [ADDR_W:0] start = inside_q ? start_q : read_q;
      wire            again = inside_q ? again_q : |rest_i;

      always @(posedge clk_i) begin
        if (routes_o) {start_q, rest_q} <= {read_q, rest_i};
        if (rst_i)               again_q <= 1'b0;
        else if (takes && there) again_q <= again;
      end

      assign route_o = again_q ? rest_q : next[ROUTE_W-1:0];
      assign read_d  = again && next[HEAD_W-1] ? start : read_q + 1'b1;
      assign kept    = again_q;
    end else begin : gen_path
      wire unused_rest = ^rest_i;

      assign {route_o, read_d, kept} = {next[ROUTE_W-1:0], read_q + 1'b1, 1'b0};
    end

    if (PATIENCE != 0) begin : gen_escape
      reg  [OUTS-1:0] escape_q;
      wire            expired;

      always @(posedge clk_i) if (takes) escape_q <= begins ? escape_i : {OUTS{1'b0}};

      sg_timeout #(.CYCLES(PATIENCE)) u_wait (.clk_i(clk_i), .restart_i(takes), .expired_o(expired));

      assign {escape, late} = {escape_q, expired && |escape_q};
    end else begin : gen_fixed
      wire unused_escape = ^escape_i;

      assign {escape, late} = 0;
    end

    if (STAGED != 0) begin : gen_staged
      sg_ram #(.WIDTH(WIDTH), .DEPTH(2**ADDR_W)) u_data (
        .clk_i        (clk_i),
        .write_i      (fills),
        .write_addr_i (fill_q),
        .write_data_i (data_i),
        .read_i       (1'b1),
        .read_addr_i  (sent_q),
        .read_data_o  (data_o)
      );
    end else begin : gen_direct
      sg_lut_ram #(.WIDTH(WIDTH), .ADDR_W(ADDR_W)) u_data (
        .clk_i        (clk_i),
        .write_i      (fills),
        .write_addr_i (fill_q),
        .write_data_i (data_i),
        .read_addr_i  (sent_q),
        .read_data_o  (data_o)
      );
    end
  endgenerate

endmodule

`default_nettype wire
