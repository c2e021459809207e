// sg_hi_rise_bus: one bus of a local switch, with LRG crosspoints for the inputs
// FIRST, FIRST + STRIDE and so on.
//
// The winner connects, and later loses its priority, only if the inter-layer switch
// takes it too. note_o is what that switch needs to be fair: with FAIRNESS = 1 how many
// other inputs wait for this bus, and with 2 the winner's number.
`default_nettype none

module sg_hi_rise_bus #(
  parameter integer INS      = 2,
  parameter integer WIDTH    = 8,
  parameter integer FAIRNESS = 2,
  parameter integer FIRST    = 0,
  parameter integer STRIDE   = 1,
  parameter integer NOTE_W   = INS > 1 ? $clog2(INS) : 1  // derived
) (
  input  wire                 clk_i,
  input  wire                 rst_i,    // synchronous, active high
  input  wire [INS-1:0]       req_i,
  input  wire [INS-1:0]       last_i,
  input  wire [INS*WIDTH-1:0] data_i,
  output wire [INS-1:0]       offer_o,  // one-hot or zero
  output wire [INS-1:0]       owner_o,  // registered: the input in mid-packet, if any
  output wire                 last_o,
  output wire [NOTE_W-1:0]    note_o,
  input  wire                 taken_i,
  output wire [WIDTH-1:0]     data_o
);

  localparam N       = (INS - FIRST + STRIDE - 1) / STRIDE;
  localparam INDEX_W = N > 1 ? $clog2(N) : 1;

  wire [N-1:0]       req, last, offer, owner;
  wire [N*WIDTH-1:0] data;
  wire               unused_free;

  sg_swizzle_column #(.N(N), .WIDTH(WIDTH)) u_column (
    .clk_i       (clk_i),
    .rst_i       (rst_i),
    .req_i       (req),
    .last_i      (last),
    .level_i     ({N{1'b0}}),
    .offer_o     (offer),
    .take_i      (taken_i),
    .policy_i    (3'd0),
    .reference_i ({INDEX_W{1'b0}}),
    .freeze_i    (1'b0),
    .owner_o     (owner),
    .data_i      (data),
    .data_o      (data_o),
    .free_o      (unused_free)
  );

  assign last_o = |(offer & last);

  genvar i;
  generate
    for (i = 0; i < INS; i = i + 1) begin : gen_input
      if (i % STRIDE == FIRST) begin : gen_crosspoint
        localparam ROW = i / STRIDE;

        assign req[ROW]                 = req_i[i];
        assign last[ROW]                = last_i[i];
        assign data[ROW*WIDTH +: WIDTH] = data_i[i*WIDTH +: WIDTH];
        assign offer_o[i]               = offer[ROW];
        assign owner_o[i]               = owner[ROW];
      end else begin : gen_none
        wire unused_input = ^{req_i[i], last_i[i], data_i[i*WIDTH +: WIDTH]};

        assign offer_o[i] = 1'b0;
        assign owner_o[i] = 1'b0;
      end
    end

    if (FAIRNESS == 1) begin : gen_weight
      wire [N-1:0]     others = req & ~offer;
      reg [NOTE_W-1:0] count;
      integer n;

      always @* begin
        count = {NOTE_W{1'b0}};
        for (n = 0; n < N; n = n + 1) if (others[n]) count = count + 1'b1;
      end

      assign note_o = count;
    end else if (FAIRNESS == 2) begin : gen_source
      sg_onehot_encoder #(.N(INS)) u_source (.onehot_i(offer_o), .index_o(note_o));
    end else begin : gen_plain
      assign note_o = {NOTE_W{1'b0}};
    end
  endgenerate

endmodule

`default_nettype wire
