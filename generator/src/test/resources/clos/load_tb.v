// Loads a design named f with each line of cases.txt: every input's output, then the words.
//
// Inputs send packets without a pause. One whose output changes ends its packet during the load,
// and goes on after it. No input may ever be stopped, as it would be if a circuit were missing or
// had to be routed, and every beat must arrive in order at its output.
`default_nettype none

module f_tb;
  localparam PORTS  = `PORTS;  // 16 at most
  localparam WORDS  = `WORDS;
  localparam DEST_W = $clog2(PORTS);
  localparam BEATS  = 16, MOST_CYCLES = 60;

  reg                    clk = 1'b0, rst = 1'b1, load_valid = 1'b0, load_last = 1'b0;
  reg [31:0]             load_data, word;
  reg [PORTS-1:0]        sending = 0, moving = 0;
  reg [PORTS*DEST_W-1:0] dest = 0, next;
  reg [PORTS*8-1:0]      sent = 0, received = 0;

  wire                load_ready;
  wire [PORTS-1:0]    valid, ready, last, arrives;
  wire [PORTS*16-1:0] data, arrived;  // {input, output, count}

  f u_fabric (
    .clk(clk), .rst(rst), `FAILED
    .load_valid(load_valid), .load_ready(load_ready), .load_last(load_last), .load_data(load_data),
    .s_axis_tvalid(valid), .s_axis_tready(ready), .s_axis_tlast(last), .s_axis_tdest(dest), .s_axis_tdata(data),
    .m_axis_tvalid(arrives), .m_axis_tready({PORTS{1'b1}}), .m_axis_tdata(arrived)
  );

  always #1 clk = !clk;

  task fail(input [8*32-1:0] why);
    begin
      $display("FAIL case %0d: %0s", cases, why);
      $finish(0);
    end
  endtask

  genvar p;
  generate
    for (p = 0; p < PORTS; p = p + 1) begin : gen_port
      wire [7:0] count = sent[8*p +: 8];
      wire [3:0] to    = dest[p*DEST_W +: DEST_W];
      wire [3:0] from  = arrived[16*p + 12 +: 4];

      assign valid[p]         = sending[p] && (!moving[p] || count % BEATS != 0);
      assign last[p]          = count % BEATS == BEATS - 1;
      assign data[16*p +: 16] = {p[3:0], to, count};

      always @(posedge clk) if (!rst) begin
        if (valid[p]) sent[8*p +: 8] <= count + 1;
        if (sending[p] && ready[p] !== 1'b1) fail("an input is stopped");
        if (arrives[p] !== 1'b0) begin
          if (arrived[16*p +: 12] !== {p[3:0], received[8*from +: 8]}) fail("a beat is out of place");
          received[8*from +: 8] <= received[8*from +: 8] + 1;
        end
      end
    end
  endgenerate

  integer file, n, target, fields, cycles, cases = 0;

  initial begin
    file = $fopen("cases.txt", "r");
    @(posedge clk) rst <= 1'b0;
    while ($fscanf(file, " %d", target) == 1) begin
      for (n = 0; n < PORTS; n = n + 1) begin
        if (n > 0) fields = $fscanf(file, " %d", target);
        next[n*DEST_W +: DEST_W] = target;
        moving[n] <= target != dest[n*DEST_W +: DEST_W];
      end
      for (n = 0; n < WORDS; n = n + 1) begin
        fields = $fscanf(file, " %h", word);
        {load_valid, load_last, load_data} <= {1'b1, n == WORDS - 1, word};
        @(posedge clk) if (load_ready !== 1'b1) fail("a word is refused");
      end
      load_valid <= 1'b0;
      @(posedge clk);
      for (cycles = WORDS; !load_ready; cycles = cycles + 1) @(posedge clk) if (cycles == MOST_CYCLES) fail("the load never ends");
      if (cases == 0) $display("idle load %0d", cycles);
      {dest, moving, sending} <= {next, {PORTS{1'b0}}, {PORTS{1'b1}}};
      repeat (3 + cases % 7) @(posedge clk);
      cases = cases + 1;
    end
    moving <= {PORTS{1'b1}};
    repeat (MOST_CYCLES) @(posedge clk);
    if (sent !== received) fail("beats are lost");
    $display("PASS %0d cases", cases);
    $finish(0);
  end
endmodule
