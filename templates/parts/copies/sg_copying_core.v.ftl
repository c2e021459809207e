<#-- Takes Copies.Wrapper. -->
// sg_copying_core: multicast on a unicast core that drops. Each copy enters the core as
// a packet of its own, and so is queued or dropped by itself.
`default_nettype none

module sg_copying_core #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
<#list parameters as parameter>
  parameter integer ${parameter.name?right_pad(9)} = ${parameter.value},
</#list>
<#if prio>
  parameter integer PRIO_W    = 1,
</#if>
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 4
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
<#if prio>
  input  wire [INPUTS*PRIO_W-1:0]     in_prio_i,
</#if>
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o,
  output wire [INPUTS*OUTPUTS*${classes}-1:0]  room_o,
  output wire [INPUTS*OUTPUTS-1:0]    drop_o
);

  localparam INDEX_W = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1;

  wire [INPUTS-1:0]           valid, ready, last;
  wire [INPUTS*INDEX_W-1:0]   dest;
<#if prio>
  wire [INPUTS*PRIO_W-1:0]    prio;
</#if>
  wire [INPUTS*PAYLOAD_W-1:0] payload;

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      sg_copier #(
        .OUTPUTS    (OUTPUTS),
        .WIDTH      (<#if prio>PRIO_W + </#if>PAYLOAD_W),
        .MAX_PACKET (${maxPacket})
      ) u_copier (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i[i]),
        .in_ready_o  (in_ready_o[i]),
        .in_last_i   (in_last_i[i]),
        .in_mask_i   (in_dest_i[i*DEST_W +: DEST_W]),
        .in_data_i   ({<#if prio>in_prio_i[i*PRIO_W +: PRIO_W], </#if>in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]}),
        .out_valid_o (valid[i]),
        .out_ready_i (ready[i]),
        .out_last_o  (last[i]),
        .out_dest_o  (dest[i*INDEX_W +: INDEX_W]),
        .out_data_o  ({<#if prio>prio[i*PRIO_W +: PRIO_W], </#if>payload[i*PAYLOAD_W +: PAYLOAD_W]})
      );
    end
  endgenerate

  sg_unicast_core #(
    .INPUTS    (INPUTS),
    .OUTPUTS   (OUTPUTS),
<#list parameters as parameter>
    .${parameter.name?right_pad(9)} (${parameter.name}),
</#list>
<#if prio>
    .PRIO_W    (PRIO_W),
</#if>
    .PAYLOAD_W (PAYLOAD_W),
    .DEST_W    (INDEX_W)
  ) u_core (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .in_valid_i    (valid),
    .in_ready_o    (ready),
    .in_last_i     (last),
    .in_dest_i     (dest),
<#if prio>
    .in_prio_i     (prio),
</#if>
    .in_payload_i  (payload),
    .out_valid_o   (out_valid_o),
    .out_ready_i   (out_ready_i),
    .out_last_o    (out_last_o),
    .out_payload_o (out_payload_o),
    .room_o        (room_o),
    .drop_o        (drop_o)
  );

endmodule

`default_nettype wire
