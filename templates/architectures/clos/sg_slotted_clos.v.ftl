<#-- Takes a ClosCore, in which `switchgen route` finds the network. -->
// sg_slotted_clos: a three-stage Clos network with a register after each stage and each arbitration.
//
// Time is divided into slots of BEATS cycles. In each, an input can send a cell: up to BEATS beats
// of one packet. A beat takes at least BEATS + 6 cycles: one to be stored, a slot to be given a
// path, one to be read, two in the network and two in its output's buffer.
`default_nettype none

module sg_slotted_clos #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 2,
  parameter integer SETTINGS_W = 12,
  parameter integer BEATS      = 4,  // 4 or more
  parameter integer DEPTH      = 16  // beats in each output's buffer: BEATS + 8 or more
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

  localparam BEAT_W  = $clog2(BEATS);
  localparam LEVEL_W = $clog2(DEPTH + 1);

  reg [BEAT_W-1:0]  cycle_q;
  reg [OUTPUTS-1:0] connected_q;

  wire [BEATS-1:0]            phase;
  wire [INPUTS-1:0]           valid, last, taken, cross_valid, cross_last;
  wire [INPUTS*DEST_W-1:0]    dest;
  wire [INPUTS*PAYLOAD_W-1:0] cross_data;
  wire [SETTINGS_W-1:0]       settings;
  wire [OUTPUTS-1:0]          room, used, unused_ending;
  wire [OUTPUTS*LEVEL_W-1:0]  level;

  sg_phase #(.N(BEATS)) u_phase (.clk_i(clk_i), .rst_i(rst_i), .phase_o(phase));

  always @(posedge clk_i) begin
    cycle_q <= (rst_i || phase[BEATS-1]) ? {BEAT_W{1'b0}} : cycle_q + 1'b1;

    if (rst_i)         connected_q <= {OUTPUTS{1'b0}};
    else if (phase[2]) connected_q <= used;
  end

  genvar n;
  generate
    for (n = 0; n < INPUTS; n = n + 1) begin : gen_input
      sg_slotted_input #(.BEATS(BEATS), .DEST_W(DEST_W), .WIDTH(PAYLOAD_W)) u_input (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
        .in_valid_i    (in_valid_i[n]),
        .in_ready_o    (in_ready_o[n]),
        .in_last_i     (in_last_i[n]),
        .in_dest_i     (in_dest_i[n*DEST_W +: DEST_W]),
        .in_data_i     (in_payload_i[n*PAYLOAD_W +: PAYLOAD_W]),
        .valid_o       (valid[n]),
        .last_o        (last[n]),
        .dest_o        (dest[n*DEST_W +: DEST_W]),
        .cycle_i       (cycle_q),
        .closing_i     (phase[BEATS-1]),
        .taken_i       (taken[n]),
        .cross_valid_o (cross_valid[n]),
        .cross_last_o  (cross_last[n]),
        .cross_data_o  (cross_data[n*PAYLOAD_W +: PAYLOAD_W])
      );
    end

    // Beyond three beats in the buffer, five can be on their way ahead of the next slot's cell.
    for (n = 0; n < OUTPUTS; n = n + 1) begin : gen_output
      assign room[n] = level[n*LEVEL_W +: LEVEL_W] >> 2 == 0;
    end
  endgenerate

  sg_slotted_dispatcher #(
    .INPUTS     (INPUTS),
    .OUTPUTS    (OUTPUTS),
    .DEST_W     (DEST_W),
    .SETTINGS_W (SETTINGS_W),
    .ITERATIONS (BEATS - 3)
  ) u_dispatcher (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .phase_i    (phase),
    .valid_i    (valid),
    .last_i     (last),
    .dest_i     (dest),
    .room_i     (room),
    .taken_o    (taken),
    .settings_o (settings),
    .used_o     (used)
  );

  sg_clos_path #(
    .INPUTS     (INPUTS),
    .OUTPUTS    (OUTPUTS),
    .WIDTH      (PAYLOAD_W),
    .SETTINGS_W (SETTINGS_W),
    .DEPTH      (DEPTH)
  ) u_path (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .load_i      (phase[0]),
    .settings_i  (settings),
    .valid_i     (cross_valid),
    .last_i      (cross_last),
    .data_i      (cross_data),
    .connected_i (connected_q),
    .ending_o    (unused_ending),
    .level_o     (level),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );

endmodule

`default_nettype wire
