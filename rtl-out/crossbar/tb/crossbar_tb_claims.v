// crossbar_tb_claims: draws the outputs of conflict-free traffic.
//
// A packet claims its output until the fabric has taken all of it and is ready for more. An input
// starts a packet only then, for one of its flows whose output nobody claims, each as likely as
// the next.
`default_nettype none
/* verilator lint_off TIMESCALEMOD */
/* verilator lint_off WIDTH */

module crossbar_tb_claims #(
  parameter INPUTS  = 1,
  parameter OUTPUTS = 1
) ();

  reg [31:0] wanted   [0:INPUTS-1];   // the output of each input's latest packet
  reg [31:0] claimant [0:OUTPUTS-1];  // the latest input to choose each output

  // What choose has just drawn.
  reg        found;
  reg [31:0] flow;

  task clear;
    integer n;
    begin
      for (n = 0; n < u_settings.inputs; n = n + 1)  wanted[n]   = OUTPUTS;
      for (n = 0; n < u_settings.outputs; n = n + 1) claimant[n] = 0;
    end
  endtask

  task choose(input [31:0] i, input [7:0] level);
    reg [INPUTS-1:0] waiting;
    reg [31:0]       f, o, choices;
    begin
      waiting = u_sources.valid | u_sources.in_packet | ~u_sources.ready_i;
      choices = 0;
      if (!waiting[i])
        for (f = u_arrivals.first_flow[i]; f < u_arrivals.first_flow[i+1]; f = f + 1) begin
          o = u_arrivals.flow_output[f];
          if (u_arrivals.flow_class[f] == level && !(wanted[claimant[o]] == o && waiting[claimant[o]])) begin
            choices = choices + 1;
            u_sources.u_random.draw;
            if (u_sources.u_random.value % choices == 0) flow = f;
          end
        end
      found = choices != 0;
      if (found) begin
        wanted[i]           = u_arrivals.flow_output[flow];
        claimant[wanted[i]] = i;
      end
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
