// For a design named f, of 4 ports in switches of 2. An endless packet for a dead sink holds a path
// through one middle switch. A beat between two other ports must then find the other one, whichever
// the ports are and whenever the two begin.
`default_nettype none

module f_tb;
  localparam DEAD = 0, SETTLE = 30, MOST_CYCLES = 200;

  reg       clk = 1'b0, rst = 1'b1;
  reg [3:0] valid = 0, last = 0;
  reg [7:0] dest = 0;

  wire [3:0] ready, arrives;

  f u_fabric (
    .clk(clk), .rst(rst),
    .s_axis_tvalid(valid), .s_axis_tready(ready), .s_axis_tlast(last), .s_axis_tdest(dest), .s_axis_tdata(4'd0),
    .m_axis_tvalid(arrives), .m_axis_tready(~(4'd1 << DEAD))
  );

  always #1 clk = !clk;

  integer lag, holder, from, to, cycles, cases = 0;

  initial begin
    for (lag = 0; lag < 4; lag = lag + 1)
      for (holder = 0; holder < 4; holder = holder + 3)
        for (from = 0; from < 4; from = from + 1)
          for (to = 1; to < 3 && from != holder; to = to + 1) begin
            {rst, valid, last} <= 9'h100;
            @(posedge clk) rst <= 1'b0;
            repeat (lag % 2) @(posedge clk);
            {valid[holder], dest[2*holder +: 2]} <= {1'b1, DEAD[1:0]};
            repeat (SETTLE + lag / 2) @(posedge clk);
            {valid[from], last[from], dest[2*from +: 2]} <= {2'b11, to[1:0]};
            for (cycles = 0; arrives[to] !== 1'b1; cycles = cycles + 1) begin
              @(posedge clk) if (ready[from]) valid[from] <= 1'b0;
              if (cycles == MOST_CYCLES) begin
                $display("FAIL input %0d never reaches output %0d while input %0d holds a path", from, to, holder);
                $finish(0);
              end
            end
            cases = cases + 1;
          end
    $display("PASS %0d cases", cases);
    $finish(0);
  end
endmodule
