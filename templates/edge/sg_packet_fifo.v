// sg_packet_fifo: a store-and-forward FIFO. A packet is offered two cycles after its
// last beat arrived, and then without gaps.
//
// A beat's top bit is tlast. A packet is dropped whole if it has more than LONGEST
// beats, so none can lock the FIFO, or if its last beat has BAD_BIT set. With DROP,
// so is one that finds the FIFO full, and in_ready_o never falls. All outputs depend
// on registers only.
`default_nettype none

module sg_packet_fifo #(
  parameter integer WIDTH   = 10,
  parameter integer DEPTH   = 16,     // beats; a power of two, 2 or more
  parameter integer LONGEST = DEPTH,  // 1 to DEPTH
  parameter integer DROP    = 0,
  parameter integer BAD_BIT = -1,     // negative for none
  parameter integer HIGH    = DEPTH,  // 1 to DEPTH
  parameter integer LOW     = 0       // below HIGH
) (
  input  wire             clk_i,
  input  wire             rst_i,   // synchronous, active high
  input  wire             in_valid_i,
  output wire             in_ready_o,
  input  wire [WIDTH-1:0] in_data_i,
  output reg              out_valid_o,
  input  wire             out_ready_i,
  output wire [WIDTH-1:0] out_data_o,
  output reg  [2:0]       lost_o,  // a pulse for each dropped packet: {bad, too long, no room}
  output reg              high_o,  // HIGH beats or more are stored
  output reg              low_o    // LOW or fewer
);

  localparam ADDR_W = $clog2(DEPTH);
  localparam FINAL  = LONGEST - 1;

  reg [ADDR_W:0]   write_q;
  reg [ADDR_W:0]   start_q;  // of the packet that is arriving; the reader stops here
  reg [ADDR_W:0]   read_q;
  reg [ADDR_W-1:0] length_q;
  reg              too_long_q;  // one more beat is too many
  reg              dropping_q;

  wire [ADDR_W:0] level = write_q - read_q;

  wire last    = in_data_i[WIDTH-1];
  wire bad     = BAD_BIT >= 0 && last && in_data_i[BAD_BIT < 0 ? 0 : BAD_BIT];
  wire full    = (write_q ^ read_q) == DEPTH[ADDR_W:0];
  wire refused = dropping_q || too_long_q || (DROP != 0 && full);
  wire arrives = in_valid_i && in_ready_o;
  wire read    = read_q != start_q && (out_ready_i || !out_valid_o);

  assign in_ready_o = DROP != 0 || refused || !full;

  always @(posedge clk_i) begin
    if (rst_i) begin
      write_q     <= {ADDR_W+1{1'b0}};
      start_q     <= {ADDR_W+1{1'b0}};
      read_q      <= {ADDR_W+1{1'b0}};
      length_q    <= {ADDR_W{1'b0}};
      too_long_q  <= 1'b0;
      dropping_q  <= 1'b0;
      out_valid_o <= 1'b0;
    end else begin
      if (arrives) begin
        write_q    <= refused || bad ? start_q : write_q + 1'b1;
        length_q   <= last ? {ADDR_W{1'b0}} : length_q + 1'b1;
        too_long_q <= !last && length_q == FINAL[ADDR_W-1:0];
        dropping_q <= !last && refused;
        if (last && !refused && !bad) start_q <= write_q + 1'b1;
      end
      if (read) read_q <= read_q + 1'b1;
      out_valid_o <= read || (out_valid_o && !out_ready_i);
    end
    lost_o <= {3{!rst_i && arrives && !dropping_q}}
              & {bad && !refused, too_long_q, refused && !too_long_q};
    high_o <= !rst_i && level >= HIGH[ADDR_W:0];
    low_o  <= rst_i || level <= LOW[ADDR_W:0];
  end

  sg_ram #(.WIDTH(WIDTH), .DEPTH(DEPTH)) u_memory (
    .clk_i        (clk_i),
    .write_i      (in_valid_i && !full),
    .write_addr_i (write_q[ADDR_W-1:0]),
    .write_data_i (in_data_i),
    .read_i       (read),
    .read_addr_i  (read_q[ADDR_W-1:0]),
    .read_data_o  (out_data_o)
  );

endmodule

`default_nettype wire
