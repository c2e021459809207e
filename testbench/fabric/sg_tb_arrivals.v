// sg_tb_arrivals: decides when packets are created, and for which output and class.
//
// Packets arrive as they would over a line: one of n beats takes n slots, and the idle time
// between bursts is geometric. With bursts of one packet of one beat, that is a Bernoulli process.
// Nothing here depends on the fabric, so every design gets the same packets for one seed.
//
//   +flows=FILE     lines of "input output class rate", sorted by input; the default is uniform
//   +load=P         multiplies every rate, to give beats per slot
//   +min_length=N +max_length=N   beats in a packet; with cell framing, cells in a row
//   +lengths=N +length1=L ... +length8=L   instead, one of the first N of these, each as likely
//   +imix=1         instead, packets of 64, 594 and 1518 bytes in the ratio 7:4:1
//   +oversize=P     share of packets that are one beat too long, where an input drops those
//   +burst=N        mean number of packets in a row for one flow
//   +min_fanout=N +max_fanout=N   outputs that a multicast packet goes to
//   +unroutable=P   share of packets with no route, where tdest has such a value
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_arrivals #(
  parameter INPUTS     = 1,
  parameter OUTPUTS    = 1,
  parameter CLASSES    = 1,
  parameter CELLS      = 0,
  parameter MULTICAST  = 0,
  parameter PLANNED    = 0,
  parameter UNROUTABLE = 0   // some value of tdest has no route
) ();

  localparam FLOWS = INPUTS * OUTPUTS * CLASSES;

  sg_tb_random #(.STREAM(1)) u_random ();

  // The flows of input i are the entries from first_flow[i] up to first_flow[i+1].
  reg [31:0] first_flow  [0:INPUTS];
  reg [15:0] flow_output [0:FLOWS-1];
  reg [7:0]  flow_class  [0:FLOWS-1];
  real       flow_rate   [0:FLOWS-1];
  reg [30:0] flow_bound  [0:FLOWS-1];  // a draw picks the first flow whose bound is above it

  reg [30:0] start_chance [0:INPUTS-1];
  reg [31:0] busy         [0:INPUTS-1];  // slots that the latest packet still takes
  reg [31:0] latest_flow  [0:INPUTS-1];
  reg [15:0] longest      [0:INPUTS-1];
  reg        in_burst     [0:INPUTS-1];

  real       burst;
  reg [30:0] burst_chance, unroutable_chance, oversize_chance;
  reg        imix;
  integer    lengths;
  reg [15:0] listed [0:7];
  integer    min_length, max_length, min_fanout, max_fanout;

  // The packet that step or shape has just made.
  reg        created;
  reg [31:0] flow;
  reg [15:0] length;
  reg [15:0] copies;  // 0 if it has no route

  task read_flows;
    reg [8*1024-1:0] path;
    integer          file, count, offered, next_input, source, target, level, fields;
    real             rate;
    begin
      file = 0;
      if ($value$plusargs("flows=%s", path)) begin
        file = $fopen({"", path}, "r");  // the literal makes it a string for slang
        if (file == 0) begin
          u_verdict.fail("usage");
          $display("cannot read the file given as +flows");
        end
      end
      count      = 0;
      offered    = 0;
      next_input = 0;
      fields     = 4;
      while (fields == 4) begin
        if (file != 0) fields = $fscanf(file, " %d %d %d %f", source, target, level, rate);
        else begin
          fields = offered < FLOWS ? 4 : 0;
          source = offered / (OUTPUTS * CLASSES);
          target = offered / CLASSES % OUTPUTS;
          level  = offered % CLASSES;
          rate   = 1.0 * u_ports.NETWORKS / (OUTPUTS * CLASSES);
        end
        offered = offered + 1;
        if (fields == 4 && count < FLOWS && source >= 0 && source >= next_input - 1
            && source < INPUTS && target >= 0 && target < OUTPUTS && level >= 0
            && level < CLASSES && rate > 0.0) begin
          while (next_input <= source) begin
            first_flow[next_input] = count;
            next_input = next_input + 1;
          end
          flow_output[count] = target;
          flow_class[count]  = level;
          flow_rate[count]   = rate;
          if (!PLANNED || u_ports.reaches(source, target)) count = count + 1;
        end else if (file != 0) begin
          if (fields > 0 || !$feof(file)) begin
            u_verdict.fail("usage");
            $display("flow %0d is not \"input output class rate\", in range and sorted by input",
                     offered);
          end
          fields = 0;
        end
      end
      while (next_input <= INPUTS) begin
        first_flow[next_input] = count;
        next_input = next_input + 1;
      end
      if (file != 0) $fclose(file);
    end
  endtask

  // The beats of IMIX packet n of 12 at input i.
  function [15:0] imix_beats(input [31:0] i, input [31:0] n);
    imix_beats = ((n < 7 ? 64 : n < 11 ? 594 : 1518) * 8 - 1) / u_ports.in_bits[i] + 1;
  endfunction

  task configure;
    real    load, unroutable, oversize, total, sum, rate, mean;
    integer i, f, count;
    begin
      u_random.configure;
      if (!$value$plusargs("load=%f", load))             load       = 1.0;
      if (!$value$plusargs("burst=%f", burst))           burst      = 1.0;
      if (!$value$plusargs("unroutable=%f", unroutable)) unroutable = 0.0;
      if (!$value$plusargs("min_length=%d", min_length)) min_length = 1;
      if (!$value$plusargs("max_length=%d", max_length)) max_length = min_length;
      if (!$value$plusargs("min_fanout=%d", min_fanout)) min_fanout = 1;
      if (!$value$plusargs("max_fanout=%d", max_fanout)) max_fanout = min_fanout;
      if (!$value$plusargs("oversize=%f", oversize))     oversize   = 0.0;
      if (!$value$plusargs("imix=%d", imix))             imix       = 1'b0;
      if (!$value$plusargs("lengths=%d", lengths))       lengths    = 0;
      if ($value$plusargs("length1=%d", f)) listed[0] = f;
      if ($value$plusargs("length2=%d", f)) listed[1] = f;
      if ($value$plusargs("length3=%d", f)) listed[2] = f;
      if ($value$plusargs("length4=%d", f)) listed[3] = f;
      if ($value$plusargs("length5=%d", f)) listed[4] = f;
      if ($value$plusargs("length6=%d", f)) listed[5] = f;
      if ($value$plusargs("length7=%d", f)) listed[6] = f;
      if ($value$plusargs("length8=%d", f)) listed[7] = f;
      if (lengths > 8 || load < 0.0 || burst < 1.0 || min_length < 1 || max_length < min_length
          || max_length > 65535 || min_fanout < 1 || max_fanout < min_fanout
          || max_fanout > (MULTICAST ? OUTPUTS : 1)) begin
        u_verdict.fail("usage");
        $display("+load, +burst, a length or a fanout is out of range");
      end
      burst_chance      = u_random.threshold(1.0 - 1.0 / burst);
      unroutable_chance = u_random.threshold(UNROUTABLE ? unroutable : 0.0);
      oversize_chance   = u_random.threshold(oversize);
      read_flows;
      for (i = 0; i < u_settings.inputs; i = i + 1) begin
        total = 0.0;
        for (f = first_flow[i]; f < first_flow[i+1]; f = f + 1) total = total + flow_rate[f];
        sum = 0.0;
        for (f = first_flow[i]; f < first_flow[i+1]; f = f + 1) begin
          sum = sum + flow_rate[f];
          flow_bound[f] = u_random.threshold(sum / total);
        end
        rate = u_settings.backlogged && total > 0.0 ? 1.0 : total * load;
        if (rate > 1.0) rate = 1.0;
        mean = (min_length + max_length) / 2.0;
        longest[i] = max_length;
        if (imix || PLANNED || lengths != 0) begin
          sum   = 0.0;
          count = imix ? 12 : lengths != 0 ? lengths : max_length - min_length + 1;
          for (f = 0; f < count; f = f + 1) begin
            longest[i] = u_ports.fitted(i, imix ? imix_beats(i, f) : lengths != 0 ? listed[f] : min_length + f);
            sum = sum + longest[i];
          end
          mean = sum / count;
        end
        start_chance[i] = u_random.threshold(rate / (rate + (1.0 - rate) * burst * mean));
      end
    end
  endtask

  task clear;
    integer i;
    for (i = 0; i < u_settings.inputs; i = i + 1) begin
      busy[i]     = 0;
      in_burst[i] = 1'b0;
    end
  endtask

  // Draws length and copies for a new packet.
  task shape(input [31:0] i);
    begin
      length = min_length;
      if (max_length != min_length || lengths != 0) begin
        u_random.draw;
        length = lengths != 0 ? listed[u_random.value % lengths] : min_length + u_random.value % (max_length - min_length + 1);
      end
      if (imix) begin
        u_random.draw;
        length = imix_beats(i, u_random.value % 12);
      end
      if (oversize_chance != 0) begin
        u_random.draw;
        if (u_random.value < oversize_chance && u_ports.drops_above[i] != 0)
          length = u_ports.drops_above[i] + 1;
      end
      if (PLANNED) length = u_ports.fitted(i, length);
      copies = min_fanout;
      if (MULTICAST) begin
        u_random.draw;
        copies = min_fanout + u_random.value % (max_fanout - min_fanout + 1);
      end
      if (unroutable_chance != 0) begin
        u_random.draw;
        if (u_random.value < unroutable_chance) copies = 0;
      end
    end
  endtask

  // Lets one slot pass at input i, and sets created.
  task step(input [31:0] i);
    reg [63:0] guess;
    begin
      if (busy[i] != 0) begin
        busy[i] = busy[i] - 1;
        created = CELLS;
        if (CELLS) begin
          flow = latest_flow[i];
          shape(i);
        end
      end else begin
        if (in_burst[i]) begin
          created = 1'b1;
          flow    = latest_flow[i];
        end else begin
          u_random.draw;
          created = u_random.value < start_chance[i];
          if (created) begin
            // Start where equal rates would put the draw; most patterns need no further step.
            u_random.draw;
            guess = u_random.value * (first_flow[i+1] - first_flow[i]);
            flow  = first_flow[i] + guess[61:30];
            while (flow_bound[flow] <= u_random.value) flow = flow + 1;
            while (flow != first_flow[i] && flow_bound[flow-1] > u_random.value) flow = flow - 1;
            latest_flow[i] = flow;
          end
        end
        if (created) begin
          shape(i);
          busy[i] = length - 1;
          if (burst_chance != 0) begin
            u_random.draw;
            in_burst[i] = u_random.value < burst_chance;
          end
        end
      end
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
