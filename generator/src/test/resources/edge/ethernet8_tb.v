// Eight gigabit MACs round examples/ethernet8.sw, each with a receive clock up to 250 ppm off.
//
// N.txt has a line for each frame of port N: cycle bytes from to due allowed bad, where due and allowed are
// masks of outputs. A frame carries its port and its line's number behind the addresses. +dead is a mask
// of the outputs that take nothing.
/* verilator lint_off WIDTH */
/* verilator lint_off PINMISSING */
/* verilator lint_off MULTIDRIVEN */
module ethernet8_tb;
  reg clk = 0, rst = 1;
  always #4000 clk = !clk;

  reg [31:0] lengths [0:32767], sources [0:32767], targets [0:32767];
  reg [7:0]  owed [0:32767], allowed [0:32767];
  reg [7:0]  dead = 0, done = 0;
  integer    n, checked = 0;

  task fail(input [8*24-1:0] why, input [31:0] frame);
    begin
      $display("FAIL %0s: line %0d of port %0d", why, frame % 4096, frame / 4096);
      $finish;
    end
  endtask

  function [7:0] byte_of(input [31:0] frame, at);
    reg [47:0] to, from;
    begin
      to   = &targets[frame] ? ~48'd0 : {targets[frame][7:0], targets[frame][15:8], 32'h02};
      from = {sources[frame][7:0], sources[frame][15:8], 32'h02};
      byte_of = at < 6 ? to >> 8*at : at < 12 ? from >> 8*(at - 6) : at < 14 ? frame >> 8*(at - 12) : frame * 7 + at * 13;
    end
  endfunction

  genvar p;
  for (p = 0; p < 8; p = p + 1) begin : mac
    reg        rx = 0, valid = 0, last = 0, bad = 0, ready = 0;
    reg  [7:0] data = 0;
    wire       taken, out_valid, out_last;
    wire [7:0] out_data;
    integer    file, frame = 4096*p - 1, at = 0, cycle = 0, start, a, b, c, d, e, marked;
    reg        loaded = 0;

    initial begin
      file = $fopen({8'd48 + p[7:0], ".txt"}, "r");
      #(137 * p + 1) forever #(3999 + p % 3) rx = !rx;
    end

    always @(posedge rx) begin
      if (valid && !taken) fail("tready fell", frame);
      if (file == 0) fail("no file", 4096 * p);
      cycle = cycle + 1;
      if (!loaded && !done[p]) begin
        loaded  = $fscanf(file, " %d %d %d %d %d %d %d", start, a, b, c, d, e, marked) == 7;
        done[p] = !loaded;
        if (loaded) begin
          frame = frame + 1;
          {lengths[frame], sources[frame], targets[frame], owed[frame], allowed[frame]} = {a, b, c, d[7:0], e[7:0]};
        end
      end
      valid <= loaded && cycle >= start;
      if (loaded && cycle >= start) begin
        {data, last, bad} <= {byte_of(frame, at), at + 1 == a, at + 1 == a && marked != 0};
        loaded = at + 1 != a;
        at     = loaded ? at + 1 : 0;
      end
    end

    // The transmitter rests for 20 bytes after a frame.
    reg [7:0] got [0:2047];
    integer   count = 0, rest = 0, id, k;
    integer   latest [0:7];
    initial for (k = 0; k < 8; k = k + 1) latest[k] = -1;

    always @(posedge clk) if (!rst) begin
      if (count != 0 && !out_valid) fail("a gap", 4096 * p);
      if (rest != 0) rest = rest - 1;
      if (out_valid && ready) begin
        got[count] = out_data;
        count      = count + 1;
        if (out_last) begin
          id = {got[13], got[12]};
          if (!allowed[id][p]) fail("not due", id);
          if (id <= latest[id / 4096]) fail("out of order", id);
          if (count != lengths[id]) fail("wrong length", id);
          for (k = 0; k < count; k = k + 1) if (got[k] != byte_of(id, k)) fail("wrong byte", id);
          {owed[id][p], latest[id / 4096]} = {1'b0, id};
          {count, rest, checked} = {32'd0, 32'd20, checked + 32'd1};
        end
      end
      ready <= rest == 0 && !dead[p];
    end
  end

  ethernet8_ports u_dut (
    .rx0_clk(mac[0].rx), .rx0_rst(rst), .s_eth0_axis_tvalid(mac[0].valid), .s_eth0_axis_tready(mac[0].taken),
    .s_eth0_axis_tdata(mac[0].data), .s_eth0_axis_tlast(mac[0].last), .s_eth0_axis_tuser(mac[0].bad),
    .m_eth0_axis_tvalid(mac[0].out_valid), .m_eth0_axis_tready(mac[0].ready),
    .m_eth0_axis_tdata(mac[0].out_data), .m_eth0_axis_tlast(mac[0].out_last),
    .rx1_clk(mac[1].rx), .rx1_rst(rst), .s_eth1_axis_tvalid(mac[1].valid), .s_eth1_axis_tready(mac[1].taken),
    .s_eth1_axis_tdata(mac[1].data), .s_eth1_axis_tlast(mac[1].last), .s_eth1_axis_tuser(mac[1].bad),
    .m_eth1_axis_tvalid(mac[1].out_valid), .m_eth1_axis_tready(mac[1].ready),
    .m_eth1_axis_tdata(mac[1].out_data), .m_eth1_axis_tlast(mac[1].out_last),
    .rx2_clk(mac[2].rx), .rx2_rst(rst), .s_eth2_axis_tvalid(mac[2].valid), .s_eth2_axis_tready(mac[2].taken),
    .s_eth2_axis_tdata(mac[2].data), .s_eth2_axis_tlast(mac[2].last), .s_eth2_axis_tuser(mac[2].bad),
    .m_eth2_axis_tvalid(mac[2].out_valid), .m_eth2_axis_tready(mac[2].ready),
    .m_eth2_axis_tdata(mac[2].out_data), .m_eth2_axis_tlast(mac[2].out_last),
    .rx3_clk(mac[3].rx), .rx3_rst(rst), .s_eth3_axis_tvalid(mac[3].valid), .s_eth3_axis_tready(mac[3].taken),
    .s_eth3_axis_tdata(mac[3].data), .s_eth3_axis_tlast(mac[3].last), .s_eth3_axis_tuser(mac[3].bad),
    .m_eth3_axis_tvalid(mac[3].out_valid), .m_eth3_axis_tready(mac[3].ready),
    .m_eth3_axis_tdata(mac[3].out_data), .m_eth3_axis_tlast(mac[3].out_last),
    .rx4_clk(mac[4].rx), .rx4_rst(rst), .s_eth4_axis_tvalid(mac[4].valid), .s_eth4_axis_tready(mac[4].taken),
    .s_eth4_axis_tdata(mac[4].data), .s_eth4_axis_tlast(mac[4].last), .s_eth4_axis_tuser(mac[4].bad),
    .m_eth4_axis_tvalid(mac[4].out_valid), .m_eth4_axis_tready(mac[4].ready),
    .m_eth4_axis_tdata(mac[4].out_data), .m_eth4_axis_tlast(mac[4].out_last),
    .rx5_clk(mac[5].rx), .rx5_rst(rst), .s_eth5_axis_tvalid(mac[5].valid), .s_eth5_axis_tready(mac[5].taken),
    .s_eth5_axis_tdata(mac[5].data), .s_eth5_axis_tlast(mac[5].last), .s_eth5_axis_tuser(mac[5].bad),
    .m_eth5_axis_tvalid(mac[5].out_valid), .m_eth5_axis_tready(mac[5].ready),
    .m_eth5_axis_tdata(mac[5].out_data), .m_eth5_axis_tlast(mac[5].out_last),
    .rx6_clk(mac[6].rx), .rx6_rst(rst), .s_eth6_axis_tvalid(mac[6].valid), .s_eth6_axis_tready(mac[6].taken),
    .s_eth6_axis_tdata(mac[6].data), .s_eth6_axis_tlast(mac[6].last), .s_eth6_axis_tuser(mac[6].bad),
    .m_eth6_axis_tvalid(mac[6].out_valid), .m_eth6_axis_tready(mac[6].ready),
    .m_eth6_axis_tdata(mac[6].out_data), .m_eth6_axis_tlast(mac[6].out_last),
    .rx7_clk(mac[7].rx), .rx7_rst(rst), .s_eth7_axis_tvalid(mac[7].valid), .s_eth7_axis_tready(mac[7].taken),
    .s_eth7_axis_tdata(mac[7].data), .s_eth7_axis_tlast(mac[7].last), .s_eth7_axis_tuser(mac[7].bad),
    .m_eth7_axis_tvalid(mac[7].out_valid), .m_eth7_axis_tready(mac[7].ready),
    .m_eth7_axis_tdata(mac[7].out_data), .m_eth7_axis_tlast(mac[7].out_last),
    .clk(clk), .rst(rst)
  );

  // What is not out after the time of three longest frames has piled up, or is lost.
  initial begin
    if (!$value$plusargs("dead=%d", dead)) dead = 0;
    for (n = 0; n < 32768; n = n + 1) {owed[n], allowed[n]} = 0;
    #80000 rst = 0;
    while (!(&done)) @(posedge clk);
    repeat (3 * 1542) @(posedge clk);
    for (n = 0; n < 32768; n = n + 1) if ((owed[n] & ~dead) != 0) fail("lost", n);
    $display("PASS %0d frames", checked);
    $finish;
  end
endmodule
