// The race that held matches can lose, on a 2 x 2 fabric named a.
//
// Input p sends 8-beat packets to output p without a pause. The outputs start three
// cycles apart, so input 0 is never free in the same cycle as output 1. Near cycle
// 200, input 0 sends one beat to output 1. With +dead, output 1 never accepts.
module race_tb;
  reg clk = 0, rst = 1, sent = 0;
  reg [2:0] beat0 = 0, beat1 = 0;
  integer cycle = 0, sent_at = 0, waited = -1, delivered = 0;

  wire        victim = cycle >= 200 && beat0 == 0 && !sent;
  wire [1:0]  in_ready, out_valid;
  wire [1:0]  out_ready = {cycle >= 23 && !$test$plusargs("dead"), cycle >= 20};
  wire [63:0] out_data;

  a u_dut (
    .clk(clk), .rst(rst),
    .s_axis_tvalid({2{!rst}}), .s_axis_tready(in_ready), .s_axis_tdata({63'd0, victim}),
    .s_axis_tlast({&beat1, &beat0 || victim}), .s_axis_tdest({1'b1, victim}),
    .m_axis_tvalid(out_valid), .m_axis_tready(out_ready), .m_axis_tdata(out_data));

  always #1 clk = !clk;

  always @(posedge clk) begin
    cycle <= cycle + 1;
    rst   <= 0;
    if (!rst && in_ready[0] && victim) {sent, sent_at} <= {1'b1, cycle};
    if (!rst && in_ready[0] && !victim) beat0 <= beat0 + 1;
    if (!rst && in_ready[1]) beat1 <= beat1 + 1;
    if (out_valid[1] && out_ready[1] && out_data[32]) waited <= cycle - sent_at;
    if (out_valid[0] && cycle >= 200) delivered <= delivered + 1;
    if (cycle == 3200) begin
      $display("%0d %0d", waited, delivered);
      $finish;
    end
  end
endmodule
