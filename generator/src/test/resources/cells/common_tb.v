// Checks sg_fifo against an array and a counter, and sg_mux against an indexed
// select, at every size from 1 to 17.
module common_tb;
  reg clk = 0, rst = 1;
  integer cycle = 0;

  always #1 clk = !clk;

  always @(posedge clk) begin
    cycle <= cycle + 1;
    rst   <= cycle == 450;
    if (cycle == 1000) begin
      $display("PASS");
      $finish;
    end
  end

  // Phases of 100 cycles: filling, draining, even, and flat out.
  wire [1:0] phase = cycle / 100;

  genvar n;
  generate
    for (n = 1; n <= 17; n = n + 1) begin : gen_size
      localparam LATENCY = n <= 4 ? 1 : 2;

      integer seed = n, pushed = 0, popped = 0;
      integer arrival[0:1023];
      reg valid = 0, ready = 0;
      wire in_ready, out_valid;
      wire [9:0] data;
      wire [$clog2(n+1)-1:0] level;

      sg_fifo #(.WIDTH(10), .DEPTH(n)) u_fifo (
        .clk_i(clk), .rst_i(rst), .level_o(level),
        .in_valid_i(valid), .in_ready_o(in_ready), .in_data_i(valid ? pushed[9:0] : 10'bx),
        .out_valid_o(out_valid), .out_ready_i(ready), .out_data_o(data));

      always @(posedge clk) begin
        valid <= phase == 3 || {$random(seed)} % 4 < (phase == 0 ? 3 : phase == 1 ? 1 : 2);
        ready <= phase == 3 || {$random(seed)} % 4 < (phase == 0 ? 1 : phase == 1 ? 3 : 2);
        if (rst) begin
          popped <= pushed;
        end else begin
          if (level !== pushed - popped) $display("FAIL level, depth %0d", n);
          if (in_ready !== (pushed - popped < n)) $display("FAIL ready, depth %0d", n);
          if (out_valid !== (pushed > popped && cycle >= arrival[popped] + LATENCY))
            $display("FAIL valid, depth %0d", n);
          if (out_valid && data !== popped[9:0]) $display("FAIL data, depth %0d", n);
          if (valid && in_ready) begin
            arrival[pushed] <= cycle;
            pushed <= pushed + 1;
          end
          if (out_valid && ready) popped <= popped + 1;
        end
      end

      // Every word but the picked one is X.
      wire [31:0] index = cycle % n;
      reg [4*n-1:0] words;
      wire [3:0] picked;

      always @* begin
        words = {4*n{1'bx}};
        words[4*index +: 4] = cycle / n;
      end

      sg_mux #(.N(n), .WIDTH(4)) u_mux (
        .data_i(words), .index_i(index[(n > 1 ? $clog2(n) : 1)-1:0]), .data_o(picked));

      always @(posedge clk) if (picked !== words[4*index +: 4]) $display("FAIL mux of %0d", n);
    end
  endgenerate
endmodule
