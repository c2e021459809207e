// sg_multicast_crossbar: sg_crossbar for masks of outputs.
//
// Each output still has its own arbiter, and takes a beat in its own time; the beat
// retires when all have. sg_fanout_inputs keeps crossed requests from a deadlock.
// A beat takes three cycles, and one more if it waits for the token.
`default_nettype none

module sg_multicast_crossbar #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 4,
  // The paths that exist, bit input*OUTPUTS + output. No mask may name another.
  parameter [INPUTS*OUTPUTS-1:0] CONNECT = {INPUTS{{OUTPUTS{1'b1}}}}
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

  wire [OUTPUTS*INPUTS-1:0]   req, gnt;
  wire [INPUTS-1:0]           last, unused_idle;
  wire [INPUTS-1:0]           unused_prio;
  wire [OUTPUTS-1:0]          room, free;
  wire [INPUTS*PAYLOAD_W-1:0] crossing;

  sg_fanout_inputs #(
    .INPUTS  (INPUTS),
    .OUTPUTS (OUTPUTS),
    .DEST_W  (DEST_W),
    .PRIO_W  (1),
    .WIDTH   (PAYLOAD_W)
  ) u_inputs (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (in_valid_i),
    .in_ready_o (in_ready_o),
    .in_last_i  (in_last_i),
    .in_dest_i  (in_dest_i),
    .in_prio_i  ({INPUTS{1'b0}}),
    .in_data_i  (in_payload_i),
    .idle_o     (unused_idle),
    .req_o      (req),
    .last_o     (last),
    .prio_o     (unused_prio),
    .gnt_i      (gnt),
    .data_o     (crossing)
  );

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      sg_packet_arbiter #(.N(INPUTS)) u_arbiter (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (req[o*INPUTS +: INPUTS]),
        .last_i   (last),
        .ready_i  (room[o]),
        .gnt_o    (gnt[o*INPUTS +: INPUTS]),
        .free_o   (free[o])
      );
    end
  endgenerate

  sg_switch #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .WIDTH(PAYLOAD_W), .CONNECT(CONNECT)) u_switch (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .room_o      (room),
    .gnt_i       (gnt),
    .data_i      (crossing),
    .last_i      (free),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );

endmodule

`default_nettype wire
