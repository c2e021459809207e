// sg_tb_trace: recorded packets, in place of the random ones of sg_tb_arrivals.
//
//   +trace=FILE   lines of "input cycle output class beats", sorted by input and then by cycle
//
// Cycles count from the end of the warm-up, and the measurement lasts until the last packet is
// out. The file is read as the run goes, so it may be of any length.
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_trace #(
  parameter INPUTS  = 1,
  parameter CELLS   = 0,
  parameter PLANNED = 0
) ();

  reg     replaying;
  integer file;
  integer unfinished;  // inputs that have packets to come
  reg     started;
  integer origin;      // the time of cycle 0

  // Each input's next packet, and where the line after it starts.
  integer    position [0:INPUTS-1];
  reg        pending  [0:INPUTS-1];
  reg [31:0] cycle    [0:INPUTS-1];
  reg [31:0] flow     [0:INPUTS-1];
  reg [15:0] beats    [0:INPUTS-1];

  // The line that read_line has just read.
  integer fields, source, at, target, level, length;

  task read_line;
    fields = $fscanf(file, " %d %d %d %d %d", source, at, target, level, length);
  endtask

  task configure;
    reg [8*1024-1:0] path;
    integer          i, start, latest;
    begin
      started    = 1'b0;
      unfinished = 0;
      for (i = 0; i < u_settings.inputs; i = i + 1) pending[i] = 1'b0;
      replaying = $value$plusargs("trace=%s", path) != 0;
      if (replaying) begin
        file   = $fopen({"", path}, "r");  // the literal makes it a string for slang
        latest = -1;
        fields = file == 0 ? 0 : 5;
        while (fields == 5) begin
          start = $ftell(file);
          read_line;
          if (fields == 5 && (source < 0 || source < latest || source >= INPUTS)) fields = 1;
          if (fields == 5 && source != latest) begin
            latest           = source;
            position[source] = start;
            pending[source]  = 1'b1;
            unfinished       = unfinished + 1;
          end
        end
        if (unfinished == 0 || fields > 0 || !$feof(file)) begin
          u_verdict.fail("usage");
          $display("+trace must name lines of \"input cycle output class beats\", sorted by input");
        end else for (i = 0; i < u_settings.inputs; i = i + 1) if (pending[i]) fetch(i);
      end
    end
  endtask

  task fetch(input [31:0] i);
    reg [31:0] f;
    begin
      if ($fseek(file, position[i], 0) == 0) read_line;
      else fields = 0;
      position[i] = $ftell(file);
      if (fields != 5 || source != i) begin
        pending[i] = 1'b0;
        unfinished = unfinished - 1;
      end else begin
        f = u_arrivals.first_flow[i];
        while (f != u_arrivals.first_flow[i+1]
               && (u_arrivals.flow_output[f] != target || u_arrivals.flow_class[f] != level))
          f = f + 1;
        if (f == u_arrivals.first_flow[i+1] || at < 0 || length < 1 || length > 65535) begin
          u_verdict.fail("usage");
          $display("the trace's packet at input %0d in cycle %0d is out of range", i, at);
        end
        cycle[i] = at;
        flow[i]  = f;
        beats[i] = PLANNED && !CELLS ? u_ports.fitted(i, length) : length;
      end
    end
  endtask

  task start;
    begin
      started = 1'b1;
      origin  = u_verdict.now;
    end
  endtask

  function due(input [31:0] i);
    due = started && pending[i] && origin + cycle[i] <= u_verdict.now;
  endfunction

  // Moves on from input i's next packet. With cell framing, its beats follow a cycle apart.
  task pass(input [31:0] i);
    if (CELLS && beats[i] != 1) begin
      beats[i] = beats[i] - 1;
      cycle[i] = cycle[i] + 1;
    end else fetch(i);
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
