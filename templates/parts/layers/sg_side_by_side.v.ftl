<#-- Takes a SideBySide. -->
<#assign prio = ports?seq_contains("priorities") room = ports?seq_contains("queue_status") drop = ports?seq_contains("drops")>
// sg_side_by_side: a copy of a core for each virtual network. Port n belongs to network n % NETWORKS.
`default_nettype none

module sg_side_by_side #(
<#list core.parameters as parameter>
  parameter integer ${parameter.name?right_pad(9)} = ${parameter.value},
</#list>
<#if prio>
  parameter integer PRIO_W    = 1,
</#if>
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
<#if room>
  output wire [INPUTS*OUTPUTS*${request.priorities}-1:0]  room_o,
</#if>
<#if drop>
  output wire [INPUTS*OUTPUTS-1:0]    drop_o,
</#if>
<#if prio>
  input  wire [INPUTS*PRIO_W-1:0]     in_prio_i,
</#if>
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  localparam NETWORKS = ${request.networks};
  localparam INS      = INPUTS / NETWORKS;
  localparam OUTS     = OUTPUTS / NETWORKS;
  localparam ITS_W    = ${request.multicast?then("OUTS", "OUTS > 1 ? $clog2(OUTS) : 1")};

  genvar n, i, o;
  generate
    for (n = 0; n < NETWORKS; n = n + 1) begin : gen_network
      wire [INS-1:0]            in_valid, in_ready, in_last;
      wire [INS*ITS_W-1:0]      in_dest;
      wire [INS*PAYLOAD_W-1:0]  in_payload;
      wire [OUTS-1:0]           out_valid, out_ready, out_last;
      wire [OUTS*PAYLOAD_W-1:0] out_payload;
<#if prio>
      wire [INS*PRIO_W-1:0]     in_prio;
</#if>
<#if room>
      wire [INS*OUTS*${request.priorities}-1:0]     room;
</#if>
<#if drop>
      wire [INS*OUTS-1:0]       drop;
</#if>

      for (i = 0; i < INS; i = i + 1) begin : gen_input
        localparam P = i*NETWORKS + n;

        wire [31+DEST_W:0] dest   = {32'd0, in_dest_i[P*DEST_W +: DEST_W]}<#if !request.multicast> / NETWORKS</#if>;
        wire               unused = ^dest;

        assign {in_valid[i], in_ready_o[P], in_last[i]} = {in_valid_i[P], in_ready[i], in_last_i[P]};
        assign in_payload[i*PAYLOAD_W +: PAYLOAD_W]     = in_payload_i[P*PAYLOAD_W +: PAYLOAD_W];
<#if prio>
        assign in_prio[i*PRIO_W +: PRIO_W]              = in_prio_i[P*PRIO_W +: PRIO_W];
</#if>

        for (o = 0; o < ITS_W; o = o + 1) begin : gen_dest
          assign in_dest[i*ITS_W + o] = dest[${request.multicast?then("o*NETWORKS + n", "o")}];
        end
<#if room || drop>

        for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_pair
<#if room>
          assign room_o[(P*OUTPUTS + o)*${request.priorities} +: ${request.priorities}] =
              o % NETWORKS == n ? room[(i*OUTS + o/NETWORKS)*${request.priorities} +: ${request.priorities}] : 0;
</#if>
<#if drop>
          assign drop_o[P*OUTPUTS + o] = o % NETWORKS == n && drop[i*OUTS + o/NETWORKS];
</#if>
        end
</#if>
      end

      for (o = 0; o < OUTS; o = o + 1) begin : gen_output
        localparam P = o*NETWORKS + n;

        assign {out_valid_o[P], out_ready[o], out_last_o[P]} = {out_valid[o], out_ready_i[P], out_last[o]};
        assign out_payload_o[P*PAYLOAD_W +: PAYLOAD_W]       = out_payload[o*PAYLOAD_W +: PAYLOAD_W];
      end

      sg_network_core #(
<#list core.parameters as parameter>
        .${parameter.name?right_pad(9)} (${parameter.name}),
</#list>
<#if prio>
        .PRIO_W    (PRIO_W),
</#if>
        .INPUTS    (INS),
        .OUTPUTS   (OUTS),
        .PAYLOAD_W (PAYLOAD_W),
        .DEST_W    (ITS_W)
      ) u_core (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
<#if room>
        .room_o        (room),
</#if>
<#if drop>
        .drop_o        (drop),
</#if>
<#if prio>
        .in_prio_i     (in_prio),
</#if>
        .in_valid_i    (in_valid),
        .in_ready_o    (in_ready),
        .in_last_i     (in_last),
        .in_dest_i     (in_dest),
        .in_payload_i  (in_payload),
        .out_valid_o   (out_valid),
        .out_ready_i   (out_ready),
        .out_last_o    (out_last),
        .out_payload_o (out_payload)
      );
    end
  endgenerate

endmodule

`default_nettype wire
