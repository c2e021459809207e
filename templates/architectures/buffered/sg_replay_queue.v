// sg_replay_queue: one channel of an input, which can send a packet again.
//
// A packet's first beat is sent on speculation, and the others may follow it. They
// all stay here until ack_i. On nack_i the packet is offered again from its start. The
// next packet waits for the answer. A beat is offered two cycles after it was written.
`default_nettype none

module sg_replay_queue #(
  parameter integer WIDTH = 8,
  parameter integer DEPTH = 4   // beats; the memory is rounded up to a power of two
) (
  input  wire             clk_i,
  input  wire             rst_i,     // synchronous, active high
  output wire             room_o,
  input  wire             write_i,   // only with room_o
  input  wire             last_i,
  input  wire [WIDTH-1:0] data_i,
  output wire             valid_o,
  output reg              first_o,
  output wire             last_o,
  output wire [WIDTH-1:0] data_o,
  input  wire             send_i,    // only with valid_o
  input  wire             ack_i,     // one of these two answers each first beat
  input  wire             nack_i,
  output reg              refused_o  // the last answer was nack_i
);

  localparam ADDR_W = DEPTH > 1 ? $clog2(DEPTH) : 1;

  localparam [31:0]     FULL = DEPTH;
  localparam [ADDR_W:0] ZERO = 0;

  // One bit more than an address, to tell full from empty.
  reg [ADDR_W:0] write_q;
  reg [ADDR_W:0] written_q;  // the same a cycle later, when the memory shows the beat
  reg [ADDR_W:0] send_q;
  reg [ADDR_W:0] keep_q;     // the oldest beat that may have to go again
  reg            unsure_q;   // an answer is due

  wire [ADDR_W:0] send_d = nack_i ? keep_q : send_i ? send_q + 1'b1 : send_q;
  wire [ADDR_W:0] held   = write_q - keep_q;

  // Gauge: the fill is held.
  assign room_o  = held != FULL[ADDR_W:0];
  assign valid_o = send_q != written_q && !(first_o && unsure_q);

  always @(posedge clk_i) begin
    if (rst_i) begin
      {write_q, written_q, send_q, keep_q} <= {4{ZERO}};
      {unsure_q, refused_o, first_o}       <= 3'b001;
    end else begin
      if (write_i)            write_q   <= write_q + 1'b1;
      if (!unsure_q || ack_i) keep_q    <= send_q;
      if (send_i || nack_i)   first_o   <= nack_i || last_o;
      if (ack_i || nack_i)    refused_o <= nack_i;
      written_q <= write_q;
      send_q    <= send_d;
      unsure_q  <= unsure_q ? !ack_i && !nack_i : send_i && first_o;
    end
  end

  sg_ram #(.WIDTH(1 + WIDTH), .DEPTH(2**ADDR_W)) u_memory (
    .clk_i        (clk_i),
    .write_i      (write_i),
    .write_addr_i (write_q[ADDR_W-1:0]),
    .write_data_i ({last_i, data_i}),
    .read_i       (1'b1),
    .read_addr_i  (send_d[ADDR_W-1:0]),
    .read_data_o  ({last_o, data_o})
  );

endmodule

`default_nettype wire
