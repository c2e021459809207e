// sg_packet_fifo: a store-and-forward FIFO. A packet is offered two cycles after its
// last beat arrived, and then without gaps.
//
// A beat's top bit is tlast. A packet is dropped whole if it has more than LONGEST
// beats, so none can lock the FIFO, or if its last beat has BAD_BIT set. With DROP,
// so is one that finds the FIFO full, and in_ready_o never falls. All outputs depend
// on registers only.
//
`ifndef WITHOUT_WAKING
// Its two sides have unrelated clocks, which adds up to seven cycles of each. Reset both once after
// power-up. From then on one cycle of either reset empties it, even while the other clock is stopped,
// and tears no packet on the side that goes on: the reader first finishes the one that it has begun, and
// the writer discards the rest of its own. After its own reset the writer waits for the other side, even
// with DROP.
`else
// Its two sides must have the same clock and reset.
`endif
`default_nettype none

module sg_packet_fifo #(
  parameter integer WIDTH   = 10,
  parameter integer DEPTH   = 16,     // beats; a power of two, 2 or more
  parameter integer LONGEST = DEPTH,  // 1 to DEPTH
  parameter integer PACKETS = 1,      // 0: every beat is a packet
  parameter integer DROP    = 0,
  parameter integer BAD_BIT = -1,     // negative for none
`ifndef WITHOUT_HEADS
  parameter integer HEADS   = 4,      // the most packets; these two: see sg_packet_memory
  parameter integer HEAD_W  = 1,
`endif
`ifndef WITHOUT_WAKING
  parameter integer WAKING  = 0,      // the most cycles of that wait with DROP; 0 for no limit
`endif
  parameter integer LEVEL_W = $clog2(DEPTH) + 1  // derived
) (
  input  wire               in_clk_i,
  input  wire               in_rst_i,     // synchronous, active high
  input  wire               out_clk_i,
  input  wire               out_rst_i,
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire [WIDTH-1:0]   in_data_i,
  output reg                out_valid_o,
  input  wire               out_ready_i,
  output wire [WIDTH-1:0]   out_data_o,
  output reg  [2:0]         lost_o,       // a pulse for each dropped packet: {bad, too long, no room}
  output reg  [LEVEL_W-1:0] in_level_o,   // the beats that it holds, as the writer knows them
  output reg  [LEVEL_W-1:0] out_level_o   // those of whole packets, as the reader does
);

  localparam ADDR_W = LEVEL_W - 1;
  localparam FINAL  = LONGEST - 1;
`ifndef WITHOUT_HEADS
  localparam PLACE_W = $clog2(HEADS);
  localparam SEEN_W  = PLACE_W + 1 + LEVEL_W;
`else
  localparam SEEN_W  = LEVEL_W;
