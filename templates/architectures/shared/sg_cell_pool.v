// sg_cell_pool: the free cells of a shared memory.
//
// A cell comes back once it has been read as often as it has copies. After a reset the cells from TAKEN up
// enter the list in the cycles that have no read, so no memory needs clearing first.
`default_nettype none

module sg_cell_pool #(
  parameter integer CELLS     = 256,
  parameter integer TAKEN     = 4,   // the cells that are out after a reset
  parameter integer COPIES_W  = 3,
  parameter integer MULTICAST = 0,   // 0: every cell has one copy
  parameter integer CELL_W    = $clog2(CELLS),  // derived, as is the next
  parameter integer FREE_W    = $clog2(CELLS + 1)
) (
  input  wire                clk_i,
  input  wire                rst_i,      // synchronous, active high
  input  wire                take_i,     // only in the cycle after stocked_o
  output wire [CELL_W-1:0]   cell_o,
  output reg                 stocked_o,
  input  wire                read_i,
  input  wire [CELL_W-1:0]   cell_i,
  input  wire [COPIES_W-1:0] copies_i,
  output reg  [FREE_W-1:0]   free_o      // a few cycles late
);

  localparam SPARE = CELLS - TAKEN;
  localparam LAST  = CELLS - 1;

  // Two cells may be on their way to the list's head, and two more be taken before stocked_o acts.
  localparam [FREE_W-1:0] STOCK = 5;

  reg  [CELL_W-1:0] fresh_q, cell_q, freed_q;
  reg               swept_q, listing_q, read_q, sweep_q, frees_q, returned_q, took_q;
  wire [FREE_W-1:0] listed;
  // Gauge: nothing here is a queue of beats.
  wire              final_copy, unused_ready, unused_valid;
  wire              sweeps = !read_i && !swept_q;

  // The sweep begins at 0, to clear the counts of the cells that are out, too. Their first read comes later.
  always @(posedge clk_i) begin
    if (rst_i) begin
      {fresh_q, swept_q, listing_q, read_q, sweep_q, frees_q, returned_q, took_q, stocked_o} <= 0;
      free_o <= SPARE[FREE_W-1:0];
    end else begin
      if (sweeps) {fresh_q, swept_q} <= {fresh_q + 1'b1, fresh_q == LAST[CELL_W-1:0]};
      if (sweeps && fresh_q == TAKEN[CELL_W-1:0]) listing_q <= 1'b1;
      {read_q, sweep_q, took_q} <= {read_i, sweeps, take_i};
      frees_q    <= read_q && final_copy || sweep_q && listing_q;
      returned_q <= read_q && final_copy;
      stocked_o  <= listed >= STOCK;
      free_o     <= free_o + {{FREE_W-1{took_q && !returned_q}}, took_q != returned_q};
    end
    {cell_q, freed_q} <= {read_i ? cell_i : fresh_q, cell_q};
  end

  generate
    if (MULTICAST != 0) begin : gen_counted
      // A count is written two cycles after it is read, so the two before it come by a bypass.
      reg  [COPIES_W-1:0] copies_q, count_q, older_q;
      reg                 write_q, follows_q, follows_older_q;
      wire [COPIES_W-1:0] stored;
      wire [COPIES_W-1:0] count = (follows_q ? count_q : follows_older_q ? older_q : stored) + 1'b1;

      assign final_copy = count == copies_q;

      always @(posedge clk_i) begin
        write_q         <= !rst_i && (read_q || sweep_q);
        follows_q       <= read_q && cell_i == cell_q;
        follows_older_q <= write_q && cell_i == freed_q;
        copies_q        <= copies_i;
        count_q         <= read_q && !final_copy ? count : {COPIES_W{1'b0}};
        older_q         <= count_q;
      end

      sg_ram #(.WIDTH(COPIES_W), .DEPTH(CELLS)) u_reads (
        .clk_i        (clk_i),
        .write_i      (write_q),
        .write_addr_i (freed_q),
        .write_data_i (count_q),
        .read_i       (1'b1),
        .read_addr_i  (cell_i),
        .read_data_o  (stored)
      );
    end else begin : gen_single
      wire unused_copies = ^copies_i;
      assign final_copy = 1'b1;
    end
  endgenerate

  sg_fifo #(.WIDTH(CELL_W), .DEPTH(CELLS), .CREDITED(1)) u_list (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .in_valid_i  (frees_q),
    .in_ready_o  (unused_ready),
    .in_data_i   (freed_q),
    .out_valid_o (unused_valid),
    .out_ready_i (take_i),
    .out_data_o  (cell_o),
    .level_o     (listed)
  );

endmodule

`default_nettype wire
