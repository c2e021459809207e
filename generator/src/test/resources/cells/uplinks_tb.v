// Inputs 0 and 1 of the fabric `a` send packets of two beats to output 4, as fast as they can.
// Outputs 4 to 7 are its uplinks, and output 4 takes a beat in one cycle of +slow=N.
// A beat is {number, input, second, address}. Prints each uplink's beats, or what went wrong.
module uplinks_tb;
  localparam CYCLES = 600;

  reg          clk = 0, rst = 1;
  reg  [1:0]   second = 0;
  reg  [7:0]   begun = 0;
  reg  [9:0]   number[0:1];
  reg  [3:0]   address[0:1];
  reg  [15:0]  first[0:7];
  integer      latest[0:31], port[0:31], beats[0:7];
  integer      cycle = 0, sent = 0, taken = 0, moved = 0, late = 0, slow, n, flow;
  wire [7:0]   in_ready, valid, last;
  wire [127:0] data;
  wire [1:0]   offer = second | {2{cycle < CYCLES}};
  wire [7:0]   ready = {3'b111, cycle % slow == 0 || cycle >= CYCLES, 4'b1111};
  reg  [15:0]  beat;

  a u_dut (
    .clk(clk), .rst(rst), .spread(1'b1),
    .s_axis_tdata({96'd0, number[1], 1'b1, second[1], address[1], number[0], 1'b0, second[0], address[0]}),
    .s_axis_tvalid({6'd0, offer}), .s_axis_tready(in_ready), .s_axis_tlast({6'd0, second}),
    .s_axis_tdest({8{3'd4}}),
    .m_axis_tdata(data), .m_axis_tvalid(valid), .m_axis_tready(ready), .m_axis_tlast(last)
  );

  initial begin
    if (!$value$plusargs("slow=%d", slow)) slow = 1;
    for (n = 0; n < 32; n = n + 1) begin
      {latest[n], port[n]} = {-32'd1, -32'd1};
      {beats[n%8], number[n%2], address[n%2]} = 0;
    end
    repeat (2 * (CYCLES + 150)) #1 clk = !clk;
    if (sent != taken) $display("FAIL: %0d beats in and %0d out", sent, taken);
    $display("%0d %0d %0d %0d %0d %0d", beats[4], beats[5], beats[6], beats[7], moved, late);
    $finish;
  end

  always @(posedge clk) begin
    rst   <= 0;
    cycle <= cycle + 1;
    for (n = 0; n < 2; n = n + 1)
      if (!rst && offer[n] && in_ready[n]) begin
        sent = sent + 1;
        second[n]  <= !second[n];
        address[n] <= $random;
        if (second[n]) number[n] <= number[n] + 1;
      end
    for (n = 0; n < 8; n = n + 1)
      if (!rst && valid[n] && ready[n]) begin
        beat = data[16*n +: 16];
        flow = {beat[5], beat[3:0]};
        if (n < 4 || last[n] !== begun[n] || beat[4] !== begun[n] || begun[n] && beat[15:5] !== first[n][15:5])
          $display("FAIL: %h at output %0d", beat, n);
        if (!begun[n]) begin
          moved = moved + (port[flow] >= 0 && port[flow] != n);
          late  = late + ($signed({1'b0, beat[15:6]}) < latest[flow]);
          {port[flow], latest[flow]} = {n, 22'd0, beat[15:6]};
        end
        {first[n], begun[n]} = {beat, !begun[n]};
        taken    = taken + 1;
        beats[n] = beats[n] + 1;
      end
  end
endmodule
