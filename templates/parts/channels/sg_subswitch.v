// sg_subswitch: a row buffer for each of INPUTS row buses, and a crossbar from them
// to OUTPUTS column channels, which it fills against credits.
//
// Arbitration has two levels: each row buffer gives one channel the turn, and each port
// chooses a row buffer and keeps it for a packet. A port that is in mid-packet says so, and
// channels that wait for it get no turn (port-busy feedback). After section 4.4 of Dai, Lu,
// Xiao and Su, "A Cost-Efficient Router Architecture for HPC Inter-Connection Networks",
// 2019, where one level follows the other within a cycle. Here the turn is settled a cycle
// ahead, and with AHEAD so is the port's choice.
//
// Every pin but fault_o has a register. On both sides a payload comes two cycles after the
// rest of its beat. A beat takes three cycles more than in sg_fifo.
`default_nettype none

module sg_subswitch #(
  parameter integer INPUTS    = 2,
  parameter integer OUTPUTS   = 2,
  parameter integer PAYLOAD_W = 8,
  parameter integer VCS       = 2,
  parameter integer DEPTH     = 4,  // beats per channel of a row buffer, and in a column buffer
  parameter integer PRIVATE   = DEPTH,
  parameter integer PACKET    = 1,  // credits that a packet needs to start
  parameter integer ORDERED   = 1,  // see sg_channel_choice
`ifndef WITHOUT_UPLINK
  parameter integer UPLINK    = 1,  // with spread_i, this port and those above stand in for each other
`endif
  parameter integer AHEAD     = 0,  // see sg_channel_port
  parameter integer PLACE_W   = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1  // or more
) (
  input  wire                                    clk_i,
  input  wire                                    rst_i,          // synchronous, active high
`ifndef WITHOUT_UPLINK
  input  wire                                    spread_i,
`endif
  input  wire [INPUTS*VCS-1:0]                   row_write_i,
  input  wire [INPUTS*(1+PLACE_W+PAYLOAD_W)-1:0] row_flit_i,     // {last, place, payload}
  output wire [INPUTS*VCS-1:0]                   row_credit_o,
  output wire [OUTPUTS-1:0]                      column_write_o,
  output wire [OUTPUTS*(1+PAYLOAD_W)-1:0]        column_beat_o,  // {last, payload}
  input  wire [OUTPUTS-1:0]                      column_credit_i,
  output wire [1:0]                              fault_o         // see sg_channel_buffer
);

  localparam FLIT_W = 1 + PLACE_W + PAYLOAD_W;
  localparam BEAT_W = 1 + PAYLOAD_W;

  wire [INPUTS*OUTPUTS-1:0]   wants, chosen, sends;
  wire [OUTPUTS*INPUTS-1:0]   port_wants, port_chosen, port_sends;
  wire [INPUTS-1:0]           ends;
  wire [INPUTS*PAYLOAD_W-1:0] payloads;
  wire [OUTPUTS-1:0]          may_go_on, may_start, free;
  wire [INPUTS*2-1:0]         faults;
  reg  [OUTPUTS-1:0]          credits_q;

  always @(posedge clk_i) credits_q <= rst_i ? {OUTPUTS{1'b0}} : column_credit_i;

  sg_merge #(.N(INPUTS), .WIDTH(2)) u_faults (.data_i(faults), .data_o(fault_o));

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_wants (.rows_i(wants), .columns_o(port_wants));
  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(INPUTS)) u_chosen (.rows_i(port_chosen), .columns_o(chosen));
  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_sends (.rows_i(sends), .columns_o(port_sends));

`ifndef WITHOUT_UPLINK
  wire [OUTPUTS-1:0] best;

  // YARC's marks are at 4 and 8 of a column buffer's 10 places.
  sg_roomiest #(
    .N(OUTPUTS), .FIRST(UPLINK), .MOST(DEPTH), .LOW((4*DEPTH + 9) / 10), .HIGH((8*DEPTH + 9) / 10)
  ) u_roomiest (
    .clk_i    (clk_i),
    .rst_i    (rst_i),
    .enable_i (spread_i),
    .write_i  (column_write_o),
    .credit_i (credits_q),
    .best_o   (best)
  );

`endif
  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      reg  [VCS-1:0]     write_q;
      reg  [FLIT_W-1:0]  flit_q;
      wire [VCS-1:0]     unused_channel;
      wire [PLACE_W-1:0] unused_route;

      always @(posedge clk_i) begin
        write_q <= rst_i ? {VCS{1'b0}} : row_write_i[i*VCS +: VCS];
        flit_q  <= row_flit_i[i*FLIT_W +: FLIT_W];
      end

      sg_channel_buffer #(
`ifndef WITHOUT_UPLINK
        .UPLINK(UPLINK),
`endif
        .VCS(VCS), .DEPTH(DEPTH), .PRIVATE(PRIVATE), .WIDTH(PAYLOAD_W), .TARGETS(OUTPUTS), .TARGET_W(PLACE_W),
        .RIVALS(ORDERED != 0 ? 0 : 1)
      ) u_row_buffer (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .write_i   (write_q),
        .route_i   (flit_q[PAYLOAD_W +: PLACE_W]),
        .last_i    (flit_q[FLIT_W-1]),
        .data_i    (flit_q[PAYLOAD_W-1:0]),
        .beat_i    ({VCS{may_go_on}}),
        .packet_i  ({VCS{may_start}}),
        .free_i    (free),
`ifndef WITHOUT_UPLINK
        .best_i    (best),
`endif
        .wants_o   (wants[i*OUTPUTS +: OUTPUTS]),
        .chosen_i  (chosen[i*OUTPUTS +: OUTPUTS]),
        .send_o    (sends[i*OUTPUTS +: OUTPUTS]),
        .channel_o (unused_channel),
        .route_o   (unused_route),
        .last_o    (ends[i]),
        .credit_o  (row_credit_o[i*VCS +: VCS]),
        .data_o    (payloads[i*PAYLOAD_W +: PAYLOAD_W]),
        .fault_o   (faults[i*2 +: 2])
      );
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_port
      wire                 last;
      wire [PAYLOAD_W-1:0] payload;
      reg  [PAYLOAD_W-1:0] payload_q;

      sg_channel_port #(
        .N(INPUTS), .WIDTH(PAYLOAD_W), .CREDITS(DEPTH), .PACKET(PACKET), .AHEAD(AHEAD), .ORDERED(ORDERED)
      ) u_port (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .beat_o   (may_go_on[o]),
        .packet_o (may_start[o]),
        .free_o   (free[o]),
        .wants_i  (port_wants[o*INPUTS +: INPUTS]),
        .chosen_o (port_chosen[o*INPUTS +: INPUTS]),
        .send_i   (port_sends[o*INPUTS +: INPUTS]),
        .last_i   (ends),
        .data_i   (payloads),
        .write_o  (column_write_o[o]),
        .last_o   (last),
        .data_o   (payload),
        .credit_i (credits_q[o])
      );

      always @(posedge clk_i) payload_q <= payload;

      assign column_beat_o[o*BEAT_W +: BEAT_W] = {last, payload_q};
    end
  endgenerate

endmodule

`default_nettype wire
