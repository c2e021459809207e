// sg_shared_crosspoints: a buffered crossbar whose channels share each crosspoint's buffer.
//
// After section 5.4 of Kim, Dally, Towles and Gupta, "Microarchitecture of a High-Radix
// Router", 2005: an input keeps a speculative beat until ACK, and sends it again after
// NACK. An output is one channel here, so a beat that waits for another input's packet
// blocks nothing that could move, and is not refused.
`default_nettype none

module sg_shared_crosspoints #(
  parameter integer INPUTS           = 4,
  parameter integer OUTPUTS          = 4,
  parameter integer PAYLOAD_W        = 8,
  parameter integer DEST_W           = 2,
  parameter integer VCS              = 2,
  parameter integer CROSSPOINT_DEPTH = 16  // beats in each crosspoint, and in each channel of an input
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

  localparam BEAT_W = 1 + PAYLOAD_W;

  genvar i, o;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [OUTPUTS-1:0]       write, credit;
      wire [VCS+BEAT_W:0]      flit;
      wire [OUTPUTS*2*VCS-1:0] answers;

      sg_replay_row #(
        .OUTPUTS(OUTPUTS), .PAYLOAD_W(PAYLOAD_W), .DEST_W(DEST_W),
        .VCS(VCS), .DEPTH(CROSSPOINT_DEPTH)
      ) u_row (
        .clk_i        (clk_i),
        .rst_i        (rst_i),
        .in_valid_i   (in_valid_i[i]),
        .in_ready_o   (in_ready_o[i]),
        .in_last_i    (in_last_i[i]),
        .in_dest_i    (in_dest_i[i*DEST_W +: DEST_W]),
        .in_payload_i (in_payload_i[i*PAYLOAD_W +: PAYLOAD_W]),
        .write_o      (write),
        .flit_o       (flit),
        .credit_i     (credit),
        .answer_i     (answers)
      );
    end

    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_column
      wire [INPUTS-1:0]        valid, take;
      wire [INPUTS*BEAT_W-1:0] beats;

      for (i = 0; i < INPUTS; i = i + 1) begin : gen_crosspoint
        sg_shared_crosspoint #(.PAYLOAD_W(PAYLOAD_W), .VCS(VCS), .DEPTH(CROSSPOINT_DEPTH)) u_buffer (
          .clk_i    (clk_i),
          .rst_i    (rst_i),
          .write_i  (gen_input[i].write[o]),
          .flit_i   (gen_input[i].flit),
          .credit_o (gen_input[i].credit[o]),
          .answer_o (gen_input[i].answers[o*2*VCS +: 2*VCS]),
          .valid_o  (valid[i]),
          .beat_o   (beats[i*BEAT_W +: BEAT_W]),
          .take_i   (take[i])
        );
      end

      sg_column_exit #(.ROWS(INPUTS), .PAYLOAD_W(PAYLOAD_W)) u_exit (
        .clk_i         (clk_i),
        .rst_i         (rst_i),
        .valid_i       (valid),
        .beat_i        (beats),
        .take_o        (take),
        .out_valid_o   (out_valid_o[o]),
        .out_ready_i   (out_ready_i[o]),
        .out_last_o    (out_last_o[o]),
        .out_payload_o (out_payload_o[o*PAYLOAD_W +: PAYLOAD_W])
      );
    end
  endgenerate

endmodule

`default_nettype wire
