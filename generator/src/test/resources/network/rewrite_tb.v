// Sends a packet from port 0 to port 1 of a 2x2 mesh, loads routes.hex through the registers, and sends another.
module rewrite_tb;
  reg        clk = 0, rst = 1, valid = 0, write = 0;
  reg [31:0] word = 0;
  reg [31:0] words [0:11];
  wire [3:0] arrived;
  wire       taken;
  integer    n, cycles;

  always #5 clk = !clk;

  f u_dut (
    .clk(clk), .rst(rst), .s_axis_tvalid({3'd0, valid}), .s_axis_tlast(4'hf), .s_axis_tdest(8'd1), .s_axis_tdata(128'd0),
    .m_axis_tvalid(arrived), .m_axis_tready(4'hf),
    .s_axil_awaddr(16'h14), .s_axil_awvalid(write), .s_axil_awready(taken), .s_axil_wdata(word), .s_axil_wstrb(4'hf),
    .s_axil_wvalid(write), .s_axil_bready(1'b1), .s_axil_araddr(16'd0), .s_axil_arvalid(1'b0), .s_axil_rready(1'b1)
  );

  task send;
    begin
      repeat (4) @(negedge clk);
      valid = 1;
      for (cycles = 0; arrived != 4'b0010 && cycles < 50; cycles = cycles + 1) @(negedge clk) valid = 0;
      $display("took %0d cycles", cycles);
    end
  endtask

  initial begin
    $readmemh("routes.hex", words);
    @(negedge clk) rst = 0;
    send;
    for (n = 0; n < 12; n = n + 1) begin
      {write, word} = {1'b1, words[n]};
      while (!taken) @(negedge clk);
      @(negedge clk) write = 0;
      repeat (3) @(negedge clk);
    end
    send;
    $finish;
  end
endmodule
