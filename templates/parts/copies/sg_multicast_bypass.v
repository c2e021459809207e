// sg_multicast_bypass: takes multicast packets around the queues of sg_voq_switch, without loss.
//
// A packet for one output goes on to the queues, a cycle later. One for several waits until its
// input's queues have drained, and then crosses the same switch as the queued packets, whatever its
// class. So this cell lies before the queues, and between the matcher and the switch.
`default_nettype none

module sg_multicast_bypass #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer CLASSES = 1,
  parameter integer PRIO_W  = 1,
  parameter integer WIDTH   = 8,
  parameter integer BEATS   = 16,  // the most that an input's queues can hold
  parameter integer INDEX_W = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1  // derived
) (
  input  wire                              clk_i,
  input  wire                              rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]                 in_valid_i,
  output wire [INPUTS-1:0]                 in_ready_o,
  input  wire [INPUTS-1:0]                 in_last_i,
  input  wire [INPUTS*OUTPUTS-1:0]         in_mask_i,
  input  wire [INPUTS*PRIO_W-1:0]          in_prio_i,
  input  wire [INPUTS*WIDTH-1:0]           in_data_i,
  output wire [INPUTS-1:0]                 queue_valid_o,
  input  wire [INPUTS-1:0]                 queue_ready_i,
  output wire [INPUTS-1:0]                 queue_last_o,
  output wire [INPUTS*INDEX_W-1:0]         queue_dest_o,
  output wire [INPUTS*PRIO_W-1:0]          queue_prio_o,
  output wire [INPUTS*WIDTH-1:0]           queue_data_o,
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0] waiting_i,  // these two: see sg_matcher
  input  wire [OUTPUTS-1:0]                kept_i,
  output wire [OUTPUTS-1:0]                matcher_room_o,
  input  wire [INPUTS*OUTPUTS-1:0]         matched_i,  // by input
  input  wire [OUTPUTS-1:0]                matched_last_i,
  input  wire [INPUTS*WIDTH-1:0]           matched_data_i,
  input  wire [OUTPUTS-1:0]                room_i,     // these four: see sg_switch
  output wire [OUTPUTS*INPUTS-1:0]         gnt_o,
  output wire [OUTPUTS-1:0]                last_o,
  output wire [INPUTS*WIDTH-1:0]           data_o
);

  wire [INPUTS*OUTPUTS-1:0] mask, matched, req, gnt;
  wire [OUTPUTS-1:0]        awaited;
  wire [INPUTS-1:0]         valid, ready, idle, req_last;
  wire [INPUTS*PRIO_W-1:0]  unused_prio;
  wire [INPUTS*WIDTH-1:0]   data;
  reg  [INPUTS-1:0]         idle_q;

  always @(posedge clk_i) idle_q <= idle;

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      sg_cast_sorter #(.OUTPUTS(OUTPUTS), .WIDTH(PRIO_W + 1 + WIDTH), .BEATS(BEATS)) u_sorter (
        .clk_i             (clk_i),
        .rst_i             (rst_i),
        .in_valid_i        (in_valid_i[i]),
        .in_ready_o        (in_ready_o[i]),
        .in_mask_i         (in_mask_i[i*OUTPUTS +: OUTPUTS]),
        .in_data_i         ({in_prio_i[i*PRIO_W +: PRIO_W], in_last_i[i], in_data_i[i*WIDTH +: WIDTH]}),
        .data_o            ({queue_prio_o[i*PRIO_W +: PRIO_W], queue_last_o[i], queue_data_o[i*WIDTH +: WIDTH]}),
        .unicast_valid_o   (queue_valid_o[i]),
        .unicast_ready_i   (queue_ready_i[i]),
        .dest_o            (queue_dest_o[i*INDEX_W +: INDEX_W]),
        .read_i            (|matched_i[i*OUTPUTS +: OUTPUTS]),
        .multicast_valid_o (valid[i]),
        .multicast_ready_i (ready[i]),
        .mask_o            (mask[i*OUTPUTS +: OUTPUTS]),
        .idle_i            (idle[i])
      );

      assign data_o[i*WIDTH +: WIDTH] = idle_q[i] ? matched_data_i[i*WIDTH +: WIDTH] : data[i*WIDTH +: WIDTH];
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      sg_cast_arbiter #(.N(INPUTS)) u_arbiter (
        .clk_i           (clk_i),
        .rst_i           (rst_i),
        .room_i          (room_i[o]),
        .req_i           (req[o*INPUTS +: INPUTS]),
        .last_i          (req_last),
        .waiting_i       (awaited[o]),
        .kept_i          (kept_i[o]),
        .unicast_room_o  (matcher_room_o[o]),
        .unicast_gnt_i   (matched[o*INPUTS +: INPUTS]),
        .unicast_last_i  (matched_last_i[o]),
        .multicast_gnt_o (gnt[o*INPUTS +: INPUTS]),
        .last_o          (last_o[o])
      );
    end
  endgenerate

  sg_fanout_inputs #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .DEST_W(OUTPUTS), .PRIO_W(PRIO_W), .WIDTH(WIDTH)) u_multicast (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (valid),
    .in_ready_o (ready),
    .in_last_i  (queue_last_o),
    .in_dest_i  (mask),
    .in_prio_i  (queue_prio_o),
    .in_data_i  (queue_data_o),
    .idle_o     (idle),
    .req_o      (req),
    .last_o     (req_last),
    .prio_o     (unused_prio),
    .gnt_i      (gnt),
    .data_o     (data)
  );

  sg_merge #(.N(INPUTS*CLASSES), .WIDTH(OUTPUTS)) u_awaited (.data_i(waiting_i), .data_o(awaited));
  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_matches (.rows_i(matched_i), .columns_o(matched));

  assign gnt_o = gnt | matched;

endmodule

`default_nettype wire
