// crossbar: a 4x4 AXI4-Stream switch (crossbar).
//
// A beat takes 3 cycles at best. README.md beside this folder is the datasheet.
// Written by switchgen: change the description, not this file.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */

module crossbar #(
  parameter INPUTS     = 4,    // input ports
  parameter OUTPUTS    = 4,    // output ports
  parameter DATA_WIDTH = 32,   // bits of tdata
  parameter DEST_WIDTH = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1  // bits of tdest
) (
  input  wire                          clk,
  input  wire                          rst,            // synchronous, active high
  input  wire [INPUTS*DATA_WIDTH-1:0]  s_axis_tdata,   // port p is in [p*DATA_WIDTH +: DATA_WIDTH], and so on
  input  wire [INPUTS-1:0]             s_axis_tvalid,  // a beat is offered
  output wire [INPUTS-1:0]             s_axis_tready,  // the beat is taken
  input  wire [INPUTS-1:0]             s_axis_tlast,   // the beat ends its packet
  input  wire [INPUTS*DEST_WIDTH-1:0]  s_axis_tdest,   // the output's number
  output wire [OUTPUTS*DATA_WIDTH-1:0] m_axis_tdata,   // port p is in [p*DATA_WIDTH +: DATA_WIDTH], and so on
  output wire [OUTPUTS-1:0]            m_axis_tvalid,  // a beat is offered
  input  wire [OUTPUTS-1:0]            m_axis_tready,  // the beat is taken
  output wire [OUTPUTS-1:0]            m_axis_tlast,   // the beat ends its packet
  output wire [OUTPUTS*DEST_WIDTH-1:0] m_axis_tdest    // the output's number
);

  localparam DEST_W    = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1;
  localparam PRIO_W    = 1;
  localparam PAYLOAD_W = DATA_WIDTH;

  wire [INPUTS-1:0]            in_valid;
  wire [INPUTS-1:0]            in_last = s_axis_tlast;
  wire [INPUTS*DEST_W-1:0]     in_dest;
  wire [INPUTS*PRIO_W-1:0]     in_prio;
  wire [INPUTS*PAYLOAD_W-1:0]  in_payload;
  wire [OUTPUTS*PAYLOAD_W-1:0] out_payload;

  genvar p;
  generate
    for (p = 0; p < INPUTS; p = p + 1) begin : gen_input
      crossbar_ingress #(
        .OUTPUTS    (OUTPUTS),
        .TDEST_W    (DEST_WIDTH),
        .DEST_W     (DEST_W),
        .MULTICAST  (0),
        .PRIORITIES (1),
        .PRIO_W     (PRIO_W)
      ) u_ingress (
        .clk_i   (clk),
        .rst_i   (rst),
        .valid_i (s_axis_tvalid[p]),
        .ready_i (s_axis_tready[p]),
        .last_i  (in_last[p]),
        .tdest_i (s_axis_tdest[p*DEST_WIDTH +: DEST_WIDTH]),
        .tprio_i (1'b0),
        .valid_o (in_valid[p]),
        .dest_o  (in_dest[p*DEST_W +: DEST_W]),
        .prio_o  (in_prio[p*PRIO_W +: PRIO_W])
      );

      assign in_payload[p*PAYLOAD_W +: PAYLOAD_W] = {
        s_axis_tdata[p*DATA_WIDTH +: DATA_WIDTH]
      };
    end

    for (p = 0; p < OUTPUTS; p = p + 1) begin : gen_output
      localparam [31:0] NUMBER = p;

      assign m_axis_tdest[p*DEST_WIDTH +: DEST_WIDTH] = NUMBER[DEST_WIDTH-1:0];
      assign {
        m_axis_tdata[p*DATA_WIDTH +: DATA_WIDTH]
      } = out_payload[p*PAYLOAD_W +: PAYLOAD_W];
    end
  endgenerate

  crossbar_crossbar #(
    .INPUTS    (INPUTS),
    .OUTPUTS   (OUTPUTS),
    .PAYLOAD_W (PAYLOAD_W),
    .DEST_W    (DEST_W),
    .PRIO_W    (PRIO_W)
  ) u_core (
    .clk_i         (clk),
    .rst_i         (rst),
    .in_valid_i    (in_valid),
    .in_ready_o    (s_axis_tready),
    .in_last_i     (in_last),
    .in_dest_i     (in_dest),
    .in_prio_i     (in_prio),
    .in_payload_i  (in_payload),
    .out_valid_o   (m_axis_tvalid),
    .out_ready_i   (m_axis_tready),
    .out_last_o    (m_axis_tlast),
    .out_payload_o (out_payload)
  );

endmodule

`default_nettype wire
