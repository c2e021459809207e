// Scenes played on a fabric r of two ports. The register offsets come from the C header, and tell
// which scenes suit it.
module registers_tb;
  reg clk = 0, rst = 1;
  always #10 clk = !clk;

  reg  [1:0]  valid = 0, last = 0, dest = 0, ready = 3;
  reg  [7:0]  keep = 0;
  wire [1:0]  taken, out_valid, out_last;
  wire [63:0] out_data;
  reg  [15:0] address = 0;
  reg  [31:0] wdata = 0;
  reg         wvalid = 0, arvalid = 0;
  wire [31:0] rdata;
  wire [1:0]  bresp;
  wire        wready, bvalid, arready, rvalid, irq;

  r u_dut (
    .clk(clk), .rst(rst),
    .s_axis_tdata({32'd1, 32'd0}), .s_axis_tkeep(keep), .s_axis_tuser(2'd0), .s_axis_tvalid(valid),
    .s_axis_tready(taken), .s_axis_tlast(last),
`ifdef R_INTERRUPT_ENABLE
    .s_axis_tdest(dest), .irq(irq),
`endif
    .m_axis_tdata(out_data), .m_axis_tvalid(out_valid), .m_axis_tready(ready), .m_axis_tlast(out_last),
    .s_axil_awaddr(address), .s_axil_awvalid(wvalid), .s_axil_wdata(wdata), .s_axil_wstrb(4'hf),
    .s_axil_wvalid(wvalid), .s_axil_wready(wready), .s_axil_bresp(bresp), .s_axil_bvalid(bvalid),
    .s_axil_bready(1'b1), .s_axil_araddr(address), .s_axil_arvalid(arvalid),
    .s_axil_arready(arready), .s_axil_rdata(rdata), .s_axil_rvalid(rvalid), .s_axil_rready(1'b1)
  );

  integer failures = 0, o;

  task check(input [8*32-1:0] what, input [31:0] got, want);
    if (got !== want) begin
      $display("FAIL %0s: %h, not %h", what, got, want);
      failures = failures + 1;
    end
  endtask

  // A hex digit for each beat at an output: 1 and 2 for the inputs, and 8 more with tlast.
  reg [31:0] seen [0:1];
  always @(posedge clk)
    for (o = 0; o < 2; o = o + 1)
      if (rst) seen[o] = 0;
      else if (out_valid[o] && ready[o]) seen[o] = seen[o] << 4 | out_last[o] << 3 | out_data[32*o] + 1;

  task beat(input port, to, input [3:0] bytes, input ends);
    begin
      {valid[port], dest[port], keep[4*port +: 4], last[port]} <= {1'b1, to, bytes, ends};
      @(posedge clk) while (!taken[port]) @(posedge clk);
      valid[port] <= 1'b0;
    end
  endtask

  task write(input [15:0] at, input [31:0] value, input [1:0] response);
    begin
      {address, wdata, wvalid} <= {at, value, 1'b1};
      @(posedge clk) while (!wready) @(posedge clk);
      wvalid <= 1'b0;
      @(posedge clk) while (!bvalid) @(posedge clk);
      check("bresp", bresp, response);
    end
  endtask

  task read(input [8*32-1:0] what, input [15:0] at, input [31:0] value);
    begin
      repeat (20) @(posedge clk);
      {address, arvalid} <= {at, 1'b1};
      @(posedge clk) while (!arready) @(posedge clk);
      arvalid <= 1'b0;
      @(posedge clk) while (!rvalid) @(posedge clk);
      check(what, rdata, value);
    end
  endtask

  initial begin
    @(posedge clk) rst <= 0;
`ifdef R_COMMIT
    beat(0, 0, 15, 0);
    write(`R_OUTPUT0_SOURCE, 1, 0);
    write(`R_OUTPUT1_SOURCE, 0, 0);
    write(`R_OUTPUT1_SOURCE, 2, 2);
    beat(1, 0, 15, 1);
    write(`R_COMMIT, 1, 0);
    read("waits for the packet", `R_COMMIT, 1);
    {valid[1], last[1]} <= 2'b11;
    read("holds the other input", `R_OUTPUT0_SOURCE, 1);
    valid[1] <= 1'b0;
    beat(0, 0, 15, 1);
    read("in force", `R_COMMIT, 0);
    beat(0, 0, 15, 1);
    beat(1, 0, 15, 1);
    write(`R_OUTPUT0_SOURCE, 32'h8000_0000, 0);
    write(`R_COMMIT, 1, 0);
    beat(1, 0, 15, 1);
    read("no source", `R_OUTPUT0_SOURCE, 32'h8000_0000);
    check("output 0", seen[0], 'h19a);
    check("output 1", seen[1], 'ha9);
`elsif R_RULE0_INPUTS
    // Each input's data is its number. A new rule takes the packets that start with 1 to output 1.
    beat(1, 0, 15, 1);
    write(`R_RULE0_VALUE0, 1, 0);
    write(`R_RULE0_MASK0, 255, 0);
    write(`R_RULE0_OUTPUTS, 2, 0);
    write(`R_RULE0_INPUTS, 3, 0);
    beat(1, 0, 15, 1);
    beat(0, 0, 15, 1);
    read("rule", `R_RULE0_MASK0, 255);
    check("output 0", seen[0], 'ha9);
    check("output 1", seen[1], 'ha);
`else
    // A source pauses in mid-packet, and another waits for its output.
    write(`R_INTERRUPT_ENABLE, 'b01000, 0);
    read("no owner", `R_OUTPUT1_OWNER, 32'h8000_0000);
    beat(1, 1, 15, 0);
    repeat (8) @(posedge clk);
    repeat (3) beat(0, 1, 3, 1);
    read("owner", `R_OUTPUT1_OWNER, 1);
    read("paused", `R_INPUT1_STATE, 'b0011);
    read("queue", `R_INPUT0_OUTPUT1_QUEUE, 32'h0003_0003);
    check("no interrupt yet", irq, 0);
    repeat (1024) @(posedge clk);
    read("stuck", `R_INPUT1_STATE, 'b1011);
    check("interrupt", irq, 1);
    beat(1, 1, 1, 1);
    read("drained", `R_INPUT0_OUTPUT1_QUEUE, 32'h0003_0000);
    read("bytes", `R_OUTPUT1_BYTES, 4 + 1 + 3 * 2);
    write(`R_INTERRUPT_PENDING, 'b11111, 0);
    write(`R_CLEAR_PEAKS, 1, 0);
    read("cleared", `R_INPUT0_OUTPUT1_QUEUE, 0);
    check("interrupt cleared", irq, 0);

    // Output 0 dies with a full FIFO, and blocks a packet for output 1 until it is disabled.
    ready[0] <= 1'b0;
    seen[1] = 0;
    repeat (40) beat(0, 0, 15, 1);
    beat(0, 1, 15, 1);
    repeat (400) @(posedge clk);
    read("fill", `R_OUTPUT0_FILL, 16);
    read("sink waits", `R_OUTPUT0_STATE, 'b0100);
    check("blocked", seen[1], 0);
    write(`R_OUTPUT0_ENABLE, 0, 0);
    repeat (400) @(posedge clk);
    check("freed", seen[1], 9);
    read("loss is pending", `R_INTERRUPT_PENDING, 'b00100);
    ready[0] <= 1'b1;
    repeat (40) @(posedge clk);
    read("empty", `R_OUTPUT0_FILL, 0);
    read("peak", `R_OUTPUT0_PEAK, 16);
`endif
    if (failures == 0) $display("PASS");
    $finish;
  end

  initial begin
    #1000000 $display("FAIL hung");
    $finish;
  end
endmodule
