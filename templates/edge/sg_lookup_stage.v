// sg_lookup_stage: gives each packet the route that a lookup finds from its first bytes.
//
// Each input gathers those bytes as they pass into a FIFO, which holds the packet's beats until the answer
// has come. So the next packet follows with no idle cycle.
`default_nettype none

module sg_lookup_stage #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer WIDTH     = 10,  // tlast is the top bit, tdata the lowest, and tkeep above that
  parameter integer DATA_W    = 8,   // whole bytes
  parameter integer KEEP      = 0,
  parameter integer BAD_BIT   = -1,  // negative for none
  parameter integer MULTICAST = 0,   // 0: a route is an output's number, or OUTPUTS for none
  parameter integer DEST_W    = 3,
  parameter integer PRIO_W    = 1,
  parameter integer BYTES     = 12,
  parameter integer WORDS     = 1,
  parameter integer DEPTH     = 32   // beats; more than the header's and the lookup's cycles
) (
  input  wire                     clk_i,
  input  wire                     rst_i,  // synchronous, active high
  input  wire [32*WORDS-1:0]      settings_i,
  input  wire [INPUTS-1:0]        in_valid_i,
  output wire [INPUTS-1:0]        in_ready_o,
  input  wire [INPUTS*WIDTH-1:0]  in_data_i,
  output wire [INPUTS-1:0]        out_valid_o,
  input  wire [INPUTS-1:0]        out_ready_i,
  output wire [INPUTS*WIDTH-1:0]  out_data_o,
  output wire [INPUTS*DEST_W-1:0] out_dest_o,
  output wire [INPUTS*PRIO_W-1:0] out_prio_o
);

  localparam LANES = DATA_W / 8;
  localparam BEATS = (BYTES + LANES - 1) / LANES;
  localparam [BEATS:0] START = 1;

  wire [INPUTS-1:0]         asks, taken, good, answered;
  wire [INPUTS*8*BYTES-1:0] headers;
  wire [INPUTS*OUTPUTS-1:0] outputs;
  wire [INPUTS*PRIO_W-1:0]  classes;

  sg_lookup #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .PRIO_W(PRIO_W), .BYTES(BYTES), .WORDS(WORDS)) u_lookup (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .ask_i      (asks),
    .taken_o    (taken),
    .header_i   (headers),
    .good_i     (good),
    .settings_i (settings_i),
    .answer_o   (answered),
    .outputs_o  (outputs),
    .class_o    (classes)
  );

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [WIDTH-1:0]           beat = in_data_i[i*WIDTH +: WIDTH];
      wire [DEST_W-1:0]          route;
      wire [$clog2(DEPTH+1)-1:0] unused_beats, unused_routes;
      wire                       room, stored, routed, unused_room;
      reg  [BEATS:0]             place_q;  // one-hot: the next beat's place in the header, or past it
      reg  [8*BYTES-1:0]         header_q;
      reg                        ask_q, good_q;
      integer                    b;

      wire free    = !(place_q[0] && ask_q && !taken[i]);
      wire arrives = in_valid_i[i] && room && free;
      wire last    = beat[WIDTH-1];
      wire bad     = BAD_BIT >= 0 && beat[BAD_BIT < 0 ? 0 : BAD_BIT];
      wire leaves  = stored && routed && out_ready_i[i];

      always @(posedge clk_i) begin
        if (rst_i || arrives) place_q <= rst_i || last ? START : place_q[BEATS] ? place_q : place_q << 1;
        ask_q  <= !rst_i && (arrives && (place_q[BEATS-1] || last && !place_q[BEATS]) || ask_q && !taken[i]);
        good_q <= !rst_i && arrives && last && !bad && |place_q[BEATS -: 2];
        for (b = 0; b < BYTES; b = b + 1)
          if (arrives && (place_q[b / LANES] || place_q[0]))
            header_q[8*b +: 8] <= beat[8*(b % LANES) +: 8] & {8{place_q[b / LANES] && (KEEP == 0 || beat[KEEP*(DATA_W + b % LANES)])}};
      end

      assign {asks[i], good[i], headers[i*8*BYTES +: 8*BYTES]} = {ask_q, good_q, header_q};
      assign {in_ready_o[i], out_valid_o[i]}                   = {room && free, stored && routed};

      if (MULTICAST != 0) begin : gen_mask
        assign route = outputs[i*OUTPUTS +: OUTPUTS];
      end else begin : gen_number
        wire [OUTPUTS:0] named = {1'b1, outputs[i*OUTPUTS +: OUTPUTS]};
        wire [OUTPUTS:0] beaten;
        sg_any_below #(.N(OUTPUTS + 1)) u_beaten (.bits_i(named), .below_o(beaten));
        sg_onehot_encoder #(.N(OUTPUTS + 1)) u_number (.onehot_i(named & ~beaten), .index_o(route));
      end

      sg_fifo #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u_beats (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i[i] && free),
        .in_ready_o  (room),
        .in_data_i   (beat),
        .out_valid_o (stored),
        .out_ready_i (routed && out_ready_i[i]),
        .out_data_o  (out_data_o[i*WIDTH +: WIDTH]),
        .level_o     (unused_beats)
      );

      // A packet that has a route here has a beat there, or is the one that is leaving.
      sg_fifo #(.WIDTH(PRIO_W + DEST_W), .DEPTH(DEPTH), .CREDITED(1)) u_routes (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (answered[i]),
        .in_ready_o  (unused_room),
        .in_data_i   ({classes[i*PRIO_W +: PRIO_W], route}),
        .out_valid_o (routed),
        .out_ready_i (leaves && out_data_o[(i + 1)*WIDTH - 1]),
        .out_data_o  ({out_prio_o[i*PRIO_W +: PRIO_W], out_dest_o[i*DEST_W +: DEST_W]}),
        .level_o     (unused_routes)
      );
    end
  endgenerate

endmodule

`default_nettype wire
