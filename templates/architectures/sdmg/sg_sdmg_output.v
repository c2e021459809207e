// sg_sdmg_output: one output group of sg_sdmg: its columns of the matrix, and a queue for
// each line.
//
// A link takes a new packet only while every line has room for it. A packet under way
// needs room in its own line alone, or two lines could wait for each other.
`default_nettype none

module sg_sdmg_output #(
  parameter integer LINES     = 2,  // GROUP or fewer
  parameter integer GROUP     = 2,
  parameter integer SOURCES   = 2,  // input groups
  parameter integer LINKS     = 4,
  parameter integer LINE_W    = 1,
  parameter integer PAYLOAD_W = 8,
  parameter integer SLOTTED   = 0,  // a queue is not read in the cycle of its match
  parameter integer DEPTH     = 16
) (
  input  wire                                          clk_i,
  input  wire                                          rst_i,     // synchronous, active high
  // For each input line: what its queue for this group does.
  input  wire [SOURCES*GROUP-1:0]                      match_i,
  input  wire [SOURCES*GROUP-1:0]                      read_i,
  input  wire [SOURCES*GROUP-1:0]                      ending_i,
  output wire [SOURCES*GROUP-1:0]                      room_o,    // the queue that has a link may go on
  output wire [$clog2(LINKS+1)-1:0]                    free_o,
  // For each input link: the line of its group that it serves for this one, and its beat.
  input  wire [SOURCES*LINKS*GROUP-1:0]                lines_i,
  input  wire [SOURCES*LINKS*(LINE_W+1+PAYLOAD_W)-1:0] beats_i,
  output wire [LINES-1:0]                              out_valid_o,
  input  wire [LINES-1:0]                              out_ready_i,
  output wire [LINES-1:0]                              out_last_o,
  output wire [LINES*PAYLOAD_W-1:0]                    out_payload_o
);

  localparam N      = SOURCES * GROUP;
  localparam BEAT_W = LINE_W + 1 + PAYLOAD_W;

  wire [LINKS*N-1:0]         owner, owner_before;
  wire [LINKS-1:0]           usable, going, first, last;
  wire [LINKS*PAYLOAD_W-1:0] payloads;
  wire [LINES*LINKS-1:0]     room_by_line, write_by_line;
  wire [LINKS*LINES-1:0]     room_by_link, write_by_link;

  sg_link_pool #(.N(N), .LINKS(LINKS), .SLOTTED(SLOTTED)) u_links (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .usable_i (usable),
    .free_o   (free_o),
    .match_i  (match_i),
    .ending_i (ending_i),
    .owner_o  (owner),
    .before_o (owner_before)
  );

  sg_onehot_mux #(.N(LINKS), .WIDTH(N)) u_room (.data_i(owner_before), .select_i(going), .data_o(room_o));

  sg_transpose #(.ROWS(LINES), .COLUMNS(LINKS)) u_by_link (.rows_i(room_by_line), .columns_o(room_by_link));
  sg_transpose #(.ROWS(LINKS), .COLUMNS(LINES)) u_by_line (.rows_i(write_by_link), .columns_o(write_by_line));

  genvar l;
  generate
    for (l = 0; l < LINKS; l = l + 1) begin : gen_link
      wire [LINE_W-1:0] line;
      wire [LINES-1:0]  target;
      reg               moving_q;
      reg               inside_q;  // a packet has begun
      wire              inside_d = moving_q ? !last[l] : inside_q;

      // The crosspoints that join this link to the input link with the same owner.
      reg [SOURCES*LINKS-1:0] crosspoints;
      integer                 n;
      always @*
        for (n = 0; n < SOURCES*LINKS; n = n + 1)
          crosspoints[n] = |(owner_before[l*N + n/LINKS*GROUP +: GROUP] & lines_i[n*GROUP +: GROUP]);

      sg_onehot_mux #(.N(SOURCES*LINKS), .WIDTH(BEAT_W)) u_column (
        .data_i   (beats_i),
        .select_i (crosspoints),
        .data_o   ({line, last[l], payloads[l*PAYLOAD_W +: PAYLOAD_W]})
      );

      sg_onehot_decoder #(.N(LINES), .INDEX_W(LINE_W)) u_line (.valid_i(1'b1), .index_i(line), .onehot_o(target));

      always @(posedge clk_i) begin
        moving_q <= !rst_i && |(owner[l*N +: N] & read_i);
        inside_q <= !rst_i && inside_d;
      end

      assign first[l]                        = !inside_q;
      assign usable[l]                       = &room_by_link[l*LINES +: LINES];
      assign going[l]                        = inside_d ? |(room_by_link[l*LINES +: LINES] & target) : usable[l];
      assign write_by_link[l*LINES +: LINES] = target & {LINES{moving_q}};
    end

    for (l = 0; l < LINES; l = l + 1) begin : gen_line
      sg_link_queues #(.LINKS(LINKS), .WIDTH(PAYLOAD_W), .DEPTH(DEPTH)) u_queue (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .room_o      (room_by_line[l*LINKS +: LINKS]),
        .write_i     (write_by_line[l*LINKS +: LINKS]),
        .first_i     (first),
        .last_i      (last),
        .data_i      (payloads),
        .out_valid_o (out_valid_o[l]),
        .out_ready_i (out_ready_i[l]),
        .out_last_o  (out_last_o[l]),
        .out_data_o  (out_payload_o[l*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate

endmodule

`default_nettype wire
