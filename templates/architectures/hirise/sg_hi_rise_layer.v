// sg_hi_rise_layer: one die of sg_hi_rise, with its local and its inter-layer switch.
//
// The local switch has a bus for each of this layer's outputs, and one for each
// channel that leaves. The inter-layer switch has a sub-block for each output, which
// chooses between that output's local bus and all the channels that enter.
//
// A channel's control wires are {note, last, request}, with the request one-hot among
// the outputs of the far layer. Its data follows a cycle after it was taken.
`default_nettype none

module sg_hi_rise_layer #(
  parameter integer LAYER    = 0,
  parameter integer LAYERS   = 2,
  parameter integer CHANNELS = 1,
  parameter integer INS      = 2,
  parameter integer OUTS     = 2,
  parameter integer DEST_W   = 2,
  parameter integer WIDTH    = 8,
  parameter integer BINNING  = 0,
  parameter integer FAIRNESS = 2,
  parameter integer VCS      = 1,
  parameter integer DEPTH    = 4,
  parameter integer ORDERED  = 1,
  parameter integer PATIENCE = 1024,
  parameter integer LINKS    = (LAYERS - 1) * CHANNELS,    // derived
  parameter integer NOTE_W   = INS > 1 ? $clog2(INS) : 1,  // derived
  parameter integer CHANNEL  = OUTS + 1 + NOTE_W           // derived
) (
  input  wire                     clk_i,
  input  wire                     rst_i,  // synchronous, active high
  input  wire [INS-1:0]           in_valid_i,
  output wire [INS-1:0]           in_ready_o,
  input  wire [INS-1:0]           in_last_i,
  input  wire [INS*DEST_W-1:0]    in_dest_i,
  input  wire [INS*WIDTH-1:0]     in_data_i,
  output wire [LINKS*CHANNEL-1:0] send_control_o,
  output wire [LINKS*WIDTH-1:0]   send_data_o,
  input  wire [LINKS-1:0]         send_taken_i,
  input  wire [LINKS*CHANNEL-1:0] receive_control_i,
  input  wire [LINKS*WIDTH-1:0]   receive_data_i,
  output wire [LINKS-1:0]         receive_taken_o,
  output wire [OUTS-1:0]          out_valid_o,
  input  wire [OUTS-1:0]          out_ready_i,
  output wire [OUTS-1:0]          out_last_o,
  output wire [OUTS*WIDTH-1:0]    out_data_o
);

  localparam ALL_OUTS = LAYERS * OUTS;

  wire [INS*ALL_OUTS-1:0] req;
  wire [INS-1:0]          last, taken;
  wire [INS*WIDTH-1:0]    data;

  wire [OUTS-1:0]        local_req, local_last, local_taken;
  wire [OUTS*NOTE_W-1:0] local_note;
  wire [OUTS*WIDTH-1:0]  local_data;

  wire [LINKS-1:0]        far_last;
  wire [LINKS*NOTE_W-1:0] far_note;
  wire [OUTS*LINKS-1:0]   far_taken;

  genvar i, k, o;
  generate
    for (i = 0; i < INS; i = i + 1) begin : gen_input
      wire [ALL_OUTS-1:0] wanted;

      if (VCS == 1) begin : gen_direct
        sg_request_stage #(.OUTPUTS(ALL_OUTS), .DEST_W(DEST_W), .WIDTH(WIDTH)) u_stage (
          .clk_i      (clk_i),
          .rst_i      (rst_i),
          .in_valid_i (in_valid_i[i]),
          .in_ready_o (in_ready_o[i]),
          .in_last_i  (in_last_i[i]),
          .in_dest_i  (in_dest_i[i*DEST_W +: DEST_W]),
          .in_data_i  (in_data_i[i*WIDTH +: WIDTH]),
          .req_o      (wanted),
          .last_o     (last[i]),
          .taken_i    (taken[i]),
          .data_o     (data[i*WIDTH +: WIDTH])
        );
      end else begin : gen_channels
        sg_hi_rise_input #(
          .OUTPUTS(ALL_OUTS), .DEST_W(DEST_W), .WIDTH(WIDTH),
          .VCS(VCS), .DEPTH(DEPTH), .ORDERED(ORDERED), .PATIENCE(PATIENCE)
        ) u_stage (
          .clk_i      (clk_i),
          .rst_i      (rst_i),
          .in_valid_i (in_valid_i[i]),
          .in_ready_o (in_ready_o[i]),
          .in_last_i  (in_last_i[i]),
          .in_dest_i  (in_dest_i[i*DEST_W +: DEST_W]),
          .in_data_i  (in_data_i[i*WIDTH +: WIDTH]),
          .req_o      (wanted),
          .last_o     (last[i]),
          .taken_i    (taken[i]),
          .data_o     (data[i*WIDTH +: WIDTH])
        );
      end

      // The local switch counts layers from this one.
      assign req[i*ALL_OUTS +: ALL_OUTS] = wanted >> LAYER*OUTS | wanted << ALL_OUTS - LAYER*OUTS;
    end
  endgenerate

  sg_hi_rise_local_switch #(
    .LAYERS   (LAYERS),
    .CHANNELS (CHANNELS),
    .INS      (INS),
    .OUTS     (OUTS),
    .WIDTH    (WIDTH),
    .BINNING  (BINNING),
    .FAIRNESS (FAIRNESS)
  ) u_local (
    .clk_i          (clk_i),
    .rst_i          (rst_i),
    .req_i          (req),
    .last_i         (last),
    .taken_o        (taken),
    .data_i         (data),
    .local_req_o    (local_req),
    .local_last_o   (local_last),
    .local_note_o   (local_note),
    .local_data_o   (local_data),
    .local_taken_i  (local_taken),
    .send_control_o (send_control_o),
    .send_data_o    (send_data_o),
    .send_taken_i   (send_taken_i)
  );

  generate
    for (k = 0; k < LINKS; k = k + 1) begin : gen_link
      assign {far_note[k*NOTE_W +: NOTE_W], far_last[k]} =
          receive_control_i[k*CHANNEL + OUTS +: NOTE_W + 1];
    end

    for (o = 0; o < OUTS; o = o + 1) begin : gen_output
      wire [LINKS-1:0] far_req;

      for (k = 0; k < LINKS; k = k + 1) begin : gen_link
        assign far_req[k] = receive_control_i[k*CHANNEL + o];
      end

      sg_hi_rise_sub_block #(
        .LAYERS   (LAYERS),
        .CHANNELS (CHANNELS),
        .INS      (INS),
        .WIDTH    (WIDTH),
        .FAIRNESS (FAIRNESS)
      ) u_inter_layer (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .req_i       ({local_req[o], far_req}),
        .last_i      ({local_last[o], far_last}),
        .note_i      ({local_note[o*NOTE_W +: NOTE_W], far_note}),
        .taken_o     ({local_taken[o], far_taken[o*LINKS +: LINKS]}),
        .data_i      ({local_data[o*WIDTH +: WIDTH], receive_data_i}),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_last_o  (out_last_o[o]),
        .out_data_o  (out_data_o[o*WIDTH +: WIDTH])
      );
    end
  endgenerate

  sg_merge #(.N(OUTS), .WIDTH(LINKS)) u_taken (.data_i(far_taken), .data_o(receive_taken_o));

endmodule

`default_nettype wire
