// sg_clos_contest: gives each free link out of a middle switch to one of the inputs that ask for
// it. Combinational.
`default_nettype none

module sg_clos_contest #(
  parameter integer RADIX      = 2,  // ports on an outer switch
  parameter integer IN_GROUPS  = 2,  // input switches
  parameter integer OUT_GROUPS = 2,
  parameter integer GROUP_W    = OUT_GROUPS > 1 ? $clog2(OUT_GROUPS) : 1  // derived
) (
  input  wire [IN_GROUPS*RADIX-1:0]         asks_i,   // at most one input of each switch
  input  wire [IN_GROUPS*RADIX*GROUP_W-1:0] group_i,  // each input's output switch
  input  wire [OUT_GROUPS*IN_GROUPS-1:0]    ahead_i,  // each link's pointer
  input  wire [OUT_GROUPS-1:0]              taken_i,  // the links in use
  output wire [IN_GROUPS*RADIX-1:0]         won_o,
  output wire [OUT_GROUPS-1:0]              taken_o   // with the winners'
);

  wire [OUT_GROUPS*IN_GROUPS-1:0] asked, grants;
  wire [IN_GROUPS-1:0]            granted;

  sg_clos_crosspoints #(.RADIX(RADIX), .IN_GROUPS(IN_GROUPS), .OUT_GROUPS(OUT_GROUPS)) u_asked (
    .asks_i  (asks_i),
    .group_i (group_i),
    .asked_o (asked)
  );

  sg_onehot_mux #(.N(OUT_GROUPS), .WIDTH(IN_GROUPS)) u_granted (.data_i(grants), .select_i(~taken_i), .data_o(granted));

  genvar g;
  generate
    for (g = 0; g < OUT_GROUPS; g = g + 1) begin : gen_link
      wire [IN_GROUPS-1:0] unused_ahead;

      sg_rotating_pick #(.N(IN_GROUPS)) u_pick (
        .req_i   (asked[g*IN_GROUPS +: IN_GROUPS]),
        .ahead_i (ahead_i[g*IN_GROUPS +: IN_GROUPS]),
        .gnt_o   (grants[g*IN_GROUPS +: IN_GROUPS]),
        .ahead_o (unused_ahead)
      );

      assign taken_o[g] = taken_i[g] || |asked[g*IN_GROUPS +: IN_GROUPS];
    end

    for (g = 0; g < IN_GROUPS; g = g + 1) begin : gen_input
      assign won_o[g*RADIX +: RADIX] = asks_i[g*RADIX +: RADIX] & {RADIX{granted[g]}};
    end
  endgenerate

endmodule

`default_nettype wire
