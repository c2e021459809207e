// sg_starvation_guard: gives each input of a matching fabric its patience, and
// decides which outputs are worth waiting for.
//
// Not worth it are an output that has been stuck for PATIENCE cycles, so that a
// dead sink or source stops only its own flows, and any wait that would put a
// lower class before a higher one, at the input or at the output.
`default_nettype none

module sg_starvation_guard #(
  parameter INPUTS   = 4,
  parameter OUTPUTS  = 4,
  parameter CLASSES  = 1,
  parameter PATIENCE = 1024  // cycles, 1 or more
) (
  input  wire                              clk_i,
  input  wire                              rst_i,      // synchronous, active high
  // Per queue, bit (input*CLASSES + class)*OUTPUTS + output.
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0] waiting_i,
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0] read_i,
  input  wire [OUTPUTS-1:0]                open_i,     // the output could start a packet
  output wire [INPUTS-1:0]                 insist_o,
  output wire [INPUTS*OUTPUTS-1:0]         barred_o    // the input must not request it
);

  localparam QUEUES = CLASSES * OUTPUTS;

  wire [QUEUES-1:0]  moved;  // bit class*OUTPUTS + output, from any input
  wire [OUTPUTS-1:0] stuck;
  wire [QUEUES-1:0]  outranked;  // the output's latest beat was of a higher class

  sg_merge #(.N(INPUTS), .WIDTH(QUEUES)) u_moved (.data_i(read_i), .data_o(moved));

  genvar i, o;
  generate
    for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
      reg [CLASSES-1:0] classes;
      reg [CLASSES-1:0] latest_q;
      reg               alive_q;

      integer c;
      always @* begin
        for (c = 0; c < CLASSES; c = c + 1) classes[c] = moved[c*OUTPUTS + o];
      end

      always @(posedge clk_i) begin
        if (rst_i)         latest_q <= {CLASSES{1'b0}};
        else if (|classes) latest_q <= classes;
        alive_q <= open_i[o] || |classes;
      end

      sg_timeout #(.CYCLES(PATIENCE)) u_stuck (
        .clk_i     (clk_i),
        .restart_i (rst_i || alive_q),
        .expired_o (stuck[o])
      );

      for (i = 0; i < CLASSES; i = i + 1) begin : gen_class
        assign outranked[i*OUTPUTS + o] = |(latest_q >> (i + 1));
      end
    end

    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
      wire [QUEUES-1:0]  live = waiting_i[i*QUEUES +: QUEUES] & {CLASSES{~stuck}};
      reg  [OUTPUTS-1:0] wanted;
      wire [OUTPUTS-1:0] served;

      // The highest class that has a beat decides.
      integer c;
      always @* begin
        wanted = {OUTPUTS{1'b0}};
        for (c = 0; c < CLASSES; c = c + 1) begin
          if (CLASSES == 1 || |live[c*OUTPUTS +: OUTPUTS]) begin
            wanted = live[c*OUTPUTS +: OUTPUTS] & ~outranked[c*OUTPUTS +: OUTPUTS];
          end
        end
      end

      sg_merge #(.N(CLASSES), .WIDTH(OUTPUTS)) u_served (
        .data_i (read_i[i*QUEUES +: QUEUES]),
        .data_o (served)
      );

      sg_patience #(.OUTPUTS(OUTPUTS), .PATIENCE(PATIENCE)) u_patience (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .wanted_i (wanted),
        .served_i (served),
        .insist_o (insist_o[i]),
        .barred_o (barred_o[i*OUTPUTS +: OUTPUTS])
      );
    end
  endgenerate

endmodule

`default_nettype wire
