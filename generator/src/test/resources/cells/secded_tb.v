// Flips every bit of a word, and every pair, at the widths around each step in check bits.
module secded_tb;
  genvar g;
  generate
    for (g = 0; g < 8; g = g + 1) begin : gen_width
      // Hamming codes with 2, 3, 4 and 5 check bits hold up to 1, 4, 11 and 26 data bits.
      localparam CHECKS = 2 + g / 2;
      localparam WIDTH  = 2**CHECKS - CHECKS - 1 + g % 2;
      localparam CODE_W = WIDTH + CHECKS + g % 2 + 1;

      reg  [WIDTH-1:0]  data;
      reg  [CODE_W-1:0] flips;
      wire [CODE_W-1:0] word;
      wire [WIDTH-1:0]  read;
      wire              corrected, failed;
      integer           a, b, flipped;

      sg_secded #(.WIDTH(WIDTH)) u_dut (
        .data_i(data), .word_o(word), .word_i(word ^ flips),
        .data_o(read), .corrected_o(corrected), .failed_o(failed)
      );

      initial begin
        for (a = 0; a <= CODE_W; a = a + 1)
          for (b = 0; b <= a; b = b + 1) begin
            data    = $random;
            flips   = (64'd1 << a ^ 64'd1 << b) >> 1;
            flipped = a == b ? 0 : b == 0 ? 1 : 2;
            #1;
            if (u_dut.CODE_W != CODE_W || {failed, corrected} !== flipped[1:0]
                || flipped < 2 && read !== data)
              $display("FAIL %0d flipped", flipped);
          end
        $display("PASS");
      end
    end
  endgenerate
endmodule
