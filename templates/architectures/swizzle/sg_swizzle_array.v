// sg_swizzle_array: a swizzle switch, in which the crosspoints arbitrate.
//
// Each output is a sg_swizzle_column, with its own policy and reference. A beat takes
// three cycles: one to win its output, one to cross, and one in the output's buffer.
`default_nettype none

module sg_swizzle_array #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer PRIO_W    = 1,
  parameter integer CLASSES   = 1,
  parameter integer MULTICAST = 0,
  parameter integer ROTATES   = 0,  // 1 if every update is one of the two round robins
  parameter integer INDEX_W   = INPUTS > 1 ? $clog2(INPUTS) : 1  // derived
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]     in_prio_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o,
  input  wire [OUTPUTS*3-1:0]         priority_update_i,
  input  wire [OUTPUTS*INDEX_W-1:0]   priority_reference_i
);

  wire [OUTPUTS*INPUTS-1:0]   req, gnt;
  wire [INPUTS-1:0]           last, unused_idle;
  wire [INPUTS*PRIO_W-1:0]    prio;
  wire [INPUTS*PAYLOAD_W-1:0] crossing;

  sg_fanout_inputs #(
    .INPUTS    (INPUTS),
    .OUTPUTS   (OUTPUTS),
    .DEST_W    (DEST_W),
    .PRIO_W    (PRIO_W),
    .CLASSES   (CLASSES),
    .WIDTH     (PAYLOAD_W),
    .MULTICAST (MULTICAST)
  ) u_inputs (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .in_valid_i (in_valid_i),
    .in_ready_o (in_ready_o),
    .in_last_i  (in_last_i),
    .in_dest_i  (in_dest_i),
    .in_prio_i  (in_prio_i),
    .in_data_i  (in_payload_i),
    .idle_o     (unused_idle),
    .req_o      (req),
    .last_o     (last),
    .prio_o     (prio),
    .gnt_i      (gnt),
    .data_o     (crossing)
  );

  genvar o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      wire [INPUTS-1:0]    offer, unused_owner;
      wire [PAYLOAD_W-1:0] bus;
      wire                 room, free;

      sg_swizzle_column #(.N(INPUTS), .WIDTH(PAYLOAD_W), .LEVELS(CLASSES), .ROTATES(ROTATES)) u_column (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .req_i       (req[o*INPUTS +: INPUTS]),
        .last_i      (last),
        .level_i     (prio),
        .offer_o     (offer),
        .take_i      (room),
        .policy_i    (priority_update_i[o*3 +: 3]),
        .reference_i (priority_reference_i[o*INDEX_W +: INDEX_W]),
        .freeze_i    (1'b0),
        .owner_o     (unused_owner),
        .data_i      (crossing),
        .data_o      (bus),
        .free_o      (free)
      );

      assign gnt[o*INPUTS +: INPUTS] = offer & {INPUTS{room}};

      // With one input, only the output's buffer is left of sg_switch.
      sg_switch #(.INPUTS(1), .OUTPUTS(1), .WIDTH(PAYLOAD_W)) u_buffer (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .room_o      (room),
        .gnt_i       (room && |offer),
        .data_i      (bus),
        .last_i      (free),
        .out_valid_o (out_valid_o[o]),
        .out_ready_i (out_ready_i[o]),
        .out_last_o  (out_last_o[o]),
        .out_data_o  (out_payload_o[o*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate

endmodule

`default_nettype wire
