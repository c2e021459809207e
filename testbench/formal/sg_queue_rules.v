// sg_queue_rules: what it means to be a first-in, first-out queue.
//
// Follows one beat of the solver's choosing: it must come out unchanged, after
// exactly the beats that were inside when it went in.
`default_nettype none

module sg_queue_rules #(
  parameter WIDTH = 1,
  parameter DEPTH = 2,   // beats that it holds
  parameter LATENCY = 1  // cycles in which a beat reaches the output, 1 to 3
) (
  input  wire                       clk_i,
  input  wire                       rst_i,
  input  wire                       follow_i,  // free: follow the beat that enters now
  input  wire                       in_valid_i,
  input  wire                       in_ready_i,
  input  wire [WIDTH-1:0]           in_data_i,
  input  wire                       out_valid_i,
  input  wire                       out_ready_i,
  input  wire [WIDTH-1:0]           out_data_i,
  output wire [$clog2(DEPTH+1)-1:0] level_o    // beats inside
);

  localparam LEVEL_W = $clog2(DEPTH + 1);

  wire push = in_valid_i && in_ready_i;
  wire pop  = out_valid_i && out_ready_i;

  reg [LEVEL_W-1:0] level_q;
  reg               following_q;
  reg [LEVEL_W-1:0] ahead_q;   // beats before the followed one
  reg [WIDTH-1:0]   data_q;
  reg [1:0]         silent_q;  // cycles for which it has held beats and offered none

  wire due = following_q && ahead_q == 0;

  always @(posedge clk_i) begin
    level_q  <= level_q + push - pop;
    silent_q <= (level_q != 0 && !out_valid_i) ? silent_q + 2'd1 : 2'd0;
    if (!following_q) begin
      following_q <= push && follow_i;
      ahead_q     <= level_q - pop;
      data_q      <= in_data_i;
    end else if (pop) begin
      following_q <= !due;
      ahead_q     <= ahead_q - 1'b1;
    end
    if (rst_i) begin
      level_q     <= 0;
      silent_q    <= 0;
      following_q <= 1'b0;
    end
  end

  assign level_o = level_q;

  sg_stream_rules #(.WIDTH(WIDTH)) u_output (
    .clk_i   (clk_i),
    .rst_i   (rst_i),
    .valid_i (out_valid_i),
    .ready_i (out_ready_i),
    .beat_i  (out_data_i)
  );

  always @* if (!rst_i) begin
    beats_leave_in_order:    assert (!(due && out_valid_i) || out_data_i == data_q);
    no_beat_is_lost:         assert (silent_q < LATENCY);
    no_beat_is_made_up:      assert (!out_valid_i || level_q != 0);
    ready_unless_full:       assert (in_ready_i == (level_q != DEPTH));
    beat_leaves_full_queue:  cover (due && pop && level_q == DEPTH);
  end

endmodule

`default_nettype wire
