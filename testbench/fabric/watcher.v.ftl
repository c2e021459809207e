<#-- Takes a Watcher: the body of a module around the bench. It times the queues' gauges, and counts what crosses the links of a network. -->
  wire       clk = tb.u_bench.clk_o[0];
  reg [63:0] cycles = 0;
  reg        told = 0, counting = 0, over = 0;

  always @(posedge clk) {counting, over} <= {tb.u_bench.u_meter.measuring, tb.u_bench.age > 0 && tb.u_bench.draining};

  // Nothing changes in the fabric at a falling edge.
  always @(negedge clk) {cycles, told} <= {cycles + counting, over};
<#if links?has_content>

  localparam LINKS = ${links?size}, VCS = ${links[0].channels};

  reg [2*VCS-1:0] seen  [0:LINKS-1];
  reg [31:0]      ends  [0:LINKS-1];
  reg [63:0]      beats [0:LINKS-1];
  reg [63:0]      fills [0:LINKS-1];
  integer         fill  [0:LINKS-1];
  integer         links = LINKS, n, v;

  initial begin
<#list links as link>
    ends[${link?index}] = ${link.from * 65536 + link.to};
</#list>
    for (n = 0; n < links; n = n + 1) {beats[n], fills[n]} = 0;
  end

  always @(negedge clk) begin
<#list links as link>
    seen[${link?index}] = {tb.${link.wire}[${link.flitBits} +: VCS], tb.${link.wire}_credit};
</#list>
    for (n = 0; n < links; n = n + 1) begin
      fill[n] = tb.u_bench.age <= 0 ? 0 : fill[n] + (seen[n] >= 2**VCS);
      for (v = 0; v < VCS && tb.u_bench.age > 0; v = v + 1) fill[n] = fill[n] - seen[n][v];
      if (counting) {beats[n], fills[n]} = {beats[n] + (seen[n] >= 2**VCS), fills[n] + fill[n]};
      if (over && !told) $display("data link %0d %0d %0d %0d %0d", ends[n][31:16], ends[n][15:0], cycles, beats[n], fills[n]);
    end
  end
</#if>
