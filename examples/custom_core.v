// A core of your own: a bus that carries one packet at a time, through a FIFO of DEPTH beats.
module custom_core #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer PAYLOAD_W = 8,
  parameter integer DEST_W    = 2,
  parameter integer DEPTH     = 2   // its own, which a description sets in `parameters`
) (
  input  wire                         clk_i,
  input  wire                         rst_i,
  input  wire [INPUTS-1:0]            in_valid_i,
  output wire [INPUTS-1:0]            in_ready_o,
  input  wire [INPUTS-1:0]            in_last_i,
  input  wire [INPUTS*DEST_W-1:0]     in_dest_i,
  input  wire [INPUTS*PAYLOAD_W-1:0]  in_payload_i,
  output wire [OUTPUTS-1:0]           out_valid_o,
  input  wire [OUTPUTS-1:0]           out_ready_i,
  output wire [OUTPUTS-1:0]           out_last_o,
  output wire [OUTPUTS*PAYLOAD_W-1:0] out_payload_o
);

  reg  [INPUTS-1:0]          turn_q;    // one-hot
  reg                        inside_q;  // a packet has begun
  wire [DEST_W-1:0]          in_dest, dest;
  wire [PAYLOAD_W-1:0]       in_payload, payload;
  wire [$clog2(DEPTH+1)-1:0] unused_level;
  wire                       room, valid, last;

  wire offered  = |(in_valid_i & turn_q);
  wire ends     = |(in_last_i & turn_q);
  wire inside_d = offered && room ? !ends : inside_q;

  always @(posedge clk_i) begin
    inside_q <= !rst_i && inside_d;
    if (rst_i)                  turn_q <= 1;
    else if (room && !inside_d) turn_q <= turn_q << 1 | turn_q >> INPUTS - 1;
  end

  sg_onehot_mux #(.N(INPUTS), .WIDTH(DEST_W)) u_dest (.data_i(in_dest_i), .select_i(turn_q), .data_o(in_dest));
  sg_onehot_mux #(.N(INPUTS), .WIDTH(PAYLOAD_W)) u_data (.data_i(in_payload_i), .select_i(turn_q), .data_o(in_payload));

  sg_fifo #(.WIDTH(1 + DEST_W + PAYLOAD_W), .DEPTH(DEPTH)) u_queue (
    .clk_i(clk_i), .rst_i(rst_i), .level_o(unused_level),
    .in_valid_i(offered), .in_ready_o(room), .in_data_i({ends, in_dest, in_payload}),
    .out_valid_o(valid), .out_ready_i(|(out_valid_o & out_ready_i)), .out_data_o({last, dest, payload})
  );

  sg_onehot_decoder #(.N(OUTPUTS)) u_output (.valid_i(valid), .index_i(dest), .onehot_o(out_valid_o));

  assign in_ready_o    = turn_q & {INPUTS{room}};
  assign out_last_o    = {OUTPUTS{last}};
  assign out_payload_o = {OUTPUTS{payload}};

endmodule
