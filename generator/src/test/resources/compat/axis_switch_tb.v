// Checks axis_switch against a model of what the library's parameters mean. Inputs that are idle or
// disabled carry X. With BUSY, the inputs in that mask send two-beat packets to tdest 0 without pause.
`timescale 1ns / 1ps
module tb;
  parameter S_COUNT = 4, M_COUNT = 4, KEEP_ENABLE = 1, ID_ENABLE = 0, S_ID_WIDTH = 3;
  parameter M_ID_WIDTH = S_ID_WIDTH + $clog2(S_COUNT), M_DEST_WIDTH = 1;
  parameter S_DEST_WIDTH = M_DEST_WIDTH + $clog2(M_COUNT), USER_ENABLE = 1;
  parameter M_BASE = 0, M_TOP = 0, M_CONNECT = {M_COUNT*S_COUNT{1'b1}}, UPDATE_TID = 0;
  parameter S_REG_TYPE = 0, M_REG_TYPE = 2, ARB_TYPE_ROUND_ROBIN = 1, ARB_LSB_HIGH_PRIORITY = 1;
  parameter RESET = 0, BUSY = 0;
  localparam CYCLES = 400, W = 16;

  reg clk, rst = 0;
  always begin clk = 1; #5 clk = 0; #5; end

  reg  [S_COUNT*W-1:0]            s_data;
  reg  [S_COUNT*2-1:0]            s_keep, s_user;
  reg  [S_COUNT-1:0]              s_valid = 0, s_last;
  wire [S_COUNT-1:0]              s_ready;
  reg  [S_COUNT*S_ID_WIDTH-1:0]   s_id;
  reg  [S_COUNT*S_DEST_WIDTH-1:0] s_dest;
  wire [M_COUNT*W-1:0]            m_data;
  wire [M_COUNT*2-1:0]            m_keep, m_user;
  wire [M_COUNT-1:0]              m_valid, m_last;
  reg  [M_COUNT-1:0]              m_ready = 0;
  wire [M_COUNT*M_ID_WIDTH-1:0]   m_id;
  wire [M_COUNT*M_DEST_WIDTH-1:0] m_dest;

  // By position, so the order of the parameters and of the pins is checked too.
  axis_switch #(
    S_COUNT, M_COUNT, W, KEEP_ENABLE, 2, ID_ENABLE, S_ID_WIDTH, M_ID_WIDTH, M_DEST_WIDTH, S_DEST_WIDTH,
    USER_ENABLE, 2, M_BASE, M_TOP, M_CONNECT, UPDATE_TID, S_REG_TYPE, M_REG_TYPE, ARB_TYPE_ROUND_ROBIN,
    ARB_LSB_HIGH_PRIORITY
  ) dut (
    clk, rst, s_data, s_keep, s_valid, s_ready, s_last, s_id, s_dest, s_user,
    m_data, m_keep, m_valid, m_ready, m_last, m_id, m_dest, m_user
  );

  function [7:0] field(input [255:0] all, input integer port, input integer width);
    field = (all >> port*width) & ((1 << width) - 1);
  endfunction

  function [255:0] with_field(input [255:0] all, input integer port, input integer width, input [7:0] value);
    integer b;
    begin
      with_field = all;
      for (b = 0; b < width; b = b + 1) with_field[port*width + b] = value[b];
    end
  endfunction

  // The output for a tdest, or -1.
  function integer route(input integer in, input [7:0] dest);
    integer out;
    begin
      route = -1;
      for (out = 0; out < M_COUNT; out = out + 1) begin
        if (M_BASE == 0 ? dest >> S_DEST_WIDTH - $clog2(M_COUNT) == out
            : M_TOP == 0 ? dest == field(M_BASE, out, S_DEST_WIDTH)
            : dest >= field(M_BASE, out, S_DEST_WIDTH) && dest <= field(M_TOP, out, S_DEST_WIDTH))
          if (M_CONNECT[out*S_COUNT + in]) route = out;
      end
      if (M_COUNT == 1 && M_BASE == 0) route = 0;
    end
  endfunction

  function [7:0] id_out(input integer in);
    integer low;
    begin
      low = M_ID_WIDTH - (UPDATE_TID ? $clog2(S_COUNT) : 0);
      id_out = field(field(s_id, in, S_ID_WIDTH), 0, low) | (UPDATE_TID ? in << low : 0);
      if (!ID_ENABLE) id_out = 0;
    end
  endfunction

  task fail(input [8*32-1:0] why);
    begin
      $display("FAIL cycle %0d: %0s", cycle, why);
      $finish;
    end
  endtask

  reg [36:0] expected [0:S_COUNT*M_COUNT*CYCLES-1];
  integer    sent_at  [0:S_COUNT*M_COUNT*CYCLES-1];
  integer    head [0:S_COUNT*M_COUNT-1], tail [0:S_COUNT*M_COUNT-1];
  integer    target [0:S_COUNT-1], owner [0:M_COUNT-1];
  reg [36:0] beat, stalled_beat [0:M_COUNT-1];
  reg [M_COUNT-1:0] stalled = 0;
  reg [S_COUNT-1:0] begun = 0;
  reg [8*6-1:0]     order = 0;
  reg [255:0]       ids, dests;
  reg               offer;
  integer cycle = 0, seed = 1, delivered = 0, dropped = 0, latency = 99, i, o, flow;

  always @(posedge clk) if ($time > 0) begin
    if (^{s_ready, m_valid} === 1'bx) fail("X on a handshake");
    rst <= RESET && cycle == 100;
    if (cycle == 0 || rst) begin
      for (i = 0; i < S_COUNT*M_COUNT; i = i + 1) {head[i], tail[i]} = {2{i*CYCLES}};
      for (o = 0; o < M_COUNT; o = o + 1) owner[o] = -1;
      {begun, stalled} = 0;
    end

    ids = s_id;
    dests = s_dest;
    for (i = 0; i < S_COUNT; i = i + 1) begin
      if (s_valid[i] && s_ready[i] && !rst) begin
        if (!begun[i]) target[i] = route(i, field(s_dest, i, S_DEST_WIDTH));
        begun[i] = !s_last[i];
        flow = i*M_COUNT + target[i];
        if (target[i] < 0) dropped = dropped + 1;
        else begin
          expected[tail[flow]] = {s_last[i], USER_ENABLE ? s_user[i*2 +: 2] : 2'b00,
            field(field(s_dest, i, S_DEST_WIDTH), 0, M_DEST_WIDTH), id_out(i),
            KEEP_ENABLE ? s_keep[i*2 +: 2] : 2'b11, s_data[i*W +: W]};
          sent_at[tail[flow]] = cycle;
          tail[flow] = tail[flow] + 1;
        end
      end
      if (!s_valid[i] || s_ready[i] || rst) begin
        // A light load first, under which some beats find their way clear.
        offer = BUSY ? BUSY[i] && cycle > 4 : {$random(seed)} % 8 < (cycle < 80 ? 1 : 6);
        offer = offer && (cycle < CYCLES - 20 || begun[i]);
        s_valid[i]       <= offer;
        s_last[i]        <= !offer ? 1'bx : BUSY ? begun[i] : $random(seed) % 3 == 0;
        s_data[i*W +: W] <= offer ? {i[3:0], cycle[11:0]} : 'bx;
        s_keep[i*2 +: 2] <= offer && KEEP_ENABLE ? $random(seed) : 'bx;
        s_user[i*2 +: 2] <= offer && USER_ENABLE ? $random(seed) : 'bx;
        ids   = with_field(ids, i, S_ID_WIDTH, offer && ID_ENABLE ? $random(seed) : 'bx);
        dests = with_field(dests, i, S_DEST_WIDTH, !offer ? 'bx : BUSY ? 0 : $random(seed));
      end
    end
    s_id   <= ids;
    s_dest <= dests;

    for (o = 0; o < M_COUNT; o = o + 1) begin
      beat = {m_last[o], m_user[o*2 +: 2], field(m_dest, o, M_DEST_WIDTH), field(m_id, o, M_ID_WIDTH),
              m_keep[o*2 +: 2], m_data[o*W +: W]};
      if (stalled[o] && (!m_valid[o] || beat !== stalled_beat[o])) fail("a stalled beat moved");
      stalled[o] = m_valid[o] && !m_ready[o] && !rst;
      stalled_beat[o] = beat;
      if (m_valid[o] && m_ready[o] && !rst) begin
        i = beat[15:12];
        flow = i*M_COUNT + o;
        if (head[flow] === tail[flow]) fail("a stray beat");
        if (beat !== expected[head[flow]]) fail("a wrong beat");
        if (owner[o] >= 0 && owner[o] != i) fail("packets interleave");
        if (cycle - sent_at[head[flow]] < latency) latency = cycle - sent_at[head[flow]];
        if (owner[o] < 0 && order[8*5 +: 8] == 0) order = order << 8 | "0" + i;
        owner[o] = m_last[o] ? -1 : i;
        head[flow] = head[flow] + 1;
        delivered = delivered + 1;
      end
      // In the second half the sinks wait to see tvalid.
      m_ready[o] <= BUSY || (cycle < CYCLES / 2 || m_valid[o]) && $random(seed) % 3 != 0;
    end

    cycle = cycle + 1;
    if (cycle == CYCLES + 200) begin
      if (s_valid) fail("an input is stuck");
      for (i = 0; i < S_COUNT*M_COUNT; i = i + 1) if (head[i] != tail[i]) fail("a lost beat");
      $display("PASS delivered=%0d dropped=%0d latency=%0d order=%0s", delivered, dropped, latency, order);
      $finish;
    end
  end
endmodule
