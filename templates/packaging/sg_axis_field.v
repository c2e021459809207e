// sg_axis_field: one port's slice of a sideband, cut or padded with zeros to
// another width. Only wires.
`default_nettype none

/* verilator lint_off LITENDIAN */
module sg_axis_field #(
  parameter integer PORTS    = 4,
  parameter integer PORT     = 0,
  parameter integer FROM_W   = 8,     // bits per port; may be 0
  parameter integer TO_W     = 8,     // 1 or more
  parameter ENABLE   = 1'b1,  // 0: ports_i is not read
  parameter integer NUMBER_W = 0      // this many top bits hold PORT instead
) (
  input  wire [PORTS*FROM_W-1:0] ports_i,
  output wire [TO_W-1:0]         field_o
);
/* verilator lint_on LITENDIAN */

  localparam NUMBER_AT = TO_W - NUMBER_W;
  localparam COPIED    = !ENABLE ? 0 : FROM_W < NUMBER_AT ? FROM_W : NUMBER_AT;

  localparam [31:0] NUMBER = PORT;

  wire unused_ports = &{1'b0, ports_i, NUMBER};

  generate
    if (COPIED > 0) begin : gen_copy
      assign field_o[COPIED-1:0] = ports_i[PORT*FROM_W +: COPIED];
    end
    if (NUMBER_AT > COPIED) begin : gen_pad
      assign field_o[NUMBER_AT-1:COPIED] = 0;
    end
    if (NUMBER_W > 0) begin : gen_number
      assign field_o[TO_W-1:NUMBER_AT] = NUMBER[NUMBER_W-1:0];
    end
  endgenerate

endmodule

`default_nettype wire
