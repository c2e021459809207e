<#-- Takes Channels.ArrayModel. -->
// sg_subswitch_array: a crossbar divided into subswitches of HEIGHT inputs and WIDTH
// outputs, with buffers at their inputs and outputs only.
//
// An input drives one row of subswitches. An output arbitrates among the output
// buffers of one column, and reads them with no register between. The last row and
// column may be smaller.
//
// After Kim, Dally, Towles and Gupta, "Microarchitecture of a High-Radix Router", 2005:
// square subswitches are the hierarchical crossbar of section 6, and one for each output
// is the fully buffered crossbar of section 5. An output is one channel here, so a
// subswitch's output buffer is one queue.
`default_nettype none

module sg_subswitch_array #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer HEIGHT    = 2,
  parameter integer WIDTH     = 2,
  parameter integer VCS       = 2,  // these four: see sg_channel_credits
  parameter integer ${depth?right_pad(9)} = 4,
  parameter integer PRIVATE   = ${depth},
  parameter integer PACKET    = 1,
  parameter integer LANES     = VCS  // see sg_row_driver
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

  localparam ROWS    = (INPUTS + HEIGHT - 1) / HEIGHT;
  localparam COLUMNS = (OUTPUTS + WIDTH - 1) / WIDTH;
  localparam PLACE_W = WIDTH > 1 ? $clog2(WIDTH) : 1;
  localparam FLIT_W  = 1 + PLACE_W + PAYLOAD_W;
  localparam BEAT_W  = 1 + PAYLOAD_W;

  wire [COLUMNS*LANES-1:0] row_write    [0:INPUTS-1];
  wire [FLIT_W-1:0]        row_flit     [0:INPUTS-1];
  wire [COLUMNS*LANES-1:0] row_credit   [0:INPUTS-1];
  wire [ROWS-1:0]          column_write [0:OUTPUTS-1];
  wire [ROWS*BEAT_W-1:0]   column_beat  [0:OUTPUTS-1];
  wire [ROWS-1:0]          column_credit[0:OUTPUTS-1];

  genvar i, o, r, c;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [1:0] unused_fault;

      sg_row_driver #(
        .PAYLOAD_W(PAYLOAD_W), .DEST_W(DEST_W), .COLUMNS(COLUMNS), .GROUP(WIDTH),
        .PLACE_W(PLACE_W), .VCS(VCS), .DEPTH(${depth}), .PRIVATE(PRIVATE), .PACKET(PACKET),
        .LANES(LANES)
      ) u_input (
        .clk_i        (clk_i),
        .rst_i        (rst_i),
        .in_valid_i   (in_valid_i[i]),
        .in_ready_o   (in_ready_o[i]),
        .in_last_i    (in_last_i[i]),
        .in_dest_i    (in_dest_i[i*DEST_W +: DEST_W]),
        .in_payload_i (in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]),
        .write_o      (row_write[i]),
        .flit_o       (row_flit[i]),
        .credit_i     (row_credit[i]),
        .fault_o      (unused_fault)
      );
    end

    for (r = 0; r < ROWS; r = r + 1) begin : gen_band
      localparam INS = r < ROWS - 1 ? HEIGHT : INPUTS - r * HEIGHT;

      for (c = 0; c < COLUMNS; c = c + 1) begin : gen_column
        localparam OUTS = c < COLUMNS - 1 ? WIDTH : OUTPUTS - c * WIDTH;

        wire [INS*LANES-1:0]   row_writes, row_credits;
        wire [INS*FLIT_W-1:0]  row_flits;
        wire [OUTS-1:0]        column_writes, column_credits;
        wire [OUTS*BEAT_W-1:0] column_beats;
        wire [1:0]             unused_fault;

        for (i = 0; i < INS; i = i + 1) begin : gen_row_link
          assign row_writes[i*LANES +: LANES]  = row_write[r*HEIGHT + i][c*LANES +: LANES];
          assign row_flits[i*FLIT_W +: FLIT_W] = row_flit[r*HEIGHT + i];
          assign row_credit[r*HEIGHT + i][c*LANES +: LANES] = row_credits[i*LANES +: LANES];
        end

        for (o = 0; o < OUTS; o = o + 1) begin : gen_column_link
          assign column_credits[o]            = column_credit[c*WIDTH + o][r];
          assign column_write[c*WIDTH + o][r] = column_writes[o];
          assign column_beat[c*WIDTH + o][r*BEAT_W +: BEAT_W] =
              column_beats[o*BEAT_W +: BEAT_W];
        end

        sg_subswitch #(
          .INPUTS(INS), .OUTPUTS(OUTS), .PAYLOAD_W(PAYLOAD_W), .PLACE_W(PLACE_W),
          .VCS(LANES), .DEPTH(${depth}), .PRIVATE(PRIVATE), .PACKET(PACKET)
        ) u_subswitch (
          .clk_i           (clk_i),
          .rst_i           (rst_i),
          .row_write_i     (row_writes),
          .row_flit_i      (row_flits),
          .row_credit_o    (row_credits),
          .column_write_o  (column_writes),
          .column_beat_o   (column_beats),
          .column_credit_i (column_credits),
          .fault_o         (unused_fault)
        );
      end
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      wire [1:0] unused_fault;

      sg_column_reader #(.ROWS(ROWS), .PAYLOAD_W(PAYLOAD_W), .DEPTH(${depth})) u_output (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
        .write_i       (column_write[o]),
        .beat_i        (column_beat[o]),
        .credit_o      (column_credit[o]),
        .fault_o       (unused_fault),
        .out_valid_o   (out_valid_o[o]),
        .out_ready_i   (out_ready_i[o]),
        .out_last_o    (out_last_o[o]),
        .out_payload_o (out_payload_o[o*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate

endmodule

`default_nettype wire
