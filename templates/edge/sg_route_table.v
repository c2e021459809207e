// sg_route_table: a mask of outputs for each destination, in registers that every
// input reads at once. An entry changes in one cycle.
`default_nettype none

module sg_route_table #(
  parameter integer KEY_W     = 2,
  parameter integer OUTPUTS   = 4,  // 1 to 32
  parameter integer MULTICAST = 0,  // 0: an entry may name at most one output
  parameter [2**KEY_W*OUTPUTS-1:0] INITIAL = 0
) (
  input  wire                        clk_i,
  input  wire                        rst_i,    // synchronous, active high
  input  wire                        write_i,
  input  wire [KEY_W-1:0]            write_key_i,
  input  wire [31:0]                 write_data_i,
  input  wire [3:0]                  write_strb_i,
  output wire                        legal_o,  // a write that is not changes nothing
  input  wire [KEY_W-1:0]            read_key_i,
  output reg  [31:0]                 read_data_o,
  output reg  [2**KEY_W*OUTPUTS-1:0] table_o
);

  wire [OUTPUTS-1:0] written = write_data_i[OUTPUTS-1:0];
  wire [OUTPUTS-1:0] entry;

  // Whole words only, so that no packet ever sees half an entry.
  assign legal_o = &write_strb_i && write_data_i >> OUTPUTS == 32'd0
                   && (MULTICAST != 0 || !(|(written & (written - 1'b1))));

  genvar key;
  generate
    for (key = 0; key < 2**KEY_W; key = key + 1) begin : gen_entry
      localparam [31:0] KEY = key;

      always @(posedge clk_i) begin
        if (rst_i)
          table_o[key*OUTPUTS +: OUTPUTS] <= INITIAL[key*OUTPUTS +: OUTPUTS];
        else if (write_i && legal_o && write_key_i == KEY[KEY_W-1:0])
          table_o[key*OUTPUTS +: OUTPUTS] <= written;
      end
    end
  endgenerate

  sg_mux #(.N(2**KEY_W), .WIDTH(OUTPUTS)) u_read (
    .data_i  (table_o),
    .index_i (read_key_i),
    .data_o  (entry)
  );

  always @* begin
    read_data_o              = 32'd0;
    read_data_o[OUTPUTS-1:0] = entry;
  end

endmodule

`default_nettype wire
