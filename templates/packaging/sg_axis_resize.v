// sg_axis_resize: changes a stream's width by a whole factor, if at all. A wide beat has the tag of
// its last part.
`default_nettype none

module sg_axis_resize #(
  parameter integer IN_UNITS  = 1,
  parameter integer OUT_UNITS = 1,
  parameter integer UNIT_W    = 8,
  parameter integer TAG_W     = 2
) (
  input  wire                                clk_i,
  input  wire                                rst_i,      // synchronous, active high
  input  wire                                in_valid_i,
  output wire                                in_ready_o,
  input  wire [TAG_W+(UNIT_W+1)*IN_UNITS:0]  in_data_i,  // {last, tag, keep, data}
  output wire                                out_valid_o,
  input  wire                                out_ready_i,
  output wire [TAG_W+(UNIT_W+1)*OUT_UNITS:0] out_data_o
);

  localparam IN_W  = (UNIT_W + 1)*IN_UNITS;
  localparam OUT_W = (UNIT_W + 1)*OUT_UNITS;

  generate
    if (IN_UNITS == OUT_UNITS) begin : gen_wires
      wire unused = &{1'b0, clk_i, rst_i};

      assign {in_ready_o, out_valid_o, out_data_o} = {out_ready_i, in_valid_i, in_data_i};
    end else begin : gen_resized
      // To the upsizer all of the tag is flags, below a head of one bit.
      wire [TAG_W+IN_W+1:0]  in = {in_data_i[TAG_W+IN_W], 1'b0, in_data_i[TAG_W+IN_W-1:0]};
      wire [TAG_W+OUT_W+1:0] out;
      wire                   unused = out[TAG_W+OUT_W];

      assign out_data_o = {out[TAG_W+OUT_W+1], out[TAG_W+OUT_W-1:0]};

      if (IN_UNITS < OUT_UNITS) begin : gen_wider
        sg_upsizer #(
          .IN_UNITS(IN_UNITS), .OUT_UNITS(OUT_UNITS), .UNIT_W(UNIT_W), .TAG_W(TAG_W + 1), .FLAGS_W(TAG_W), .MODE(2)
        ) u_upsizer (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .in_valid_i  (in_valid_i),
          .in_ready_o  (in_ready_o),
          .in_data_i   (in),
          .out_valid_o (out_valid_o),
          .out_ready_i (out_ready_i),
          .out_data_o  (out)
        );
      end else begin : gen_narrower
        sg_downsizer #(
          .IN_UNITS(IN_UNITS), .OUT_UNITS(OUT_UNITS), .UNIT_W(UNIT_W), .TAG_W(TAG_W + 1), .FLAGS_W(0)
        ) u_downsizer (
          .clk_i       (clk_i),
          .rst_i       (rst_i),
          .in_valid_i  (in_valid_i),
          .in_ready_o  (in_ready_o),
          .in_data_i   (in),
          .out_valid_o (out_valid_o),
          .out_ready_i (out_ready_i),
          .out_data_o  (out)
        );
      end
    end
  endgenerate

endmodule

`default_nettype wire
