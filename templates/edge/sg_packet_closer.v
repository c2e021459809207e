// sg_packet_closer: on request, ends the packet in progress with one more beat.
//
// A beat's top bit is tlast, and the HEAD_W bits below it name its packet. The
// closing beat repeats those, has BAD_BIT set, and is otherwise zero, so it keeps no
// bytes. A beat that is on offer at the request goes first. No latency.
`default_nettype none

module sg_packet_closer #(
  parameter integer WIDTH   = 10,
  parameter integer PACKETS = 1,  // 0: each beat stands alone, and this is only wires
  parameter integer HEAD_W  = 1,
  parameter integer BAD_BIT = -1  // negative for none
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire             close_i,
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  output wire             out_valid_o,
  input  wire             out_ready_i,
  output wire [WIDTH-1:0] out_data_o
);

  localparam BODY_W = WIDTH - 1 - HEAD_W;

  localparam [WIDTH-1:0] ONE  = 1;
  localparam [WIDTH-1:0] MARK = BAD_BIT < 0 ? 0 : ONE << BAD_BIT;

  reg             open_q;      // the output is inside a packet
  reg             deferred_q;  // a request waits for the beat on offer
  reg             closing_q;
  reg [WIDTH-1:0] latest_q;

  wire closing = PACKETS != 0 && closing_q;
  wire asked   = close_i || deferred_q;
  wire stalled = in_valid_i && !in_ready_o;
  wire moves   = out_valid_o && out_ready_i;
  wire open_d  = moves ? !out_data_o[WIDTH-1] : open_q;

  always @(posedge clk_i) begin
    open_q     <= !rst_i && open_d;
    deferred_q <= !rst_i && asked && stalled;
    closing_q  <= !rst_i && (closing_q ? !out_ready_i : asked && !stalled && open_d);
    if (moves) latest_q <= in_data_i;
  end

  assign in_ready_o  = out_ready_i && !closing;
  assign out_valid_o = in_valid_i || closing;
  assign out_data_o  = closing ? (ONE << WIDTH - 1) | (latest_q >> BODY_W << BODY_W) | MARK
                               : in_data_i;

endmodule

`default_nettype wire
