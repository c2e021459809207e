// sg_row_driver: an input, its buffer, and the row bus to its buffer in each of
// COLUMNS subswitches.
//
// Channels share the bus beat by beat, each against its own credits. A beat takes three
// cycles more than in sg_fifo to reach the bus, and its payload follows two cycles later.
// The bus leaves from registers and credits arrive in one.
`default_nettype none

module sg_row_driver #(
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer COLUMNS   = 2,
  parameter integer GROUP     = 1,  // see sg_row_route
  parameter integer PLACE_W   = 1,
  parameter integer VCS       = 2,  // these five: see sg_channel_credits
  parameter integer DEPTH     = 4,
  parameter integer PRIVATE   = 4,
  parameter integer PACKET    = 1,
  parameter integer THRESHOLD = 0,
`ifndef WITHOUT_UPLINK
  parameter integer UPLINK    = 1,  // with spread_i, a packet for this place or above may take any column
`endif
  parameter integer ORDERED   = 1,   // see sg_channel_choice
  parameter integer LANES     = VCS  // channels of a row buffer; 1 will do if it only ever sees one
) (
  input  wire                       clk_i,
  input  wire                       rst_i,    // synchronous, active high
`ifndef WITHOUT_UPLINK
  input  wire                       spread_i,
`endif
  input  wire                       in_valid_i,
  output wire                       in_ready_o,
  input  wire                       in_last_i,
  input  wire [DEST_W-1:0]          in_dest_i,
  input  wire [PAYLOAD_W-1:0]       in_payload_i,
  output reg  [COLUMNS*LANES-1:0]   write_o,  // bit column*LANES + channel
  output reg  [PLACE_W+PAYLOAD_W:0] flit_o,   // {last, place, payload}
  input  wire [COLUMNS*LANES-1:0]   credit_i,
  output wire [1:0]                 fault_o   // see sg_channel_buffer
);

  localparam COLUMN_W  = COLUMNS > 1 ? $clog2(COLUMNS) : 1;
  localparam CHANNEL_W = VCS > 1 ? $clog2(VCS) : 1;
  localparam ROUTE_W   = CHANNEL_W + COLUMN_W + PLACE_W;

  wire [ROUTE_W-1:0]   route;
  wire                 valid, last;
  wire [CHANNEL_W-1:0] channel;
  wire [COLUMN_W-1:0]  column;
  wire [PLACE_W-1:0]   place, read_place;
  wire [PAYLOAD_W-1:0] payload, read_payload;
  wire [VCS-1:0]       home, room, write, read, unused_packet;

  sg_row_route #(
    .DEST_W(DEST_W), .COLUMNS(COLUMNS), .GROUP(GROUP), .VCS(VCS),
    .COLUMN_W(COLUMN_W), .PLACE_W(PLACE_W), .CHANNEL_W(CHANNEL_W)
  ) u_route (
    .dest_i  (in_dest_i),
    .route_o (route)
  );

  sg_register_slice #(.WIDTH(1 + ROUTE_W + PAYLOAD_W)) u_entry (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({in_last_i, route, in_payload_i}),
    .out_valid_o (valid),
    .out_ready_i (|write),
    .out_data_o  ({last, channel, column, place, payload})
  );

  sg_onehot_decoder #(.N(VCS)) u_home (
    .valid_i  (valid),
    .index_i  (channel),
    .onehot_o (home)
  );

  sg_channel_choice #(.VCS(VCS), .ORDERED(ORDERED)) u_channel (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .home_i  (home),
    .last_i  (last),
    .room_i  (room),
    .write_o (write)
  );

  sg_channel_credits #(.VCS(VCS), .DEPTH(DEPTH), .PRIVATE(PRIVATE), .PACKET(1), .THRESHOLD(THRESHOLD)) u_room (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .spend_i  (write),
    .return_i (read),
    .beat_o   (room),
    .packet_o (unused_packet)
  );

  wire [VCS*COLUMNS-1:0]   beat, packet;  // bit channel*COLUMNS + column
  wire [COLUMNS*LANES-1:0] spend;
  wire [COLUMNS-1:0]       send, unused_wants;
  wire [VCS-1:0]           sender;
  wire [COLUMN_W-1:0]      unused_column;
  wire                     read_last;
  reg  [COLUMNS*LANES-1:0] credit_q;
  reg  [PAYLOAD_W-1:0]     payload_q;

  wire [LANES-1:0] lane = LANES > 1 ? sender[LANES-1:0] : {LANES{1'b1}};

`ifndef WITHOUT_UPLINK
  wire [COLUMNS-1:0] written, freed, best;

  // A row buffer is roomy while it holds less than half of one channel's beats.
  sg_roomiest #(.N(COLUMNS), .MOST(LANES*DEPTH), .LOW((DEPTH + 1) / 2), .HIGH((DEPTH + 1) / 2)) u_roomiest (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .enable_i (spread_i),
    .write_i  (written),
    .credit_i (freed),
    .best_o   (best)
  );

`endif
  sg_channel_buffer #(
`ifndef WITHOUT_UPLINK
    .UPLINK(UPLINK << COLUMN_W),
`endif
    .VCS(VCS), .DEPTH(DEPTH), .PRIVATE(PRIVATE), .WIDTH(PAYLOAD_W), .LAG(1), .TARGETS(COLUMNS),
    .ROUTE_W(PLACE_W + COLUMN_W)
  ) u_input_buffer (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .write_i   (write),
    .route_i   ({place, column}),
    .last_i    (last),
    .data_i    (payload_q),
    .beat_i    (beat),
    .packet_i  (packet),
    .free_i    ({COLUMNS{1'b1}}),
`ifndef WITHOUT_UPLINK
    .best_i    (best),
`endif
    .wants_o   (unused_wants),
    .chosen_i  ({COLUMNS{1'b1}}),
    .send_o    (send),
    .channel_o (sender),
    .route_o   ({read_place, unused_column}),
    .last_o    (read_last),
    .credit_o  (read),
    .data_o    (read_payload),
    .fault_o   (fault_o)
  );

  genvar c, v;
  generate
    for (c = 0; c < COLUMNS; c = c + 1) begin : gen_column
      wire [LANES-1:0] may_go_on, may_start;

      assign spend[c*LANES +: LANES] = lane & {LANES{send[c]}};
`ifndef WITHOUT_UPLINK
      assign written[c]              = |write_o[c*LANES +: LANES];
      assign freed[c]                = |credit_q[c*LANES +: LANES];
`endif

      sg_channel_credits #(
        .VCS(LANES), .DEPTH(DEPTH), .PRIVATE(PRIVATE), .PACKET(PACKET), .THRESHOLD(THRESHOLD)
      ) u_credits (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .spend_i  (spend[c*LANES +: LANES]),
        .return_i (credit_q[c*LANES +: LANES]),
        .beat_o   (may_go_on),
        .packet_o (may_start)
      );

      for (v = 0; v < VCS; v = v + 1) begin : gen_channel
        assign beat[v*COLUMNS + c]   = may_go_on[v%LANES];
        assign packet[v*COLUMNS + c] = may_start[v%LANES];
      end
    end
  endgenerate

  always @(posedge clk_i) begin
    write_o   <= rst_i ? {(COLUMNS*LANES){1'b0}} : spend;
    credit_q  <= rst_i ? {(COLUMNS*LANES){1'b0}} : credit_i;
    payload_q <= payload;
    flit_o    <= {read_last, read_place, read_payload};
  end

  wire unused = ^sender;

endmodule

`default_nettype wire
