// Drives a fabric a of three 32-bit ports with two classes. Input i sends packets of +lengthI beats,
// in turn for the outputs and classes +firstI and +secondI (2 * output + class), whether or not
// +blind lets it wait. Prints the beats of each input and class that left in the second half.
module steady_tb;
  reg         clk = 0, rst = 1;
  reg  [2:0]  valid = 0, last, prio, sinks, blind;
  reg  [5:0]  dest;
  reg  [95:0] data;
  wire [2:0]  ready, out_valid;
  wire [95:0] out_data;
  integer     length [0:2], first [0:2], second [0:2], sent [0:2], got [0:5];
  integer     cycle = 0, i, flow;
  reg [8*16-1:0] name;

  always #1 clk = !clk;

  a u_fabric (
    .clk(clk), .rst(rst), .s_axis_tdata(data), .s_axis_tvalid(valid), .s_axis_tready(ready), .s_axis_tlast(last),
    .s_axis_tdest(dest), .s_axis_tprio(prio), .m_axis_tdata(out_data), .m_axis_tvalid(out_valid), .m_axis_tready(sinks));

  initial begin
    if (!$value$plusargs("sinks=%b", sinks)) sinks = 3'b111;
    if (!$value$plusargs("blind=%b", blind)) blind = 3'b000;
    for (i = 0; i < 3; i = i + 1) begin
      $sformat(name, "length%0d=%%d", i);
      if (!$value$plusargs(name, flow)) flow = 0;
      length[i] = flow;
      $sformat(name, "first%0d=%%d", i);
      if (!$value$plusargs(name, flow)) flow = 0;
      first[i] = flow;
      $sformat(name, "second%0d=%%d", i);
      if (!$value$plusargs(name, flow)) flow = first[i];
      second[i] = flow;
      {sent[i], got[2*i], got[2*i + 1]} = 0;
    end
  end

  always @(posedge clk) begin
    rst   <= 0;
    cycle <= cycle + 1;
    for (i = 0; i < 3; i = i + 1) begin
      if (valid[i] && (ready[i] || blind[i])) sent[i] = sent[i] + 1;
      if (length[i] != 0) begin
        flow = sent[i] / length[i] % 2 ? second[i] : first[i];
        valid[i]                    <= cycle > 20;
        last[i]                     <= sent[i] % length[i] == length[i] - 1;
        {dest[2*i +: 2], prio[i]}   <= flow;
        data[32*i +: 32]            <= 2*i + flow % 2;
      end
      if (cycle >= 1600 && out_valid[i] && sinks[i]) got[out_data[32*i +: 3]] = got[out_data[32*i +: 3]] + 1;
    end
    if (cycle == 3199) begin
      $display("PASS %0d %0d %0d %0d %0d %0d", got[0], got[1], got[2], got[3], got[4], got[5]);
      $finish;
    end
  end
endmodule
