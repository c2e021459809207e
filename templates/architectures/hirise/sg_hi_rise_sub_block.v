// sg_hi_rise_sub_block: one output of an inter-layer switch. It chooses among the
// channels that enter the layer and, in the last place, the output's local bus.
//
// FAIRNESS = 0 is LRG among these, however many inputs stand behind each. With 1, a
// bus keeps its priority for one packet per input that waits for it. With 2, every input
// of the stack has a count of its packets, 0 to 2; the lowest count wins, and LRG
// breaks ties. The paper halves all counts when one "saturates". Here that is when an
// input at 2 wins again, since halving on reaching 2 would leave only two classes.
`default_nettype none

module sg_hi_rise_sub_block #(
  parameter integer LAYERS   = 2,
  parameter integer CHANNELS = 1,
  parameter integer INS      = 2,
  parameter integer WIDTH    = 8,
  parameter integer FAIRNESS = 2,
  parameter integer N        = (LAYERS - 1) * CHANNELS + 1,  // derived
  parameter integer NOTE_W   = INS > 1 ? $clog2(INS) : 1     // derived
) (
  input  wire                clk_i,
  input  wire                rst_i,   // synchronous, active high
  input  wire [N-1:0]        req_i,
  input  wire [N-1:0]        last_i,
  input  wire [N*NOTE_W-1:0] note_i,  // see sg_hi_rise_bus
  output wire [N-1:0]        taken_o,
  input  wire [N*WIDTH-1:0]  data_i,  // one cycle after taken_o
  output wire                out_valid_o,
  input  wire                out_ready_i,
  output wire                out_last_o,
  output wire [WIDTH-1:0]    out_data_o
);

  localparam LEVELS  = FAIRNESS == 2 ? 3 : 1;
  localparam LEVEL_W = FAIRNESS == 2 ? 2 : 1;

  wire [N-1:0]         offer, unused_owner;
  wire [N*LEVEL_W-1:0] level;
  wire [WIDTH-1:0]     bus;
  wire                 room, free, freeze;

  sg_swizzle_column #(.N(N), .WIDTH(WIDTH), .LEVELS(LEVELS)) u_column (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .req_i       (req_i),
    .last_i      (last_i),
    .level_i     (level),
    .offer_o     (offer),
    .take_i      (room),
    .policy_i    (3'd0),
    .reference_i ({$clog2(N){1'b0}}),
    .freeze_i    (freeze),
    .owner_o     (unused_owner),
    .data_i      (data_i),
    .data_o      (bus),
    .free_o      (free)
  );

  // With one input, only the output's buffer is left of sg_switch.
  sg_switch #(.INPUTS(1), .OUTPUTS(1), .WIDTH(WIDTH)) u_buffer (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .room_o      (room),
    .gnt_i       (|taken_o),
    .data_i      (bus),
    .last_i      (free),
    .out_valid_o (out_valid_o),
    .out_ready_i (out_ready_i),
    .out_last_o  (out_last_o),
    .out_data_o  (out_data_o)
  );

  assign taken_o = offer & {N{room}};

  wire [N-1:0] ends = taken_o & last_i;

  genvar k, l;
  generate
    if (FAIRNESS == 1) begin : gen_weighted
      wire [N-1:0] owed;  // the bus has not had a packet for each of its inputs

      for (k = 0; k < N; k = k + 1) begin : gen_bus
        reg [NOTE_W-1:0] served_q;

        assign owed[k] = served_q < note_i[k*NOTE_W +: NOTE_W];

        always @(posedge clk_i) begin
          if (rst_i)        served_q <= {NOTE_W{1'b0}};
          else if (ends[k]) served_q <= owed[k] ? served_q + 1'b1 : {NOTE_W{1'b0}};
        end
      end

      assign freeze = |(offer & owed);
      assign level  = {N{1'b0}};

    end else if (FAIRNESS == 2) begin : gen_classes
      localparam [INS-1:0] FIRST = 1;

      // The counts, as thermometer codes. Bus k comes from the inputs in block k/CHANNELS.
      reg  [LAYERS*INS-1:0] once_q, twice_q;
      wire [LAYERS*INS-1:0] served;
      wire [N*INS-1:0]      source;

      for (k = 0; k < N; k = k + 1) begin : gen_bus
        wire [INS-1:0] who   = FIRST << note_i[k*NOTE_W +: NOTE_W];
        wire           once  = |(who & once_q[k/CHANNELS*INS +: INS]);
        wire           twice = |(who & twice_q[k/CHANNELS*INS +: INS]);

        assign source[k*INS +: INS] = who;
        assign level[k*2 +: 2]      = {!once, once && !twice};
      end

      for (l = 0; l < LAYERS; l = l + 1) begin : gen_layer
        localparam BUSES = l < LAYERS - 1 ? CHANNELS : 1;

        sg_onehot_mux #(.N(BUSES), .WIDTH(INS)) u_served (
          .data_i   (source[l*CHANNELS*INS +: BUSES*INS]),
          .select_i (ends[l*CHANNELS +: BUSES]),
          .data_o   (served[l*INS +: INS])
        );
      end

      always @(posedge clk_i) begin
        if (rst_i) begin
          once_q  <= 0;
          twice_q <= 0;
        end else if (|(served & twice_q)) begin
          once_q  <= twice_q;
          twice_q <= served;
        end else begin
          once_q  <= once_q | served;
          twice_q <= twice_q | (served & once_q);
        end
      end

      assign freeze = 1'b0;

    end else begin : gen_plain
      wire unused_notes = ^{note_i, ends};

      assign freeze = 1'b0;
      assign level  = {N{1'b0}};
    end
  endgenerate

endmodule

`default_nettype wire
