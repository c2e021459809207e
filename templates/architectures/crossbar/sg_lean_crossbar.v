// sg_lean_crossbar: a crossbar in the least logic: two beats at each input, and nothing at the outputs.
//
// An output shows the oldest beat of the input that its arbiter picks, and keeps that input until the last
// beat of its packet has been taken. A beat takes one cycle, but that cycle holds the arbiter, the
// multiplexer and the sink's ready. The two beats are a memory that is read without a clock, so parts that
// have LUT RAM need neither flip-flops nor a multiplexer for them.
`default_nettype none

module sg_lean_crossbar #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
`ifndef WITHOUT_CONNECT
  // The paths that exist, bit input*OUTPUTS + output. No packet may name another.
  parameter [INPUTS*OUTPUTS-1:0] CONNECT = {INPUTS{{OUTPUTS{1'b1}}}}
`endif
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

  localparam INDEX_W = INPUTS > 1 ? $clog2(INPUTS) : 1;

  wire [INPUTS*OUTPUTS-1:0]   req;
  wire [OUTPUTS*INPUTS-1:0]   req_by_output, gnt;
  wire [INPUTS-1:0]           last, taken;
  wire [INPUTS*PAYLOAD_W-1:0] oldest;

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      reg  [PAYLOAD_W-1:0] beats_q [0:1];
      reg                  write_q, read_q;
      wire [OUTPUTS-1:0]   wanted;

      always @(posedge clk_i) begin
        if (in_ready_o[i]) beats_q[write_q] <= in_payload_i[i*PAYLOAD_W +: PAYLOAD_W];
        write_q <= !rst_i && write_q != (in_valid_i[i] && in_ready_o[i]);
        read_q  <= !rst_i && read_q != taken[i];
      end

      assign oldest[i*PAYLOAD_W +: PAYLOAD_W] = beats_q[read_q];

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_wanted (
        .valid_i  (in_valid_i[i]),
        .index_i  (in_dest_i[i*DEST_W +: DEST_W]),
        .onehot_o (wanted)
      );

      // The requests come straight from flip-flops, or synthesis would buy speed with wider multiplexers.
      reg  [OUTPUTS:0] head_q, spare_q;  // {last, request}
      reg              ready_q;
      wire             advance = taken[i] || ~|head_q[OUTPUTS-1:0];

      always @(posedge clk_i) begin
        if (ready_q)          spare_q <= {in_last_i[i], wanted};
        if (rst_i || advance) head_q  <= rst_i ? {OUTPUTS+1{1'b0}} : ready_q ? {in_last_i[i], wanted} : spare_q;
        ready_q <= rst_i || advance || ready_q && !in_valid_i[i];
      end

      assign {in_ready_o[i], last[i], req[i*OUTPUTS +: OUTPUTS]} = {ready_q, head_q};
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      wire [INPUTS-1:0]  shown = gnt[o*INPUTS +: INPUTS];
      wire [INDEX_W-1:0] source;
      wire               unused_free;

      // To the arbiter, a last beat that is not taken is one more beat of its packet.
      sg_packet_arbiter #(.N(INPUTS)) u_arbiter (
        .clk_i   (clk_i),
        .rst_i   (rst_i),
        .req_i   (req_by_output[o*INPUTS +: INPUTS]),
        .last_i  (last & {INPUTS{out_ready_i[o]}}),
        .ready_i (1'b1),
        .gnt_o   (gnt[o*INPUTS +: INPUTS]),
        .free_o  (unused_free)
      );

      sg_onehot_encoder #(.N(INPUTS)) u_source (.onehot_i(shown), .index_o(source));
      sg_mux #(.N(INPUTS), .WIDTH(PAYLOAD_W)) u_mux (.data_i(oldest), .index_i(source), .data_o(out_payload_o[o*PAYLOAD_W +: PAYLOAD_W]));

      assign out_valid_o[o] = |shown;
      assign out_last_o[o]  = |(shown & last);
    end
  endgenerate

`ifndef WITHOUT_CONNECT
  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_requests (.rows_i(req & CONNECT), .columns_o(req_by_output));
`else
  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_requests (.rows_i(req), .columns_o(req_by_output));
`endif
  sg_onehot_mux #(.N(OUTPUTS), .WIDTH(INPUTS)) u_taken (.data_i(gnt), .select_i(out_ready_i), .data_o(taken));

endmodule

`default_nettype wire
