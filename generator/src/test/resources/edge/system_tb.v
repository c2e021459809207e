// Scenes played on the wrapper of a fabric with an 8-bit port eth, a 64-bit port dma and a 32-bit
// port cpu. The register offsets come from the C header.
module system_tb;
  reg clk = 0, rx_clk = 0, rst = 1;
  always #10 clk = !clk;
  initial #1 forever #14 rx_clk = !rx_clk;

  reg  [7:0]  eth_data;
  reg  [63:0] dma_data;
  reg  [7:0]  dma_keep;
  reg  [3:0]  dma_dest;
  reg         eth_valid = 0, eth_last, eth_bad, dma_valid = 0, dma_last, dma_bad = 0, cpu_ready = 1;
  wire [7:0]  out_data;
  wire [3:0]  cpu_keep;
  wire [2:0]  no_route, dropped, high, low;
  wire [95:0] drop_count, discard_count;
  wire        eth_ready, dma_ready, out_valid, out_last, out_keep, cpu_valid, cpu_last, cpu_bad;

  reg  [15:0] address;
  reg  [31:0] wdata;
  reg         wvalid = 0, arvalid = 0;
  wire [31:0] rdata;
  wire [1:0]  bresp, rresp;
  wire        wready, bvalid, arready, rvalid;

  s_ports u_dut (
    .clk(clk), .rst(rst), .rx_clk(rx_clk), .rx_rst(rst),
    .s_eth_axis_tdata(eth_data), .s_eth_axis_tkeep(1'b1), .s_eth_axis_tuser(eth_bad),
    .s_eth_axis_tvalid(eth_valid), .s_eth_axis_tready(eth_ready), .s_eth_axis_tlast(eth_last),
    .s_eth_axis_tdest(4'd2),
    .s_dma_axis_tdata(dma_data), .s_dma_axis_tkeep(dma_keep), .s_dma_axis_tuser(dma_bad),
    .s_dma_axis_tvalid(dma_valid), .s_dma_axis_tready(dma_ready), .s_dma_axis_tlast(dma_last),
    .s_dma_axis_tdest(dma_dest), .s_cpu_axis_tvalid(1'b0), .m_dma_axis_tready(1'b1),
    .m_eth_axis_tdata(out_data), .m_eth_axis_tkeep(out_keep), .m_eth_axis_tvalid(out_valid),
    .m_eth_axis_tready(1'b1), .m_eth_axis_tlast(out_last),
    .m_cpu_axis_tkeep(cpu_keep), .m_cpu_axis_tvalid(cpu_valid), .m_cpu_axis_tready(cpu_ready),
    .m_cpu_axis_tlast(cpu_last), .m_cpu_axis_tuser(cpu_bad),
    .s_axil_awaddr(address), .s_axil_awvalid(wvalid), .s_axil_wdata(wdata), .s_axil_wstrb(4'hf),
    .s_axil_wvalid(wvalid), .s_axil_wready(wready), .s_axil_bresp(bresp), .s_axil_bvalid(bvalid),
    .s_axil_bready(1'b1), .s_axil_araddr(address), .s_axil_arvalid(arvalid),
    .s_axil_arready(arready), .s_axil_rdata(rdata), .s_axil_rresp(rresp), .s_axil_rvalid(rvalid),
    .s_axil_rready(1'b1), .drop_count(drop_count), .discard_count(discard_count),
    .status_no_route(no_route), .status_dropped(dropped), .status_high(high), .status_low(low)
  );

  integer eth_beats = 0, eth_packets = 0, eth_at = 0, cpu_bytes = 0, cpu_good = 0, cpu_cut = 0;
  integer no_routes = 0, drops = 0, failures = 0, n;

  task check(input [8*32-1:0] what, input [31:0] got, want);
    if (got !== want) begin
      $display("FAIL %0s: %0d, not %0d", what, got, want);
      failures = failures + 1;
    end
  endtask

  always @(posedge clk) if (!rst) begin
    if (out_valid) begin
      if (out_keep) check("eth data", out_data, eth_at);
      eth_beats   = eth_beats + 1;
      eth_packets = eth_packets + out_last;
      eth_at      = out_last ? 0 : eth_at + 1;
    end else if (eth_at != 0) check("a gap at eth", 1, 0);
    if (cpu_valid && cpu_ready) begin
      cpu_bytes = cpu_bytes + cpu_keep[0] + cpu_keep[1] + cpu_keep[2] + cpu_keep[3];
      cpu_good  = cpu_good + (cpu_last && !cpu_bad);
      cpu_cut   = cpu_cut + (cpu_last && cpu_bad);
    end
    no_routes = no_routes + no_route[1];
    drops     = drops + dropped[0];
  end

  always @(posedge rx_clk) if (eth_valid) check("eth tready", eth_ready, 1);

  // One beat from dma, whose kept bytes count up from the start of the packet.
  integer dma_at = 0;

  task beat(input [3:0] dest, input [7:0] keep, input last);
    integer b;
    begin
      for (b = 0; b < 8; b = b + 1) begin
        dma_data[b*8 +: 8] <= keep[b] ? dma_at : 8'hee;
        dma_at = dma_at + keep[b];
      end
      if (last) dma_at = 0;
      {dma_valid, dma_dest, dma_keep, dma_last} <= {1'b1, dest, keep, last};
      @(posedge clk) while (!dma_ready) @(posedge clk);
      dma_valid <= 1'b0;
    end
  endtask

  task packet(input [3:0] dest, input integer bytes);
    begin
      repeat ((bytes - 1) / 8) beat(dest, 8'hff, 1'b0);
      beat(dest, 8'hff >> 7 - (bytes - 1) % 8, 1'b1);
    end
  endtask

  task frame(input integer bytes, input bad);
    integer b;
    begin
      for (b = 1; b <= bytes; b = b + 1)
        @(posedge rx_clk) {eth_valid, eth_data, eth_last, eth_bad} <= {1'b1, b[7:0], b == bytes, bad && b == bytes};
      @(posedge rx_clk) eth_valid <= 1'b0;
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
      {address, arvalid} <= {at, 1'b1};
      @(posedge clk) while (!arready) @(posedge clk);
      arvalid <= 1'b0;
      @(posedge clk) while (!rvalid) @(posedge clk);
      check(what, rdata, value);
    end
  endtask

  // Waits for quiet, then compares what has left since the last call.
  task arrived(input [8*32-1:0] scene, input [7:0] packets, beats, good, cut);
    begin
      repeat (200) @(posedge clk);
      check(scene, {eth_packets[7:0], eth_beats[7:0], cpu_good[7:0], cpu_cut[7:0]}, {packets, beats, good, cut});
      {eth_packets, eth_beats, cpu_good, cpu_cut} = 0;
    end
  endtask

  initial begin
    repeat (3) @(posedge clk);
    rst <= 1'b0;
    repeat (20) @(posedge clk);
    read("ports", `S_PORTS, 32'h0003_0003);
    packet(0, 58);
    arrived("58 bytes", 1, 58, 0, 0);
    read("beats in", `S_INPUT1_BEATS, 15);
    read("packets out", `S_OUTPUT0_PACKETS, 1);
    read("stalls of an idle input", `S_INPUT2_STALLS, 0);
    read("no register", 16'h3000, 0);
    check("rresp", rresp, 2);

    beat(0, 8'h00, 0); beat(9, 8'ha5, 0); beat(9, 8'h00, 0); beat(9, 8'h80, 0); beat(9, 8'h00, 1);
    packet(0, 1);
    arrived("sparse and tiny", 2, 6, 0, 0);

    packet(0, 65);
    dma_bad <= 1'b1;
    packet(0, 5);
    dma_bad <= 1'b0;
    packet(0, 64);
    arrived("output FIFO", 1, 64, 0, 0);
    read("too long at the output", `S_OUTPUT0_OVERSIZE, 1);
    read("bad at the output", `S_OUTPUT0_BAD, 1);
    check("discard_count", discard_count[31:0], 2);

    packet(9, 20);
    repeat (9) @(posedge clk);
    read("no route", `S_INPUT1_NO_ROUTE, 1);
    write(`S_ROUTE(9), 32'b001, 0);
    beat(9, 8'hff, 0);
    write(`S_ROUTE(9), 32'b100, 0);
    beat(9, 8'hff, 1);
    packet(9, 8);
    write(`S_ROUTE(9), 32'b101, 2);
    write(`S_INPUT1_PACKETS, 0, 2);
    read("route", `S_ROUTE(9), 32'b100);
    arrived("route table", 1, 16, 1, 0);

    beat(2, 8'hff, 0);
    write(`S_OUTPUT2_ENABLE, 0, 0);
    beat(2, 8'hff, 1);
    packet(2, 8);
    packet(0, 8);
    repeat (20) @(posedge clk);
    write(`S_OUTPUT2_ENABLE, 1, 0);
    write(`S_INPUT1_ENABLE, 0, 0);
    read("enable", `S_INPUT1_ENABLE, 0);
    packet(0, 8);
    arrived("enables", 1, 8, 1, 0);
    write(`S_INPUT1_ENABLE, 1, 0);
    check("status_no_route", no_routes, 3);

    // The frame from eth must pass a packet from dma that has stopped.
    beat(2, 8'hff, 0);
    frame(10, 0);
    arrived("stopped source", 0, 0, 1, 1);
    cpu_bytes = 0;
    beat(2, 8'hff, 1);
    packet(2, 3);
    arrived("source goes on", 0, 0, 1, 0);
    check("only the new packet", cpu_bytes, 3);
    read("source time-outs", `S_INPUT1_TIMEOUTS, 1);

    // The packet for eth must pass those for a dead sink.
    cpu_ready <= 1'b0;
    repeat (3) packet(2, 40);
    packet(0, 9);
    arrived("dead sink", 1, 9, 0, 0);
    cpu_ready <= 1'b1;
    repeat (9) @(posedge clk);
    packet(2, 4);
    arrived("sink revives", 0, 0, 1, 1);
    read("sink time-outs", `S_OUTPUT2_TIMEOUTS, 3);

    frame(12, 1);
    frame(33, 0);
    frame(32, 0);
    arrived("input FIFO", 0, 0, 1, 0);
    read("bad at the input", `S_INPUT0_BAD, 1);
    read("too long at the input", `S_INPUT0_OVERSIZE, 1);
    check("status_dropped", drops, 2);
    check("marks when empty", {high[0], low[0]}, 2'b01);

    // A trickle from dma holds the output, so eth fills up; each frame arrives or is counted.
    fork
      repeat (30) begin
        beat(2, 8'hff, 0);
        repeat (10) @(posedge clk);
      end
      repeat (16) frame(8, 0);
    join
    check("marks when full", {high[0], low[0]}, 2'b10);
    beat(2, 8'hff, 1);
    repeat (200) @(posedge clk);
    n = 16 - (cpu_good - 1);
    check("some frames were dropped", n > 0, 1);
    read("no room", `S_INPUT0_OVERFLOW, n);
    check("drop_count", drop_count[31:0], n + 2);
    if (failures == 0) $display("PASS");
    $finish;
  end

  initial begin
    #400000 $display("FAIL hung");
    $finish;
  end
endmodule
