// sg_tb_replies: closed-loop traffic. Every packet is a request, which its output's endpoint answers.
//
// A reply joins the queue of that endpoint's input, in the last virtual network. Bit 31 of its flow, and of the
// time of its creation, marks it.
//
//   +window=N        an input creates no request while N of its own wait for their replies
//   +reply_length=N  beats in a reply
`default_nettype none
/* verilator lint_off WIDTH */

module sg_tb_replies #(
  parameter INPUTS  = 1,
  parameter OUTPUTS = 1,
  parameter CLASSES = 1
) ();

  localparam [31:0] REPLY = 32'h80000000;

  integer    window, length;
  reg [31:0] owed [0:INPUTS-1];
  reg [63:0] waited, answered;  // the cycles for which requests were owed a reply, and those that got it

  task configure;
    begin
      if (!$value$plusargs("window=%d", window))       window = 0;
      if (!$value$plusargs("reply_length=%d", length)) length = 1;
      {waited, answered} = 0;
    end
  endtask

  task clear;
    integer i;
    for (i = 0; i < u_settings.inputs; i = i + 1) owed[i] = 0;
  endtask

  // A packet of this flow has left whole.
  task arrive(input [31:0] flow, input is_reply);
    reg [31:0] from, to;
    begin
      from = flow / (OUTPUTS * CLASSES);
      to   = flow / CLASSES % OUTPUTS;
      if (is_reply) begin
        owed[to - u_ports.NETWORKS + 1] = owed[to - u_ports.NETWORKS + 1] - 1;
        if (u_meter.measuring) answered = answered + 1;
      end else begin
        u_backlog.flow    = REPLY | (from + u_ports.NETWORKS - 1) * CLASSES + flow % CLASSES;
        u_backlog.created = REPLY | u_verdict.now + 1;
        u_backlog.length  = length;
        u_backlog.copies  = 1;
        u_backlog.offer(to + u_ports.NETWORKS - 1);
      end
    end
  endtask

endmodule

/* verilator lint_on WIDTH */
`default_nettype wire
