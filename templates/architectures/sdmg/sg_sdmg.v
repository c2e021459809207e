// sg_sdmg: a switch with space-division expansion and grouped ports.
//
// Yang and Zheng, "An efficient scheduling algorithm for CIOQ switches with
// space-division multiplexing expansion", 2003. GROUP lines share LINKS links to a
// matrix that runs at the line rate, and a k-scheduler gives the links out. Spare links
// do what a speedup would.
//
// The paper leaves the memories open. Here every line has a FIFO for each output group,
// so that each link can read one of its own and packets never interleave; the lines of a
// group are then parallel edges to the scheduler. A packet holds its two links to its
// last beat. A beat crosses the matrix in the cycle after it was read.
`default_nettype none

module sg_sdmg #(
  parameter integer INPUTS       = 4,
  parameter integer OUTPUTS      = 4,
  parameter integer PAYLOAD_W    = 8,
  parameter integer DEST_W       = 2,
  parameter integer GROUP        = 2,    // lines in a group; the last group may have fewer
  parameter integer LINKS        = 4,    // of a group
  parameter integer DEPTH        = 16,   // beats in each input queue
  parameter integer OUTPUT_DEPTH = 16,   // beats that an output stores for each link, 2 or more
  parameter integer SLOTTED      = 0,    // the scheduler is, and a packet starts in the cycle after its match
`ifndef WITHOUT_COMPOSITE
  parameter integer COMPOSITE    = 4,    // beats that one match carries: see sg_composer
`endif
  parameter integer PATIENCE     = 1024  // see sg_starvation_guard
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
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  localparam IN_GROUPS  = (INPUTS + GROUP - 1) / GROUP;
  localparam OUT_GROUPS = (OUTPUTS + GROUP - 1) / GROUP;
  localparam LINES      = IN_GROUPS * GROUP;
  localparam QUEUES     = GROUP * OUT_GROUPS;  // of an input group
  localparam CELLS      = LINES * OUT_GROUPS;
  localparam FREE_W     = $clog2(LINKS + 1);
  localparam LINE_W     = GROUP > 1 ? $clog2(GROUP) : 1;
  localparam BEAT_W     = LINE_W + 1 + PAYLOAD_W;  // {line in the output group, last, payload}
  localparam IN_LINKS   = IN_GROUPS * LINKS;

  // A bit for each queue: line*OUT_GROUPS + output group.
  wire [CELLS-1:0] waiting, held, room, ending, read, senior, allowed, req, match;
  // The same, output group by output group.
  wire [CELLS-1:0] match_by_output, read_by_output, ending_by_output, room_by_output;

  wire [IN_GROUPS*FREE_W-1:0]  input_free;
  wire [OUT_GROUPS*FREE_W-1:0] output_free;
  wire [OUT_GROUPS-1:0]        open, kept;
  wire [IN_GROUPS-1:0]         insist;
  wire [IN_LINKS*QUEUES-1:0]   link_queues;  // one-hot for each link: the queue that it reads
  wire [IN_LINKS*QUEUES-1:0]   link_lines;   // the same, output group by output group
  wire [IN_LINKS*BEAT_W-1:0]   link_beats;

`ifndef WITHOUT_COMPOSITE
  wire [CELLS-1:0]      ripe;
  wire [IN_GROUPS-1:0]  input_open;
  reg  [IN_GROUPS-1:0]  input_open_q;
  reg  [OUT_GROUPS-1:0] open_q;
  wire                  tick;

  always @(posedge clk_i) {input_open_q, open_q} <= {input_open, open};

  // In this time a line at full rate fills a composite packet for every group.
  sg_timeout #(.CYCLES(COMPOSITE*OUT_GROUPS)) u_tick (.clk_i(clk_i), .restart_i(rst_i || tick), .expired_o(tick));

  sg_ripe_first #(.INPUTS(IN_GROUPS), .EDGES(GROUP), .OUTPUTS(OUT_GROUPS)) u_policy (
    .req_i         (waiting & ~held & allowed),
    .ripe_i        (ripe),
    .input_open_i  (input_open),
    .output_open_i (open),
    .req_o         (req)
  );
