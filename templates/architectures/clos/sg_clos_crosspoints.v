// sg_clos_crosspoints: the crosspoints of one middle switch that some inputs ask for. Combinational.
`default_nettype none

module sg_clos_crosspoints #(
  parameter integer RADIX      = 2,  // ports on an outer switch
  parameter integer IN_GROUPS  = 2,  // input switches
  parameter integer OUT_GROUPS = 2,
  parameter integer GROUP_W    = OUT_GROUPS > 1 ? $clog2(OUT_GROUPS) : 1  // derived
) (
  input  wire [IN_GROUPS*RADIX-1:0]         asks_i,   // at most one input of each switch
  input  wire [IN_GROUPS*RADIX*GROUP_W-1:0] group_i,  // each input's output switch
  output wire [OUT_GROUPS*IN_GROUPS-1:0]    asked_o   // bit output switch*IN_GROUPS + input switch
);

  wire [IN_GROUPS*OUT_GROUPS-1:0] asked;

  genvar g;
  generate
    for (g = 0; g < IN_GROUPS; g = g + 1) begin : gen_link
      wire [GROUP_W-1:0] group;

      sg_onehot_mux #(.N(RADIX), .WIDTH(GROUP_W)) u_group (
        .data_i   (group_i[g*RADIX*GROUP_W +: RADIX*GROUP_W]),
        .select_i (asks_i[g*RADIX +: RADIX]),
        .data_o   (group)
      );

      sg_onehot_decoder #(.N(OUT_GROUPS)) u_decoder (
        .valid_i  (|asks_i[g*RADIX +: RADIX]),
        .index_i  (group),
        .onehot_o (asked[g*OUT_GROUPS +: OUT_GROUPS])
      );
    end
  endgenerate

  sg_transpose #(.ROWS(IN_GROUPS), .COLUMNS(OUT_GROUPS)) u_asked (.rows_i(asked), .columns_o(asked_o));

endmodule

`default_nettype wire
