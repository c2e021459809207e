// Two 100G MACs send to each other through examples/nic.sw. Time is in picoseconds, and a byte takes 80.
// For each length they send FRAMES frames back to back, and take them no faster than the line does.
/* verilator lint_off WIDTH */
/* verilator lint_off PINMISSING */
module nic_tb;
  localparam FRAMES = 8000;

  integer core_ps = 3333, length = 0, frames = 0, lengths = 0;
  reg     clk = 0, rst = 1;
  reg     pcie = 0;

  initial begin
    if (!$value$plusargs("core_ps=%d", core_ps)) $finish;
    forever begin
      #(core_ps / 2) clk = 1;
      #(core_ps - core_ps / 2) clk = 0;
    end
  end
  always #2000 pcie = !pcie;

  function [511:0] word(input [31:0] mac, frame, beat);
    word = {16{(frame * 32'd40503 + beat) * 32'h9e3779b1 + mac}};
  endfunction

  function [63:0] kept(input [31:0] beat);
    kept = length - 64 * beat >= 64 ? ~64'd0 : ~(~64'd0 << length - 64 * beat);
  endfunction

  wire [1:0]    in_ready, out_valid, out_last;
  wire [1023:0] out_data;
  wire [127:0]  out_keep;
  reg  [63:0]   start;

  genvar c, m;
  for (c = 0; c < 4; c = c + 1) begin : gen_clock
    reg level = 0;  // rx0, tx0, rx1 and tx1 are at 322.27 MHz, out of step
    initial begin
      #(1 + 311 * c);
      forever begin
        #1551 level = 1;
        #1552 level = 0;
      end
    end
  end

  for (m = 0; m < 2; m = m + 1) begin : gen_mac
    reg         valid = 0, last = 0, ready = 0, wrong = 0;
    reg [511:0] data = 0;
    reg [63:0]  keep = 0;
    integer     sent = 0, beat = 0, got = 0, at = 0;
    reg [63:0]  line_free = 0, early = 0, late = 0, delay;

    always @(posedge gen_clock[2*m].level) begin
      if (valid && !in_ready[m]) $display("FAIL tready fell");
      if (frames == 0) sent = 0;
      valid <= 0;
      if (sent < frames && (beat != 0 || $time >= start + sent * 64'd80 * (length + 20))) begin
        {valid, data, keep, last} <= {1'b1, word(m, sent, beat), kept(beat), 64 * beat + 64 >= length};
        beat = 64 * beat + 64 >= length ? 0 : beat + 1;
        sent = sent + (beat == 0);
      end
    end

    // A MAC has a few cycles of slack, by which it evens out the gaps.
    always @(posedge gen_clock[2*m + 1].level) begin
      if (frames == 0) {got, early, late, wrong} = 0;
      if (at != 0 && !out_valid[m]) $display("FAIL a gap in a frame of %0d", length);
      if (out_valid[m] && ready) begin
        if (out_data[512*m +: 8] != word(1 - m, got, at) % 256 || out_keep[64*m +: 64] != kept(at)
            || !out_last[m] && out_data[512*m +: 512] != word(1 - m, got, at))
          wrong = 1;
        if (at == 0) begin
          line_free = (line_free + 12412 > $time ? line_free : $time) + 80 * (length + 20);
          delay     = $time - start - got * 64'd80 * (length + 20);
          if (got >= frames / 5 && got < 2 * frames / 5) early = early + delay;
          if (got >= 4 * frames / 5) late = late + delay;
        end
        at  = out_last[m] ? 0 : at + 1;
        got = got + out_last[m];
      end
      ready <= at != 0 || $time + 6206 >= line_free;
    end

    // The mean delay of the last fifth of the frames is twelve cycles above that of the second, which
    // is more than two clock crossings vary by.
    wire behind = wrong || got != frames || late > early + frames / 5 * 37236;
  end

  nic_ports u_dut (
    .clk(clk), .rst(rst), .pcie_clk(pcie), .pcie_rst(rst),
    .rx0_clk(gen_clock[0].level), .rx0_rst(rst), .tx0_clk(gen_clock[1].level), .tx0_rst(rst),
    .rx1_clk(gen_clock[2].level), .rx1_rst(rst), .tx1_clk(gen_clock[3].level), .tx1_rst(rst),
    .s_mac0_axis_tvalid(gen_mac[0].valid), .s_mac0_axis_tready(in_ready[0]), .s_mac0_axis_tlast(gen_mac[0].last),
    .s_mac0_axis_tdata(gen_mac[0].data), .s_mac0_axis_tkeep(gen_mac[0].keep),
    .s_mac0_axis_tuser(1'b0), .s_mac0_axis_tdest(2'd1), .s_mac0_axis_tprio(1'b0),
    .s_mac1_axis_tvalid(gen_mac[1].valid), .s_mac1_axis_tready(in_ready[1]), .s_mac1_axis_tlast(gen_mac[1].last),
    .s_mac1_axis_tdata(gen_mac[1].data), .s_mac1_axis_tkeep(gen_mac[1].keep),
    .s_mac1_axis_tuser(1'b0), .s_mac1_axis_tdest(2'd0), .s_mac1_axis_tprio(1'b1),
    .m_mac0_axis_tvalid(out_valid[0]), .m_mac0_axis_tready(gen_mac[0].ready), .m_mac0_axis_tlast(out_last[0]),
    .m_mac0_axis_tdata(out_data[511:0]), .m_mac0_axis_tkeep(out_keep[63:0]),
    .m_mac1_axis_tvalid(out_valid[1]), .m_mac1_axis_tready(gen_mac[1].ready), .m_mac1_axis_tlast(out_last[1]),
    .m_mac1_axis_tdata(out_data[1023:512]), .m_mac1_axis_tkeep(out_keep[127:64]),
    .s_dma_axis_tvalid(1'b0), .m_dma_axis_tready(1'b1), .s_cpu_axis_tvalid(1'b0), .m_cpu_axis_tready(1'b1),
    .s_axil_awvalid(1'b0), .s_axil_wvalid(1'b0), .s_axil_arvalid(1'b0)
  );

  task run(input [31:0] bytes, count);
    begin
      {length, frames, start} = {bytes, count, $time};
      #(count * 64'd80 * (bytes + 20));
      repeat (2000) if (gen_mac[0].got != count || gen_mac[1].got != count) #3000;
      if (gen_mac[0].behind || gen_mac[1].behind) $display("behind at %0d", bytes);
      frames  = 0;
      lengths = lengths + 1;
      #10000;
    end
  endtask

  integer n;
  initial begin
    #50000 rst = 0;
    #200000;
    for (n = 64; n <= 256; n = n + 1) run(n, n < 80 ? FRAMES : FRAMES / 8);
    run(9216, 50);
    $display("PASS %0d lengths", lengths);
    $finish(0);
  end
endmodule
