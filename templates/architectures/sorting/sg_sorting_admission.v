// sg_sorting_admission: decides which beats enter the sorting switch, two cycles after
// they arrive at best.
//
// An output with room takes all the one-beat packets that want it. The sorter would shuffle
// them into a longer packet, so such a packet goes alone: an arbiter names one requester,
// and only if its packet is a single beat do the other single beats go with it.
`default_nettype none

module sg_sorting_admission #(
  parameter integer INPUTS  = 4,
  parameter integer OUTPUTS = 4,
  parameter integer DEST_W  = 2,
  parameter integer WIDTH   = 8,
  parameter integer PACKETS = 1,  // 0 if every beat is a packet
  parameter integer DROP    = 0
) (
  input  wire                               clk_i,
  input  wire                               rst_i,     // synchronous, active high
  input  wire [INPUTS-1:0]                  in_valid_i,
  output wire [INPUTS-1:0]                  in_ready_o,
  input  wire [INPUTS-1:0]                  in_last_i,
  input  wire [INPUTS*DEST_W-1:0]           in_dest_i,
  input  wire [INPUTS*WIDTH-1:0]            in_data_i,
  input  wire [OUTPUTS-1:0]                 room_i,    // for a beat from every input
  input  wire [OUTPUTS-1:0]                 fits_i,    // and for the longest packet
  output wire [INPUTS*(DEST_W+WIDTH+2)-1:0] words_o,   // registered: {idle, destination, last, data}
  output reg  [OUTPUTS*INPUTS-1:0]          wanted_o,  // the same beats: bit output*INPUTS + input
  output reg  [INPUTS*OUTPUTS-1:0]          drop_o
);

  localparam WORD_W = DEST_W + WIDTH + 2;

  wire [INPUTS*OUTPUTS-1:0] req, drop;
  wire [OUTPUTS*INPUTS-1:0] req_by_output, admit;
  wire [INPUTS-1:0]         last, admitted;

  sg_transpose #(.ROWS(INPUTS), .COLUMNS(OUTPUTS)) u_requests (.rows_i(req), .columns_o(req_by_output));
  sg_merge #(.N(OUTPUTS), .WIDTH(INPUTS)) u_admitted (.data_i(admit), .data_o(admitted));

  genvar n;
  generate
    for (n = 0; n < INPUTS; n = n + 1) begin : gen_input
      wire               valid, refused, dropped;
      wire [DEST_W-1:0]  dest;
      wire [WIDTH-1:0]   data;
      wire [OUTPUTS-1:0] target;
      reg  [WORD_W-1:0]  word_q;

      wire discard = DROP != 0 && refused;
      wire leaves  = valid && (admitted[n] || discard);

      sg_register_slice #(.WIDTH(DEST_W + 1 + WIDTH)) u_slice (
        .clk_i       (clk_i),
        .rst_i       (rst_i),
        .in_valid_i  (in_valid_i[n]),
        .in_ready_o  (in_ready_o[n]),
        .in_data_i   ({in_dest_i[n*DEST_W +: DEST_W], in_last_i[n], in_data_i[n*WIDTH +: WIDTH]}),
        .out_valid_o (valid),
        .out_ready_i (leaves),
        .out_data_o  ({dest, last[n], data})
      );

      sg_onehot_decoder #(.N(OUTPUTS), .INDEX_W(DEST_W)) u_target (.valid_i(valid), .index_i(dest), .onehot_o(target));

      sg_drop_gate u_gate (
        .clk_i     (clk_i),
        .rst_i     (rst_i),
        .fits_i    (|(target & fits_i)),
        .beat_i    (leaves),
        .last_i    (last[n]),
        .discard_o (refused),
        .dropped_o (dropped)
      );

      always @(posedge clk_i) word_q <= {admitted[n] && !rst_i ? {1'b0, dest} : {DEST_W+1{1'b1}}, last[n], data};

      assign req[n*OUTPUTS +: OUTPUTS]   = target & {OUTPUTS{!discard}};
      assign drop[n*OUTPUTS +: OUTPUTS]  = target & {OUTPUTS{DROP != 0 && dropped}};
      assign words_o[n*WORD_W +: WORD_W] = word_q;
    end

    for (n = 0; n < OUTPUTS; n = n + 1) begin : gen_output
      wire [INPUTS-1:0] asking = req_by_output[n*INPUTS +: INPUTS];

      if (PACKETS == 0) begin : gen_cells
        assign admit[n*INPUTS +: INPUTS] = asking & {INPUTS{room_i[n]}};
      end else begin : gen_packets
        wire [INPUTS-1:0] gnt;
        wire              free;

        sg_packet_arbiter #(.N(INPUTS)) u_lock (
          .clk_i    (clk_i),
          .rst_i    (rst_i),
          .req_i    (asking),
          .last_i   (last),
          .ready_i  (room_i[n]),
          .gnt_o    (gnt),
          .free_o   (free)
        );

        assign admit[n*INPUTS +: INPUTS] = gnt | (asking & last & {INPUTS{free && |(gnt & last)}});
      end
    end
  endgenerate

  always @(posedge clk_i) begin
    wanted_o <= rst_i ? 0 : admit;
    drop_o   <= rst_i ? 0 : drop;
  end

endmodule

`default_nettype wire
