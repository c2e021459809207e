<#-- Takes UserVerilog.Own. -->
// sg_own_core: the user's core, with its parameters.
`default_nettype none

module sg_own_core #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2
) (
  input  wire                         clk_i,
  input  wire                         rst_i,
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

  sg_user_module #(
<#list parameters as name, value>
    .${name} (${value}),
</#list>
    .INPUTS (INPUTS), .OUTPUTS (OUTPUTS), .PAYLOAD_W (PAYLOAD_W), .DEST_W (DEST_W)
  ) u_own (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .in_valid_i    (in_valid_i),
    .in_ready_o    (in_ready_o),
    .in_last_i     (in_last_i),
    .in_dest_i     (in_dest_i),
    .in_payload_i  (in_payload_i),
    .out_valid_o   (out_valid_o),
    .out_ready_i   (out_ready_i),
    .out_last_o    (out_last_o),
    .out_payload_o (out_payload_o)
  );

endmodule

`default_nettype wire
