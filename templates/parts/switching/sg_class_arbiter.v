// sg_class_arbiter: sg_packet_arbiter for N requesters in each of several classes. Requester n of a
// class has bit class*N + n.
//
// Between packets the highest class that asks goes next, and that class's own arbiter picks. A class
// that is lifted goes before the higher ones, for every second packet.
`default_nettype none

module sg_class_arbiter #(
  parameter integer N       = 4,
  parameter integer CLASSES = 1
) (
  input  wire                 clk_i,
  input  wire                 rst_i,     // synchronous, active high
  input  wire [CLASSES*N-1:0] req_i,
  input  wire [CLASSES*N-1:0] last_i,
  input  wire                 ready_i,
  input  wire [CLASSES-1:0]   lift_i,    // one-hot or zero
  output wire                 held_up_o, // a higher class waits for a packet that lacks a beat
  output wire [CLASSES*N-1:0] gnt_o
);

  wire [CLASSES-1:0] waiting, outranked, free;
  reg                lifted_q;  // the latest packet was

  // A class in mid-packet keeps the turn.
  wire               lifts = |(lift_i & waiting) && !lifted_q;
  wire [CLASSES-1:0] turn  = !(&free) ? ~free : lifts ? lift_i : ~outranked;

  always @(posedge clk_i) if (rst_i || (&free && |gnt_o)) lifted_q <= !rst_i && lifts;

  assign held_up_o = |(~free & outranked) && ready_i && ~|gnt_o;

  sg_any_above #(.N(CLASSES)) u_outranked (.bits_i(waiting), .above_o(outranked));

  genvar c;
  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
      assign waiting[c] = |req_i[c*N +: N];

      sg_packet_arbiter #(.N(N)) u_arbiter (
        .clk_i   (clk_i),
        .rst_i   (rst_i),
        .req_i   (req_i[c*N +: N]),
        .last_i  (last_i[c*N +: N]),
        .ready_i (ready_i && turn[c]),
        .gnt_o   (gnt_o[c*N +: N]),
        .free_o  (free[c])
      );
    end
  endgenerate

endmodule

`default_nettype wire
