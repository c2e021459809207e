// sg_clos_stand_ins: gives each failed switch of a stage the next working spare. Combinational.
`default_nettype none

module sg_clos_stand_ins #(
  parameter integer SWITCHES = 2,
  parameter integer SPARES   = 1
) (
  input  wire [SWITCHES+SPARES-1:0] failed_i,    // the spares come last
  output wire [SPARES*SWITCHES-1:0] replaces_o,  // for each spare: one-hot or zero
  output wire                       covered_o    // there are enough
);

  genvar s;
  generate
    for (s = 0; s < SPARES; s = s + 1) begin : gen_spare
      wire [SWITCHES-1:0] needy;
      wire [SWITCHES-1:0] replaced = needy & -needy & {SWITCHES{!failed_i[SWITCHES + s]}};
      wire [SWITCHES-1:0] left     = needy & ~replaced;

      if (s == 0) begin : gen_first
        assign needy = failed_i[SWITCHES-1:0];
      end else begin : gen_later
        assign needy = gen_spare[s-1].left;
      end

      assign replaces_o[s*SWITCHES +: SWITCHES] = replaced;
    end
  endgenerate

  assign covered_o = ~|gen_spare[SPARES-1].left;

endmodule

`default_nettype wire
