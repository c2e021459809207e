// selftest_beat: what the beat of a given number in a given flow holds. Combinational.
//
// Every bit changes within every flow, so a stuck one shows. The low byte is the
// number, and the next two bits hide the input, which the checker needs first.
// Packets have 1 to 8 beats.
`default_nettype none

module selftest_beat (
  input  wire [1:0]  source_i,
  input  wire [1:0]  dest_i,
  input  wire [7:0]  number_i,
  output wire [31:0] data_o,
  output wire        last_o
);

  wire [7:0] flow = {source_i, dest_i, dest_i, source_i};

  assign data_o = {
    ~number_i ^ {number_i[2:0], number_i[7:3]},
    number_i ^ {number_i[0], number_i[7:1]},
    number_i ^ flow,
    number_i
  };

  assign last_o = &number_i[2:0] || (number_i[2:0] ^ {1'b0, source_i}) == number_i[5:3];

endmodule

`default_nettype wire
