// sg_crossbar: a crossbar with an arbiter at each output.
//
// Only an input's oldest beat competes, so uniform traffic meets head-of-line
// blocking (Karol, Hluchyj and Morgan, "Input Versus Output Queueing on a
// Space-Division Packet Switch", 1987). A packet keeps its output from its first
// beat to its last, and the next one follows with no idle cycle. A beat takes three
// cycles: one to win its output, one to cross, and one in the output's buffer.
`default_nettype none

module sg_crossbar #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
`ifndef WITHOUT_MULTICAST
  parameter integer MULTICAST = 0,  // 1: a destination is a mask, which names no missing path
`endif
`ifndef WITHOUT_CONNECT
  // The paths that exist, bit input*OUTPUTS + output. Packets for others are discarded.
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

`ifndef WITHOUT_MULTICAST
  wire [OUTPUTS*INPUTS-1:0]   req;  // by output
  wire [INPUTS-1:0]           unused_idle, unused_prio;
`else
  wire [INPUTS*OUTPUTS-1:0]   req;  // by input
  reg  [INPUTS-1:0]           taken;
`endif
  wire [OUTPUTS*INPUTS-1:0]   gnt;  // by output
  wire [INPUTS-1:0]           last;
  wire [INPUTS*PAYLOAD_W-1:0] crossing;
  wire [OUTPUTS-1:0]          room, free;

`ifndef WITHOUT_MULTICAST
  sg_fanout_inputs #(
    .INPUTS    (INPUTS),
    .OUTPUTS   (OUTPUTS),
    .DEST_W    (DEST_W),
    .WIDTH     (PAYLOAD_W),
    .MULTICAST (MULTICAST)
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
`else
  integer k;
  always @* begin
    taken = {INPUTS{1'b0}};
    for (k = 0; k < OUTPUTS; k = k + 1) taken = taken | gnt[k*INPUTS +: INPUTS];
  end

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
`ifndef WITHOUT_CONNECT
      sg_request_stage #(
        .OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .WIDTH(PAYLOAD_W), .CONNECT(CONNECT[i*OUTPUTS +: OUTPUTS])
      ) u_stage (
`else
      sg_request_stage #(.OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .WIDTH(PAYLOAD_W)) u_stage (
`endif
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (in_valid_i[i]),
        .in_ready_o (in_ready_o[i]),
        .in_last_i  (in_last_i[i]),
        .in_dest_i  (in_dest_i[i*DEST_W +: DEST_W]),
        .in_data_i  (in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]),
        .req_o      (req[i*OUTPUTS +: OUTPUTS]),
        .last_o     (last[i]),
        .taken_i    (taken[i]),
        .data_o     (crossing[i*PAYLOAD_W +: PAYLOAD_W])
      );
    end

`endif
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
`ifndef WITHOUT_MULTICAST
      wire [INPUTS-1:0] wanted = req[o*INPUTS +: INPUTS];
`else
      reg [INPUTS-1:0] wanted;
      integer n;
      always @* for (n = 0; n < INPUTS; n = n + 1) wanted[n] = req[n*OUTPUTS + o];
`endif

      sg_packet_arbiter #(.N(INPUTS)) u_arbiter (
        .clk_i   (clk_i),
        .rst_i   (rst_i),
        .req_i   (wanted),
        .last_i  (last),
        .ready_i (room[o]),
        .gnt_o   (gnt[o*INPUTS +: INPUTS]),
        .free_o  (free[o])
      );
    end
  endgenerate

`ifndef WITHOUT_CONNECT
  sg_switch #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .WIDTH(PAYLOAD_W), .CONNECT(CONNECT)) u_switch (
`else
  sg_switch #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .WIDTH(PAYLOAD_W)) u_switch (
`endif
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
