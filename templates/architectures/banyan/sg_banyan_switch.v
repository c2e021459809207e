// sg_banyan_switch: the Batcher-Banyan behind the ports of sg_switch.
//
// A grant sets no crosspoint. It only tells an input which address to put on its beat.
`default_nettype none

module sg_banyan_switch #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer WIDTH   = 8,
  parameter [INPUTS*OUTPUTS-1:0] CONNECT = 0  // not read: all paths share the same elements
) (
  input  wire                      clk_i,
  input  wire                      rst_i,  // synchronous, active high
  output wire [OUTPUTS-1:0]        room_o,
  input  wire [OUTPUTS*INPUTS-1:0] gnt_i,  // by output: bit output*INPUTS + input
  input  wire [INPUTS*WIDTH-1:0]   data_i,
  input  wire [OUTPUTS-1:0]        last_i,
  output wire [OUTPUTS-1:0]        out_valid_o,
  input  wire [OUTPUTS-1:0]        out_ready_i,
  output wire [OUTPUTS-1:0]        out_last_o,
  output wire [OUTPUTS*WIDTH-1:0]  out_data_o
);

  localparam DEST_W = OUTPUTS > 1 ? $clog2(OUTPUTS) : 1;

  wire [INPUTS*OUTPUTS-1:0] gnt;
  wire [OUTPUTS-1:0]        spend;
  wire [INPUTS-1:0]         valid_d, last;
  reg  [INPUTS-1:0]         valid_q;
  wire [INPUTS*DEST_W-1:0]  dest_d;
  reg  [INPUTS*DEST_W-1:0]  dest_q;

  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(INPUTS)) u_by_input (.rows_i(gnt_i), .columns_o(gnt));
  sg_merge #(.N(INPUTS), .WIDTH(OUTPUTS)) u_spend (.data_i(gnt), .data_o(spend));

  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      assign valid_d[i] = |gnt[i*OUTPUTS +: OUTPUTS];

      sg_onehot_encoder #(.N(OUTPUTS)) u_dest (
        .onehot_i (gnt[i*OUTPUTS +: OUTPUTS]),
        .index_o  (dest_d[i*DEST_W +: DEST_W])
      );

      sg_mux #(.N(OUTPUTS), .WIDTH(1)) u_last (.data_i(last_i), .index_i(dest_q[i*DEST_W +: DEST_W]), .data_o(last[i]));
    end
  endgenerate

  always @(posedge clk_i) begin
    valid_q <= rst_i ? {INPUTS{1'b0}} : valid_d;
    dest_q  <= dest_d;
  end

  sg_banyan_path #(.INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .DEST_W(DEST_W), .WIDTH(WIDTH)) u_path (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .room_o      (room_o),
    .spend_i     (spend),
    .valid_i     (valid_q),
    .dest_i      (dest_q),
    .last_i      (last),
    .data_i      (data_i),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_data_o)
  );

  wire unused = CONNECT[0];

endmodule

`default_nettype wire
