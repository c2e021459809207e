// sg_request_stage: holds the two oldest beats of an input, and requests the
// output of the older one.
//
// The request comes straight from flip-flops, one cycle after the beat arrived.
// The beat leaves on taken_i and shows on data_o in the next cycle, so the
// arbiters' answer reaches no wide register. A beat for an output that CONNECT
// leaves out is discarded.
`default_nettype none

module sg_request_stage #(
  parameter OUTPUTS = 4,
  parameter DEST_W  = 2,
  parameter WIDTH   = 8,
  parameter [OUTPUTS-1:0] CONNECT = {OUTPUTS{1'b1}}  // the outputs this input reaches
) (
  input  wire               clk_i,
  input  wire               rst_i,    // synchronous, active high
  input  wire               in_valid_i,
  output wire               in_ready_o,
  input  wire [DEST_W-1:0]  in_dest_i,
  input  wire [WIDTH-1:0]   in_data_i,
  output wire [OUTPUTS-1:0] req_o,    // one-hot or zero
  output wire [WIDTH-1:0]   head_o,   // the requesting beat
  input  wire               taken_i,  // it is granted
  output reg  [WIDTH-1:0]   data_o    // head_o, one cycle later
);

  reg  [OUTPUTS-1:0] req_q;
  reg                valid_q;
  reg                ready_q;  // there is no second beat
  reg  [DEST_W-1:0]  dest_q;   // of the newer beat
  reg  [WIDTH-1:0]   newer_q;
  reg  [WIDTH-1:0]   older_q;
  wire [OUTPUTS-1:0] next_req;

  wire next_valid = in_valid_i || !ready_q;
  wire advance    = taken_i || !valid_q;

  sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_decoder (
    .valid_i  (next_valid),
    .index_i  (ready_q ? in_dest_i : dest_q),
    .onehot_o (next_req)
  );

  always @(posedge clk_i) begin
    if (rst_i) begin
      req_q   <= {OUTPUTS{1'b0}};
      valid_q <= 1'b0;
      ready_q <= 1'b1;
    end else begin
      if (advance) begin
        req_q   <= next_req & CONNECT;
        valid_q <= |(next_req & CONNECT);
      end
      ready_q <= advance || !next_valid;
    end
    if (in_valid_i && ready_q) begin
      dest_q  <= in_dest_i;
      newer_q <= in_data_i;
      older_q <= newer_q;
    end
    data_o <= head_o;
  end

  assign in_ready_o = ready_q;
  assign req_o      = req_q;
  assign head_o     = ready_q ? newer_q : older_q;

endmodule

`default_nettype wire
