<#-- Takes a ClosCore. -->
// sg_clos: a Clos or Benes network with one beat of storage at each input.
//
// The slot sg_clos_control decides which beats cross, and sets the switches. A beat takes a
// cycle to be granted, the network's cycles, and those of its output's buffer.
`default_nettype none

module sg_clos #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer PAYLOAD_W  = 8,
  parameter integer DEST_W     = 2,
  parameter integer ROOM_W     = 1,  // an output has room below 2**ROOM_W beats
  parameter integer DEPTH      = 3,  // its buffer also holds those that are then on their way
  parameter integer SETTINGS_W = 12<#if marks gt 0>,
  parameter integer MARKS      = ${marks}  // switches that can be marked as failed</#if>
) (
  input  wire                         clk_i,
  input  wire                         rst_i,  // synchronous, active high
<#if marks gt 0>
  input  wire [MARKS-1:0]             failed_i,
</#if>
<#if loads>
  input  wire                         load_valid_i,
  output wire                         load_ready_o,
  input  wire                         load_last_i,
  input  wire [31:0]                  load_data_i,
</#if>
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

  localparam LEVEL_W = $clog2(DEPTH + 1);

  wire [INPUTS-1:0]           valid, last, taken, cross_valid, cross_last;
  wire [INPUTS*DEST_W-1:0]    dest;
  wire [INPUTS*PAYLOAD_W-1:0] cross_data;
  wire [SETTINGS_W-1:0]       settings;
  wire [OUTPUTS-1:0]          room, connected, unused_ending;
  wire [OUTPUTS*LEVEL_W-1:0]  level;
  wire                        load;

  genvar n;
  generate
    for (n = 0; n < INPUTS; n = n + 1) begin : gen_input
      sg_clos_input #(.DEST_W(DEST_W), .WIDTH(PAYLOAD_W)) u_input (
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
        .taken_i       (taken[n]),
        .cross_valid_o (cross_valid[n]),
        .cross_last_o  (cross_last[n]),
        .cross_data_o  (cross_data[n*PAYLOAD_W +: PAYLOAD_W])
      );
    end

    for (n = 0; n < OUTPUTS; n = n + 1) begin : gen_output
      assign room[n] = level[n*LEVEL_W +: LEVEL_W] >> ROOM_W == 0;
    end
  endgenerate

  sg_clos_control #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .SETTINGS_W(SETTINGS_W)) u_control (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
<#if circuits>
    .failed_i    (${(marks gt 0)?then("failed_i", "1'b0")}),
</#if>
<#if loads>
    .load_valid_i(load_valid_i),
    .load_ready_o(load_ready_o),
    .load_last_i (load_last_i),
    .load_data_i (load_data_i),
</#if>
    .valid_i     (valid),
    .last_i      (last),
    .dest_i      (dest),
    .room_i      (room),
    .taken_o     (taken),
    .load_o      (load),
    .settings_o  (settings),
    .connected_o (connected)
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
    .load_i      (load),
    .settings_i  (settings),
    .valid_i     (cross_valid),
    .last_i      (cross_last),
    .data_i      (cross_data),
    .connected_i (connected),
    .ending_o    (unused_ending),
    .level_o     (level),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_payload_o)
  );

endmodule

`default_nettype wire
