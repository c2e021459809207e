// sg_secded: the two ends of a buffer whose words carry an extended Hamming code.
// Combinational.
//
// One flipped bit of a word is corrected and two are detected. A word is its data,
// then the check bits, then a parity bit over all of those.
`default_nettype none

module sg_secded #(
  parameter integer WIDTH  = 8,
  parameter integer CODE_W = WIDTH + $clog2(WIDTH + 1 + $clog2(WIDTH + 1)) + 1  // derived
) (
  input  wire [WIDTH-1:0]  data_i,
  output wire [CODE_W-1:0] word_o,
  input  wire [CODE_W-1:0] word_i,
  output wire [WIDTH-1:0]  data_o,
  output wire              corrected_o,
  output wire              failed_o      // data_o cannot be trusted
);

  localparam CHECK_W = CODE_W - WIDTH - 1;

  // Data bits take the positions that are not powers of two: 3, 5, 6, 7, 9 and so on.
  function integer position(input integer data_bit);
    position = data_bit + 1 + $clog2(data_bit + 2 + $clog2(data_bit + 2));
  endfunction

  function [WIDTH-1:0] covered_by(input integer check_bit);
    integer n;
    for (n = 0; n < WIDTH; n = n + 1) covered_by[n] = (position(n) >> check_bit) % 2 == 1;
  endfunction

  wire [CHECK_W-1:0] checks;
  wire [CHECK_W-1:0] syndrome;  // the position of a flipped bit

  genvar c;
  generate
    for (c = 0; c < CHECK_W; c = c + 1) begin : gen_check
      localparam [WIDTH-1:0] COVERED = covered_by(c);

      wire [WIDTH-1:0] agreeing = syndrome[c] ? COVERED : ~COVERED;
      wire [WIDTH-1:0] suspects;  // data bits whose position matches the syndrome so far

      assign checks[c]   = ^(data_i & COVERED);
      assign syndrome[c] = ^{word_i[WIDTH + c], word_i[WIDTH-1:0] & COVERED};

      if (c == 0) begin : gen_first
        assign suspects = agreeing;
      end else begin : gen_later
        assign suspects = agreeing & gen_check[c-1].suspects;
      end
    end
  endgenerate

  assign word_o      = {^{checks, data_i}, checks, data_i};
  assign data_o      = word_i[WIDTH-1:0] ^ gen_check[CHECK_W-1].suspects;
  assign corrected_o = ^word_i;
  assign failed_o    = ~^word_i && |syndrome;

endmodule

`default_nettype wire
