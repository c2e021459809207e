// sg_copiers: gives any core multicast, with an sg_copier at each input. Each copy enters the core as
// a packet of its own, so it holds one output at a time and nothing can deadlock.
`ifndef WITHOUT_PIECES
//
// The input that holds the token stops all others, and sends each piece of its packet into an empty
// core. The true end of a packet travels as the top bit of the payload. Between two holders, every
// input can start a packet.
`endif
`default_nettype none

module sg_copiers #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 4,
  parameter integer PRIO_W    = 1,
  parameter integer BEATS     = 1,  // that a copier stores
`ifndef WITHOUT_PIECES
  parameter integer PIECES    = 1,  // 1: a packet may be longer
  parameter integer INNER_W   = PAYLOAD_W + PIECES,  // derived
`else
  parameter integer INNER_W   = PAYLOAD_W,  // derived
`endif
  parameter integer INDEX_W   = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1  // derived
) (
  input  wire                              clk_i,
  input  wire                              rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]                 in_valid_i,
  output wire [INPUTS-1:0]                 in_ready_o,
  input  wire [INPUTS-1:0]                 in_last_i,
  input  wire [INPUTS*DEST_W-1:0]          in_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]          in_prio_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]       in_payload_i,
  output wire [INPUTS-1:0]                 core_valid_o,
  input  wire [INPUTS-1:0]                 core_ready_i,
  output wire [INPUTS-1:0]                 core_last_o,
  output wire [INPUTS*INDEX_W-1:0]         core_dest_o,
  output wire [INPUTS*PRIO_W-1:0]          core_prio_o,
  output wire [INPUTS*INNER_W-1:0]         core_payload_o,
  input  wire [OUTPUTS-1:0]                back_valid_i,
  output wire [OUTPUTS-1:0]                back_ready_o,
  input  wire [OUTPUTS-1:0]                back_last_i,
  input  wire [OUTPUTS*INNER_W-1:0]        back_payload_i,
  output wire [OUTPUTS-1:0]                out_valid_o,
  input  wire [OUTPUTS-1:0]                out_ready_i,
  output wire [OUTPUTS-1:0]                out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0]      out_payload_o,
  input  wire [INPUTS*OUTPUTS-1:0]    dropped_i  // the core's drop_o
);

  assign out_valid_o  = back_valid_i;
  assign back_ready_o = out_ready_i;

`ifndef WITHOUT_PIECES
  localparam IN_W  = $clog2(INPUTS + 1);
  localparam OUT_W = $clog2(OUTPUTS + 1);

  wire [INPUTS-1:0] want, token, still, dropped;
  wire [IN_W-1:0]   entered, lost;
  wire [OUT_W-1:0]  left;
  reg  [IN_W-1:0]   entered_q, lost_q;
  reg  [OUT_W-1:0]  left_q;
  reg  [31:0]       packets_q;  // in the core
  reg  [2:0]        calm_q;     // all have been still for as long as that count lags
  reg               stop_q, empty_q;

  sg_token #(.N(INPUTS)) u_token (.clk_i(clk_i), .rst_i(rst_i), .want_i(want), .holder_o(token));
  sg_population #(.N(INPUTS))  u_entered (.bits_i(core_valid_o & core_ready_i & core_last_o), .count_o(entered));
  sg_population #(.N(INPUTS))  u_lost    (.bits_i(dropped),                                   .count_o(lost));
  sg_population #(.N(OUTPUTS)) u_left    (.bits_i(back_valid_i & out_ready_i & back_last_i),  .count_o(left));

  always @(posedge clk_i) begin
    if (rst_i) begin
      {entered_q, lost_q, left_q, packets_q, calm_q, stop_q} <= 0;
    end else begin
      {entered_q, lost_q, left_q} <= {entered, lost, left};
      packets_q <= packets_q + {{32-IN_W{1'b0}}, entered_q} - {{32-IN_W{1'b0}}, lost_q} - {{32-OUT_W{1'b0}}, left_q};
      stop_q    <= |(token & want);
      calm_q    <= &still && stop_q ? {calm_q[1:0], 1'b1} : 3'b000;
    end
    empty_q <= packets_q == 0;
  end

  wire alone = calm_q[2] && empty_q && stop_q;

  genvar i, o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      assign {out_last_o[o], out_payload_o[o*PAYLOAD_W +: PAYLOAD_W]} = back_payload_i[o*INNER_W +: INNER_W];
    end

    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [INNER_W-1:0] payload = {in_last_i[i], in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]};

      assign dropped[i] = |dropped_i[i*OUTPUTS +: OUTPUTS];

      sg_copier #(.OUTPUTS(OUTPUTS), .WIDTH(PRIO_W + INNER_W), .BEATS(BEATS), .PIECES(PIECES)) u_copier (
        .want_o      (want[i]),
        .stop_i      (stop_q),
        .still_o     (still[i]),
        .alone_i     (alone && token[i]),
`else
  wire unused_dropped = ^dropped_i;

  assign out_last_o    = back_last_i;
  assign out_payload_o = back_payload_i;

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [INNER_W-1:0] payload = in_payload_i[i*PAYLOAD_W +: PAYLOAD_W];

      sg_copier #(.OUTPUTS(OUTPUTS), .WIDTH(PRIO_W + INNER_W), .BEATS(BEATS)) u_copier (
`endif
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i[i]),
        .in_ready_o  (in_ready_o[i]),
        .in_last_i   (in_last_i[i]),
        .in_mask_i   (in_dest_i[i*DEST_W +: DEST_W]),
        .in_data_i   ({in_prio_i[i*PRIO_W +: PRIO_W], payload}),
        .out_valid_o (core_valid_o[i]),
        .out_ready_i (core_ready_i[i]),
        .out_last_o  (core_last_o[i]),
        .out_dest_o  (core_dest_o[i*INDEX_W +: INDEX_W]),
        .out_data_o  ({core_prio_o[i*PRIO_W +: PRIO_W], core_payload_o[i*INNER_W +: INNER_W]})
      );
    end
  endgenerate

endmodule

`default_nettype wire
