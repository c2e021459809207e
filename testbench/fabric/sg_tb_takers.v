// sg_tb_takers: the tready of every output.
//
//   +ready=P   share of cycles in which a sink is ready
//   +stall=N   a sink keeps its mind, ready or not, for N cycles on average
//   +slow_output=O +slow_ready=P   the share for one output; 0 stalls it until the run drains
//   +lazy=1    a sink raises tready only after it has seen tvalid
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_takers #(
  parameter OUTPUTS = 1,
  parameter PLANNED = 0
) (
  input  wire [OUTPUTS-1:0] valid_i,
  output reg  [OUTPUTS-1:0] ready_o
);

  sg_tb_random #(.STREAM(4)) u_random ();

  reg [OUTPUTS-1:0] willing;
  reg [OUTPUTS-1:0] credit;   // a slot has come since the last beat
  reg [OUTPUTS-1:0] stalled;  // the last cycle's beat was not taken
  reg [30:0]        ready_chance, rethink_chance, slow_chance;
  integer           slow;
  reg               lazy;

  initial ready_o = 0;

  task configure;
    real ready, stall, slow_ready;
    begin
      u_random.configure;
      if (!$value$plusargs("ready=%f", ready)) ready = 1.0;
      if (!$value$plusargs("stall=%f", stall)) stall = 1.0;
      if (!$value$plusargs("lazy=%d", lazy))   lazy  = 1'b0;
      if (!$value$plusargs("slow_output=%d", slow))      slow       = -1;
      if (!$value$plusargs("slow_ready=%f", slow_ready)) slow_ready = 0.0;
      slow_chance = u_random.threshold(slow_ready);
      if (ready < 1.0e-6 || stall < 1.0 || stall > 1.0e6) begin
        u_verdict.fail("usage");
        $display("+ready must be above 0, and +stall from 1 to 1000000");
      end
      ready_chance   = u_random.threshold(ready);
      rethink_chance = u_random.threshold(1.0 / stall);
    end
  endtask

  task clear;
    begin
      willing = ~(willing & 0);
      credit  = 0;
      stalled = 0;
    end
  endtask

  // Sets tready for the coming cycle.
  task drive_all(input slot);
    integer o;
    reg     go;
    begin
      if (slot) credit = credit | u_ports.outputs_due;
      if (!ready_chance[30] || u_scenes.enabled || slow >= 0)
        for (o = 0; o < u_settings.outputs; o = o + 1)
          if (u_ports.outputs_due[o]) begin
            go = willing[o];
            if (!rethink_chance[30]) u_random.draw;
            if (rethink_chance[30] || u_random.value < rethink_chance) begin
              u_random.draw;
              go = u_random.value < (o == slow && !u_settings.draining ? slow_chance : ready_chance);
            end
            if (u_scenes.playing) go = u_scenes.accepts(o);
            if (PLANNED) u_ports.hurry_sink(o, go);
            willing[o] = go;
          end
      ready_o <= lazy ? willing & credit & stalled : willing & credit;
    end
  endtask

  // Output o offers nothing in this cycle.
  task check_idle(input [31:0] o, input in_packet);
    if (stalled[o]) begin
      u_verdict.fail("unstable");
      $display("output %0d: tvalid fell before the beat was taken", o);
    end else if (in_packet && u_ports.gapless[o]) begin
      u_verdict.fail("gap");
      $display("output %0d: tvalid fell inside a packet, behind a packet FIFO", o);
    end
  endtask

  // At the clock edge: notes which beats were taken.
  task sample;
    begin
      stalled = stalled & ~u_ports.outputs_due | valid_i & ~ready_o & u_ports.outputs_due;
      credit  = credit & ~(valid_i & ready_o & u_ports.outputs_due);
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
