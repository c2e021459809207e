// sg_tile: PORTS inputs and outputs with their buffers, and one subswitch.
//
// A tile does not know its position. Every link to another tile leaves from a
// register and arrives in one, credits included. A payload comes two cycles after
// the rest of its beat.
`default_nettype none

module sg_tile #(
  parameter integer ROWS      = 2,
  parameter integer COLUMNS   = 2,
  parameter integer PORTS     = 1,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer VCS       = 2,  // these four: see sg_channel_credits
  parameter integer DEPTH     = 4,
  parameter integer PRIVATE   = 4,
  parameter integer PACKET    = 1,
`ifndef WITHOUT_UPLINK
  parameter integer UPLINK    = 1,  // with spread_i: see sg_subswitch
`endif
  parameter integer PLACE_W   = ROWS * PORTS > 1 ? $clog2(ROWS * PORTS) : 1,  // derived
  parameter integer FLIT_W    = 1 + PLACE_W + PAYLOAD_W,                      // derived
  parameter integer BEAT_W    = 1 + PAYLOAD_W                                 // derived
) (
  input  wire                            clk_i,
  input  wire                            rst_i,  // synchronous, active high
`ifndef WITHOUT_UPLINK
  input  wire                            spread_i,
`endif
  input  wire [PORTS-1:0]                in_valid_i,
  output wire [PORTS-1:0]                in_ready_o,
  input  wire [PORTS-1:0]                in_last_i,
  input  wire [PORTS*DEST_W-1:0]         in_dest_i,
  input  wire [PORTS*PAYLOAD_W-1:0]      in_payload_i,
  output wire [PORTS-1:0]                out_valid_o,
  input  wire [PORTS-1:0]                out_ready_i,
  output wire [PORTS-1:0]                out_last_o,
  output wire [PORTS*PAYLOAD_W-1:0]      out_payload_o,
  // The row buses of this tile's inputs, by port and then column.
  output wire [PORTS*COLUMNS*VCS-1:0]    row_write_o,
  output wire [PORTS*FLIT_W-1:0]         row_flit_o,
  input  wire [PORTS*COLUMNS*VCS-1:0]    row_credit_i,
  // Those of the whole row, by column and then port.
  input  wire [COLUMNS*PORTS*VCS-1:0]    row_write_i,
  input  wire [COLUMNS*PORTS*FLIT_W-1:0] row_flit_i,
  output wire [COLUMNS*PORTS*VCS-1:0]    row_credit_o,
  // The channels to the whole column's outputs, by row and then port.
  output wire [ROWS*PORTS-1:0]           column_write_o,
  output wire [ROWS*PORTS*BEAT_W-1:0]    column_beat_o,
  input  wire [ROWS*PORTS-1:0]           column_credit_i,
  // Those to this tile's outputs, by port and then row.
  input  wire [PORTS*ROWS-1:0]           column_write_i,
  input  wire [PORTS*ROWS*BEAT_W-1:0]    column_beat_i,
  output wire [PORTS*ROWS-1:0]           column_credit_o,
  output reg  [1:0]                      fault_o  // {failed, corrected}, in any of its buffers
);

  wire [PORTS*4+1:0] faults;
  wire [1:0]         fault;

  sg_merge #(.N(2 * PORTS + 1), .WIDTH(2)) u_faults (.data_i(faults), .data_o(fault));

  always @(posedge clk_i) fault_o <= rst_i ? 2'b00 : fault;

  sg_subswitch #(
`ifndef WITHOUT_UPLINK
    .UPLINK(UPLINK),
`endif
    .INPUTS(COLUMNS * PORTS), .OUTPUTS(ROWS * PORTS), .PAYLOAD_W(PAYLOAD_W),
    .VCS(VCS), .DEPTH(DEPTH), .PRIVATE(PRIVATE), .PACKET(PACKET)
  ) u_subswitch (
    .clk_i           (clk_i),
    .rst_i           (rst_i),
`ifndef WITHOUT_UPLINK
    .spread_i        (spread_i),
`endif
    .row_write_i     (row_write_i),
    .row_flit_i      (row_flit_i),
    .row_credit_o    (row_credit_o),
    .column_write_o  (column_write_o),
    .column_beat_o   (column_beat_o),
    .column_credit_i (column_credit_i),
    .fault_o         (faults[PORTS*4 +: 2])
  );

  genvar p;
  generate
    for (p = 0; p < PORTS; p = p + 1) begin : gen_port
      reg  [ROWS-1:0]        write_q;
      reg  [ROWS*BEAT_W-1:0] beats_q;

      sg_row_driver #(
`ifndef WITHOUT_UPLINK
        .UPLINK(UPLINK),
`endif
        .PAYLOAD_W(PAYLOAD_W), .DEST_W(DEST_W), .COLUMNS(COLUMNS), .GROUP(PORTS),
        .PLACE_W(PLACE_W), .VCS(VCS), .DEPTH(DEPTH), .PRIVATE(PRIVATE), .PACKET(PACKET)
      ) u_input (
        .clk_i        (clk_i),
        .rst_i        (rst_i),
`ifndef WITHOUT_UPLINK
        .spread_i     (spread_i),
`endif
        .in_valid_i   (in_valid_i[p]),
        .in_ready_o   (in_ready_o[p]),
        .in_last_i    (in_last_i[p]),
        .in_dest_i    (in_dest_i[p*DEST_W +: DEST_W]),
        .in_payload_i (in_payload_i[p*PAYLOAD_W +: PAYLOAD_W]),
        .write_o      (row_write_o[p*COLUMNS*VCS +: COLUMNS*VCS]),
        .flit_o       (row_flit_o[p*FLIT_W +: FLIT_W]),
        .credit_i     (row_credit_i[p*COLUMNS*VCS +: COLUMNS*VCS]),
        .fault_o      (faults[p*4 +: 2])
      );

      always @(posedge clk_i) begin
        write_q <= rst_i ? {ROWS{1'b0}} : column_write_i[p*ROWS +: ROWS];
        beats_q <= column_beat_i[p*ROWS*BEAT_W +: ROWS*BEAT_W];
      end

      sg_column_reader #(.ROWS(ROWS), .PAYLOAD_W(PAYLOAD_W), .DEPTH(DEPTH)) u_output (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
        .write_i       (write_q),
        .beat_i        (beats_q),
        .credit_o      (column_credit_o[p*ROWS +: ROWS]),
        .fault_o       (faults[p*4 + 2 +: 2]),
        .out_valid_o   (out_valid_o[p]),
        .out_ready_i   (out_ready_i[p]),
        .out_last_o    (out_last_o[p]),
        .out_payload_o (out_payload_o[p*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate

endmodule

`default_nettype wire
