// sg_slices: COUNT register slices in a row, each a cycle.
//
// A wide beat is spread over several slices side by side, which move in step. Each has its own copy of
// the handshake, so that no enable drives more than 128 flip-flops.
`ifndef WITHOUT_LEADS
//
// Before them is a plain register whose enable is a flip-flop. Behind a block RAM, that can become the
// RAM's own output register.
`endif
`default_nettype none

module sg_slices #(
  parameter integer WIDTH = 8,
`ifndef WITHOUT_LEADS
  parameter integer LEADS = 1,  // 0 leaves that register out
`endif
  parameter integer COUNT = 1
) (
  input  wire             clk_i,
  input  wire             rst_i,  // synchronous, active high
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  output wire             out_valid_o,
  input  wire             out_ready_i,
  output wire [WIDTH-1:0] out_data_o
);

  localparam PARTS = (WIDTH + 127) / 128;

  wire [PARTS-1:0] ready, valid;
  wire             unused_twins = ^{ready, valid};

  assign in_ready_o  = ready[0];
  assign out_valid_o = valid[0];

  genvar p, s;
  generate
    for (p = 0; p < PARTS; p = p + 1) begin : gen_part
      localparam LOW  = p * WIDTH / PARTS;
      localparam BITS = (p + 1) * WIDTH / PARTS - LOW;

      wire [COUNT:0]            offered, taken;
      wire [(COUNT+1)*BITS-1:0] words;

`ifndef WITHOUT_LEADS
      reg            valid_q;
      reg [BITS-1:0] word_q;

      always @(posedge clk_i) begin
        valid_q <= !rst_i && (taken[0] ? in_valid_i : valid_q);
        if (taken[0]) word_q <= in_data_i[LOW +: BITS];
      end

      assign {offered[0], words[0 +: BITS]} = LEADS != 0 ? {valid_q, word_q} : {in_valid_i, in_data_i[LOW +: BITS]};
`else
      assign {offered[0], words[0 +: BITS]} = {in_valid_i, in_data_i[LOW +: BITS]};
`endif
      assign {ready[p], valid[p], taken[COUNT]} = {taken[0], offered[COUNT], out_ready_i};
      assign out_data_o[LOW +: BITS]            = words[COUNT*BITS +: BITS];

      for (s = 0; s < COUNT; s = s + 1) begin : gen_slice
        sg_register_slice #(.WIDTH(BITS), .APART(1)) u_slice (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .in_valid_i  (offered[s]),
          .in_ready_o  (taken[s]),
          .in_data_i   (words[s*BITS +: BITS]),
          .out_valid_o (offered[s+1]),
          .out_ready_i (taken[s+1]),
          .out_data_o  (words[(s+1)*BITS +: BITS])
        );
      end
    end
  endgenerate

endmodule

`default_nettype wire
