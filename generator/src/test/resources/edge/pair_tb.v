// Two generated fabrics in a row, both with other parameters than they were described with.
module pair_tb;
  reg clk = 0, far_clk = 0, rst = 1;
  always #10 clk = !clk;
  initial #1 forever #6 far_clk = !far_clk;

  reg  [19:0] sent = 20'hf0000, due = 20'hf0000;
  wire [4:0]  ready, valid, last;
  wire [99:0] data;
  wire        taken, out_valid;
  wire [19:0] out_data;

  a #(.INPUTS(3), .OUTPUTS(5), .DATA_WIDTH(20)) u_a (
    .clk(clk), .rst(rst), .s_axis_tdata({sent, 40'd0}), .s_axis_tvalid({!rst, 2'b00}),
    .s_axis_tready(ready[2:0]), .s_axis_tlast({sent[0], 2'b00}), .s_axis_tdest({3'd4, 6'd0}),
    .m_axis_tdata(data), .m_axis_tvalid(valid), .m_axis_tready({taken, 4'h0}), .m_axis_tlast(last)
  );

  b #(.DATA_WIDTH(20), .DEPTH(5)) u_b (
    .clk(clk), .rst(rst), .far_clk(far_clk), .far_rst(rst), .s_axis_tdata(data[80 +: 20]),
    .s_axis_tvalid(valid[4]), .s_axis_tready(taken), .s_axis_tlast(last[4]), .s_axis_tdest(1'b0),
    .m_axis_tdata(out_data), .m_axis_tvalid(out_valid), .m_axis_tready(1'b1)
  );

  always @(posedge clk) if (!rst && ready[2]) sent <= sent + 1;

  always @(posedge far_clk) if (!rst && out_valid) begin
    if (out_data !== due) $display("FAIL data");
    due <= due + 1;
  end

  initial begin
    repeat (2) @(posedge clk);
    rst <= 1'b0;
    repeat (200) @(posedge clk);
    $display("%0s", due - 20'hf0000 > 80 ? "PASS" : "FAIL slow");
    $finish;
  end
endmodule
