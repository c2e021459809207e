<#-- Takes SorterDesign.Top. -->
<#import "/templates/common/layout.ftl" as layout>
// sg_sorter_top: sorts ${lanes} keys in every cycle, the smallest to lane 0, ${latency} cycles later.
//
// README.md beside this folder is the datasheet.
// Written by switchgen: change the description, not this file.
`default_nettype none

module sg_sorter_top #(
<@layout.parameters>
KEY_WIDTH|${keyWidth}|bits of an unsigned key
<#if payloadWidth gt 0>
PAYLOAD_WIDTH|${payloadWidth}|bits that travel with each key
</#if>
</@layout.parameters>
) (
<@layout.pins>
input||clk|
input||rst|synchronous, active high; clears only out_valid
input||in_valid|comes out as out_valid
input|[${lanes}*KEY_WIDTH-1:0]|in_key|lane n is in [n*KEY_WIDTH +: KEY_WIDTH]
<#if payloadWidth gt 0>
input|[${lanes}*PAYLOAD_WIDTH-1:0]|in_payload|
</#if>
output||out_valid|
output|[${lanes}*KEY_WIDTH-1:0]|out_key|in rising order
<#if payloadWidth gt 0>
output|[${lanes}*PAYLOAD_WIDTH-1:0]|out_payload|each with its key
</#if>
</@layout.pins>
);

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
