// sg_cast_arbiter: shares one output between multicast packets, for which it
// arbitrates, and the unicast packets of a matcher.
//
// Between packets multicast goes first. But after each multicast packet the matcher
// gets the output for one cycle, if a queue waits for it. If the matcher's
// guard has kept the output, it gets it until one of its packets starts.
`default_nettype none

module sg_cast_arbiter #(
  parameter integer N = 4  // inputs
) (
  input  wire         clk_i,
  input  wire         rst_i,           // synchronous, active high
  input  wire         room_i,          // the output can take a beat
  input  wire [N-1:0] req_i,           // multicast
  input  wire [N-1:0] last_i,
  input  wire         waiting_i,       // a unicast queue holds a beat for this output
  input  wire         kept_i,          // see sg_starvation_guard
  output wire         unicast_room_o,
  input  wire [N-1:0] unicast_gnt_i,
  input  wire         unicast_last_i,  // one cycle after that grant
  output wire [N-1:0] multicast_gnt_o,
  output wire         last_o           // one cycle after a grant of either kind
);

  reg  unicast_q;  // a unicast beat crosses
  reg  inside_q;
  reg  owed_q;     // the matcher has not had its cycle
  wire free;

  wire in_unicast = unicast_q ? !unicast_last_i : inside_q;
  wire multicast  = !free || (|req_i && !in_unicast && !(owed_q && waiting_i));

  sg_packet_arbiter #(.N(N)) u_arbiter (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .req_i    (req_i),
    .last_i   (last_i),
    .ready_i  (room_i && multicast),
    .gnt_o    (multicast_gnt_o),
    .free_o   (free)
  );

  assign unicast_room_o = room_i && !multicast;
  assign last_o         = unicast_q ? unicast_last_i : free;

  always @(posedge clk_i) begin
    unicast_q <= !rst_i && |unicast_gnt_i;
    inside_q  <= !rst_i && in_unicast;
    owed_q    <= !rst_i && ~|unicast_gnt_i && (room_i && multicast || owed_q && (kept_i || !room_i));
  end

endmodule

`default_nettype wire
