<#-- Takes Speedup.Wrapper. -->
// sg_output_buffered: a core with a FIFO at each output, which makes a switch with input
// queues a combined input and output queued one.
`default_nettype none

module sg_output_buffered #(
  parameter integer INPUTS       = 4,
  parameter integer OUTPUTS      = 4,
  parameter integer PAYLOAD_W    = 8,
  parameter integer DEST_W       = 2,
<#if prio>
  parameter integer PRIO_W       = 1,
</#if>
<#list parameters as parameter>
  parameter integer ${parameter.name?right_pad(12)} = ${parameter.value},
</#list>
  parameter integer OUTPUT_DEPTH = 16
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
<#if room>
  output wire [INPUTS*OUTPUTS*${classes}-1:0]  room_o,
</#if>
<#if drop>
  output wire [INPUTS*OUTPUTS-1:0]    drop_o,
</#if>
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
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  wire [OUTPUTS-1:0]           valid, ready, last;
  wire [OUTPUTS*PAYLOAD_W-1:0] payload;

  sg_inner_core #(
    .INPUTS    (INPUTS),
    .OUTPUTS   (OUTPUTS),
<#list parameters as parameter>
    .${parameter.name?right_pad(9)} (${parameter.name}),
</#list>
<#if prio>
    .PRIO_W    (PRIO_W),
</#if>
    .PAYLOAD_W (PAYLOAD_W),
    .DEST_W    (DEST_W)
  ) u_core (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
<#if room>
    .room_o        (room_o),
</#if>
<#if drop>
    .drop_o        (drop_o),
</#if>
    .in_valid_i    (in_valid_i),
    .in_ready_o    (in_ready_o),
    .in_last_i     (in_last_i),
    .in_dest_i     (in_dest_i),
<#if prio>
    .in_prio_i     (in_prio_i),
</#if>
    .in_payload_i  (in_payload_i),
    .out_valid_o   (valid),
    .out_ready_i   (ready),
    .out_last_o    (last),
    .out_payload_o (payload)
  );

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      wire [$clog2(OUTPUT_DEPTH+1)-1:0] unused_level;

      sg_fifo #(.WIDTH(PAYLOAD_W + 1), .DEPTH(OUTPUT_DEPTH)) u_queue (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (valid[o]),
        .in_ready_o  (ready[o]),
        .in_data_i   ({last[o], payload[o*PAYLOAD_W +: PAYLOAD_W]}),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_data_o  ({out_last_o[o], out_payload_o[o*PAYLOAD_W +: PAYLOAD_W]}),
        .level_o     (unused_level)
      );
    end
  endgenerate

endmodule

`default_nettype wire
