// sg_tb_payload: the contents of a packet, which its source and its sink both work out from its tag.
//
// The first beat carries the tag in its low bits. Every other bit is drawn from a random stream
// that the tag seeds, so no beat needs to be stored.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_payload #(
  parameter PORTS  = 1,
  parameter BEAT_W = 32,
  parameter DATA_W = 32,  // its low bits are tdata
  parameter ID_AT  = 0,
  parameter ID_W   = 0    // 0 for none
) ();

  localparam WORDS = (BEAT_W + 31) / 32;

  reg [63:0]         stream [0:PORTS-1];
  reg [WORDS*32-1:0] opening [0:PORTS-1];  // the first beat
  reg [WORDS*32-1:0] beat;  // the result of advance

  // Works out the next beat at a port; if first, that is the start of the packet with this tag.
  task advance(input [31:0] port, input first, input [31:0] tag);
    reg [63:0] state;
    integer    word;
    begin
      state = first ? {tag, tag} : stream[port];
      for (word = 0; word < WORDS; word = word + 1) begin
        state = state * 64'd2862933555777941757 + 64'd3037000493;
        beat[word*32 +: 32] = state[63:32];
      end
      if (first) beat[31:0] = tag;
      if (u_ports.STEADY_ID) begin
        if (first) opening[port] = beat;
        for (word = ID_AT; word < ID_AT + ID_W; word = word + 1) beat[word] = opening[port][word];
      end
      stream[port] = state;
    end
  endtask

  // Makes room for the route field in a first beat, and puts the key there.
  task insert_field(input [DATA_W-1:0] key);
    reg [DATA_W-1:0] data, above;
    begin
      data  = beat;
      above = data >> u_ports.FIELD_LOW;
      beat[DATA_W-1:0] = data ^ (above ^ key ^ above << u_ports.KEY_W) << u_ports.FIELD_LOW;
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
