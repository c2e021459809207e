<#-- Takes a Hookup. -->
<#assign planned = plans?has_content>
<#if planned><#assign plan = plans[0] spec = plan.spec></#if>
<#assign domains = planned?then(spec.clocks, [""]) spans = planned?then(spec.routes.spans, [])>
<#function bit flag><#return flag?then(1, 0)></#function>
// sg_tb_ports: what the description says of each port and route, for the rest of the bench.
//
//   +fit=1            shorten packets to what every FIFO on their way can hold
//   +ignore_ready=1   sources at a fabric that drops cannot wait: a low tready fails the run
<#list domains[1..]>
//   +clock_scale=F    multiplies the usual periods of the port clocks
<#items as clock>
//   +${clock}_period=F  or sets one, in periods of clk
</#items>
</#list>
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_ports ();

  localparam INPUTS     = ${subject.shape.inputs};
  localparam OUTPUTS    = ${subject.shape.outputs};
  localparam CLASSES    = ${subject.shape.priorities};
  localparam NETWORKS   = ${subject.shape.networks};  // port n is endpoint n / NETWORKS
  localparam CLOCKS     = ${domains?size};
  localparam CORE_UNITS = ${planned?then(plan.units(spec.dataWidth), 1)};  // what a beat counts for: 1, or its bytes
  localparam HAS_LAST   = ${bit(!planned || spec.edge.last)};
  localparam ASYNC      = ${bit(planned && spec.edge.asyncReset)};  // the resets are asynchronous
  localparam BAD_BIT    = ${planned?then(spec.edge.badBit, -1)};  // of tuser; negative for none
  localparam FIELD_LOW  = ${planned?then(spec.routes.fieldLow, -1)};  // of the route field; negative for none
  localparam KEY_W      = ${subject.widths.dest};
  localparam ID_W       = ${subject.widths.id};
  localparam STAMP_W    = ${(planned && spec.edge.inputId)?then(spec.stampBits, 0)};  // bits of tid that name the input
  localparam LISTED     = ${bit(spans?has_content)};  // tdest is looked up
  localparam STEADY_ID  = ${bit(planned && plan.steadyId)};  // tid must not change inside a packet
  localparam SPANS      = ${[spans?size, 1]?max};
<#if bytewise>

  // A packet's first bytes hold its tag and its route field.
  localparam TAG_AT       = ${plan.tagAt};
  localparam TAG_BYTES    = ${plan.tagBytes};
  localparam HEADER_BYTES = ${plan.headerBytes};
  localparam USER_MODE    = ${spec.edge.userMode.ordinal()};  // 0: or, 1: first, 2: last
  localparam MOST_BYTES   = ${plan.mostUnits};
</#if>

  real              period     [0:CLOCKS-1];
  reg [INPUTS-1:0]  inputs_on  [0:CLOCKS-1];
  reg [OUTPUTS-1:0] outputs_on [0:CLOCKS-1];
  reg [INPUTS-1:0]  inputs_due;  // those on the clock that has just moved
  reg [OUTPUTS-1:0] outputs_due;

  // Packets from shortest to longest beats get through; those above drops_above, if not 0, do not.
  reg [15:0] in_bits     [0:INPUTS-1];
  reg [15:0] in_units    [0:INPUTS-1];
  reg [15:0] shortest    [0:INPUTS-1];
  reg [15:0] longest     [0:INPUTS-1];
  reg [15:0] drops_above [0:INPUTS-1];
  reg [15:0] out_units   [0:OUTPUTS-1];
  reg [31:0] holds       [0:OUTPUTS-1];  // the units of its packet FIFO; 0 for none

  reg [INPUTS-1:0]  drops, drops_bad;  // its packet FIFO drops when full; drops bad packets
  reg [INPUTS-1:0]  lossy;             // it or the core drops when full
  reg [INPUTS-1:0]  awake;             // its tready has been high since the reset
  reg [INPUTS-1:0]  in_full, in_packed;  // it sends no null byte; only some at a packet's end
  reg [OUTPUTS-1:0] gapless, sheds;    // it has a packet FIFO; that drops when full
  reg [OUTPUTS-1:0] keepless;
  integer           waking;            // cycles for which a clock crossing may stay in reset
  reg               ignore_ready, fit;

  // For the inputs, then the outputs: cycles that one may idle before its time-out, or 0, and has.
  reg [31:0] patience [0:INPUTS+OUTPUTS-1];
  reg [31:0] idled    [0:INPUTS+OUTPUTS-1];

  reg [OUTPUTS-1:0] paths        [0:INPUTS-1];
  reg [OUTPUTS-1:0] routable;
  reg [31:0]        span_low     [0:SPANS-1];
  reg [31:0]        span_high    [0:SPANS-1];
  reg [OUTPUTS-1:0] span_outputs [0:SPANS-1];
  integer           spans;

  task source(input [31:0] i, clock, bits, units, least, most, limit, full, bad, idle);
    begin
      inputs_on[clock][i] = 1'b1;
      in_bits[i]     = bits;
      in_units[i]    = units;
      shortest[i]    = least;
      longest[i]     = most;
      drops_above[i] = limit;
      drops[i]       = full;
      drops_bad[i]   = bad;
      patience[i]    = idle;
      paths[i]       = ~(routable & 0);
    end
  endtask

  task sink(input [31:0] o, clock, units, stored, idle);
    begin
      outputs_on[clock][o] = 1'b1;
      out_units[o]         = units;
      gapless[o]           = stored != 0;
      holds[o]             = stored;
      patience[INPUTS + o] = idle;
    end
  endtask

  task route(input [31:0] low, high, input [OUTPUTS-1:0] outputs);
    begin
      span_low[spans]     = low;
      span_high[spans]    = high;
      span_outputs[spans] = outputs;
      spans    = spans + 1;
      routable = routable | outputs;
    end
  endtask

  task configure;
    integer n;
    real    scale, ratio;
    begin
      if (!$value$plusargs("ignore_ready=%d", ignore_ready)) ignore_ready = 1'b0;
      if (!$value$plusargs("fit=%d", fit))                   fit          = 1'b0;
      if (!$value$plusargs("clock_scale=%f", scale))         scale        = 1.0;
      period[0] = 1.0;
