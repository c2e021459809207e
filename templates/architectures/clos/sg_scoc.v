// sg_scoc: a bufferless Clos network with a pipelined scheduler for each group of ports.
//
// From Chrysos, Minkenberg, Rudquist, Basso and Vanderpool, "SCOC: High-Radix Switches Made of
// Bufferless Clos Networks", 2015. Request, grant and accept take a cycle each. One set of
// arbiters serves all middle switches: a packet's route is the timeslice of the request that succeeded.
//
// This is the paper's form with separate middle switches. Its chip reads several packets of an
// input from one wide memory in turn; here each of the TRANSFERS has a copy of the memory.
//
// A beat takes twelve cycles: two to be listed, three to be scheduled, two to be looked up, one to
// be read, two in the network and two in the output's buffer.
`default_nettype none

module sg_scoc #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 2,
  parameter integer SETTINGS_W = 12,
  parameter integer SIZE       = 2,     // ports in a group, and middle switches; 2 or more
  parameter integer PACKETS    = 16,    // slots at each input, 4 or more
  parameter integer DEPTH      = 16,    // beats in a slot: a power of two, 4 or more
  parameter integer TRANSFERS  = 1,     // packets that an input sends at once
  parameter integer FAKE       = 1,     // see sg_scoc_request
  parameter integer WEIGHTAGE  = 1,     // see sg_scoc_output
  parameter integer ROTATE     = 1,     // see sg_scoc_grant
  parameter integer PATIENCE   = 1024,  // see sg_starvation_guard
  parameter integer STATUS     = 0      // room_o is wanted
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o,
  output wire [INPUTS*OUTPUTS-1:0]    room_o  // bit input*OUTPUTS + output
);

  localparam IN_GROUPS  = (INPUTS + SIZE - 1) / SIZE;
  localparam OUT_GROUPS = (OUTPUTS + SIZE - 1) / SIZE;
  localparam LANES      = IN_GROUPS * SIZE;
  localparam PLACES     = OUT_GROUPS * SIZE;
  localparam FEEDS      = INPUTS * TRANSFERS;
  localparam INDEX_W    = $clog2(SIZE);
  localparam FEED_W     = $clog2(SIZE*TRANSFERS);
  localparam SOURCE_W   = IN_GROUPS > 1 ? $clog2(IN_GROUPS) : 1;

  // An output grants only while it is nearly empty. Eight beats can then be on their way, and it has
  // room for those and a whole slot. A longer packet pauses while eleven beats would not fit.
  localparam DRAINED   = 4;
  localparam OUT_DEPTH = DEPTH + 12;
  localparam ROOMY     = OUT_DEPTH - 11;
  localparam LEVEL_W   = $clog2(OUT_DEPTH + 1);

  wire [SIZE-1:0] request_slice;
  wire [SIZE-1:0] grant_slice  = {request_slice[0], request_slice[SIZE-1:1]};
  wire [SIZE-1:0] accept_slice = {grant_slice[0], grant_slice[SIZE-1:1]};

  reg [OUTPUTS-1:0] drained_q, room_q, connected_q;

  wire [LANES-1:0]        oldest_goes, releasing, senior;
  wire [LANES*PLACES-1:0] oldest;
  wire [IN_GROUPS-1:0]    insist;
  wire [PLACES-1:0]       drained, open, started, kept;
  wire [OUTPUTS-1:0]      out_started, beginning, ending;

  wire [FEEDS-1:0]                        valid, last;
  wire [FEEDS*PAYLOAD_W-1:0]              data;
  wire [OUTPUTS*LEVEL_W-1:0]              level;
  wire [IN_GROUPS*PLACES-1:0]             req, req_by_output, grants, grants_by_output;
  wire [IN_GROUPS*OUT_GROUPS*INDEX_W-1:0] weights, weights_by_output;
  wire [IN_GROUPS*OUT_GROUPS-1:0]         accepts, accepts_by_output;

  wire [LANES*FEED_W-1:0]    feeds, first_settings;
  wire [PLACES*SOURCE_W-1:0] sources, sources_by_route, middle_settings;
  wire [PLACES*INDEX_W-1:0]  routes, last_settings;

  sg_phase #(.N(SIZE)) u_timeslice (.clk_i(clk_i), .rst_i(rst_i), .phase_o(request_slice));

  genvar g, n;
  generate
    for (g = 0; g < IN_GROUPS; g = g + 1) begin : gen_input_group
      localparam FIRST = g * SIZE;
      localparam COUNT = INPUTS - FIRST < SIZE ? INPUTS - FIRST : SIZE;

      sg_scoc_group #(
        .INPUTS    (COUNT),
        .OUTPUTS   (OUTPUTS),
        .WIDTH     (PAYLOAD_W),
        .DEST_W    (DEST_W),
        .SIZE      (SIZE),
        .PACKETS   (PACKETS),
        .DEPTH     (DEPTH),
        .TRANSFERS (TRANSFERS),
        .FAKE      (FAKE),
        .STATUS    (STATUS),
        .SEED      (g + 1)
      ) u_group (
        .clk_i           (clk_i),
        .rst_i           (rst_i),
        .in_valid_i      (in_valid_i[FIRST +: COUNT]),
        .in_ready_o      (in_ready_o[FIRST +: COUNT]),
        .in_last_i       (in_last_i[FIRST +: COUNT]),
        .in_dest_i       (in_dest_i[FIRST*DEST_W +: COUNT*DEST_W]),
        .in_data_i       (in_payload_i[FIRST*PAYLOAD_W +: COUNT*PAYLOAD_W]),
        .status_o        (room_o[FIRST*OUTPUTS +: COUNT*OUTPUTS]),
        .oldest_o        (oldest[FIRST*PLACES +: SIZE*PLACES]),
        .oldest_goes_o   (oldest_goes[FIRST +: SIZE]),
        .senior_i        (senior[FIRST +: SIZE]),
        .kept_i          (kept),
        .insist_i        (insist[g]),
        .request_slice_i (request_slice),
        .req_o           (req[g*PLACES +: PLACES]),
        .weight_o        (weights[g*OUT_GROUPS*INDEX_W +: OUT_GROUPS*INDEX_W]),
        .accept_slice_i  (accept_slice),
        .grants_i        (grants[g*PLACES +: PLACES]),
        .accepted_o      (accepts[g*OUT_GROUPS +: OUT_GROUPS]),
        .release_o       (releasing[FIRST +: SIZE]),
        .setting_o       (feeds[FIRST*FEED_W +: SIZE*FEED_W]),
        .room_i          (room_q),
        .valid_o         (valid[FIRST*TRANSFERS +: COUNT*TRANSFERS]),
        .last_o          (last[FIRST*TRANSFERS +: COUNT*TRANSFERS]),
        .data_o          (data[FIRST*TRANSFERS*PAYLOAD_W +: COUNT*TRANSFERS*PAYLOAD_W])
      );
    end

    for (g = 0; g < OUT_GROUPS; g = g + 1) begin : gen_output_group
      sg_scoc_grant #(.SIZE(SIZE), .GROUPS(IN_GROUPS), .WEIGHTAGE(WEIGHTAGE), .ROTATE(ROTATE)) u_grant (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .route_i    (grant_slice),
        .req_i      (req_by_output[g*SIZE*IN_GROUPS +: SIZE*IN_GROUPS]),
        .weight_i   (weights_by_output[g*IN_GROUPS*INDEX_W +: IN_GROUPS*INDEX_W]),
        .room_i     (drained[g*SIZE +: SIZE]),
        .kept_i     (kept[g*SIZE +: SIZE]),
        .grant_o    (grants_by_output[g*SIZE*IN_GROUPS +: SIZE*IN_GROUPS]),
        .accepted_i (accepts_by_output[g*IN_GROUPS +: IN_GROUPS]),
        .started_o  (started[g*SIZE +: SIZE]),
        .release_i  (releasing),
        .open_o     (open[g*SIZE +: SIZE]),
        .sources_o  (sources[g*SIZE*SOURCE_W +: SIZE*SOURCE_W]),
        .routes_o   (routes[g*SIZE*INDEX_W +: SIZE*INDEX_W])
      );
    end

    for (n = 0; n < OUTPUTS; n = n + 1) begin : gen_output
      sg_valid_delay #(.CYCLES(4))
          u_beginning (.clk_i(clk_i), .rst_i(rst_i), .valid_i(out_started[n]), .valid_o(beginning[n]));

      always @(posedge clk_i) begin
        room_q[n]      <= level[n*LEVEL_W +: LEVEL_W] <= ROOMY[LEVEL_W-1:0];
        drained_q[n]   <= level[n*LEVEL_W +: LEVEL_W] <= DRAINED[LEVEL_W-1:0];
        connected_q[n] <= !rst_i && (beginning[n] || (connected_q[n] && !ending[n]));
      end
    end
  endgenerate

  sg_clos_pad #(.FROM(OUTPUTS), .TO(PLACES)) u_drained (.bits_i(drained_q), .bits_o(drained));
  sg_clos_pad #(.FROM(PLACES), .TO(OUTPUTS)) u_started (.bits_i(started), .bits_o(out_started));

  sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(PLACES)) u_req (.rows_i(req), .columns_o(req_by_output));
  sg_transpose #(.ROWS(PLACES), .COLUMNS(IN_GROUPS)) u_grants (.rows_i(grants_by_output), .columns_o(grants));
  sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(OUT_GROUPS)) u_accepts (.rows_i(accepts), .columns_o(accepts_by_output));
  sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(OUT_GROUPS), .WIDTH(INDEX_W))
      u_weights (.rows_i(weights), .columns_o(weights_by_output));
  sg_transpose #(.ROWS(OUT_GROUPS), .COLUMNS(SIZE), .WIDTH(SOURCE_W))
      u_sources (.rows_i(sources), .columns_o(sources_by_route));

  sg_starvation_guard #(
    .INPUTS   (IN_GROUPS),
    .ROWS     (SIZE),
    .OUTPUTS  (PLACES),
    .GROUP    (SIZE),
    .HEADS    (1),
    .PATIENCE (PATIENCE)
  ) u_guard (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .waiting_i (oldest),
    .served_i  (oldest_goes),
    .open_i    (open),
    .senior_o  (senior),
    .kept_o    (kept),
    .insist_o  (insist)
  );

  // Each stage is given its settings in the cycle before a packet's first beat reaches it.
  sg_delay #(.WIDTH(LANES*FEED_W), .CYCLES(2)) u_first (.clk_i(clk_i), .data_i(feeds), .data_o(first_settings));
  sg_delay #(.WIDTH(PLACES*SOURCE_W), .CYCLES(2))
      u_middle (.clk_i(clk_i), .data_i(sources_by_route), .data_o(middle_settings));
  sg_delay #(.WIDTH(PLACES*INDEX_W), .CYCLES(3)) u_last (.clk_i(clk_i), .data_i(routes), .data_o(last_settings));

  sg_clos_path #(
    .INPUTS     (FEEDS),
    .OUTPUTS    (OUTPUTS),
    .WIDTH      (PAYLOAD_W),
    .SETTINGS_W (SETTINGS_W),
    .DEPTH      (OUT_DEPTH)
  ) u_path (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .load_i      (1'b1),
    .settings_i  ({last_settings, middle_settings, first_settings}),
    .valid_i     (valid),
    .last_i      (last),
    .data_i      (data),
    .connected_i (connected_q),
    .ending_o    (ending),
    .level_o     (level),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );

endmodule

`default_nettype wire