`endif

  reg  [ADDR_W:0]   write_q;
  reg  [ADDR_W:0]   start_q;     // of the packet that is arriving; the reader stops here
  reg  [ADDR_W:0]   read_q;
  reg  [ADDR_W-1:0] length_q;
  reg               too_long_q;  // one more beat is too many
  reg               dropping_q;
  reg               inside_q;    // the writer is past a packet's first beat
  reg               begun_q;     // out_data_o has had a beat
  wire [SEEN_W-1:0] progress, progress_seen;
  wire [ADDR_W:0]   start_seen;
  wire [ADDR_W:0]   read_seen = progress_seen[ADDR_W:0];
  wire              in_hold, waking, out_hold, crowded, brimming, unread;

  // Gauge: the fill is in_level_o.
  wire last    = PACKETS == 0 || in_data_i[WIDTH-1];
  wire bad     = BAD_BIT >= 0 && last && in_data_i[BAD_BIT < 0 ? 0 : BAD_BIT];
  wire full    = crowded || brimming;
  wire refused = dropping_q || too_long_q || (DROP != 0 && full);
  wire arrives = in_valid_i && in_ready_o;
  wire stores  = arrives && last && !refused && !bad;
  wire midway  = PACKETS != 0 && begun_q && !out_data_o[WIDTH-1];
  wire read    = (midway || unread && !out_hold) && (out_ready_i || !out_valid_o);

  assign in_ready_o = DROP != 0 ? !waking : dropping_q || too_long_q || !full;

  always @(posedge in_clk_i) begin
    if (in_rst_i || in_hold) begin
      {write_q, start_q} <= 0;
    end else if (arrives) begin
      write_q <= refused || bad ? start_q : write_q + 1'b1;
      if (stores) start_q <= write_q + 1'b1;
    end
    if (in_rst_i) begin
      {length_q, too_long_q, dropping_q, inside_q} <= 0;
    end else if (arrives) begin
      length_q   <= last ? {ADDR_W{1'b0}} : length_q + 1'b1;
      too_long_q <= !last && length_q == FINAL[ADDR_W-1:0];
      dropping_q <= !last && refused;
      inside_q   <= !last;
    end else if (in_hold) begin
      dropping_q <= inside_q;
    end
    lost_o     <= {3{!in_rst_i && arrives && !dropping_q}} & {bad && !refused, too_long_q, refused && !too_long_q};
    in_level_o <= in_rst_i || in_hold ? {LEVEL_W{1'b0}} : write_q - read_seen;
  end

  always @(posedge out_clk_i) begin
    if (out_rst_i || out_hold && !midway) read_q <= {LEVEL_W{1'b0}};
    else if (read)                      read_q <= read_q + 1'b1;
    out_valid_o <= !out_rst_i && (read || (out_valid_o && !out_ready_i));
    begun_q     <= !out_rst_i && (read || begun_q);
    out_level_o <= out_rst_i || out_hold ? {LEVEL_W{1'b0}} : start_seen - read_q;
  end

`ifndef WITHOUT_WAKING
  wire in_busy, in_flush, out_busy, out_flush, finishing, impatient;
  reg  finishing_q, waking_q;

  sg_reset_crossing u_in_reset (
    .clk_i       (in_clk_i),
    .rst_i       (in_rst_i),
    .busy_o      (in_busy),
    .far_clk_i   (out_clk_i),
    .far_flush_o (out_flush)
  );

  sg_reset_crossing u_out_reset (
    .clk_i       (out_clk_i),
    .rst_i       (out_rst_i),
    .busy_o      (out_busy),
    .far_clk_i   (in_clk_i),
    .far_flush_o (in_flush)
  );

  sg_synchronizer u_finishing (.clk_i(in_clk_i), .set_i(1'b0), .data_i(finishing_q), .data_o(finishing));

  sg_value_crossing #(.WIDTH(LEVEL_W)) u_start (
    .clk_i       (in_clk_i),
    .clear_i     (in_hold),
    .value_i     (start_q),
    .far_clk_i   (out_clk_i),
    .far_clear_i (out_hold),
    .far_value_o (start_seen)
  );

  sg_value_crossing #(.WIDTH(SEEN_W)) u_progress (
    .clk_i       (out_clk_i),
    .clear_i     (out_hold),
    .value_i     (progress),
    .far_clk_i   (in_clk_i),
    .far_clear_i (in_hold),
    .far_value_o (progress_seen)
  );

  sg_timeout #(.CYCLES(WAKING > 0 ? WAKING : 1)) u_waking (.clk_i(in_clk_i), .restart_i(in_rst_i), .expired_o(impatient));

  always @(posedge out_clk_i) finishing_q <= !out_rst_i && out_hold && midway;
  always @(posedge in_clk_i)  waking_q    <= in_rst_i || waking_q && in_hold && !(WAKING > 0 && impatient);

  assign in_hold  = in_busy || in_flush || finishing;
  assign out_hold = out_busy || out_flush || finishing_q;
  assign waking   = waking_q;

  // What each side knows of the other is old anyway, so the comparisons are made a cycle ahead.
  wire [ADDR_W:0] limit = read_seen ^ DEPTH[ADDR_W:0];
  reg             brimming_q, unread_q;

  always @(posedge in_clk_i) begin
    if (in_rst_i || in_hold)                     brimming_q <= 1'b1;
    else if (arrives && !refused && !bad)        brimming_q <= write_q + 1'b1 == limit;
    else if (arrives && inside_q && !dropping_q) brimming_q <= 1'b0;
    else                                         brimming_q <= write_q == limit;
  end

  always @(posedge out_clk_i)
    unread_q <= !out_rst_i && !out_hold && (read ? read_q + 1'b1 != start_seen : read_q != start_seen);

  assign {brimming, unread} = {brimming_q, unread_q};
`else
  assign {in_hold, out_hold, waking} = 3'b000;
  assign {start_seen, progress_seen} = {start_q, progress};
  assign {brimming, unread}          = {(write_q ^ read_seen) == DEPTH[ADDR_W:0], read_q != start_seen};
`endif

`ifndef WITHOUT_HEADS
  reg [PLACE_W:0] stored_q, started_q;  // packets

  always @(posedge in_clk_i) begin
    if (in_rst_i || in_hold) stored_q <= 0;
    else if (stores)       stored_q <= stored_q + 1'b1;
  end

  always @(posedge out_clk_i) begin
    if (out_rst_i || out_hold)  started_q <= 0;
    else if (read && !midway) started_q <= started_q + 1'b1;
  end

  assign progress = {started_q, read_q};
  assign crowded  = (stored_q ^ progress_seen[LEVEL_W +: PLACE_W+1]) == HEADS[PLACE_W:0];

  sg_packet_memory #(.WIDTH(WIDTH), .ADDR_W(ADDR_W), .HEADS(HEADS), .HEAD_W(HEAD_W)) u_memory (
    .write_first_i  (!inside_q),
    .write_packet_i (stored_q[PLACE_W-1:0]),
    .read_first_i   (!midway),
    .read_packet_i  (started_q[PLACE_W-1:0]),
`else
  assign progress = read_q;
  assign crowded  = 1'b0;

  sg_packet_memory #(.WIDTH(WIDTH), .ADDR_W(ADDR_W)) u_memory (
`endif
    .write_clk_i    (in_clk_i),
    .write_i        (in_valid_i && !full),
    .write_addr_i   (write_q[ADDR_W-1:0]),
    .write_data_i   (in_data_i),
`ifndef WITHOUT_WAKING
    .read_clk_i     (out_clk_i),
`endif
    .read_i         (read),
    .read_addr_i    (read_q[ADDR_W-1:0]),
    .read_data_o    (out_data_o)
  );

endmodule

`default_nettype wire
