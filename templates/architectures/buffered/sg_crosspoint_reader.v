// sg_crosspoint_reader: one output, which empties a column of sg_crosspoint
// buffers a packet at a time.
//
// The grant is a register, so the arbiter's answer reaches no buffer in its own
// cycle. The next owner is chosen while a last beat is taken, and starts with no
// idle cycle. That beat still counts as a request; if it wins and nothing is
// behind it, the grant lapses after one cycle. Each class has an owner of its own, and between packets
// the highest class with a beat gets the output.
//
// A beat is at the output four cycles after valid_i: grant, read, select, merge.
// A stall freezes all four a cycle late, and a register slice takes up the slack.
`default_nettype none

module sg_crosspoint_reader #(
  parameter integer N       = 4,  // buffers, 1 or more
  parameter integer CLASSES = 1,
  parameter integer WIDTH   = 8,
  parameter integer RING    = 0   // 1: sg_owner_ring takes the arbiter's place
) (
  input  wire                 clk_i,
  input  wire                 rst_i,    // synchronous, active high
  input  wire [CLASSES*N-1:0] valid_i,  // bit class*N + buffer; see sg_crosspoint
  input  wire [CLASSES*N-1:0] next_i,
  input  wire [CLASSES*N-1:0] more_i,
  output wire [CLASSES-1:0]   class_o,
  output wire [CLASSES*N-1:0] take_o,
  output wire                 read_o,
  input  wire [N*WIDTH-1:0]   data_i,
  output wire                 out_valid_o,
  input  wire                 out_ready_i,
  output wire                 out_last_o,
  output wire [WIDTH-1:0]     out_data_o
);

  localparam [N-1:0]       LOWER  = {N{1'b1}} >> (N / 2);
  localparam [CLASSES-1:0] LOWEST = 1;

  reg  [CLASSES-1:0] class_q;
  reg  [N-1:0]       source_q;          // the buffer whose beat is on data_i
  reg                source_last_q;
  reg  [WIDTH-1:0]   lower_q, upper_q;  // that beat is in one of these, and the other is zero
  reg                valid_q, last_q;
  wire [WIDTH-1:0]   lower_d, upper_d;
  wire [N-1:0]       taken;
  wire [CLASSES-1:0] waiting, outranked, goes_on;
  wire               room, unused_valid;

  wire more = |(class_o & goes_on);

  genvar c;
  generate
    for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
      wire [N-1:0] owner;
      wire [N-1:0] valid = valid_i[c*N +: N];
      wire         moves = room && (class_o[c] || ~|(owner & valid));  // a class looks for a beat before its turn

      if (RING != 0) begin : gen_ring
        sg_owner_ring #(.N(N)) u_ring (
          .clk_i   (clk_i),
          .rst_i   (rst_i),
          .valid_i (valid),
          .more_i  (more_i[c*N +: N]),
          .room_i  (moves),
          .owner_o (owner)
        );
      end else begin : gen_arbiter
        wire unused_free;

        sg_packet_arbiter #(.N(N), .AHEAD(1)) u_arbiter (
          .clk_i   (clk_i),
          .rst_i   (rst_i),
          .req_i   (valid),
          .last_i  (~more_i[c*N +: N]),
          .ready_i (moves),
          .gnt_o   (owner),
          .free_o  (unused_free)
        );
      end

      assign goes_on[c]       = |(owner & more_i[c*N +: N]);
      assign waiting[c]       = |next_i[c*N +: N];
      assign take_o[c*N +: N] = owner & {N{room && class_o[c]}};
    end
  endgenerate

  sg_any_above #(.N(CLASSES)) u_outranked (.bits_i(waiting), .above_o(outranked));
  sg_merge #(.N(CLASSES), .WIDTH(N)) u_taken (.data_i(take_o & valid_i), .data_o(taken));

  always @(posedge clk_i) if (rst_i || room && !more) class_q <= rst_i ? LOWEST : (waiting | LOWEST) & ~outranked;

  assign class_o = CLASSES > 1 ? class_q : LOWEST;

  always @(posedge clk_i) begin
    if (rst_i) begin
      source_q <= {N{1'b0}};
      valid_q  <= 1'b0;
    end else begin
      source_q <= taken | {N{!room}} & source_q;
      valid_q  <= (room && |source_q) || (!room && valid_q);
    end
    if (room)   {source_last_q, last_q} <= {!more, source_last_q};
    if (read_o) {lower_q, upper_q}      <= {lower_d, upper_d};
  end

  // Memories are slow and far apart, so half a multiplexer is all that follows them.
  sg_onehot_mux #(.N(N), .WIDTH(WIDTH)) u_lower (
    .data_i   (data_i),
    .select_i (source_q & LOWER),
    .data_o   (lower_d)
  );

  sg_onehot_mux #(.N(N), .WIDTH(WIDTH)) u_upper (
    .data_i   (data_i),
    .select_i (source_q & ~LOWER),
    .data_o   (upper_d)
  );

  // Two slices in step, so that the control has a ready signal without the data's load.
  sg_register_slice #(.WIDTH(1)) u_control (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (valid_q),
    .in_ready_o  (room),
    .in_data_i   (last_q),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_data_o  (out_last_o)
  );

  sg_register_slice #(.WIDTH(WIDTH)) u_data (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (valid_q),
    .in_ready_o  (read_o),
    .in_data_i   (lower_q | upper_q),
    .out_valid_o (unused_valid),
    .out_ready_i (out_ready_i),
    .out_data_o  (out_data_o)
  );

endmodule

`default_nettype wire
