// sg_route_stage: gives every packet at one input of a switch its output, one cycle later.
`default_nettype none

module sg_route_stage #(
  parameter integer LINKS   = 4,
  parameter integer OUTS    = 5,
  parameter integer ROUTE_W = 4,
  parameter integer HEAD_W  = 5,  // {last, priority, route}
  parameter integer WIDTH   = 8,
  parameter integer OUT_W   = OUTS > 1 ? $clog2(OUTS) : 1  // derived
) (
  input  wire                    clk_i,
  input  wire                    rst_i,     // synchronous, active high
  input  wire                    in_valid_i,
  output wire                    in_ready_o,
  input  wire [HEAD_W+WIDTH-1:0] in_flit_i,
  // From sg_next_hop, which decides on a packet's first beat.
  input  wire [ROUTE_W-1:0]      route_i,
  input  wire [LINKS-1:0]        link_i,
  input  wire [OUTS-1:0]         wanted_i,  // one-hot
  output wire [LINKS-1:0]        taken_o,   // a beat is routed to this link
  output wire                    out_valid_o,
  input  wire                    out_ready_i,
  output wire [OUT_W-1:0]        out_port_o,
  output wire [HEAD_W+WIDTH-1:0] out_flit_o
);

  reg              inside_q;
  reg  [LINKS-1:0] link_q;
  reg  [OUT_W-1:0] port_q;
  wire [OUT_W-1:0] port_d;

  sg_onehot_encoder #(.N(OUTS)) u_port (.onehot_i(wanted_i), .index_o(port_d));

  wire [OUT_W-1:0] port  = inside_q ? port_q : port_d;
  wire [LINKS-1:0] link  = inside_q ? link_q : link_i;
  wire             moves = in_valid_i && in_ready_o;

  always @(posedge clk_i) begin
    if (rst_i)      inside_q <= 1'b0;
    else if (moves) inside_q <= !in_flit_i[HEAD_W+WIDTH-1];
    {link_q, port_q} <= {link, port};
  end

  sg_register_slice #(.WIDTH(OUT_W + HEAD_W + WIDTH)) u_slice (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({port, in_flit_i[HEAD_W+WIDTH-1:ROUTE_W+WIDTH], route_i, in_flit_i[WIDTH-1:0]}),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  ({out_port_o, out_flit_o})
  );

  assign taken_o = link & {LINKS{moves}};

  wire unused = ^in_flit_i[WIDTH +: ROUTE_W];

endmodule

`default_nettype wire
