// sg_axis_sideband: one sideband of all outputs, or a constant where it is turned off. Only wires.
`default_nettype none

/* verilator lint_off LITENDIAN */
module sg_axis_sideband #(
  parameter integer PORTS   = 4,
  parameter integer FIELD_W = 8,     // 1 or more; with ENABLE the same as PIN_W
  parameter integer PIN_W   = 8,     // may be 0
  parameter [0:0]   ENABLE  = 1'b1,
  parameter [0:0]   IDLE    = 1'b0   // every bit, without ENABLE
) (
  input  wire [PORTS*FIELD_W-1:0] fields_i,
  output wire [PORTS*PIN_W-1:0]   pins_o
);
/* verilator lint_on LITENDIAN */

  generate
    if (ENABLE) begin : gen_carried
      assign pins_o = fields_i;
    end else begin : gen_constant
      wire unused_fields = ^fields_i;
      assign pins_o = IDLE ? ~0 : 0;
    end
  endgenerate

endmodule

`default_nettype wire