<#list domains[1..] as clock>
      if (!$value$plusargs("${clock}_period=%f", ratio)) ratio = ${plan.period(clock?counter)?string("0.0#####")} * scale;
      period[${clock?counter}] = ratio < 0.01 ? 0.01 : ratio;
</#list>
      for (n = 0; n < CLOCKS; n = n + 1) begin
        inputs_on[n]  = 0;
        outputs_on[n] = 0;
      end
      spans    = 0;
      routable = 0;
      lossy    = ~(lossy & 0);
      {in_full, in_packed, sheds, keepless, waking} = 0;
      for (n = 1; n < CLOCKS; n = n + 1) if (waking < 16 * (period[n] + 1)) waking = 16 * (period[n] + 1);
<#if planned>
<#list spec.inputPorts as port>
      {lossy[${port.number}], in_full[${port.number}], in_packed[${port.number}]} = 3'b${bit(spec.lossy(port))}${bit(!port.format.keep)}${bit(port.format.packed)};
      source(${port.number}, ${domains?seq_index_of(port.clock)}, ${port.dataWidth}, ${plan.units(port.dataWidth)}, ${plan.shortest(port)}, ${plan.longest(port)}, ${plan.dropsAbove(port)}, ${bit(port.stages.drops)}, ${bit((port.stages.stores || spec.edge.coreChecks) && spec.edge.badBit gte 0)}, ${plan.patience(port)});
<#if !spec.paths.complete>
      paths[${port.number}] = ${spec.outputs}'h${spec.paths.hexRow(port.number)};
</#if>
</#list>
<#list spec.outputPorts as port>
      sink(${port.number}, ${domains?seq_index_of(port.clock)}, ${plan.units(port.dataWidth)}, ${plan.holds(port)}, ${plan.patience(port)});
      {sheds[${port.number}], keepless[${port.number}]} = 2'b${bit(port.stages.drops)}${bit(!port.format.keep)};
</#list>
<#list spans as span>
      route(32'd${span.low}, 32'd${span.high}, ${spec.outputs}'h${span.hex});
</#list>
<#else>
<#assign limit = [dropsAbove, 65535]?min>
      for (n = 0; n < u_settings.inputs; n = n + 1)
        source(n, 0, ${subject.widths.data}, 1, 1, ${(limit == 0)?then(65535, limit)}, ${limit}, 0, 0, 0);
      for (n = 0; n < u_settings.outputs; n = n + 1) sink(n, 0, 1, 0, 0);
</#if>
      select(0);
    end
  endtask

  task clear;
    integer n;
    begin
      awake = 0;
      for (n = 0; n < u_settings.inputs + OUTPUTS; n = n + 1) idled[n] = 0;
    end
  endtask

  task select(input [31:0] clock);
    begin
      inputs_due  = inputs_on[clock];
      outputs_due = outputs_on[clock];
    end
  endtask

  function reaches(input [31:0] i, o);
    reaches = paths[i][o] && (!LISTED || routable[o]);
  endfunction

  // The nearest length at input i that the bench can follow or, with +fit, that no output drops.
  function [15:0] fitted(input [31:0] i, input [15:0] beats);
    if ((!fit || drops_above[i] != 0 && beats > drops_above[i]) && beats <= 65535 / in_units[i])
      fitted = beats < shortest[i] ? shortest[i] : beats;
    else
      fitted = beats < shortest[i] ? shortest[i] : beats > longest[i] ? longest[i] : beats;
  endfunction

  // A tid as it must leave, in this flow.
  function [31:0] stamped(input [31:0] id, flow);
    stamped = id % (64'd1 << ID_W - STAMP_W) | flow / (OUTPUTS * CLASSES * NETWORKS) << ID_W - STAMP_W;
  endfunction

  // A port that has idled for as long as its time-out allows must go on.
  task hurry_source(input [31:0] n, inout go);
    begin
      if (patience[n] != 0 && idled[n] >= patience[n]) go = 1'b1;
      idled[n] = go ? 0 : idled[n] + 1;
    end
  endtask

  task hurry_sink(input [31:0] o, inout go);
    hurry_source(INPUTS + o, go);
  endtask

  // At the clock edge: an input that drops must never lower tready.
  task check_ready(input [INPUTS-1:0] valid, ready, input [31:0] age);
    reg [INPUTS-1:0] late;
    begin
      late  = awake & ~ready & inputs_due & ${(!planned || spec.drops)?then("(drops | (ignore_ready ? valid & lossy : 0))", "drops")};
      if (age >= waking) awake = awake | ready & inputs_due;
      if (late != 0 && !u_verdict.failed) begin
        u_verdict.fail("overrun");
        $display("s_axis_tready fell at inputs that cannot wait: %h", late);
      end
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
