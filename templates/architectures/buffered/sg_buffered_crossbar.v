// sg_buffered_crossbar: a crossbar with a buffer at every crosspoint.
//
// From Kim, Dally, Towles and Gupta, "Microarchitecture of a High-Radix Router",
// 2005, section 5. An input sends a beat whenever it has a credit for that
// crosspoint, and each output chooses among its own buffers, so nothing is matched
// and no path runs from an output's decision to an input's.
//
// Departures: each crosspoint returns credits on a wire of its own, where the paper
// has a bus for each row, and SHARE neighbouring inputs can use one row of buffers.
//
// A beat takes six cycles, or five with RING, plus those of sg_packet_ends.
`default_nettype none

module sg_buffered_crossbar #(
  parameter integer INPUTS           = 4,
  parameter integer OUTPUTS          = 4,
  parameter integer PAYLOAD_W        = 8,
  parameter integer DEST_W           = 2,
  parameter integer CROSSPOINT_DEPTH = 64,  // beats in each buffer
  parameter integer FAST             = 0,   // 1: as in sg_crosspoint
  parameter integer RING             = 0,   // 1: outputs take turns by sg_owner_ring
`ifndef WITHOUT_CLASSES
  parameter integer CLASSES          = 1,   // these four: see sg_admitting_rows, which needs SHARE = 1
  parameter integer PRIO_W           = 1,
  parameter integer DROP             = 0,
  parameter integer MAX_PACKET       = 1,
`endif
  parameter integer SHARE            = 1    // inputs on each row; the last row may have fewer
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
`ifndef WITHOUT_CLASSES
  input  wire [INPUTS*PRIO_W-1:0]     in_prio_i,
  output wire [INPUTS*OUTPUTS-1:0]    drop_o,
  output wire [INPUTS*OUTPUTS*CLASSES-1:0] room_o,
`endif
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  localparam ROWS = (INPUTS + SHARE - 1) / SHARE;

`ifndef WITHOUT_CLASSES
  localparam QUEUES = CLASSES * OUTPUTS;

  wire [INPUTS*QUEUES-1:0]        writes, credits;
  wire [INPUTS*(PAYLOAD_W+1)-1:0] beats;

  sg_admitting_rows #(
    .INPUTS     (INPUTS),
    .OUTPUTS    (OUTPUTS),
    .CLASSES    (CLASSES),
    .DEST_W     (DEST_W),
    .PRIO_W     (PRIO_W),
    .WIDTH      (PAYLOAD_W),
    .DEPTH      (CROSSPOINT_DEPTH),
    .DROP       (DROP),
    .MAX_PACKET (MAX_PACKET)
  ) u_rows (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (in_valid_i),
    .in_ready_o (in_ready_o),
    .in_last_i  (in_last_i),
    .in_dest_i  (in_dest_i),
    .in_prio_i  (in_prio_i),
    .in_data_i  (in_payload_i),
    .write_o    (writes),
    .beat_o     (beats),
    .credit_i   (credits),
    .room_o     (room_o),
    .drop_o     (drop_o)
  );

  genvar r, o, i, c;
  generate
    for (r = 0; r < ROWS; r = r + 1) begin : gen_row
      wire [QUEUES-1:0]    credit;
      wire [QUEUES-1:0]    write = writes[r*QUEUES +: QUEUES];
      wire [OUTPUTS-1:0]   last  = {OUTPUTS{beats[r*(PAYLOAD_W+1) + PAYLOAD_W]}};
      wire [OUTPUTS-1:0]   from  = {OUTPUTS{1'b1}};
      wire [PAYLOAD_W-1:0] data  = beats[r*(PAYLOAD_W+1) +: PAYLOAD_W];

      assign credits[r*QUEUES +: QUEUES] = credit;
    end
`else
  localparam CLASSES = 1;

  genvar r, o, i, c;
  generate
    for (r = 0; r < ROWS; r = r + 1) begin : gen_row
      localparam FIRST = r * SHARE;
      localparam N     = INPUTS - FIRST < SHARE ? INPUTS - FIRST : SHARE;

      wire [OUTPUTS-1:0]     write, last, credit;
      wire [N*OUTPUTS-1:0]   from;
      wire [N*PAYLOAD_W-1:0] data;

      sg_crosspoint_row #(
        .INPUTS  (N),
        .OUTPUTS (OUTPUTS),
        .WIDTH   (PAYLOAD_W),
        .DEST_W  (DEST_W),
        .DEPTH   (CROSSPOINT_DEPTH)
      ) u_row (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (in_valid_i[FIRST +: N]),
        .in_ready_o (in_ready_o[FIRST +: N]),
        .in_last_i  (in_last_i[FIRST +: N]),
        .in_dest_i  (in_dest_i[FIRST*DEST_W +: N*DEST_W]),
        .in_data_i  (in_payload_i[FIRST*PAYLOAD_W +: N*PAYLOAD_W]),
        .write_o    (write),
        .last_o     (last),
        .from_o     (from),
        .data_o     (data),
        .credit_i   (credit)
      );
    end
`endif

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_column
      wire [CLASSES*ROWS-1:0]   valid, next, more, take;
      wire [CLASSES-1:0]        served;
      wire [ROWS*PAYLOAD_W-1:0] heads;
      wire                      read;

      for (r = 0; r < ROWS; r = r + 1) begin : gen_crosspoint
        localparam N = INPUTS - r*SHARE < SHARE ? INPUTS - r*SHARE : SHARE;

        wire [N-1:0]         writer;
        wire [PAYLOAD_W-1:0] beat;
        wire [CLASSES-1:0]   write, credit, its_valid, its_next, its_more, its_take;

        for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
          localparam AT = c*ROWS + r;

          assign {write[c], its_take[c]}          = {gen_row[r].write[c*OUTPUTS + o], take[AT]};
          assign {valid[AT], next[AT], more[AT]}  = {its_valid[c], its_next[c], its_more[c]};
          assign gen_row[r].credit[c*OUTPUTS + o] = credit[c];
        end

        for (i = 0; i < N; i = i + 1) begin : gen_writer
          assign writer[i] = gen_row[r].from[i*OUTPUTS + o];
        end

        sg_onehot_mux #(.N(N), .WIDTH(PAYLOAD_W)) u_writer (
          .data_i   (gen_row[r].data),
          .select_i (writer),
          .data_o   (beat)
        );

        sg_crosspoint #(.WIDTH(PAYLOAD_W), .DEPTH(CROSSPOINT_DEPTH), .CLASSES(CLASSES), .FAST(FAST)) u_buffer (
          .clk_i    (clk_i),
          .rst_i    (rst_i),
          .write_i  (write),
          .last_i   (gen_row[r].last[o]),
          .data_i   (beat),
          .credit_o (credit),
          .valid_o  (its_valid),
          .next_o   (its_next),
          .more_o   (its_more),
          .class_i  (served),
          .take_i   (its_take),
          .read_i   (read),
          .data_o   (heads[r*PAYLOAD_W +: PAYLOAD_W])
        );
      end

      sg_crosspoint_reader #(.N(ROWS), .CLASSES(CLASSES), .WIDTH(PAYLOAD_W), .RING(RING)) u_reader (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .valid_i     (valid),
        .next_i      (next),
        .more_i      (more),
        .class_o     (served),
        .take_o      (take),
        .read_o      (read),
        .data_i      (heads),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_last_o  (out_last_o[o]),
        .out_data_o  (out_payload_o[o*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate

endmodule

`default_nettype wire
