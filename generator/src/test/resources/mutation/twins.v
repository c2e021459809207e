// twins: a fabric `a` and its mutant `b` under the same legal traffic, which the solver picks.
//
// differs_o rises if a user could tell them apart at the pins.
module twins #(
  parameter PORTS  = 2,
  parameter DEST_W = 1,
  parameter PRIO_W = 1
) (
  input  wire                    clk_i,
  input  wire                    reset_i,
  input  wire [PORTS-1:0]        valid_i,
  input  wire [PORTS-1:0]        last_i,
  input  wire [PORTS-1:0]        data_i,
  input  wire [PORTS*DEST_W-1:0] dest_i,
  input  wire [PORTS*PRIO_W-1:0] prio_i,
  input  wire [PORTS-1:0]        ready_i,
  output wire                    differs_o
);

  reg                    started = 1'b0;
  reg [PORTS-1:0]        valid, last, data;
  reg [PORTS*DEST_W-1:0] dest;
  reg [PORTS*PRIO_W-1:0] prio;

  wire                    rst = reset_i || !started;
  wire [PORTS-1:0]        a_ready, a_valid, a_last, a_data, b_ready, b_valid, b_last, b_data, beat;
  wire [PORTS*DEST_W-1:0] a_dest, b_dest;

  always @(posedge clk_i) started <= 1'b1;

  genvar p;
  for (p = 0; p < PORTS; p = p + 1) begin : gen_port
    always @(posedge clk_i)
      if (rst) valid[p] <= 1'b0;
      else if (!valid[p] || a_ready[p]) begin
        {valid[p], last[p], data[p]} <= {valid_i[p], last_i[p], data_i[p]};
        dest[p*DEST_W +: DEST_W]     <= dest_i[p*DEST_W +: DEST_W];
        prio[p*PRIO_W +: PRIO_W]     <= prio_i[p*PRIO_W +: PRIO_W];
      end

    assign beat[p] = {a_last[p], a_data[p], a_dest[p*DEST_W +: DEST_W]}
                  != {b_last[p], b_data[p], b_dest[p*DEST_W +: DEST_W]};
  end

  assign differs_o = !rst && |(valid & (a_ready ^ b_ready) | a_valid ^ b_valid | a_valid & beat);

  a #(.DATA_WIDTH(1)) u_a (
`ifdef CLASSES
    .s_axis_tprio(prio),
`endif
    .clk(clk_i), .rst(rst), .s_axis_tvalid(valid), .s_axis_tready(a_ready), .s_axis_tlast(last),
    .s_axis_tdata(data), .s_axis_tdest(dest), .m_axis_tvalid(a_valid), .m_axis_tready(ready_i),
    .m_axis_tlast(a_last), .m_axis_tdata(a_data), .m_axis_tdest(a_dest)
  );

  b #(.DATA_WIDTH(1)) u_b (
`ifdef CLASSES
    .s_axis_tprio(prio),
`endif
    .clk(clk_i), .rst(rst), .s_axis_tvalid(valid), .s_axis_tready(b_ready), .s_axis_tlast(last),
    .s_axis_tdata(data), .s_axis_tdest(dest), .m_axis_tvalid(b_valid), .m_axis_tready(ready_i),
    .m_axis_tlast(b_last), .m_axis_tdata(b_data), .m_axis_tdest(b_dest)
  );

endmodule
