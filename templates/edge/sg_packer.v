// sg_packer: removes null bytes, so that every beat but a packet's last is full and
// that one is filled from byte 0 up.
//
// A full beat waits until more bytes or tlast arrive, so an empty last beat never
// comes out, unless the whole packet is empty. A beat's tuser is the OR of the beats
// that it draws on. A packet of several beats costs up to one extra cycle. Any byte
// can move to any place, so the logic grows with the square of BYTES.
`default_nettype none

module sg_packer #(
  parameter BYTES  = 4,
  parameter HEAD_W = 1,
  parameter USER_W = 1
) (
  input  wire                   clk_i,
  input  wire                   rst_i,      // synchronous, active high
  input  wire                   in_valid_i,
  output wire                   in_ready_o,
  input  wire                   in_last_i,
  input  wire [HEAD_W-1:0]      in_head_i,  // tdest and the like
  input  wire [USER_W-1:0]      in_user_i,
  input  wire [BYTES-1:0]       in_strb_i,
  input  wire [BYTES-1:0]       in_keep_i,
  input  wire [BYTES*8-1:0]     in_data_i,
  output wire                   out_valid_o,
  input  wire                   out_ready_i,
  output wire                   out_last_o,
  output reg  [HEAD_W-1:0]      out_head_o,
  output reg  [USER_W-1:0]      out_user_o,
  output wire [BYTES-1:0]       out_strb_o,
  output wire [BYTES-1:0]       out_keep_o,
  output wire [BYTES*8-1:0]     out_data_o
);

  localparam COUNT_W = $clog2(2 * BYTES + 1);

  localparam [COUNT_W-1:0] ONE  = 1;
  localparam [COUNT_W-1:0] BEAT = BYTES[COUNT_W-1:0];

  reg [2*BYTES*9-1:0] held_q;   // two beats of {strb, byte}, zero above count_q
  reg [COUNT_W-1:0]   count_q;
  reg [USER_W-1:0]    second_user_q;
  reg                 ended_q;  // the packet's last beat has arrived

  wire spills  = count_q > BEAT;
  wire leaves  = out_valid_o && out_ready_i;
  wire arrives = in_valid_i && in_ready_o;

  assign out_valid_o = spills || ended_q;
  assign out_last_o  = ended_q && !spills;
  assign in_ready_o  = !out_valid_o || (out_ready_i && !(spills && ended_q));

  // What is left once this cycle's beat has gone.
  wire [COUNT_W-1:0]   rest      = !leaves ? count_q : spills ? count_q - BEAT : {COUNT_W{1'b0}};
  wire [2*BYTES*9-1:0] rest_held = leaves ? held_q >> BYTES * 9 : held_q;
  wire [USER_W-1:0]    rest_user = leaves ? second_user_q : out_user_o;

  // The kept bytes of a beat, moved together, with their number on top.
  function [COUNT_W+2*BYTES*9-1:0] gather(input [BYTES-1:0] keep, input [BYTES-1:0] strb,
                                          input [BYTES*8-1:0] data);
    integer b;
    begin
      gather = 0;
      for (b = BYTES - 1; b >= 0; b = b - 1) begin
        if (keep[b]) begin
          gather[2*BYTES*9 +: COUNT_W] = gather[2*BYTES*9 +: COUNT_W] + ONE;
          gather[0 +: BYTES*9]         = gather[0 +: BYTES*9] << 9;
          gather[0 +: 9]               = {strb[b], data[b*8 +: 8]};
        end
      end
    end
  endfunction

  function [2*BYTES*9-1:0] raise(input [2*BYTES*9-1:0] bytes, input [COUNT_W-1:0] places);
    integer b;
    begin
      raise = bytes;
      for (b = 0; b < COUNT_W - 1; b = b + 1) if (places[b]) raise = raise << (9 << b);
    end
  endfunction

  wire [COUNT_W-1:0]   gained;
  wire [2*BYTES*9-1:0] gathered;

  assign {gained, gathered} = gather(in_keep_i & {BYTES{arrives}}, in_strb_i, in_data_i);

  wire [COUNT_W-1:0] count_d = rest + gained;
  wire [USER_W-1:0]  user    = in_user_i & {USER_W{arrives}};

  always @(posedge clk_i) begin
    if (rst_i) begin
      held_q        <= 0;
      count_q       <= {COUNT_W{1'b0}};
      ended_q       <= 1'b0;
      out_user_o    <= {USER_W{1'b0}};
      second_user_q <= {USER_W{1'b0}};
    end else if (arrives || leaves) begin
      held_q        <= rest_held | raise(gathered, rest);
      count_q       <= count_d;
      ended_q       <= arrives ? in_last_i : ended_q && spills;
      out_user_o    <= rest != BEAT || count_d == BEAT ? rest_user | user : rest_user;
      second_user_q <= count_d > BEAT ? user : {USER_W{1'b0}};
    end
    if (arrives) out_head_o <= in_head_i;
  end

  genvar lane;
  generate
    for (lane = 0; lane < BYTES; lane = lane + 1) begin : gen_lane
      localparam [31:0] PLACE = lane;

      assign out_keep_o[lane] = count_q > PLACE[COUNT_W-1:0];
      assign {out_strb_o[lane], out_data_o[lane*8 +: 8]} = held_q[lane*9 +: 9];
    end
  endgenerate

endmodule

`default_nettype wire
