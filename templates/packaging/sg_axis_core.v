// sg_axis_core: the crossbar that suits a type of output register.
//
// The pipelined crossbar ends in a two-beat buffer, which serves as type 2. The
// other types ask for less storage than it has, and get the direct one.
`default_nettype none

module sg_axis_core #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer REG_TYPE  = 2,
  parameter [INPUTS*OUTPUTS-1:0] CONNECT = {INPUTS{{OUTPUTS{1'b1}}}}  // bit input*OUTPUTS + output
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

  genvar i, o;
  generate
    if (REG_TYPE > 1) begin : gen_pipelined
      sg_crossbar #(
        .INPUTS(INPUTS), .OUTPUTS(OUTPUTS), .PAYLOAD_W(PAYLOAD_W), .DEST_W(DEST_W), .CONNECT(CONNECT)
      ) u_crossbar (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
        .in_valid_i    (in_valid_i),
        .in_ready_o    (in_ready_o),
        .in_last_i     (in_last_i),
        .in_dest_i     (in_dest_i),
        .in_payload_i  (in_payload_i),
        .out_valid_o   (out_valid_o),
        .out_ready_i   (out_ready_i),
        .out_last_o    (out_last_o),
        .out_payload_o (out_payload_o)
      );

    end else begin : gen_direct
      wire [OUTPUTS*INPUTS-1:0] ready_by_output;

      for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
        localparam [DEST_W-1:0] NUMBER = o;

        wire [INPUTS-1:0]    req;
        wire                 valid;
        wire                 ready;
        wire                 last;
        wire [PAYLOAD_W-1:0] payload;

        for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
          assign req[i] = CONNECT[i*OUTPUTS + o] && in_valid_i[i]
                          && in_dest_i[i*DEST_W +: DEST_W] == NUMBER;
        end

        sg_direct_output #(.N(INPUTS), .WIDTH(PAYLOAD_W)) u_output (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .in_valid_i  (req),
          .in_ready_o  (ready_by_output[o*INPUTS +: INPUTS]),
          .in_last_i   (in_last_i),
          .in_data_i   (in_payload_i),
          .out_valid_o (valid),
          .out_ready_i (ready),
          .out_last_o  (last),
          .out_data_o  (payload)
        );

        sg_axis_register #(.TYPE(REG_TYPE), .WIDTH(1 + PAYLOAD_W)) u_register (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .in_valid_i  (valid),
          .in_ready_o  (ready),
          .in_data_i   ({last, payload}),
          .out_valid_o (out_valid_o[o]),
          .out_ready_i (out_ready_i[o]),
          .out_data_o  ({out_last_o[o], out_payload_o[o*PAYLOAD_W +: PAYLOAD_W]})
        );
      end

      sg_merge #(.N(OUTPUTS), .WIDTH(INPUTS)) u_ready (.data_i(ready_by_output), .data_o(in_ready_o));
    end
  endgenerate

endmodule

`default_nettype wire
