// sg_cell_banks: the banks of a pipelined memory. A write and a read each move on by a bank in every cycle.
//
// Input i's word k is taken from staged_i in phase i + k, and stored a cycle later, which for bank 0 is
// the cycle of write_i. Word k of a cell is on words_o k + 1 cycles after read_cell_i names it.
`default_nettype none

module sg_cell_banks #(
  parameter integer INPUTS = 4,
  parameter integer BANKS  = 4,
  parameter integer WIDTH  = 8,
  parameter integer CELLS  = 256,
  parameter integer CELL_W = $clog2(CELLS)  // derived
) (
  input  wire                          clk_i,
  input  wire                          rst_i,  // synchronous, active high
  input  wire [BANKS-1:0]              phase_i,
  input  wire [INPUTS*BANKS*WIDTH-1:0] staged_i,
  input  wire                          write_i,
  input  wire [CELL_W-1:0]             write_cell_i,
  input  wire [CELL_W-1:0]             read_cell_i,
  output wire [BANKS*WIDTH-1:0]        words_o
);

  localparam INDEX_W = INPUTS > 1 ? $clog2(INPUTS) : 1;

  genvar k, i;
  generate
    for (k = 0; k < BANKS; k = k + 1) begin : gen_bank
      wire                    write;
      wire [CELL_W-1:0]       written, read;
      wire [INPUTS*WIDTH-1:0] offered;
      wire [INPUTS-1:0]       next;
      wire [INDEX_W-1:0]      input_d;
      wire [WIDTH-1:0]        word_d;
      reg  [INDEX_W-1:0]      input_q;
      reg  [WIDTH-1:0]        word_q;

      if (k == 0) begin : gen_first
        assign {write, written, read} = {write_i, write_cell_i, read_cell_i};
      end else begin : gen_later
        reg [2*CELL_W:0] wave_q;
        always @(posedge clk_i) wave_q <= {!rst_i && gen_bank[k-1].write, gen_bank[k-1].written, gen_bank[k-1].read};
        assign {write, written, read} = wave_q;
      end

      for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
        assign offered[i*WIDTH +: WIDTH] = staged_i[(i*BANKS + k)*WIDTH +: WIDTH];
        assign next[i]                   = phase_i[(i + k + BANKS - 1) % BANKS];
      end

      sg_onehot_encoder #(.N(INPUTS)) u_next (.onehot_i(next), .index_o(input_d));
      sg_mux #(.N(INPUTS), .WIDTH(WIDTH)) u_word (.data_i(offered), .index_i(input_q), .data_o(word_d));

      always @(posedge clk_i) {input_q, word_q} <= {input_d, word_d};

      sg_ram #(.WIDTH(WIDTH), .DEPTH(CELLS)) u_bank (
        .clk_i        (clk_i),
        .write_i      (write),
        .write_addr_i (written),
        .write_data_i (word_q),
        .read_i       (1'b1),
        .read_addr_i  (read),
        .read_data_o  (words_o[k*WIDTH +: WIDTH])
      );
    end
  endgenerate

endmodule

`default_nettype wire
