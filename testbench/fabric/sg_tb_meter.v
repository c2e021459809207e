// sg_tb_meter: counts what happens during the measurement, and reports it.
//
// Throughput is beats per slot per output; where widths differ, bytes are counted, and a slot
// is worth the bytes of the fabric's own width. Latency runs from a packet's creation to the exit of its
// last beat, over the packets that leave during the measurement. A run is saturated if the packets
// in the sources and the fabric pile up in both halves of it, or one input falls well behind.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_meter #(
  parameter INPUTS  = 1,
  parameter OUTPUTS = 1,
  parameter CLASSES = 1
) ();

  localparam FLOWS = INPUTS * OUTPUTS * CLASSES;

  // Latencies below 512 have a bin each. Above, each doubling has 256 bins.
  localparam BINS = 25 * 256;

  reg measuring;
  reg overflowed;  // a source had no room for a packet

  reg [63:0] slots, packets_offered, copies_entered;
  reg [63:0] slots_used;  // up to the latest beat
  reg [63:0] input_offered [0:INPUTS-1];
  reg [63:0] input_entered [0:INPUTS-1];
  reg [63:0] class_offered [0:CLASSES-1];
  reg [31:0] entered       [0:OUTPUTS-1];  // when the packet at each output appeared at its input
  reg [31:0] flow_offered  [0:FLOWS-1];
  reg [63:0] flow_source   [0:FLOWS-1];    // the part of its latency before that
  reg [31:0] flow_beats    [0:FLOWS-1];
  reg [31:0] flow_packets  [0:FLOWS-1];
  reg [63:0] flow_latency  [0:FLOWS-1];
  reg [31:0] histogram     [0:CLASSES*BINS-1];
  reg [31:0] class_max     [0:CLASSES-1];
  reg [31:0] bins_used;

  // At the start, the middle and the end of the measurement.
  integer    backlog [0:2];
  reg [31:0] dropped [0:2];

  task configure;
    integer n;
    begin
      {measuring, overflowed, slots, slots_used, packets_offered, copies_entered, bins_used} = 0;
      for (n = 0; n < u_settings.inputs; n = n + 1) begin
        input_offered[n] = 0;
        input_entered[n] = 0;
      end
      for (n = 0; n < CLASSES; n = n + 1) begin
        class_offered[n] = 0;
        class_max[n]     = 0;
      end
      for (n = 0; n < u_settings.inputs * OUTPUTS * CLASSES; n = n + 1) begin
        flow_offered[n] = 0;
        flow_source[n]  = 0;
        flow_beats[n]   = 0;
        flow_packets[n] = 0;
        flow_latency[n] = 0;
      end
    end
  endtask

  task mark(input [1:0] point);
    begin
      u_scoreboard.tally;
      backlog[point] = u_backlog.total + u_scoreboard.held;
      dropped[point] = u_scoreboard.dropped;
    end
  endtask

  task count_offer(input [31:0] i, o, input [7:0] level, input [15:0] beats, input [15:0] copies);
    reg [31:0] flow;
    begin
      flow = (i * OUTPUTS + o) * CLASSES + level;
      if (copies != 0) flow_offered[flow] = flow_offered[flow] + beats * u_ports.in_units[i];
      packets_offered      = packets_offered + 1;
      input_offered[i]     = input_offered[i] + beats * u_ports.in_units[i];
      class_offered[level] = class_offered[level] + beats * u_ports.in_units[i] * copies;
    end
  endtask

  task count_entry(input [31:0] i, input [15:0] beats, input [15:0] copies);
    begin
      input_entered[i] = input_entered[i] + beats;
      copies_entered   = copies_entered + copies;
    end
  endtask

  task count_beat(input [31:0] flow, input [15:0] units, input last, input [31:0] created);
    reg [31:0] latency, level, bin, scaled;
    begin
      flow_beats[flow] = flow_beats[flow] + units;
      slots_used       = slots;
      if (last) begin
        latency = u_verdict.now - created[30:0];
        level   = CLASSES > 1 ? flow % CLASSES : 0;
        flow_packets[flow] = flow_packets[flow] + 1;
        flow_latency[flow] = flow_latency[flow] + latency;
        flow_source[flow]  = flow_source[flow] + entered[flow / CLASSES % OUTPUTS] - created[30:0];
        if (latency > class_max[level]) class_max[level] = latency;
        bin = 0;
        for (scaled = latency; scaled >= 512; scaled = scaled >> 1) bin = bin + 256;
        bin = (bin + scaled) * CLASSES + level;
        while (bins_used <= bin) begin
          histogram[bins_used] = 0;
          bins_used = bins_used + 1;
        end
        histogram[bin] = histogram[bin] + 1;
      end
    end
  endtask

  // The longest latency in a bin.
  function [31:0] top_of(input [31:0] bin);
    top_of = bin < 512 ? bin : (bin % 256 + 257 << bin / 256 - 1) - 1;
  endfunction

  // The totals of one class, or of all if level is CLASSES.
  reg [63:0] offered, beats, packets, latency_sum;
  reg [31:0] p99, max;

  task total(input [31:0] level);
    reg [63:0] seen;
    reg [31:0] n, bin, start, stride;
    begin
      {offered, beats, packets, latency_sum, max, seen, bin} = 0;
      start  = level == CLASSES ? 0 : level;
      stride = level == CLASSES ? 1 : CLASSES;
      for (n = start; n < CLASSES; n = n + stride) begin
        offered = offered + class_offered[n];
        if (class_max[n] > max) max = class_max[n];
      end
      for (n = start; n < FLOWS; n = n + stride) begin
        beats       = beats + flow_beats[n];
        packets     = packets + flow_packets[n];
        latency_sum = latency_sum + flow_latency[n];
      end
      for (n = start; n < bins_used && seen * 100 < packets * 99; n = n + stride) begin
        seen = seen + histogram[n];
        bin  = n / CLASSES;
      end
      p99 = top_of(bin);
      if (p99 > max) p99 = max;
    end
  endtask

  reg saturated;

  task judge;
    real    margin, behind, sent;
    integer i;
    begin
      margin    = packets_offered;
      margin    = 0.005 * margin + INPUTS * u_arrivals.burst + 4.0;
      saturated = overflowed || u_settings.backlogged
                  || backlog[1] - backlog[0] > margin && backlog[2] - backlog[1] > margin;
      for (i = 0; i < u_settings.inputs; i = i + 1) begin
        sent   = input_entered[i];
        behind = input_offered[i];
        behind = behind - sent;
        if (behind > 0.05 * sent + 16.0 * u_arrivals.longest[i] * u_ports.in_units[i] * u_arrivals.burst)
          saturated = 1'b1;
      end
    end
  endtask

  function real ratio(input [63:0] part, input [63:0] whole);
    real numerator, denominator;
    begin
      numerator   = part;
      denominator = whole;
      ratio       = whole == 0 ? 0.0 : numerator / denominator;
    end
  endfunction

  task report;
    reg [31:0] n;
    begin
      if (u_trace.replaying) begin
        mark(2);
        slots     = slots_used;
        saturated = 1'b0;
      end else judge;
      for (n = u_settings.details ? 0 : CLASSES; n <= CLASSES; n = n + 1) begin
        total(n);
        if (u_settings.details)
          $display("data class %0d %0d %0d %0d %0d %0d %0d",
                   n, offered, beats, packets, latency_sum, p99, max);
      end
      if (u_settings.details) begin
        for (n = 0; n < u_settings.inputs * OUTPUTS * CLASSES; n = n + 1)
          if (flow_beats[n] != 0 || flow_offered[n] != 0)
            $display("data flow %0d %0d %0d %0d %0d %0d %0d %0d", n / (OUTPUTS * CLASSES),
                     n / CLASSES % OUTPUTS, n % CLASSES, flow_beats[n], flow_packets[n],
                     flow_latency[n], flow_source[n], flow_offered[n]);
        for (n = 0; n < bins_used; n = n + 1)
          if (histogram[n] != 0) $display("data bin %0d %0d %0d", n % CLASSES, top_of(n / CLASSES), histogram[n]);
        $display("data replies %0d %0d", u_replies.answered, u_replies.waited);
        $display("data run %0d %0d %0d %0d %0d %0d %0d", slots, saturated, copies_entered,
                 dropped[2] - dropped[0], u_scoreboard.claimed,
                 u_scoreboard.claimed == 0 ? 0 : u_scoreboard.shortest_wait,
                 u_scoreboard.longest_wait);
      end
      $display("offered %0.3f, throughput %0.3f beats per cycle per output",
               ratio(offered, slots * OUTPUTS), ratio(beats, slots * OUTPUTS));
      if (beats == 0) $display("NOTHING WAS DELIVERED during the measurement");
      else if (saturated) $display("saturated");
      else $display("latency: mean %0.2f, p99 %0d, max %0d cycles",
                    ratio(latency_sum, packets), p99, max);
      if (u_replies.answered != 0) $display("round trip: mean %0.2f cycles", ratio(u_replies.waited, u_replies.answered));
      if (dropped[2] != dropped[0])
        $display("loss %0.5f", ratio(dropped[2] - dropped[0], copies_entered));
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
