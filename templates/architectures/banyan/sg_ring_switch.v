// sg_ring_switch: FIFO inputs, ring reservation and a Batcher-Banyan.
//
// The first router of Zaytoun's thesis. A round of the ring takes a cycle for each port,
// and grants each input one packet at most. It runs while the packets of the round before
// cross, so packets of that many beats hide it.
`default_nettype none

module sg_ring_switch #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer DEPTH     = 16  // beats in each input's FIFO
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

  wire [INPUTS-1:0]           req, gnt, goes_on, moves, valid, last;
  wire [INPUTS*DEST_W-1:0]    req_dest, dest;
  wire [INPUTS*PAYLOAD_W-1:0] data;
  wire [INPUTS*OUTPUTS-1:0]   promises, holds;
  wire [OUTPUTS-1:0]          promised, busy_d, room, spend;
  reg  [OUTPUTS-1:0]          busy_q;

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      sg_ring_input #(.OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .WIDTH(PAYLOAD_W), .DEPTH(DEPTH)) u_input (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (in_valid_i[i]),
        .in_ready_o (in_ready_o[i]),
        .in_last_i  (in_last_i[i]),
        .in_dest_i  (in_dest_i[i*DEST_W +: DEST_W]),
        .in_data_i  (in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]),
        .req_o      (req[i]),
        .req_dest_o (req_dest[i*DEST_W +: DEST_W]),
        .gnt_i      (gnt[i]),
        .promised_o (promises[i*OUTPUTS +: OUTPUTS]),
        .promised_i (promised),
        .holds_o    (holds[i*OUTPUTS +: OUTPUTS]),
        .busy_i     (busy_q),
        .goes_on_o  (goes_on[i]),
        .room_i     (room),
        .moves_o    (moves[i]),
        .valid_o    (valid[i]),
        .dest_o     (dest[i*DEST_W +: DEST_W]),
        .last_o     (last[i]),
        .data_o     (data[i*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate

  sg_reservation_ring #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .DEST_W(DEST_W)) u_ring (
    .clk_i  (clk_i),
    .rst_i  (rst_i),
    .req_i  (req),
    .dest_i (req_dest),
    .gnt_o  (gnt)
  );

  sg_merge      #(.N(INPUTS), .WIDTH(OUTPUTS)) u_promised (.data_i(promises), .data_o(promised));
  sg_onehot_mux #(.N(INPUTS), .WIDTH(OUTPUTS)) u_busy     (.data_i(holds), .select_i(goes_on), .data_o(busy_d));
  sg_onehot_mux #(.N(INPUTS), .WIDTH(OUTPUTS)) u_spend    (.data_i(holds), .select_i(moves), .data_o(spend));

  always @(posedge clk_i) busy_q <= rst_i ? {OUTPUTS{1'b0}} : busy_d;

  sg_banyan_path #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .WIDTH(PAYLOAD_W)) u_path (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .room_o      (room),
    .spend_i     (spend),
    .valid_i     (valid),
    .dest_i      (dest),
    .last_i      (last),
    .data_i      (data),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );

endmodule

`default_nettype wire
