<#-- Takes SorterDesign.Top. -->
// sg_sorter_top: sorts ${lanes} keys in every cycle, the smallest to lane 0, ${latency} cycles later.
//
// README.md beside this folder is the datasheet.
`default_nettype none

module sg_sorter_top #(
<#if payloadWidth gt 0>
  parameter integer KEY_WIDTH     = ${keyWidth},  // bits of an unsigned key
  parameter integer PAYLOAD_WIDTH = ${payloadWidth}  // bits that travel with each key
<#else>
  parameter integer KEY_WIDTH = ${keyWidth}  // bits of an unsigned key
</#if>
) (
  input  wire clk,
  input  wire rst,       // synchronous, active high; clears only out_valid
  input  wire in_valid,  // comes out as out_valid
  input  wire [${lanes}*KEY_WIDTH-1:0] in_key,  // lane n is in [n*KEY_WIDTH +: KEY_WIDTH]
<#if payloadWidth gt 0>
  input  wire [${lanes}*PAYLOAD_WIDTH-1:0] in_payload,
</#if>
  output wire out_valid,
<#if payloadWidth gt 0>
  output wire [${lanes}*KEY_WIDTH-1:0] out_key,  // in rising order
  output wire [${lanes}*PAYLOAD_WIDTH-1:0] out_payload  // each with its key
<#else>
  output wire [${lanes}*KEY_WIDTH-1:0] out_key  // in rising order
</#if>
);

  generate
    if (KEY_WIDTH < 1 || KEY_WIDTH > 256) begin : gen_bad_key_width KEY_WIDTH_must_be_from_1_to_256 u_error (); end
<#if payloadWidth gt 0>
    if (PAYLOAD_WIDTH < 1 || PAYLOAD_WIDTH > 4096) begin : gen_bad_payload_width PAYLOAD_WIDTH_must_be_from_1_to_4096 u_error (); end
</#if>
  endgenerate

  localparam WIDTH = KEY_WIDTH<#if payloadWidth gt 0> + PAYLOAD_WIDTH</#if>;

  wire [${lanes}*WIDTH-1:0] words, sorted;

  genvar n;
  generate
    for (n = 0; n < ${lanes}; n = n + 1) begin : gen_lane
      assign words[n*WIDTH +: WIDTH] = <@word "in"/>;
      assign <@word "out"/> = sorted[n*WIDTH +: WIDTH];
    end
  endgenerate

  sg_sorter #(.KEY_W(KEY_WIDTH), .WIDTH(WIDTH)) u_network (.clk_i(clk), .words_i(words), .words_o(sorted));

  sg_valid_delay #(.CYCLES(${latency})) u_valid (.clk_i(clk), .rst_i(rst), .valid_i(in_valid), .valid_o(out_valid));

endmodule

`default_nettype wire
<#macro word side><#if payloadWidth gt 0>{</#if>${side}_key[n*KEY_WIDTH +: KEY_WIDTH]<#if payloadWidth gt 0>, ${side}_payload[n*PAYLOAD_WIDTH +: PAYLOAD_WIDTH]}</#if></#macro>
