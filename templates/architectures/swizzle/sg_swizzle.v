// sg_swizzle: sg_swizzle_array with one priority update for all outputs, for ever.
`default_nettype none

module sg_swizzle #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer PRIO_W    = 1,
  parameter integer CLASSES   = 1,
  parameter integer MULTICAST = 0,
  parameter integer POLICY    = 0,  // as numbered in sg_swizzle_column
  parameter integer REFERENCE = 0
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]     in_prio_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  localparam INDEX_W = INPUTS > 1 ? $clog2(INPUTS) : 1;

  sg_swizzle_array #(
    .INPUTS    (INPUTS),
    .OUTPUTS   (OUTPUTS),
    .PAYLOAD_W (PAYLOAD_W),
    .DEST_W    (DEST_W),
    .PRIO_W    (PRIO_W),
    .CLASSES   (CLASSES),
    .MULTICAST (MULTICAST),
    .ROTATES   (POLICY == 2 || POLICY == 3 ? 1 : 0)
  ) u_array (
    .clk_i                (clk_i),
    .rst_i                (rst_i),
    .in_valid_i           (in_valid_i),
    .in_ready_o           (in_ready_o),
    .in_last_i            (in_last_i),
    .in_dest_i            (in_dest_i),
    .in_prio_i            (in_prio_i),
    .in_payload_i         (in_payload_i),
    .out_valid_o          (out_valid_o),
    .out_ready_i          (out_ready_i),
    .out_last_o           (out_last_o),
    .out_payload_o        (out_payload_o),
    .priority_update_i    ({OUTPUTS{POLICY[2:0]}}),
    .priority_reference_i ({OUTPUTS{REFERENCE[INDEX_W-1:0]}})
  );

endmodule

`default_nettype wire
