// sg_clos_last: one output switch under sg_clos_dispatcher. Each output picks one of the links
// that ask for it, and stays with that link to the end of the packet.
`default_nettype none

module sg_clos_last #(
  parameter integer RADIX   = 2,  // outputs
  parameter integer MIDDLES = 2,  // links
  parameter integer PLACE_W = RADIX > 1 ? $clog2(RADIX) : 1,     // derived
  parameter integer LINK_W  = MIDDLES > 1 ? $clog2(MIDDLES) : 1  // derived
) (
  input  wire                           clk_i,
  input  wire                           rst_i,       // synchronous, active high
  input  wire [MIDDLES-1:0]             req_i,
  input  wire [MIDDLES*(1+PLACE_W)-1:0] tag_i,       // {last, output}
  input  wire [RADIX-1:0]               room_i,
  output wire [MIDDLES-1:0]             gnt_o,
  output wire [RADIX-1:0]               arriving_o,  // the output gets a beat in the next cycle
  output wire [RADIX-1:0]               free_o,      // registered: it is between packets
  output wire [RADIX*LINK_W-1:0]        setting_o
);

  wire [MIDDLES*RADIX-1:0] by_link, requests, grants;
  wire [MIDDLES-1:0]       last;

  sg_transpose #(.ROWS(MIDDLES), .COLUMNS(RADIX)) u_requests (.rows_i(by_link), .columns_o(requests));
  sg_merge #(.N(RADIX), .WIDTH(MIDDLES)) u_gnt (.data_i(grants), .data_o(gnt_o));

  genvar n;
  generate
    for (n = 0; n < MIDDLES; n = n + 1) begin : gen_link
      assign last[n] = tag_i[n*(1+PLACE_W) + PLACE_W];

      sg_onehot_decoder #(.N(RADIX)) u_decoder (
        .valid_i  (req_i[n]),
        .index_i  (tag_i[n*(1+PLACE_W) +: PLACE_W]),
        .onehot_o (by_link[n*RADIX +: RADIX])
      );
    end

    for (n = 0; n < RADIX; n = n + 1) begin : gen_output
      sg_packet_arbiter #(.N(MIDDLES)) u_arbiter (
        .clk_i    (clk_i),
        .rst_i    (rst_i),
        .req_i    (requests[n*MIDDLES +: MIDDLES]),
        .last_i   (last),
        .ready_i  (room_i[n]),
        .gnt_o    (grants[n*MIDDLES +: MIDDLES]),
        .free_o   (free_o[n])
      );

      sg_onehot_encoder #(.N(MIDDLES)) u_setting (
        .onehot_i (grants[n*MIDDLES +: MIDDLES]),
        .index_o  (setting_o[n*LINK_W +: LINK_W])
      );

      assign arriving_o[n] = |grants[n*MIDDLES +: MIDDLES];
    end
  endgenerate

endmodule

`default_nettype wire
