// sg_subswitch: a row buffer for each of INPUTS row buses, and a crossbar from them
// to OUTPUTS column channels, which it fills against credits.
//
// Arbitration has two levels and takes one cycle: each row buffer picks a channel,
// then each port picks a row buffer and keeps it for a packet. A port that is in
// mid-packet says so, and other channels do not ask for it (port-busy feedback).
// After section 4.4 of Dai, Lu, Xiao and Su, "A Cost-Efficient Router Architecture
// for HPC Inter-Connection Networks", 2019.
//
// Every pin but fault_o has a register. A beat takes four cycles to cross.
`default_nettype none

module sg_subswitch #(
  parameter integer INPUTS    = 2,
  parameter integer OUTPUTS   = 2,
  parameter integer PAYLOAD_W = 8,
  parameter integer VCS       = 2,
  parameter integer DEPTH     = 4,  // beats per channel of a row buffer, and in a column buffer
  parameter integer PACKET    = 1,  // credits that a packet needs to start
  parameter integer PLACE_W   = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1  // or more
) (
  input  wire                                    clk_i,
  input  wire                                    rst_i,          // synchronous, active high
  input  wire [INPUTS*VCS-1:0]                   row_write_i,
  input  wire [INPUTS*(1+PLACE_W+PAYLOAD_W)-1:0] row_flit_i,     // {last, place, payload}
  output wire [INPUTS*VCS-1:0]                   row_credit_o,
  output wire [OUTPUTS-1:0]                      column_write_o,
  output wire [OUTPUTS*(1+PAYLOAD_W)-1:0]        column_beat_o,  // {last, payload}
  input  wire [OUTPUTS-1:0]                      column_credit_i,
  output wire [1:0]                              fault_o         // see sg_channel_buffer
);

  localparam FLIT_W  = 1 + PLACE_W + PAYLOAD_W;
  localparam BEAT_W  = 1 + PAYLOAD_W;
  localparam INDEX_W = INPUTS > 1 ? $clog2(INPUTS) : 1;

  wire [INPUTS*OUTPUTS-1:0] requests, grants;
  wire [OUTPUTS*INPUTS-1:0] port_requests, port_grants;
  wire [INPUTS-1:0]         ends;
  wire [INPUTS*BEAT_W-1:0]  beats;
  wire [OUTPUTS-1:0]        may_go_on, may_start, free;
  wire [INPUTS*2-1:0]       faults;

  sg_merge #(.N(INPUTS), .WIDTH(2)) u_faults (.data_i(faults), .data_o(fault_o));

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_requests (
    .rows_i    (requests),
    .columns_o (port_requests)
  );

  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(INPUTS)) u_grants (
    .rows_i    (port_grants),
    .columns_o (grants)
  );

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      reg  [VCS-1:0]       write_q, credit_q;
      reg  [FLIT_W-1:0]    flit_q;
      reg                  last_q;
      wire [VCS-1:0]       read;
      wire [PAYLOAD_W-1:0] payload;

      sg_channel_buffer #(
        .VCS(VCS), .DEPTH(DEPTH), .WIDTH(PAYLOAD_W), .TARGETS(OUTPUTS), .TARGET_W(PLACE_W)
      ) u_row_buffer (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .write_i   (write_q),
        .target_i  (flit_q[PAYLOAD_W +: PLACE_W]),
        .last_i    (flit_q[FLIT_W-1]),
        .data_i    (flit_q[PAYLOAD_W-1:0]),
        .beat_i    ({VCS{may_go_on}}),
        .packet_i  ({VCS{may_start & free}}),
        .request_o (requests[i*OUTPUTS +: OUTPUTS]),
        .last_o    (ends[i]),
        .grant_i   (|grants[i*OUTPUTS +: OUTPUTS]),
        .read_o    (read),
        .data_o    (payload),
        .fault_o   (faults[i*2 +: 2])
      );

      always @(posedge clk_i) begin
        write_q  <= rst_i ? {VCS{1'b0}} : row_write_i[i*VCS +: VCS];
        credit_q <= rst_i ? {VCS{1'b0}} : read;
        flit_q   <= row_flit_i[i*FLIT_W +: FLIT_W];
        last_q   <= ends[i];
      end

      assign row_credit_o[i*VCS +: VCS] = credit_q;
      assign beats[i*BEAT_W +: BEAT_W]  = {last_q, payload};
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_port
      wire [INPUTS-1:0]  request = port_requests[o*INPUTS +: INPUTS];
      wire [INPUTS-1:0]  grant;
      wire [INDEX_W-1:0] source;
      wire [BEAT_W-1:0]  beat;
      reg  [INDEX_W-1:0] source_q;
      reg  [BEAT_W-1:0]  beat_q;
      reg                free_q, sent_q, write_q, credit_q;

      // Only a channel that holds the port or finds it free asks, so one always wins.
      wire sent = |request;

      sg_port_arbiter #(.N(INPUTS)) u_arbiter (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (request),
        .accept_i (free_q),
        .gnt_o    (grant)
      );

      sg_channel_credits #(.VCS(1), .DEPTH(DEPTH), .PRIVATE(DEPTH), .PACKET(PACKET)) u_credits (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .spend_i  (sent),
        .return_i (credit_q),
        .beat_o   (may_go_on[o]),
        .packet_o (may_start[o])
      );

      sg_onehot_encoder #(.N(INPUTS)) u_source (
        .onehot_i (grant),
        .index_o  (source)
      );

      sg_mux #(.N(INPUTS), .WIDTH(BEAT_W)) u_crossbar (
        .data_i  (beats),
        .index_i (source_q),
        .data_o  (beat)
      );

      always @(posedge clk_i) begin
        free_q   <= rst_i || (sent ? |(grant & ends) : free_q);
        sent_q   <= !rst_i && sent;
        write_q  <= !rst_i && sent_q;
        credit_q <= !rst_i && column_credit_i[o];
        source_q <= source;
        beat_q   <= beat;
      end

      assign port_grants[o*INPUTS +: INPUTS]   = grant;
      assign free[o]                           = free_q;
      assign column_write_o[o]                 = write_q;
      assign column_beat_o[o*BEAT_W +: BEAT_W] = beat_q;
    end
  endgenerate

endmodule

`default_nettype wire
