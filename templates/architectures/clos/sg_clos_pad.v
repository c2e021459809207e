// sg_clos_pad: fills a vector up with zeros, or cuts it short. Only wires.
`default_nettype none

module sg_clos_pad #(
  parameter integer FROM = 3,
  parameter integer TO   = 4
) (
  input  wire [FROM-1:0] bits_i,
  output wire [TO-1:0]   bits_o
);

  generate
    if (FROM == TO) begin : gen_same
      assign bits_o = bits_i;
    end else if (FROM < TO) begin : gen_fill
      assign bits_o = {{TO - FROM{1'b0}}, bits_i};
    end else begin : gen_cut
      wire unused = ^bits_i[FROM-1:TO];
      assign bits_o = bits_i[TO-1:0];
    end
  endgenerate

endmodule

`default_nettype wire
