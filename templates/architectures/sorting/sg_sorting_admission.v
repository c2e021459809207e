// sg_sorting_admission: decides which beats enter the sorting switch, two cycles after
// they arrive at best.
//
// An output with room takes a beat from every input that wants it. With PACKETS an input
// also needs a credit for its queue in that output's sg_reassembly.
`default_nettype none

module sg_sorting_admission #(
  parameter integer INPUTS     = 4,
  parameter integer OUTPUTS    = 4,
  parameter integer DEST_W     = 2,
  parameter integer WIDTH      = 8,
  parameter integer PACKETS    = 1,  // 0 if every beat is a packet
  parameter integer CREDITS    = 16,
  parameter integer DROP       = 0,
  parameter integer MAX_PACKET = 1   // the credits without which DROP drops a packet
) (
  input  wire                               clk_i,
  input  wire                               rst_i,     // synchronous, active high
  input  wire [INPUTS-1:0]                  in_valid_i,
  output wire [INPUTS-1:0]                  in_ready_o,
  input  wire [INPUTS-1:0]                  in_last_i,
  input  wire [INPUTS*DEST_W-1:0]           in_dest_i,
  input  wire [INPUTS*WIDTH-1:0]            in_data_i,
  input  wire [OUTPUTS-1:0]                 room_i,    // for a beat from every input
  input  wire [OUTPUTS*INPUTS-1:0]          credit_i,  // bit output*INPUTS + input
  output wire [INPUTS*(DEST_W+WIDTH+2)-1:0] words_o,   // registered: {idle, destination, last, data}
  output reg  [OUTPUTS*INPUTS-1:0]          wanted_o,  // the same beats: bit output*INPUTS + input
  output reg  [INPUTS*OUTPUTS-1:0]          drop_o
);

  localparam WORD_W = DEST_W + WIDTH + 2;

  wire [INPUTS*OUTPUTS-1:0] admit, drop, credit;
  wire [OUTPUTS*INPUTS-1:0] admit_by_output;

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_admit (.rows_i(admit), .columns_o(admit_by_output));
  sg_transpose #(.ROWS(OUTPUTS), .COLUMNS(INPUTS)) u_credit (.rows_i(credit_i), .columns_o(credit));

  genvar n, o;
  generate
    for (n = 0; n < INPUTS; n = n + 1) begin : gen_input
      wire               valid, last, refused, dropped;
      wire [DEST_W-1:0]  dest;
      wire [WIDTH-1:0]   data;
      wire [OUTPUTS-1:0] target, has_beat, has_packet;
      reg  [WORD_W-1:0]  word_q;

      wire               discard = DROP != 0 && refused;
      wire [OUTPUTS-1:0] enters  = target & room_i & has_beat & {OUTPUTS{!discard}};
      wire               leaves  = |enters || valid && discard;

      sg_register_slice #(.WIDTH(DEST_W + 1 + WIDTH)) u_slice (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i[n]),
        .in_ready_o  (in_ready_o[n]),
        .in_data_i   ({in_dest_i[n*DEST_W +: DEST_W], in_last_i[n], in_data_i[n*WIDTH +: WIDTH]}),
        .out_valid_o (valid),
        .out_ready_i (leaves),
        .out_data_o  ({dest, last, data})
      );

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_target (.valid_i(valid), .index_i(dest), .onehot_o(target));

      sg_drop_gate u_gate (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .fits_i    (|(target & room_i & has_packet)),
        .beat_i    (leaves),
        .last_i    (last),
        .discard_o (refused),
        .dropped_o (dropped)
      );

      always @(posedge clk_i) word_q <= {|enters && !rst_i ? {1'b0, dest} : {DEST_W+1{1'b1}}, last, data};

      assign admit[n*OUTPUTS +: OUTPUTS] = enters;
      assign drop[n*OUTPUTS +: OUTPUTS]  = target & {OUTPUTS{DROP != 0 && dropped}};
      assign words_o[n*WORD_W +: WORD_W] = word_q;

      if (PACKETS == 0) begin : gen_cells
        wire unused = ^credit[n*OUTPUTS +: OUTPUTS];

        assign {has_beat, has_packet} = {2*OUTPUTS{1'b1}};
      end else begin : gen_packets
        for (o = 0; o < OUTPUTS; o = o + 1) begin : gen_output
          sg_channel_credits #(.VCS(1), .DEPTH(CREDITS), .PRIVATE(CREDITS), .PACKET(MAX_PACKET)) u_credits (
            .clk_i    (clk_i),
            .rst_i    (rst_i),
            .spend_i  (enters[o]),
            .return_i (credit[n*OUTPUTS + o]),
            .beat_o   (has_beat[o]),
            .packet_o (has_packet[o])
          );
        end
      end
    end
  endgenerate

  always @(posedge clk_i) begin
    wanted_o <= rst_i ? 0 : admit_by_output;
    drop_o   <= rst_i ? 0 : drop;
  end

endmodule

`default_nettype wire
