// Resets either side of sg_clock_crossing, or of sg_packet_fifo, at random, for one cycle, while clocks stop and start.
// A beat is {last, head, bad, serial, index}; packet n has n % 7 + 1 beats.
module crossing_tb;
  integer in_half, out_half, seed = 1;
  reg in_clk = 0, out_clk = 0, in_runs = 1, out_runs = 1, in_rst = 1, out_rst = 1, hostile = 0;

  initial begin
    if (!$value$plusargs("in=%d", in_half) || !$value$plusargs("out=%d", out_half)) $finish;
    fork
      forever #(2 * in_half) if (in_runs || in_clk) in_clk = !in_clk;
      #1 forever #(2 * out_half) if (out_runs || out_clk) out_clk = !out_clk;
    join
  end

  reg  [15:0] serial = 1;
  reg  [2:0]  index = 0;
  reg         valid = 0, ready = 0;
  wire        in_ready, out_valid, last, head, bad;
  wire [15:0] got_serial;
  wire [2:0]  got_index;
  wire [21:0] beat = {last, head, bad, got_serial, got_index};

`ifdef FIFO
  localparam CLOSES = 0;
  sg_packet_fifo #(.WIDTH(22), .DEPTH(16), .HEADS(4), .HEAD_W(1), .BAD_BIT(19)) u_dut (
`else
  localparam CLOSES = 1;
  sg_clock_crossing #(.WIDTH(22), .DEPTH(8), .HEAD_W(1), .BAD_BIT(19)) u_dut (
`endif
    .in_clk_i(in_clk), .in_rst_i(in_rst), .in_valid_i(valid), .in_ready_o(in_ready),
    .in_data_i({index == serial % 7, serial[0], 1'b0, serial, index}),
    .out_clk_i(out_clk), .out_rst_i(out_rst), .out_valid_o(out_valid), .out_ready_i(ready),
    .out_data_o({last, head, bad, got_serial, got_index})
  );

  task fail(input [8*16-1:0] what);
    begin
      $display("FAIL %0s", what);
      $finish;
    end
  endtask

  // Packets up to `stale` began before the latest reset; the output has had `since` edges to know.
  integer stale = 0, since = 0, resets = 0, closed = 0, whole = 0, previous = 0, due = 0;
  reg        stalled = 0;
  reg [21:0] shown;

  task note_reset;
    if (hostile) begin
      stale  = index == 0 ? serial - 1 : serial;
      since  = 0;
      resets = resets + 1;
    end
  endtask

  always @(posedge in_clk) begin
    if (in_rst) begin
      note_reset;
      {valid, index} <= 0;
      serial <= serial + 1;
    end else if (!valid || in_ready) begin
      valid <= $random(seed) % 4 != 0;
      if (valid) index <= index == serial % 7 ? 0 : index + 1;
      if (valid && index == serial % 7) serial <= serial + 1;
    end
  end

  always @(posedge out_clk) begin
    if (out_rst) begin
      note_reset;
      due = 0;
    end else begin
      if (stalled && (!out_valid || beat !== shown)) fail("unstable");
      if (out_valid === 1'bx) fail("unknown");
      if (out_valid && !stalled && !bad && got_serial <= stale && since > 4 && !waited && (CLOSES || due == 0))
        fail("old");
      if (!CLOSES && due != 0 && !out_valid) fail("torn");
      if (out_valid && head !== got_serial[0] && !bad) fail("head");
      if (out_valid && ready) begin
        if (bad) begin
          if (due == 0 || !last || head != previous[0]) fail("bad closing");
          closed = closed + 1;
        end else if (got_index !== due || (due != 0 && got_serial != previous)) fail("joined");
        else if (due == 0 && got_serial <= previous) fail("repeated");
        else if (due == 0 && got_serial != previous + 1 && previous > stale + 1) fail("lost");
        else begin
          previous = got_serial;
          whole    = whole + last;
        end
        due = last ? 0 : due + 1;
      end
      since = since + 1;
    end
    stalled = out_valid && !ready && !out_rst;
    shown   = beat;
    ready <= $random(seed) % 3 != 0;
  end

  // One beat may have been read while the closing beat of an earlier reset was in its way.
  reg waited = 0;
  always @(posedge out_clk) waited <= out_valid && bad;

  integer round, slow, mark;

  initial begin
    #3 slow = 4 * (in_half > out_half ? in_half : out_half);
    #(2 * slow);
    @(negedge in_clk) in_rst = 0;
    @(negedge out_clk) out_rst = 0;
    hostile = 1;
    for (round = 0; round < 120; round = round + 1) begin
      #(slow * ({$random(seed)} % 40));
      if ($random(seed) & 1) begin
        out_runs = round % 3 != 0;
        @(negedge in_clk) in_rst = 1;
        @(negedge in_clk) in_rst = 0;
      end else begin
        in_runs = round % 3 != 0;
        @(negedge out_clk) out_rst = 1;
        @(negedge out_clk) out_rst = 0;
      end
      if (round % 3 == 0) #(slow * 20);
      {in_runs, out_runs} = 2'b11;
    end
    mark = whole;
    #(slow * 200);
    if (whole < mark + 15) fail("stuck");
    else if (CLOSES && closed < 10 || resets < 100) fail("untested");
    else $display("PASS");
    $finish;
  end
endmodule
