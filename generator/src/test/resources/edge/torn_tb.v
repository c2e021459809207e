// Three beats of a longer packet enter, one side is reset by itself, and a whole packet follows.
// With +core that side is the fabric's clock, otherwise the input's. Prints the data that came out,
// and the output's count of discarded packets.
module torn_tb;
  reg        clk = 0, port_clk = 0, rst = 1, in_rst = 1, out_rst = 1;
  reg        valid = 0, last = 0;
  reg [7:0]  data = 0;
  wire       ready, out_valid;
  wire [7:0] out_data;
  wire [31:0] discarded;

  always #5 clk = !clk;
  always #3 port_clk = !port_clk;

  a u_fabric (
    .clk(clk), .rst(rst), .rx_clk(port_clk), .rx_rst(in_rst), .tx_clk(port_clk), .tx_rst(out_rst),
    .s_axis_tdata(data), .s_axis_tvalid(valid), .s_axis_tready(ready), .s_axis_tlast(last), .s_axis_tdest(1'b0),
    .m_axis_tdata(out_data), .m_axis_tvalid(out_valid), .m_axis_tready(1'b1), .discard_count(discarded)
  );

  always @(posedge port_clk) if (!out_rst && out_valid) $write("%0d ", out_data);

  task offer(input [7:0] value, input is_last);
    begin
      @(negedge port_clk) {valid, last, data} = {1'b1, is_last, value};
      while (!ready) @(negedge port_clk);
      @(negedge port_clk) valid = 1'b0;
    end
  endtask

  initial begin
    #41 {rst, in_rst, out_rst} = 3'b000;
    #300 offer(1, 0);
    offer(2, 0);
    offer(3, 0);
    #400;
    if ($test$plusargs("core")) begin
      @(negedge clk) rst = 1'b1;
      @(negedge clk) rst = 1'b0;
      #400 offer(4, 1);
    end else begin
      @(negedge port_clk) in_rst = 1'b1;
      @(negedge port_clk) in_rst = 1'b0;
    end
    #400 offer(5, 0);
    offer(6, 1);
    #600 $display("discarded %0d", discarded);
    $finish(0);
  end
endmodule
