<#-- Takes a Watcher.Gauge: what stands in for one "Gauge:" comment of a cell. -->
<#if changes>
  integer gauge_fill;
  always @(posedge clk_i) gauge_fill <= rst_i ? 0 : gauge_fill + ${expression};
<#else>
  wire [31:0] gauge_fill = {${expression}};
</#if>
  reg [63:0] gauge_sum  = 0;
  reg [31:0] gauge_most = 0;
  always @(negedge ${watcher}.clk) if (${watcher}.counting) begin
    gauge_sum <= gauge_sum + gauge_fill;
    if (gauge_fill > gauge_most) gauge_most <= gauge_fill;
  end
  always @(posedge ${watcher}.told) $display("data queue %0d %0d %0d %m", ${watcher}.cycles, gauge_sum, gauge_most);
