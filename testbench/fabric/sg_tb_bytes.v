// sg_tb_bytes: the contents of a packet as bytes, which its source and its sink both work out
// from its tag and its tdest.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_bytes #(
  parameter USER_W = 1
) ();

  function [31:0] mixed(input [31:0] tag, input [31:0] n);
    reg [63:0] product;
    begin
      product = ({tag, n} ^ {n, tag} >> 7) * 64'd2862933555777941757;
      mixed   = product[63:32];
    end
  endfunction

  function [7:0] at(input [31:0] tag, input [31:0] key, input [31:0] n);
    integer b, place;
    begin
      if (n >= u_ports.TAG_AT && n < u_ports.TAG_AT + u_ports.TAG_BYTES)
        at = tag >> 8 * (n - u_ports.TAG_AT);
      else at = mixed(tag, n) >> 24;
      if (u_ports.FIELD_LOW >= 0 && n < u_ports.HEADER_BYTES)
        for (b = 0; b < 8; b = b + 1) begin
          place = n * 8 + b - u_ports.FIELD_LOW;
          if (place >= 0 && place < u_ports.KEY_W) at[b] = key[place];
        end
    end
  endfunction

  function [31:0] id(input [31:0] tag);
    id = mixed(tag, -1);
  endfunction

  // The tuser of the first beat, or of the last. Other beats have none.
  function [USER_W-1:0] flags(input [31:0] tag, input last);
    begin
      flags = {(USER_W + 31) / 32{mixed(tag, -2 - last)}};
      if (u_ports.USER_MODE == 2 - last) flags = 0;
      if (u_ports.BAD_BIT >= 0) flags = flags & ~(1 << u_ports.BAD_BIT);
    end
  endfunction

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
