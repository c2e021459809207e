// sg_slotted_input: cuts an input's packets into cells, and holds them until they may cross.
//
// A cell is BEATS beats of one packet, or what is left of it. It asks for a path once it is
// complete, while the cell before it is read and the one behind it is written. The memory holds
// only data, since a cell's length says which beat is the last.
`default_nettype none

module sg_slotted_input #(
  parameter integer BEATS  = 4,  // 2 or more
  parameter integer DEST_W = 2,
  parameter integer WIDTH  = 8,
  parameter integer BEAT_W = $clog2(BEATS)  // derived
) (
  input  wire              clk_i,
  input  wire              rst_i,          // synchronous, active high
  input  wire              in_valid_i,
  output wire              in_ready_o,
  input  wire              in_last_i,
  input  wire [DEST_W-1:0] in_dest_i,
  input  wire [WIDTH-1:0]  in_data_i,
  output wire              valid_o,        // a cell asks
  output wire              last_o,         // it ends its packet
  output wire [DEST_W-1:0] dest_o,
  input  wire [BEAT_W-1:0] cycle_i,        // counts the cycles of a slot
  input  wire              closing_i,      // this is the last of them
  input  wire              taken_i,        // with closing_i: the cell is read in the next slot
  output reg               cross_valid_o,  // a beat, one cycle after it was read
  output reg               cross_last_o,
  output wire [WIDTH-1:0]  cross_data_o
);

  localparam FINAL = BEATS - 1;

  reg [1:0]        write_cell_q, read_cell_q;
  reg [BEAT_W-1:0] write_beat_q, final_beat_q;
  reg              reading_q, last_q;

  wire [BEAT_W-1:0] final_beat;

  // Gauge: the fill changes by write - reading_q.
  wire write    = in_valid_i && in_ready_o;
  wire complete = in_last_i || write_beat_q == FINAL[BEAT_W-1:0];
  wire read_all = cycle_i == final_beat_q;

  sg_register_slice #(.WIDTH(1 + DEST_W + BEAT_W)) u_cells (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (in_valid_i && complete),
    .in_ready_o  (in_ready_o),
    .in_data_i   ({in_last_i, in_dest_i, write_beat_q}),
    .out_valid_o (valid_o),
    .out_ready_i (taken_i),
    .out_data_o  ({last_o, dest_o, final_beat})
  );

  sg_ram #(.WIDTH(WIDTH), .DEPTH(4 << BEAT_W)) u_ram (
    .clk_i        (clk_i),
    .write_i      (write),
    .write_addr_i ({write_cell_q, write_beat_q}),
    .write_data_i (in_data_i),
    .read_i       (reading_q),
    .read_addr_i  ({read_cell_q, cycle_i}),
    .read_data_o  (cross_data_o)
  );

  always @(posedge clk_i) begin
    if (rst_i) begin
      write_cell_q <= 2'd0;
      write_beat_q <= {BEAT_W{1'b0}};
      read_cell_q  <= 2'd0;
      reading_q    <= 1'b0;
    end else begin
      if (write)                 write_beat_q <= complete ? {BEAT_W{1'b0}} : write_beat_q + 1'b1;
      if (write && complete)     write_cell_q <= write_cell_q + 1'b1;
      if (reading_q && read_all) read_cell_q  <= read_cell_q + 1'b1;
      reading_q <= taken_i || (reading_q && !read_all);
    end

    if (closing_i) {last_q, final_beat_q} <= {last_o, final_beat};
    cross_valid_o <= !rst_i && reading_q;
    cross_last_o  <= last_q && read_all;
  end

endmodule

`default_nettype wire
