// selftest_checker: watches one output. Each beat must be the next one of its
// flow, packets must not interleave, and tvalid must hold while a beat is stalled.
`default_nettype none

module selftest_checker #(
  parameter [1:0] PORT = 0
) (
  input  wire        clk_i,
  input  wire        rst_i,        // synchronous, active high
  input  wire        forget_i,     // clears heard_all_o
  input  wire        valid_i,
  input  wire        ready_i,
  input  wire        last_i,
  input  wire [1:0]  dest_i,
  input  wire [31:0] data_i,
  output reg         wrong_o,      // pulses in the cycle after a fault
  output wire        heard_all_o,  // every input has delivered a beat
  output reg  [31:0] received_o    // a byte for each input: the beats from there
);

  reg       inside_q;  // a packet has begun
  reg [1:0] owner_q;   // and came from this input
  reg       stalled_q;
  reg [3:0] heard_q;

  wire [1:0]  source = data_i[9:8] ^ data_i[1:0];
  wire [7:0]  number = received_o[source*8 +: 8];
  wire [31:0] data;
  wire        last;

  selftest_beat u_beat (
    .source_i (source),
    .dest_i   (PORT),
    .number_i (number),
    .data_o   (data),
    .last_o   (last)
  );

  wire expected = {last_i, dest_i, data_i} == {last, PORT, data} && (!inside_q || source == owner_q);

  integer in;
  always @(posedge clk_i) begin
    if (rst_i) begin
      wrong_o    <= 1'b0;
      stalled_q  <= 1'b0;
      inside_q   <= 1'b0;
      received_o <= 32'd0;
    end else begin
      wrong_o   <= valid_i ? !expected : stalled_q;
      stalled_q <= valid_i && !ready_i;
      if (valid_i && ready_i) begin
        inside_q <= !last_i;
        owner_q  <= source;
        for (in = 0; in < 4; in = in + 1) begin
          if (source == in[1:0]) received_o[in*8 +: 8] <= number + 8'd1;
        end
      end
    end

    if (rst_i || forget_i)       heard_q <= 4'd0;
    else if (valid_i && ready_i) heard_q <= heard_q | 4'd1 << source;
  end

  assign heard_all_o = &heard_q;

endmodule

`default_nettype wire
