<#-- Takes a ProofPins. -->
<#import "/templates/common/layout.ftl" as layout>
// sg_proof_fabric: the fabric at its narrowest, behind the same pins whatever its options.
//
// A beat's data is its colour and one free bit. Each sideband is one more free bit.
`default_nettype none

module sg_proof_fabric #(
  parameter INPUTS  = 2,
  parameter OUTPUTS = 2,
  parameter DEST_W  = 1,
  parameter PRIO_W  = 1,
  parameter VALUE_W = 1
) (
  input  wire                       clk_i,
  input  wire                       rst_i,
  input  wire [INPUTS-1:0]          s_valid_i,
  output wire [INPUTS-1:0]          s_ready_o,
  input  wire [INPUTS-1:0]          s_last_i,
  input  wire [INPUTS*DEST_W-1:0]   s_dest_i,
  input  wire [INPUTS*PRIO_W-1:0]   s_prio_i,
  input  wire [INPUTS*VALUE_W-1:0]  s_value_i,
  input  wire [INPUTS*2-1:0]        s_colour_i,
  output wire [OUTPUTS-1:0]         m_valid_o,
  input  wire [OUTPUTS-1:0]         m_ready_i,
  output wire [OUTPUTS-1:0]         m_last_o,
  output wire [OUTPUTS*DEST_W-1:0]  m_dest_o,
  output wire [OUTPUTS*PRIO_W-1:0]  m_prio_o,
  output wire [OUTPUTS*VALUE_W-1:0] m_value_o,
  output wire [OUTPUTS*2-1:0]       m_colour_o
);

  localparam DATA_W = ${dataBits};

  wire [INPUTS*DATA_W-1:0]  s_tdata;
  wire [OUTPUTS*DATA_W-1:0] m_tdata;
<#list sidebands as name>
  wire [INPUTS-1:0]         s_${name};
  wire [OUTPUTS-1:0]        m_${name};
</#list>

  genvar p;
  generate
    for (p = 0; p < INPUTS; p = p + 1) begin : gen_input
      assign s_tdata[p*DATA_W +: DATA_W] = {s_value_i[p*VALUE_W], s_colour_i[p*2 +: 2]};
<#list sidebands as name>
      assign s_${name}[p] = s_value_i[p*VALUE_W + ${name?counter}];
</#list>
    end

    for (p = 0; p < OUTPUTS; p = p + 1) begin : gen_output
      assign {m_value_o[p*VALUE_W], m_colour_o[p*2 +: 2]} = m_tdata[p*DATA_W +: 3];
<#list sidebands as name>
      assign m_value_o[p*VALUE_W + ${name?counter}] = m_${name}[p];
</#list>
    end
  endgenerate

<@layout.instance fabric/>
<#if !classes>

  assign m_prio_o = 0;
</#if>

endmodule

`default_nettype wire
