// Checks axis_ram_switch, and axis_arb_mux with MUX, with numbered packets of random lengths.
//
// A packet's words count up from its number, and its tid is that number. What the status pins call good
// must arrive in order, whole and without a gap; nothing else may.
`timescale 1ns / 1ps
module tb;
  parameter S = 3, M = 2, SK = 1, MK = 1, DEPTH = 64, LONGEST = 40, BAD = 0, FULL = 0, RR = 1, LOW = 1, MUX = 0;
  parameter READY = 4;  // of 8 cycles
  localparam CYCLES = 3000, SENT = 256;

  reg clk = 0;
  always #5 clk = !clk;

  reg  [S*SK*8-1:0] s_data;
  reg  [S*SK-1:0]   s_keep;
  reg  [S-1:0]      s_valid = 0, s_last, s_user;
  reg  [S*8-1:0]    s_id;
  reg  [S*2-1:0]    s_dest;
  wire [S-1:0]      s_ready, overflow, bad, good;
  wire [M*MK*8-1:0] m_data;
  wire [M*MK-1:0]   m_keep;
  wire [M-1:0]      m_valid, m_last, m_user, m_dest;
  reg  [M-1:0]      m_ready = 0;
  wire [M*10-1:0]   m_id;

  `define PINS clk, 1'b0, s_data, s_keep, s_valid, s_ready, s_last, s_id, s_dest, s_user, \
               m_data, m_keep, m_valid, m_ready, m_last, m_id
`ifdef MUX
  wire [1:0] dest;
  axis_arb_mux #(S, SK*8, SK > 1, SK, 1, 8, 10, 1, 2, 1, 1, 1, 1, RR, LOW) dut (`PINS, dest, m_user);
  assign {m_dest, overflow, bad, good} = {dest[0], {2*S{1'b0}}, s_valid & s_ready & s_last};
`else
  axis_ram_switch #(
    DEPTH, 4, 0, S, M, SK*8, SK > 1, SK, MK*8, MK > 1, MK, 1, 8, 10, 1, 2, 1, 1, 1'b1, 1'b1, BAD, FULL, 0, 0,
    {M*S{1'b1}}, 1, RR, LOW, 2
  ) dut (`PINS, m_dest, m_user, overflow, bad, good);
`endif

  // For each packet of each input.
  integer length[0:S*SENT-1], target[0:S*SENT-1];
  reg     marked[0:S*SENT-1], lost[0:S*SENT-1], seen[0:S*SENT-1];
  integer sending[0:S-1], at[0:S-1], judged[0:S-1], next[0:S*M-1], got[0:M-1];
  integer cycle = 0, seed = 1, delivered = 0, overflows = 0, bads = 0, i, k, n, from;

  task fail(input [8*40-1:0] why);
    begin $display("FAIL: %0s in cycle %0d", why, cycle); $finish; end
  endtask

  initial begin
    for (n = 0; n < S*SENT; n = n + 1) begin
      length[n] = 1 + {$random(seed)} % (n % 3 == 0 ? LONGEST : 6);
      target[n] = {$random(seed)} % M;
      {marked[n], lost[n], seen[n]} = {{$random(seed)} % 5 == 0, 2'b00};
    end
    for (i = 0; i < S; i = i + 1) {sending[i], at[i], judged[i]} = 0;
    for (i = 0; i < S*M; i = i + 1) next[i] = 0;
    for (i = 0; i < M; i = i + 1) got[i] = 0;
  end

  always @(posedge clk) begin
    for (i = 0; i < S; i = i + 1) begin
      n = i*SENT + judged[i];
      if (overflow[i] || bad[i] || good[i]) begin
        lost[n] = !good[i];
        if (overflow[i] ? FULL == 0 && length[n] <= DEPTH : length[n] > DEPTH && !MUX || bad[i] != (BAD && marked[n]))
          fail("a wrong status");
        {judged[i], overflows, bads} = {judged[i] + 32'd1, overflows + overflow[i], bads + bad[i]};
      end

      if (s_valid[i] && s_ready[i]) {sending[i], at[i]} = s_last[i] ? {sending[i] + 32'd1, 32'd0} : {sending[i], at[i] + SK};
      if (!s_valid[i] || s_ready[i]) begin
        n = i*SENT + sending[i];
        s_valid[i] <= (cycle < CYCLES || at[i] > 0) && sending[i] < SENT && {$random(seed)} % 8 != 0;
        for (k = 0; k < SK; k = k + 1) begin
          s_data[(i*SK + k)*8 +: 8] <= sending[i] + at[i] + k;
          s_keep[i*SK + k]          <= at[i] + k < length[n];
        end
        s_last[i]        <= at[i] + SK >= length[n];
        s_user[i]        <= at[i] + SK >= length[n] && marked[n];
        s_id[i*8 +: 8]   <= sending[i];
        s_dest[i*2 +: 2] <= {target[n][0], sending[i][0]};
      end
    end

    for (i = 0; i < M; i = i + 1) begin
      if (got[i] > 0 && !m_valid[i] && !MUX) fail("a gap");
      if (m_valid[i] && m_ready[i]) begin
        from = m_id[i*10 + 8 +: 2];
        n    = from*SENT + m_id[i*10 +: 8];
        if (target[n] !== i || lost[n] || n < next[from*M + i] || m_dest[i] !== n[0]) fail("a wrong packet");
        for (k = 0; k < MK; k = k + 1) if (m_keep[i*MK + k]) begin
          if (m_data[(i*MK + k)*8 +: 8] !== (n + got[i]) % 256) fail("wrong data");
          got[i] = got[i] + 1;
        end
        if (m_last[i]) begin
          if (got[i] != length[n] || m_user[i] !== marked[n]) fail("a wrong end");
          {got[i], seen[n], next[from*M + i], delivered} = {32'd0, 1'b1, n + 32'd1, delivered + 32'd1};
        end
      end
      m_ready[i] <= {$random(seed)} % 8 < READY || cycle > CYCLES;
    end

    cycle = cycle + 1;
    if (cycle == CYCLES + 800) begin
      for (n = 0; n < S*SENT; n = n + 1) if (n % SENT < sending[n / SENT] && seen[n] == lost[n]) fail("a lost packet");
      $display("PASS delivered=%0d overflows=%0d bads=%0d", delivered, overflows, bads);
      $finish;
    end
  end
endmodule
