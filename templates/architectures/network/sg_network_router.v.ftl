<#-- Takes RouterModule.Model. -->
// sg_network_router: a router. Links: ${links}. Channels of each: ${vcs}. Endpoints: ${endpoints}.
//
// Each channel is a port of the switch inside; the endpoints' ports come last. The routes come
// in as constants, so that all routers of this size are one module.
`default_nettype none

module sg_network_router #(
<#list parameters as parameter>
  parameter integer ${parameter.name} = ${parameter.value},
</#list>
  parameter integer NODE_W = 4,
<#if prio>
  parameter integer PRIO_W = 1,
</#if>
  parameter integer WIDTH  = 16  // of a beat: {via, destination, priority, payload}
) (
  input  wire clk_i,
  input  wire rst_i,  // synchronous, active high
  input  wire [NODE_W-1:0] here_i,
  input  wire [${entries}*(NODE_W+${masks * links})-1:0] table_i,
  input  wire [${ports * links * vcs - 1}:0] turns_i,
  input  wire [${links * vcs - 1}:0] returned_i,
  input  wire [${ports - 1}:0] in_valid_i,
  output wire [${ports - 1}:0] in_ready_o,
  input  wire [${ports}*(WIDTH+1)-1:0] in_data_i,  // {last, beat}
  output wire [${ports - 1}:0] out_valid_o,
  input  wire [${ports - 1}:0] out_ready_i,
  output wire [${ports}*(WIDTH+1)-1:0] out_data_o
);

  localparam PORTS  = ${ports};
  localparam PORT_W = PORTS > 1 ? $clog2(PORTS) : 1;

  wire [PORTS-1:0]        in_last, valid, ready, last, out_last;
  wire [PORTS*WIDTH-1:0]  in_beat, beat, out_beat;
  wire [PORTS*PORT_W-1:0] port;
<#if prio>
  wire [PORTS*PRIO_W-1:0] prio;
</#if>
<#if room>
  wire [PORTS*PORTS*${classes}-1:0] unused_room;
</#if>
<#if drop>
  wire [PORTS*PORTS-1:0]  unused_drop;
</#if>

  genvar p;
  generate
    for (p = 0; p < PORTS; p = p + 1) begin : gen_port
      assign {in_last[p], in_beat[p*WIDTH +: WIDTH]} = in_data_i[p*(WIDTH+1) +: WIDTH+1];
      assign out_data_o[p*(WIDTH+1) +: WIDTH+1]      = {out_last[p], out_beat[p*WIDTH +: WIDTH]};
<#if prio>
      assign prio[p*PRIO_W +: PRIO_W]                = beat[(p+1)*WIDTH - 2*NODE_W - 1 -: PRIO_W];
</#if>
    end
  endgenerate

  sg_route_stage #(
    .LINKS   (${links}),
    .VCS     (${vcs}),
    .PORTS   (PORTS),
    .PORT_W  (PORT_W),
    .SPREAD  (${spread}),
    .ENTRIES (${entries}),
    .MASKS   (${masks}),
    .NODE_W  (NODE_W),
    .WIDTH   (WIDTH)
  ) u_route (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .here_i      (here_i),
    .table_i     (table_i),
    .turns_i     (turns_i),
    .returned_i  (returned_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_last_i   (in_last),
    .in_beat_i   (in_beat),
    .out_valid_o (valid),
    .out_ready_i (ready),
    .out_last_o  (last),
    .out_port_o  (port),
    .out_beat_o  (beat)
  );

  sg_router_core #(
    .INPUTS    (PORTS),
    .OUTPUTS   (PORTS),
<#list parameters as parameter>
    .${parameter.name?right_pad(9)} (${parameter.name}),
</#list>
<#if prio>
    .PRIO_W    (PRIO_W),
</#if>
    .PAYLOAD_W (WIDTH),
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
    .out_valid_o   (out_valid_o),
    .out_ready_i   (out_ready_i),
    .out_last_o    (out_last),
    .out_payload_o (out_beat)
  );

endmodule

`default_nettype wire
