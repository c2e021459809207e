// sg_cell_queue: the packets of one output and class in a shared memory, and whether more may come.
`default_nettype none

module sg_cell_queue #(
  parameter integer WIDTH   = 8,    // of what names a packet
  parameter integer PACKETS = 128,
  parameter integer SPARE   = 12,   // the packets that can still come after room_o has fallen
  parameter integer FREE_W  = 9,
  parameter integer RESERVE = 2     // the cells that it may have whatever the threshold is
) (
  input  wire              clk_i,
  input  wire              rst_i,       // synchronous, active high
  input  wire              cell_i,      // a cell is stored
  input  wire              packet_i,
  input  wire [WIDTH-1:0]  data_i,
  output wire              valid_o,
  input  wire              start_i,
  output wire [WIDTH-1:0]  data_o,
  input  wire              read_i,      // a cell is read
  input  wire [FREE_W-1:0] threshold_i,
  input  wire              scarce_i,
  output reg               room_o,
  output reg               generous_o   // it is below twice the threshold
);

  localparam LEVEL_W = $clog2(PACKETS + 1);
  localparam MOST    = PACKETS - SPARE;

  // Gauge: the fill is cells_q.
  reg  [FREE_W-1:0]  cells_q;
  reg                grew_q, shrank_q, below_q, short_q, few_q;
  wire [LEVEL_W-1:0] packets;
  wire               unused_ready;

  always @(posedge clk_i) begin
    {grew_q, shrank_q} <= rst_i ? 2'b00 : {cell_i, read_i};
    cells_q    <= rst_i ? {FREE_W{1'b0}} : cells_q + {{FREE_W-1{shrank_q && !grew_q}}, grew_q != shrank_q};
    below_q    <= !rst_i && cells_q < threshold_i;
    short_q    <= !rst_i && cells_q < RESERVE[FREE_W-1:0];
    few_q      <= !rst_i && packets < MOST[LEVEL_W-1:0];
    room_o     <= !rst_i && few_q && (below_q || short_q && !scarce_i);
    generous_o <= !rst_i && cells_q >> 1 < threshold_i;
  end

  sg_fifo #(.WIDTH(WIDTH), .DEPTH(PACKETS), .CREDITED(1)) u_packets (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (packet_i),
    .in_ready_o  (unused_ready),
    .in_data_i   (data_i),
    .out_valid_o (valid_o),
    .out_ready_i (start_i),
    .out_data_o  (data_o),
    .level_o     (packets)
  );

endmodule

`default_nettype wire
