// sg_cell_writer: one input of a shared memory. It gathers a cell, and decides whether that is stored.
//
// A cell leaves word by word from the cycle after turn_i, and the next one follows it into the same registers.
//
// Without DROP, a cell waits until each of its outputs has had room once, or has awaited it. It remembers
// those moments, so no other input can always come first. With DROP, a packet goes to the outputs that
// have room at its first cell, and one that was refused by a queue is owed that queue's next room. A packet
// that is too long, or finds the pool empty, ends at once as a bad one.
`default_nettype none

module sg_cell_writer #(
  parameter integer OUTPUTS    = 4,
  parameter integer CLASSES    = 1,
  parameter integer PRIO_W     = 1,
  parameter integer WIDTH      = 8,
  parameter integer HEAD_W     = 1,
  parameter integer BANKS      = 4,
  parameter integer DROP       = 0,
  parameter integer MAX_PACKET = 1,
  parameter integer LANE_W     = $clog2(BANKS)  // derived
) (
  input  wire                       clk_i,
  input  wire                       rst_i,       // synchronous, active high
  input  wire                       in_valid_i,
  output reg                        in_ready_o,
  input  wire                       in_last_i,
  input  wire                       in_bad_i,
  input  wire [OUTPUTS-1:0]         in_outputs_i,
  input  wire [PRIO_W-1:0]          in_class_i,
  input  wire [HEAD_W-1:0]          in_head_i,
  input  wire [WIDTH-1:0]           in_data_i,
  input  wire                       turn_i,
  input  wire [CLASSES*OUTPUTS-1:0] room_i,
  input  wire [OUTPUTS-1:0]         awaited_i,   // the output is sending a packet of this input
  input  wire                       scarce_i,
  output wire                       write_o,     // the rest describes the cell in this cycle
  output reg                        first_o,
  output reg                        last_o,
  output reg                        bad_o,
  output wire [LANE_W-1:0]          top_lane_o,  // its last word
  output reg  [PRIO_W-1:0]          class_o,
  output wire [OUTPUTS-1:0]         outputs_o,
  output reg  [HEAD_W-1:0]          head_o,
  output reg  [BANKS*WIDTH-1:0]     words_o,
  output reg  [OUTPUTS-1:0]         drop_o
);

  reg  [BANKS-1:0]   lane_q, top_q;  // one-hot: of the next beat, and of the latest
  reg  [OUTPUTS-1:0] wanted_q;
  reg                begun_q, whole_q, leaves_q;
  wire [OUTPUTS-1:0] room;
  wire               cut, skips, allowed;

  wire arrives  = in_valid_i && in_ready_o && !skips;
  wire ends     = in_last_i || cut;
  wire closes   = arrives && (ends || lane_q[BANKS-1]);
  wire whole_d  = closes || whole_q && !leaves_q;
  wire leaves_d = turn_i && allowed && whole_d;

  sg_onehot_encoder #(.N(BANKS)) u_top (.onehot_i(top_q), .index_o(top_lane_o));

  integer k;
  always @(posedge clk_i) begin
    if (rst_i || arrives) lane_q <= rst_i || closes ? {{BANKS-1{1'b0}}, 1'b1} : lane_q << 1;
    if (rst_i || leaves_q) first_o <= rst_i || last_o;
    if (arrives) begin
      {top_q, last_o, bad_o}      <= {lane_q, ends, DROP != 0 && (in_last_i ? in_bad_i : cut)};
      {wanted_q, class_o, head_o} <= {in_outputs_i, in_class_i, in_head_i};
    end
    begun_q    <= !rst_i && (arrives || begun_q && !leaves_q);
    whole_q    <= !rst_i && whole_d;
    leaves_q   <= !rst_i && leaves_d;
    in_ready_o <= rst_i || leaves_d || !whole_d;
    for (k = 0; k < BANKS; k = k + 1) if (in_ready_o && lane_q[k]) words_o[k*WIDTH +: WIDTH] <= in_data_i;
  end

  genvar c;
  generate
    if (DROP != 0) begin : gen_lossy
      localparam COUNT_W = $clog2(MAX_PACKET + 1);
      localparam BEFORE  = MAX_PACKET > 1 ? MAX_PACKET - 2 : 0;
      reg  [COUNT_W-1:0]         beats_q;
      reg                        final_q, skips_q, admitted_q;
      reg  [OUTPUTS-1:0]         outputs_q;
      wire [CLASSES*OUTPUTS-1:0] open;
      wire [OUTPUTS-1:0]         outputs_d = wanted_q & room & {OUTPUTS{!scarce_i}};
      wire                       unused    = ^awaited_i;

      for (c = 0; c < CLASSES; c = c + 1) begin : gen_class
        localparam [PRIO_W-1:0] CLASS = c;
        reg  [OUTPUTS-1:0] refused_q, owed_q;
        wire [OUTPUTS-1:0] asked = wanted_q & {OUTPUTS{leaves_q && first_o && (CLASSES == 1 || class_o == CLASS)}};

        always @(posedge clk_i) begin
          refused_q <= rst_i ? {OUTPUTS{1'b0}} : asked & ~outputs_q | ~asked & refused_q;
          owed_q    <= rst_i ? {OUTPUTS{1'b0}} : refused_q & (owed_q | room_i[c*OUTPUTS +: OUTPUTS]);
        end

        assign open[c*OUTPUTS +: OUTPUTS] = room_i[c*OUTPUTS +: OUTPUTS] | owed_q;
      end

      sg_mux #(.N(CLASSES), .WIDTH(OUTPUTS), .INDEX_W(PRIO_W)) u_room (
        .data_i  (open),
        .index_i (CLASSES > 1 ? class_o : {PRIO_W{1'b0}}),
        .data_o  (room)
      );

      always @(posedge clk_i) begin
        if (rst_i || in_valid_i && in_ready_o) begin
          beats_q <= rst_i || in_last_i ? {COUNT_W{1'b0}} : beats_q + 1'b1;
          final_q <= MAX_PACKET == 1 || !rst_i && !in_last_i && beats_q == BEFORE[COUNT_W-1:0];
          skips_q <= !rst_i && !in_last_i && (skips_q || cut);
        end
        if (first_o && !leaves_q) {outputs_q, admitted_q} <= {outputs_d, |outputs_d};
        drop_o <= rst_i || !leaves_q ? {OUTPUTS{1'b0}} : wanted_q & ~outputs_q & {OUTPUTS{first_o}} | outputs_q & {OUTPUTS{bad_o}};
      end

      assign {cut, skips, allowed} = {final_q || scarce_i, skips_q, begun_q};
      assign {write_o, outputs_o}  = {leaves_q && admitted_q, outputs_q};
    end else begin : gen_lossless
      reg  [OUTPUTS-1:0] granted_q;
      reg                allowed_q;
      wire               waits  = !rst_i && begun_q && !leaves_q;
      wire               unused = scarce_i;

      sg_mux #(.N(CLASSES), .WIDTH(OUTPUTS), .INDEX_W(PRIO_W)) u_room (
        .data_i  (room_i),
        .index_i (CLASSES > 1 ? class_o : {PRIO_W{1'b0}}),
        .data_o  (room)
      );

      always @(posedge clk_i) begin
        granted_q <= waits ? granted_q | room | awaited_i & {OUTPUTS{!first_o}} : {OUTPUTS{1'b0}};
        allowed_q <= waits && &(granted_q | ~wanted_q);
        drop_o    <= {OUTPUTS{1'b0}};
      end

      assign {cut, skips, allowed} = {2'b00, allowed_q};
      assign {write_o, outputs_o}  = {leaves_q, wanted_q};
    end
  endgenerate

endmodule

`default_nettype wire
