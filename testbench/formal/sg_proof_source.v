// sg_proof_source: any legal AXI4-Stream sender, which marks its beats with colours.
//
// Whatever the free inputs say becomes the next beat, and holds until it is taken. One
// beat may be the tagged one; the beats that must not overtake it are coloured LATER,
// all others PLAIN. The fourth colour is never sent.
`default_nettype none

module sg_proof_source #(
  parameter DEST_W = 1,
  parameter PRIO_W = 1,
  parameter VALUE_W = 1,
  parameter PRIORITIES = 1,
  parameter PACKETS = 1,    // 0: every beat is routed by itself
  parameter ORDERED = 1,    // 0: only the rest of the tagged beat's packet is LATER
  parameter MAX_PACKET = 0  // beats; 0 for no limit
) (
  input  wire               clk_i,
  input  wire               rst_i,
  input  wire               send_i,    // free, as are the next five
  input  wire               tag_i,     // at most once between resets is obeyed
  input  wire               last_i,
  input  wire [DEST_W-1:0]  dest_i,
  input  wire [PRIO_W-1:0]  prio_i,
  input  wire [VALUE_W-1:0] value_i,
  input  wire               finish_i,  // end the open packet now, and start no other
  input  wire               ready_i,
  output reg                valid_o,
  output reg                last_o,
  output reg  [DEST_W-1:0]  dest_o,    // arbitrary after the first beat
  output reg  [PRIO_W-1:0]  prio_o,
  output reg  [VALUE_W-1:0] value_o,
  output reg  [1:0]         colour_o,
  output reg  [DEST_W-1:0]  route_o    // the first beat's destination
);

  localparam [1:0] PLAIN = 2'd1, TAGGED = 2'd2, LATER = 2'd3;

  reg                            open_q;    // a packet has begun and not ended
  reg                            behind_q;  // the tagged beat is out
  reg [PRIO_W-1:0]               tagged_prio_q;
  reg [$clog2(MAX_PACKET+2)-1:0] length_q;

  wire              send   = finish_i ? open_q : send_i;
  wire              last   = last_i || finish_i || (MAX_PACKET != 0 && length_q == MAX_PACKET - 1);
  wire              closes = last || PACKETS == 0;
  wire [PRIO_W-1:0] prio   = open_q ? prio_o : (prio_i < PRIORITIES) ? prio_i : 0;

  always @(posedge clk_i) begin
    if (!valid_o || ready_i) begin
      valid_o  <= send;
      last_o   <= last;
      dest_o   <= dest_i;
      prio_o   <= prio;
      value_o  <= value_i;
      colour_o <= !send ? 2'd0 : tag_i ? TAGGED : (behind_q && prio == tagged_prio_q) ? LATER : PLAIN;
      if (!open_q) route_o <= dest_i;
      if (send) begin
        open_q   <= !closes;
        behind_q <= (behind_q || tag_i) && (ORDERED != 0 || !closes);
        length_q <= closes ? 0 : length_q + 1'b1;
        if (tag_i) tagged_prio_q <= prio;
      end
    end
    if (rst_i) begin
      valid_o  <= 1'b0;
      open_q   <= 1'b0;
      behind_q <= 1'b0;
      length_q <= 0;
    end
  end

endmodule

`default_nettype wire
