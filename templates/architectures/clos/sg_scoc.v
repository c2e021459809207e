// sg_scoc: a bufferless Clos network with a pipelined scheduler for each group of ports.
//
// From Chrysos, Minkenberg, Rudquist, Basso and Vanderpool, "SCOC: High-Radix Switches Made of
// Bufferless Clos Networks", 2015. Request, grant and accept take a cycle each. One set of
// arbiters serves all middle switches: a packet's route is the timeslice of the request that succeeded.
//
// This is the paper's form with separate middle switches, so an input sends one packet at a time.
// A beat takes seven cycles: to be stored, three to be scheduled, to be read, and two in the
// output's buffer.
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
  localparam INDEX_W    = $clog2(SIZE);
  localparam SOURCE_W   = IN_GROUPS > 1 ? $clog2(IN_GROUPS) : 1;

  // An output grants only while it is nearly empty, and then has room for a whole slot.
  localparam DRAINED   = 4;
  localparam OUT_DEPTH = DEPTH + 12;
  localparam ROOMY     = OUT_DEPTH - 4;
  localparam LEVEL_W   = $clog2(OUT_DEPTH + 1);

  wire [SIZE-1:0] request_slice;
  wire [SIZE-1:0] grant_slice  = {request_slice[0], request_slice[SIZE-1:1]};
  wire [SIZE-1:0] accept_slice = {grant_slice[0], grant_slice[SIZE-1:1]};

  wire [LANES-1:0]        waiting, oldest_goes, releasing, sending, senior, may_ask;
  wire [LANES*PLACES-1:0] oldest;
  wire [IN_GROUPS-1:0]    insist;
  wire [LANES*DEST_W-1:0] oldest_dest;
  wire [INPUTS-1:0]       last;
  wire [PLACES-1:0]       drained, open, connected, released, ending, kept;
  wire [OUTPUTS-1:0]      room, out_connected, out_released, out_ending, unused_arriving;
  wire [OUT_GROUPS-1:0]   accepted;

  wire [INPUTS*PAYLOAD_W-1:0]             data;
  wire [OUTPUTS*LEVEL_W-1:0]              level;
  wire [IN_GROUPS*PLACES-1:0]             req, req_by_output, grants, grants_by_output;
  wire [IN_GROUPS*OUT_GROUPS*INDEX_W-1:0] weights, weights_by_output;
  wire [IN_GROUPS*OUT_GROUPS-1:0]         accepts;

  wire [LANES*INDEX_W-1:0]   first_settings;
  wire [PLACES*SOURCE_W-1:0] sources, middle_settings;
  wire [PLACES*INDEX_W-1:0]  last_settings;
  wire [SETTINGS_W-1:0]      settings = {last_settings, middle_settings, first_settings};
  reg  [SETTINGS_W-1:0]      settings_q;

  sg_phase #(.N(SIZE)) u_timeslice (.clk_i(clk_i), .rst_i(rst_i), .phase_o(request_slice));

  genvar g, n;
  generate
    for (g = 0; g < IN_GROUPS; g = g + 1) begin : gen_input_group
      wire [SIZE*PLACES-1:0]  wanted;
      wire [SIZE*OUTPUTS-1:0] offered;
      wire [SIZE*DEST_W-1:0]  offer_dest;
      wire [SIZE-1:0]         offer, able, accept, booked, soon, route_soon;
      wire [OUTPUTS-1:0]      granted;

      sg_clos_pad #(.FROM(PLACES), .TO(OUTPUTS)) u_granted (.bits_i(grants[g*PLACES +: PLACES]), .bits_o(granted));

      for (n = 0; n < SIZE; n = n + 1) begin : gen_lane
        localparam I = g*SIZE + n;

        if (I < INPUTS) begin : gen_input
          wire [OUTPUTS-1:0] wants;
          wire [PLACES-1:0]  allowed = oldest[I*PLACES +: PLACES] & {PLACES{senior[I]}} | ~kept & {PLACES{!insist[g]}};

          assign may_ask[I] = |(oldest[I*PLACES +: PLACES] & allowed);

          sg_onehot_decoder #(.N(PLACES), .INDEX_W(DEST_W)) u_oldest (
            .valid_i  (waiting[I]),
            .index_i  (oldest_dest[I*DEST_W +: DEST_W]),
            .onehot_o (oldest[I*PLACES +: PLACES])
          );

          sg_scoc_input #(
            .OUTPUTS (OUTPUTS),
            .DEST_W  (DEST_W),
            .WIDTH   (PAYLOAD_W),
            .PACKETS (PACKETS),
            .DEPTH   (DEPTH),
            .STATUS  (STATUS)
          ) u_input (
            .clk_i         (clk_i),
            .rst_i         (rst_i),
            .in_valid_i    (in_valid_i[I]),
            .in_ready_o    (in_ready_o[I]),
            .in_last_i     (in_last_i[I]),
            .in_dest_i     (in_dest_i[I*DEST_W +: DEST_W]),
            .in_data_i     (in_payload_i[I*PAYLOAD_W +: PAYLOAD_W]),
            .status_o      (room_o[I*OUTPUTS +: OUTPUTS]),
            .wanted_o      (wants),
            .waiting_o     (waiting[I]),
            .oldest_dest_o (oldest_dest[I*DEST_W +: DEST_W]),
            .soon_o        (soon[n]),
            .grants_i      (offered[n*OUTPUTS +: OUTPUTS] & allowed[OUTPUTS-1:0]),
            .offer_o       (offer[n]),
            .offer_dest_o  (offer_dest[n*DEST_W +: DEST_W]),
            .accept_i      (accept[n]),
            .oldest_goes_o (oldest_goes[I]),
            .room_i        (room),
            .release_o     (releasing[I]),
            .valid_o       (sending[I]),
            .last_o        (last[I]),
            .data_o        (data[I*PAYLOAD_W +: PAYLOAD_W])
          );

          sg_clos_pad #(.FROM(OUTPUTS), .TO(PLACES)) u_wanted (
            .bits_i (wants & allowed[OUTPUTS-1:0]),
            .bits_o (wanted[n*PLACES +: PLACES])
          );
        end else begin : gen_padding
          wire unused_grants = ^{offered[n*OUTPUTS +: OUTPUTS], senior[I], waiting[I], sending[I]};

          assign {may_ask[I], waiting[I], oldest_goes[I], releasing[I], sending[I], soon[n], offer[n]} = 7'd0;
          assign oldest[I*PLACES +: PLACES]      = {PLACES{1'b0}};
          assign oldest_dest[I*DEST_W +: DEST_W] = {DEST_W{1'b0}};
          assign offer_dest[n*DEST_W +: DEST_W]  = {DEST_W{1'b0}};
          assign wanted[n*PLACES +: PLACES]      = {PLACES{1'b0}};
        end
      end

      sg_scoc_request #(.SIZE(SIZE), .GROUPS(OUT_GROUPS), .FAKE(FAKE)) u_request (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
        .slice_i       (request_slice),
        .wanted_i      (wanted),
        .oldest_i      (oldest[g*SIZE*PLACES +: SIZE*PLACES]),
        .able_i        (soon & ~booked & {SIZE{|(route_soon & request_slice)}}),
        .may_ask_i     (may_ask[g*SIZE +: SIZE]),
        .req_o         (req[g*PLACES +: PLACES]),
        .weight_o      (weights[g*OUT_GROUPS*INDEX_W +: OUT_GROUPS*INDEX_W])
      );

      sg_scoc_draw #(.SIZE(SIZE), .OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .FAKE(FAKE), .SEED(g + 1)) u_draw (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
        .grants_i      (granted),
        .grants_o      (offered),
        .waiting_i     (may_ask[g*SIZE +: SIZE]),
        .oldest_dest_i (oldest_dest[g*SIZE*DEST_W +: SIZE*DEST_W]),
        .able_i        (able),
        .dest_i        (offer_dest),
        .accept_o      (accept),
        .booked_o      (booked)
      );

      sg_scoc_accept #(.SIZE(SIZE), .GROUPS(OUT_GROUPS), .DEST_W(DEST_W)) u_accept (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .route_i    (accept_slice),
        .offer_i    (offer),
        .dest_i     (offer_dest),
        .able_o     (able),
        .accept_i   (accept),
        .accepted_o (accepts[g*OUT_GROUPS +: OUT_GROUPS]),
        .soon_i     (soon),
        .release_i  (releasing[g*SIZE +: SIZE]),
        .soon_o     (route_soon),
        .owners_o   (first_settings[g*SIZE*INDEX_W +: SIZE*INDEX_W])
      );
    end

    for (g = 0; g < OUT_GROUPS; g = g + 1) begin : gen_output_group
      sg_scoc_grant #(.SIZE(SIZE), .GROUPS(IN_GROUPS), .WEIGHTAGE(WEIGHTAGE), .ROTATE(ROTATE)) u_grant (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .route_i     (grant_slice),
        .req_i       (req_by_output[g*SIZE*IN_GROUPS +: SIZE*IN_GROUPS]),
        .weight_i    (weights_by_output[g*IN_GROUPS*INDEX_W +: IN_GROUPS*INDEX_W]),
        .room_i      (drained[g*SIZE +: SIZE]),
        .grant_o     (grants_by_output[g*SIZE*IN_GROUPS +: SIZE*IN_GROUPS]),
        .accepted_i  (accepted[g]),
        .release_i   (released[g*SIZE +: SIZE]),
        .ending_i    (ending[g*SIZE +: SIZE]),
        .open_o      (open[g*SIZE +: SIZE]),
        .connected_o (connected[g*SIZE +: SIZE]),
        .sources_o   (sources[g*SIZE*SOURCE_W +: SIZE*SOURCE_W]),
        .routes_o    (last_settings[g*SIZE*INDEX_W +: SIZE*INDEX_W])
      );
    end

    for (n = 0; n < PLACES; n = n + 1) begin : gen_place
      if (n < OUTPUTS) begin : gen_output
        assign room[n]    = level[n*LEVEL_W +: LEVEL_W] <= ROOMY[LEVEL_W-1:0];
        assign drained[n] = level[n*LEVEL_W +: LEVEL_W] <= DRAINED[LEVEL_W-1:0];
      end else begin : gen_padding
        assign drained[n] = 1'b0;
      end
    end
  endgenerate

  sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(PLACES)) u_req (.rows_i(req), .columns_o(req_by_output));
  sg_transpose #(.ROWS(PLACES), .COLUMNS(IN_GROUPS)) u_grants (.rows_i(grants_by_output), .columns_o(grants));
  sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(OUT_GROUPS), .WIDTH(INDEX_W))
      u_weights (.rows_i(weights), .columns_o(weights_by_output));
  sg_transpose #(.ROWS(OUT_GROUPS), .COLUMNS(SIZE), .WIDTH(SOURCE_W))
      u_sources (.rows_i(sources), .columns_o(middle_settings));
  sg_merge #(.N(IN_GROUPS), .WIDTH(OUT_GROUPS)) u_accepted (.data_i(accepts), .data_o(accepted));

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

  // The news of a packet's end takes the packet's own path, ahead of the data.
  sg_clos_network #(.WIDTH(1)) u_releases (.settings_i(settings), .words_i(releasing[INPUTS-1:0]), .words_o(out_released));

  // A beat crosses in the cycle after it is read.
  always @(posedge clk_i) settings_q <= settings;

  sg_clos_path #(
    .INPUTS     (INPUTS),
    .OUTPUTS    (OUTPUTS),
    .WIDTH      (PAYLOAD_W),
    .SETTINGS_W (SETTINGS_W),
    .DEPTH      (OUT_DEPTH)
  ) u_path (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .settings_i  (settings_q),
    .connected_i (out_connected),
    .valid_i     (sending[INPUTS-1:0]),
    .last_i      (last),
    .data_i      (data),
    .arriving_o  (unused_arriving),
    .ending_o    (out_ending),
    .level_o     (level),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );

  sg_clos_pad #(.FROM(PLACES), .TO(OUTPUTS)) u_connected (.bits_i(connected), .bits_o(out_connected));
  sg_clos_pad #(.FROM(OUTPUTS), .TO(PLACES)) u_released (.bits_i(out_released), .bits_o(released));
  sg_clos_pad #(.FROM(OUTPUTS), .TO(PLACES)) u_ending (.bits_i(out_ending), .bits_o(ending));

endmodule

`default_nettype wire
