// sg_free_list: hands out the unused addresses of a memory of WORDS words.
//
// One address can be taken and one given back in every cycle, and one given back
// can be taken in the next. The caller takes none while all are in use. Addresses
// that have never been used come from a counter, so reset takes one cycle.
`default_nettype none

module sg_free_list #(
  parameter integer WORDS  = 16,
  parameter integer ADDR_W = WORDS > 1 ? $clog2(WORDS) : 1  // derived
) (
  input  wire              clk_i,
  input  wire              rst_i,   // synchronous, active high
  output wire [ADDR_W-1:0] free_o,
  input  wire              take_i,  // free_o is now in use
  input  wire              give_i,
  input  wire [ADDR_W-1:0] given_i
);

  reg [ADDR_W-1:0] untouched_q;  // the lowest address not used since reset
  reg [ADDR_W-1:0] latest_q;     // given back last; it covers the FIFO's latency
  reg              latest_valid_q;

  wire                       listed_valid;
  wire [ADDR_W-1:0]          listed;
  wire                       unused_ready;
  wire [$clog2(WORDS+1)-1:0] unused_level;

  sg_fifo #(.WIDTH(ADDR_W), .DEPTH(WORDS)) u_list (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (give_i && latest_valid_q && !take_i),
    .in_ready_o  (unused_ready),
    .in_data_i   (latest_q),
    .out_valid_o (listed_valid),
    .out_ready_i (take_i && !latest_valid_q),
    .out_data_o  (listed),
    .level_o     (unused_level)
  );

  always @(posedge clk_i) begin
    if (rst_i) begin
      untouched_q    <= {ADDR_W{1'b0}};
      latest_valid_q <= 1'b0;
    end else begin
      if (take_i && !latest_valid_q && !listed_valid) untouched_q <= untouched_q + 1'b1;
      latest_valid_q <= give_i || (latest_valid_q && !take_i);
    end
    if (give_i) latest_q <= given_i;
  end

  assign free_o = latest_valid_q ? latest_q : listed_valid ? listed : untouched_q;

endmodule

`default_nettype wire