`else
  assign req = waiting & ~held & allowed;
`endif

  sg_k_scheduler #(.INPUTS(IN_GROUPS), .OUTPUTS(OUT_GROUPS), .EDGES(GROUP), .K(LINKS)) u_scheduler (
    .clk_i         (clk_i),
    .rst_i         (rst_i),
    .req_i         (req),
    .input_free_i  (input_free),
    .output_free_i (output_free),
    .match_o       (match)
  );

  assign read = (SLOTTED != 0 ? 0 : match) | (held & waiting & room);

  sg_transpose #(.ROWS(LINES), .COLUMNS(OUT_GROUPS)) u_match (.rows_i(match), .columns_o(match_by_output));
  sg_transpose #(.ROWS(LINES), .COLUMNS(OUT_GROUPS)) u_read (.rows_i(read), .columns_o(read_by_output));
  sg_transpose #(.ROWS(LINES), .COLUMNS(OUT_GROUPS)) u_ending (.rows_i(ending), .columns_o(ending_by_output));
  sg_transpose #(.ROWS(OUT_GROUPS), .COLUMNS(LINES)) u_room (.rows_i(room_by_output), .columns_o(room));
  sg_transpose #(.ROWS(IN_LINKS*GROUP), .COLUMNS(OUT_GROUPS)) u_lines (.rows_i(link_queues), .columns_o(link_lines));

  genvar g;
  generate
    for (g = 0; g < IN_GROUPS; g = g + 1) begin : gen_input
      localparam USED = INPUTS - g*GROUP < GROUP ? INPUTS - g*GROUP : GROUP;

      assign allowed[g*QUEUES +: QUEUES] = senior[g*QUEUES +: QUEUES] | {GROUP{~kept & {OUT_GROUPS{!insist[g]}}}};

      sg_sdmg_input #(
        .LINES     (USED),
        .GROUP     (GROUP),
        .TARGETS   (OUT_GROUPS),
        .LINKS     (LINKS),
        .DEST_W    (DEST_W),
        .LINE_W    (LINE_W),
        .PAYLOAD_W (PAYLOAD_W),
        .SLOTTED   (SLOTTED),
`ifndef WITHOUT_COMPOSITE
        .COMPOSITE (COMPOSITE),
`endif
        .DEPTH     (DEPTH)
      ) u_group (
        .clk_i        (clk_i),
        .rst_i        (rst_i),
        .in_valid_i   (in_valid_i[g*GROUP +: USED]),
        .in_ready_o   (in_ready_o[g*GROUP +: USED]),
        .in_last_i    (in_last_i[g*GROUP +: USED]),
        .in_dest_i    (in_dest_i[g*GROUP*DEST_W +: USED*DEST_W]),
        .in_payload_i (in_payload_i[g*GROUP*PAYLOAD_W +: USED*PAYLOAD_W]),
        .waiting_o    (waiting[g*QUEUES +: QUEUES]),
        .held_o       (held[g*QUEUES +: QUEUES]),
`ifndef WITHOUT_COMPOSITE
        .tick_i       (tick),
        .scarce_i     (~open_q | {OUT_GROUPS{!input_open_q[g]}}),
        .ripe_o       (ripe[g*QUEUES +: QUEUES]),
`endif
        .match_i      (match[g*QUEUES +: QUEUES]),
        .read_i       (read[g*QUEUES +: QUEUES]),
        .ending_o     (ending[g*QUEUES +: QUEUES]),
        .free_o       (input_free[g*FREE_W +: FREE_W]),
        .queues_o     (link_queues[g*LINKS*QUEUES +: LINKS*QUEUES]),
        .beats_o      (link_beats[g*LINKS*BEAT_W +: LINKS*BEAT_W])
      );
`ifndef WITHOUT_COMPOSITE

      assign input_open[g] = |input_free[g*FREE_W +: FREE_W];
`endif
    end

    for (g = 0; g < OUT_GROUPS; g = g + 1) begin : gen_output
      localparam USED = OUTPUTS - g*GROUP < GROUP ? OUTPUTS - g*GROUP : GROUP;

      sg_sdmg_output #(
        .LINES     (USED),
        .GROUP     (GROUP),
        .SOURCES   (IN_GROUPS),
        .LINKS     (LINKS),
        .LINE_W    (LINE_W),
        .PAYLOAD_W (PAYLOAD_W),
        .SLOTTED   (SLOTTED),
        .DEPTH     (OUTPUT_DEPTH)
      ) u_group (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
        .match_i       (match_by_output[g*LINES +: LINES]),
        .read_i        (read_by_output[g*LINES +: LINES]),
        .ending_i      (ending_by_output[g*LINES +: LINES]),
        .room_o        (room_by_output[g*LINES +: LINES]),
        .free_o        (output_free[g*FREE_W +: FREE_W]),
        .lines_i       (link_lines[g*IN_LINKS*GROUP +: IN_LINKS*GROUP]),
        .beats_i       (link_beats),
        .out_valid_o   (out_valid_o[g*GROUP +: USED]),
        .out_ready_i   (out_ready_i[g*GROUP +: USED]),
        .out_last_o    (out_last_o[g*GROUP +: USED]),
        .out_payload_o (out_payload_o[g*GROUP*PAYLOAD_W +: USED*PAYLOAD_W])
      );

      assign open[g] = |output_free[g*FREE_W +: FREE_W];
    end
  endgenerate

  sg_starvation_guard #(
    .INPUTS   (IN_GROUPS),
    .ROWS     (GROUP),
    .OUTPUTS  (OUT_GROUPS),
    .PATIENCE (PATIENCE)
  ) u_guard (
    .clk_i     (clk_i),
    .rst_i     (rst_i),
    .waiting_i (waiting & ~held),
    .served_i  (match),
    .open_i    (open),
    .senior_o  (senior),
    .kept_o    (kept),
    .insist_o  (insist)
  );

endmodule

`default_nettype wire
