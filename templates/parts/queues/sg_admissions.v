// sg_admissions: an sg_admission for each input, before queues that lie at the outputs.
//
// write_o, room_i and fits_i have bit (input*CLASSES + class)*OUTPUTS + output.
`ifndef WITHOUT_MULTICAST
//
// The outputs must lift the token's holder above the higher classes while one of them waits for its
// token, or for the rest of its packet. Otherwise the traffic that starves the holder would starve
// that class too.
`endif
`default_nettype none

module sg_admissions #(
  parameter integer INPUTS    = 4,
  parameter integer OUTPUTS   = 4,
  parameter integer CLASSES   = 1,
  parameter integer DEST_W    = 2,
  parameter integer PRIO_W    = 1,
  parameter integer WIDTH     = 8,
  parameter integer DROP      = 0,
`ifndef WITHOUT_MULTICAST
  parameter integer MULTICAST = 0,  // these two: see sg_admission
  parameter integer WHOLE     = 0,
`endif
`ifndef WITHOUT_WAITS
  parameter [INPUTS-1:0] WAITS = 0,  // the inputs that DROP does not apply to
`endif
  // The paths that exist, bit input*OUTPUTS + output.
  parameter [INPUTS*OUTPUTS-1:0] CONNECT = {INPUTS{{OUTPUTS{1'b1}}}}
) (
  input  wire                              clk_i,
  input  wire                              rst_i,      // synchronous, active high
  input  wire [INPUTS-1:0]                 in_valid_i,
  output wire [INPUTS-1:0]                 in_ready_o,
  input  wire [INPUTS-1:0]                 in_last_i,
  input  wire [INPUTS*DEST_W-1:0]          in_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]          in_prio_i,
  input  wire [INPUTS*WIDTH-1:0]           in_data_i,
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0] room_i,     // for one beat
  input  wire [INPUTS*CLASSES*OUTPUTS-1:0] fits_i,     // for the longest packet
`ifndef WITHOUT_MULTICAST
  input  wire                              held_up_i,  // a higher class waits for a packet that lacks a beat
  output reg  [CLASSES-1:0]                lift_o,     // one-hot or zero
`endif
  output wire [INPUTS*CLASSES*OUTPUTS-1:0] write_o,
  output wire [INPUTS*(WIDTH+1)-1:0]       beat_o,     // {last, data} of each input
  output wire [INPUTS*OUTPUTS-1:0]         drop_o      // pulses once per dropped copy
);

  localparam QUEUES = CLASSES * OUTPUTS;

`ifndef WITHOUT_MULTICAST
  wire [INPUTS*CLASSES-1:0] classes;
  wire [INPUTS-1:0]         want, token;
  wire [CLASSES-1:0]        holder, wanters, outranked;

  sg_token #(.N(INPUTS)) u_token (.clk_i(clk_i), .rst_i(rst_i), .want_i(want), .holder_o(token));
  sg_onehot_mux #(.N(INPUTS), .WIDTH(CLASSES)) u_holder (.data_i(classes), .select_i(token), .data_o(holder));
  sg_merge #(.N(INPUTS), .WIDTH(CLASSES)) u_wanters (.data_i(classes), .data_o(wanters));
  sg_any_above #(.N(CLASSES)) u_outranked (.bits_i(wanters), .above_o(outranked));

  // The class stays lifted until the token moves on.
  always @(posedge clk_i) begin
    lift_o <= CLASSES == 1 || rst_i ? {CLASSES{1'b0}} : holder & (lift_o | outranked | {CLASSES{held_up_i}});
  end

`endif
  genvar i;
  generate
    for (i = 0; i < INPUTS; i = i + 1) begin : gen_input
`ifndef WITHOUT_WAITS
      localparam DROPS = WAITS[i] ? 0 : DROP;
`else
      localparam DROPS = DROP;
`endif

      sg_admission #(
        .OUTPUTS   (OUTPUTS),
        .CLASSES   (CLASSES),
        .DEST_W    (DEST_W),
        .PRIO_W    (PRIO_W),
        .WIDTH     (WIDTH),
        .DROP      (DROPS),
`ifndef WITHOUT_MULTICAST
        .MULTICAST (MULTICAST),
        .WHOLE     (WHOLE),
`endif
        .CONNECT   (CONNECT[i*OUTPUTS +: OUTPUTS])
      ) u_admission (
        .clk_i      (clk_i),
        .rst_i      (rst_i),
        .in_valid_i (in_valid_i[i]),
        .in_ready_o (in_ready_o[i]),
        .in_last_i  (in_last_i[i]),
        .in_dest_i  (in_dest_i[i*DEST_W +: DEST_W]),
        .in_prio_i  (in_prio_i[i*PRIO_W +: PRIO_W]),
        .in_data_i  (in_data_i[i*WIDTH +: WIDTH]),
        .room_i     (room_i[i*QUEUES +: QUEUES]),
        .fits_i     (fits_i[i*QUEUES +: QUEUES]),
`ifndef WITHOUT_MULTICAST
        .want_o     (classes[i*CLASSES +: CLASSES]),
        .token_i    (token[i]),
`endif
        .write_o    (write_o[i*QUEUES +: QUEUES]),
        .last_o     (beat_o[i*(WIDTH+1) + WIDTH]),
        .data_o     (beat_o[i*(WIDTH+1) +: WIDTH]),
        .drop_o     (drop_o[i*OUTPUTS +: OUTPUTS])
      );
`ifndef WITHOUT_MULTICAST

      assign want[i] = |classes[i*CLASSES +: CLASSES];
`endif
    end
  endgenerate

endmodule

`default_nettype wire
