<#-- Takes SwitchRouters.Model. -->
// sg_network_router: a router around a switch. Each channel of a link is a port of the switch, and the endpoints' come
// last. The routes come in as constants, so that all routers of one size are one module.
`default_nettype none

module sg_network_router #(
  parameter integer LINKS     = 4,
  parameter integer LOCALS    = 1,   // endpoints
  parameter integer SPREAD    = 1,
  parameter integer TABLE_W   = 16,
  parameter integer PAYLOAD_W = 8,
  parameter integer VCS       = 1,
  parameter integer BUFFER    = 4,   // beats in the buffer of each channel
  parameter integer NODE_W    = 4,
  parameter integer ROUTE_W   = 4,
  parameter integer PRIO_W    = 0,
  parameter integer LOAD_W    = 1,
<#list parameters as parameter>
  parameter integer ${parameter.name?right_pad(9)} = ${parameter.value},
</#list>
  // Derived; do not set.
  parameter integer LANES     = LINKS*VCS + LOCALS,
  parameter integer SIDES     = LOCALS > 0 ? LOCALS : 1,
  parameter integer FLIT_W    = 1 + PRIO_W + ROUTE_W + PAYLOAD_W
) (
  input  wire                           clk_i,
  input  wire                           rst_i,       // synchronous, active high
  input  wire [NODE_W-1:0]              here_i,      // its first endpoint
  input  wire [TABLE_W-1:0]             table_i,
  input  wire [LANES*LANES-1:0]         turns_i,     // bit input*LANES + output
  input  wire [LINKS*(VCS+FLIT_W)-1:0]  link_i,      // {channel, last, priority, route, payload}
  output wire [LINKS*VCS-1:0]           credit_o,
  output wire [LINKS*(VCS+FLIT_W)-1:0]  link_o,
  input  wire [LINKS*VCS-1:0]           credit_i,
  input  wire [SIDES-1:0]               in_valid_i,
  output wire [SIDES-1:0]               in_ready_o,
  input  wire [SIDES*FLIT_W-1:0]        in_flit_i,
  output wire [SIDES-1:0]               out_valid_o,
  input  wire [SIDES-1:0]               out_ready_i,
  output wire [SIDES*(1+PAYLOAD_W)-1:0] out_beat_o   // {last, payload}
);

  localparam CHANNELS = LINKS * VCS;
  localparam LINK_W   = VCS + FLIT_W;
  localparam BEAT_W   = FLIT_W - 1;
  localparam PORT_W   = LANES > 1 ? $clog2(LANES) : 1;
  localparam CLASS_W  = PRIO_W > 0 ? PRIO_W : 1;

  wire [LANES-1:0]        in_valid, in_ready, valid, ready, last, out_valid, out_ready, out_last;
  wire [LANES*FLIT_W-1:0] in_flit, out_flit;
  wire [LANES*BEAT_W-1:0] beat, out_beat;
  wire [LANES*PORT_W-1:0] port;
  wire [LANES*LINKS-1:0]  taken;
  wire [LINKS*LOAD_W-1:0] seen [0:LANES] /* verilator split_var */;

  wire [LANES*CLASS_W-1:0] ${prio?then("", "unused_")}prio;
<#if room>
  wire [LANES*LANES*${classes}-1:0] unused_room;
</#if>
<#if drop>
  wire [LANES*LANES-1:0] unused_drop;
</#if>

  genvar n;
  generate
    for (n = 0; n < LINKS; n = n + 1) begin : gen_link
      sg_link_end #(.VCS(VCS), .WIDTH(FLIT_W), .DEPTH(BUFFER)) u_end (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (out_valid[n*VCS +: VCS]),
        .in_ready_o  (out_ready[n*VCS +: VCS]),
        .in_data_i   (out_flit[n*VCS*FLIT_W +: VCS*FLIT_W]),
        .link_o      (link_o[n*LINK_W +: LINK_W]),
        .credit_i    (credit_i[n*VCS +: VCS]),
        .link_i      (link_i[n*LINK_W +: LINK_W]),
        .credit_o    (credit_o[n*VCS +: VCS]),
        .out_valid_o (in_valid[n*VCS +: VCS]),
        .out_ready_i (in_ready[n*VCS +: VCS]),
        .out_data_o  (in_flit[n*VCS*FLIT_W +: VCS*FLIT_W])
      );
    end

    for (n = 0; n < LOCALS; n = n + 1) begin : gen_endpoint
      localparam P = CHANNELS + n;

      wire [BEAT_W-PAYLOAD_W-1:0] unused_route;

      assign {in_valid[P], in_ready_o[n], in_flit[P*FLIT_W +: FLIT_W]} = {in_valid_i[n], in_ready[P], in_flit_i[n*FLIT_W +: FLIT_W]};
      assign {out_valid_o[n], out_ready[P]} = {out_valid[P], out_ready_i[n]};
      assign {out_beat_o[(n+1)*(1+PAYLOAD_W) - 1], unused_route, out_beat_o[n*(1+PAYLOAD_W) +: PAYLOAD_W]} =
          out_flit[P*FLIT_W +: FLIT_W];
    end

    if (LOCALS == 0) begin : gen_no_endpoint
      wire unused = ^{in_valid_i, in_flit_i, out_ready_i};

      assign {in_ready_o, out_valid_o, out_beat_o} = 0;
    end

    for (n = 0; n < LANES; n = n + 1) begin : gen_input
      wire [ROUTE_W-1:0] onward, unused_rest;
      wire [LANES-1:0]   wanted, unused_escape;
      wire [LINKS-1:0]   link;

      sg_next_hop #(
        .PORT    (n),
        .LINKS   (LINKS),
        .VCS     (VCS),
        .OUTS    (LANES),
        .SPREAD  (SPREAD),
        .TABLE_W (TABLE_W),
        .NODE_W  (NODE_W),
        .ROUTE_W (ROUTE_W),
        .LOAD_W  (LOAD_W)
      ) u_hop (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .here_i   (here_i),
        .table_i  (table_i),
        .turns_i  (turns_i[n*LANES +: LANES]),
        .route_i  (in_flit[n*FLIT_W + PAYLOAD_W +: ROUTE_W]),
        .route_o  (onward),
        .rest_o   (unused_rest),
        .link_o   (link),
        .wanted_o (wanted),
        .escape_o (unused_escape),
        .loads_i  (seen[n]),
        .taken_i  (taken[n*LINKS +: LINKS]),
        .loads_o  (seen[n+1])
      );

      sg_route_stage #(.LINKS(LINKS), .OUTS(LANES), .ROUTE_W(ROUTE_W), .HEAD_W(FLIT_W - PAYLOAD_W), .WIDTH(PAYLOAD_W)) u_stage (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid[n]),
        .in_ready_o  (in_ready[n]),
        .in_flit_i   (in_flit[n*FLIT_W +: FLIT_W]),
        .route_i     (onward),
        .link_i      (link),
        .wanted_i    (wanted),
        .taken_o     (taken[n*LINKS +: LINKS]),
        .out_valid_o (valid[n]),
        .out_ready_i (ready[n]),
        .out_port_o  (port[n*PORT_W +: PORT_W]),
        .out_flit_o  ({last[n], beat[n*BEAT_W +: BEAT_W]})
      );

      assign ${prio?then("", "unused_")}prio[n*CLASS_W +: CLASS_W] = PRIO_W > 0 ? beat[(n+1)*BEAT_W - 1 -: CLASS_W] : 0;
      assign out_flit[n*FLIT_W +: FLIT_W] = {out_last[n], out_beat[n*BEAT_W +: BEAT_W]};
    end
  endgenerate

  sg_loads #(.LINKS(LINKS), .VCS(VCS), .PORTS(LANES), .LOAD_W(LOAD_W)) u_loads (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .routed_i   (taken),
    .waiting_i  ({LANES*LINKS{1'b0}}),
    .returned_i (credit_i),
    .loads_o    (seen[0])
  );

  wire unused_loads = ^seen[LANES];

  sg_router_core #(
    .INPUTS    (LANES),
    .OUTPUTS   (LANES),
<#list parameters as parameter>
    .${parameter.name?right_pad(9)} (${parameter.name}),
</#list>
<#if prio>
    .PRIO_W    (CLASS_W),
</#if>
    .PAYLOAD_W (BEAT_W),
    .DEST_W    (PORT_W)
  ) u_core (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
<#if room>
    .room_o        (unused_room),
</#if>
<#if drop>
    .drop_o        (unused_drop),
</#if>
    .in_valid_i    (valid),
    .in_ready_o    (ready),
    .in_last_i     (last),
    .in_dest_i     (port),
<#if prio>
    .in_prio_i     (prio),
</#if>
    .in_payload_i  (beat),
    .out_valid_o   (out_valid),
    .out_ready_i   (out_ready),
    .out_last_o    (out_last),
    .out_payload_o (out_beat)
  );

endmodule

`default_nettype wire
