// sg_source_register: the register that names an output's source, and the copy that a commit makes of it.
//
// Its value is an input's number, or has bit 31 set for none. Only whole words can be written.
`default_nettype none

module sg_source_register #(
  parameter integer INPUTS  = 4,
  parameter integer INITIAL = 0,  // negative for none
  parameter [INPUTS-1:0] PATHS = {INPUTS{1'b1}}  // the inputs that it may name
) (
  input  wire              clk_i,
  input  wire              rst_i,  // synchronous, active high
  input  wire              write_i,
  input  wire [31:0]       write_data_i,
  input  wire [3:0]        write_strb_i,
  output wire              legal_o,
  output wire [31:0]       read_data_o,
  input  wire              commit_i,
  output reg  [INPUTS-1:0] source_o  // one-hot or zero
);

  localparam INDEX_W = INPUTS > 1 ? $clog2(INPUTS) : 1;

  localparam [INPUTS-1:0] FIRST = 1;
  localparam [INPUTS-1:0] START = INITIAL < 0 ? 0 : FIRST << INITIAL;

  reg  [INPUTS-1:0]  staged_q;
  wire [INDEX_W-1:0] number;
  wire [INPUTS-1:0]  named = ~|write_data_i[31:INDEX_W] ? FIRST << write_data_i[INDEX_W-1:0] & PATHS : {INPUTS{1'b0}};

  sg_onehot_encoder #(.N(INPUTS)) u_number (.onehot_i(staged_q), .index_o(number));

  assign legal_o     = &write_strb_i && (write_data_i[31] || |named);
  assign read_data_o = {~|staged_q, {31-INDEX_W{1'b0}}, number};

  always @(posedge clk_i) begin
    if (rst_i || write_i && legal_o) staged_q <= rst_i ? START : named;
    if (rst_i || commit_i)           source_o <= rst_i ? START : staged_q;
  end

endmodule

`default_nettype wire
