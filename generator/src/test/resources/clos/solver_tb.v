// Gives the solver of a design named f each line of cases.txt: the failed switches as a mask, then
// each lane's output. Every lane must then get its own number through the network.
// With +show it prints the settings.
`default_nettype none
/* verilator lint_off WIDTH */

module f_tb;
  localparam LANES      = `LANES;
  localparam LANE_W     = $clog2(LANES);
  localparam SETTINGS_W = `SETTINGS_W;
  localparam MARKS      = `MARKS;

  reg                     clk = 1'b0, rst = 1'b1, start = 1'b0;
  reg  [MARKS-1:0]        failed, marks;
  reg  [LANES*LANE_W-1:0] plan, wanted, numbers;
  wire [LANES*LANE_W-1:0] arrived;
  wire [SETTINGS_W-1:0]   settings;
  wire                    done;

  `SOLVER #(.LANES(LANES), .MARKS(MARKS), .SETTINGS_W(SETTINGS_W)) u_solver (
    .clk_i(clk), .rst_i(rst), .failed_i(failed), .start_i(start), .plan_i(plan), .done_o(done),
    .settings_o(settings)
  );

  f_clos_network #(.WIDTH(LANE_W)) u_network (
    .clk_i(clk), .load_i(1'b1), .settings_i(settings), .words_i(numbers), .words_o(arrived)
  );

  always #1 clk = !clk;

  integer file = 0, lane, target, fields, wrong, cases = 0, cycles = 0, longest = 0, total = 0, crossing = 0;

  initial begin
    for (lane = 0; lane < LANES; lane = lane + 1) wanted[lane*LANE_W +: LANE_W] = lane;
    numbers = wanted;
  end

  always @(posedge clk) begin
    rst   <= 1'b0;
    start <= 1'b0;
    if (!start && done) crossing = crossing + 1;
    else if (!start)    cycles = cycles + 1;
    if (cycles > `MOST_CYCLES) begin
      $display("FAIL case %0d takes too long", cases);
      $finish(0);
    end else if (rst || crossing > `DELAY + 1) begin
      wrong = 0;
      if (!rst) begin
        for (lane = 0; lane < LANES; lane = lane + 1)
          if (arrived[plan[lane*LANE_W +: LANE_W]*LANE_W +: LANE_W] !== lane[LANE_W-1:0]) wrong = 1;
        if ($test$plusargs("show")) $display("settings %b", settings);
        if (cycles > longest) longest = cycles;
        total = total + cycles;
      end
      if (file == 0) file = $fopen("cases.txt", "r");
      fields = $fscanf(file, " %d", marks);
      if (wrong != 0) begin
        $display("FAIL case %0d is routed wrongly", cases);
        $finish(0);
      end else if (fields != 1) begin
        $display("PASS %0d cases, the longest in %0d cycles, all in %0d", cases, longest, total);
        $finish(0);
      end
      for (lane = 0; lane < LANES; lane = lane + 1) begin
        fields = $fscanf(file, " %d", target);
        wanted[lane*LANE_W +: LANE_W] = target;
      end
      cases  = cases + 1;
      cycles = 0;
      crossing = 0;
      failed <= marks;
      plan   <= wanted;
      start  <= 1'b1;
    end
  end
endmodule
