// sg_request_stage: holds the two oldest beats of an input, and requests the older one's output.
//
// The request comes straight from flip-flops, one cycle after the beat arrived.
// The beat leaves when granted and shows on data_o in the next cycle. Since the data
// runs a cycle behind its header, a stall is known a cycle before it takes
// effect: the data path is two plain registers, with no skid multiplexer, and
// the arbiters' answer reaches neither.
`default_nettype none

module sg_request_stage #(
  parameter integer OUTPUTS = 4,
  parameter integer DEST_W  = 2,
  parameter integer WIDTH   = 8,
`ifndef WITHOUT_MASK
  // 1: a destination is a mask. Each output takes the beat in its own time, and the last one retires it.
  parameter integer MASK    = 0,
  parameter integer TAG_W   = 1,
`endif
`ifndef WITHOUT_CONNECT
  // The outputs that this input reaches. A beat for another is discarded.
  parameter [OUTPUTS-1:0] CONNECT = {OUTPUTS{1'b1}}
`endif
) (
  input  wire               clk_i,
  input  wire               rst_i,    // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire               in_last_i,
  input  wire [DEST_W-1:0]  in_dest_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output reg  [OUTPUTS-1:0] req_o,    // the outputs that the beat waits for
  output reg                last_o,   // the requesting beat ends its packet
`ifndef WITHOUT_MASK
  input  wire [TAG_W-1:0]   in_tag_i,
  output reg  [TAG_W-1:0]   tag_o,    // of the requesting beat; zero without one
  output wire               leaves_o, // that beat retires, or there is none
  input  wire [OUTPUTS-1:0] gnt_i,
`else
  input  wire               taken_i,  // it is granted
`endif
  output reg  [WIDTH-1:0]   data_o    // its data, one cycle after a grant
);

`ifndef WITHOUT_MASK
`else
  localparam [OUTPUTS-1:0] FIRST = 1;

`endif
  reg                valid_q;     // there is a request
  reg                ready_q;     // no beat waits behind it
  reg                advanced_q;  // the request is new in this cycle
  reg                last_q;      // with dest_q and data_q, the newest beat
  reg  [DEST_W-1:0]  dest_q;
  reg  [WIDTH-1:0]   data_q;

  wire next_valid = in_valid_i || !ready_q;
`ifndef WITHOUT_MASK
  reg  [TAG_W-1:0]   tag_q;
  wire [OUTPUTS-1:0] next_req;
  wire [OUTPUTS-1:0] left    = MASK != 0 ? req_o & ~gnt_i : req_o;
  wire               advance = MASK != 0 ? ~|left : |gnt_i || !valid_q;

  sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W), .MASK(MASK)) u_decoder (
    .valid_i  (next_valid),
    .index_i  (ready_q ? in_dest_i : dest_q),
    .onehot_o (next_req)
  );

  always @(posedge clk_i) begin
    if (ready_q) tag_q <= in_tag_i;
    if (rst_i || advance) tag_o <= rst_i || !next_valid ? {TAG_W{1'b0}} : ready_q ? in_tag_i : tag_q;
  end

  assign leaves_o = advance;
`else
  wire advance    = taken_i || !valid_q;

  wire [OUTPUTS-1:0] left     = req_o;
  wire [OUTPUTS-1:0] next_req = next_valid ? FIRST << (ready_q ? in_dest_i : dest_q) : {OUTPUTS{1'b0}};
`endif

  // Gates instead of `if (advance)`: advance is the latest signal of the crossbar,
  // and an FPGA's enable pins are slower to reach than its LUTs.
  always @(posedge clk_i) begin
    if (rst_i) begin
      req_o   <= {OUTPUTS{1'b0}};
      valid_q <= 1'b0;
      ready_q <= 1'b1;
    end else begin
`ifndef WITHOUT_CONNECT
      req_o   <= ({OUTPUTS{advance}} & next_req & CONNECT) | ({OUTPUTS{!advance}} & left);
      valid_q <= !advance || (&CONNECT ? next_valid : |(next_req & CONNECT));
`else
      req_o   <= ({OUTPUTS{advance}} & next_req) | ({OUTPUTS{!advance}} & left);
      valid_q <= !advance || next_valid;
`endif
      ready_q <= advance || !next_valid;
    end
    last_o     <= (advance && (ready_q ? in_last_i : last_q)) || (!advance && last_o);
    advanced_q <= advance;
    if (ready_q)    {last_q, dest_q, data_q} <= {in_last_i, in_dest_i, in_data_i};
    if (advanced_q) data_o <= data_q;
  end

  assign in_ready_o = ready_q;

endmodule

`default_nettype wire
