<#-- Takes a ProofPins. -->
<#assign sidebands = [
  {"name": "tkeep", "used": spec.keep},
  {"name": "tid", "used": spec.idWidth gt 0},
  {"name": "tuser", "used": spec.userWidth gt 0}
]?filter(signal -> signal.used)?map(signal -> signal.name)>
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

  localparam DATA_W = ${spec.keep?then(8, 3)};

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

  sg_top #(
<#if spec.idWidth gt 0>
    .ID_WIDTH   (1),
</#if>
<#if spec.userWidth gt 0>
    .USER_WIDTH (1),
</#if>
    .DATA_WIDTH (DATA_W)
  ) u_fabric (
    .clk           (clk_i),
    .rst           (rst_i),
<#list sidebands as name>
    .s_axis_${name?right_pad(6)} (s_${name}),
    .m_axis_${name?right_pad(6)} (m_${name}),
</#list>
<#if spec.priorities gt 1>
    .s_axis_tprio  (s_prio_i),
    .m_axis_tprio  (m_prio_o),
</#if>
<#list low as pin>
    .${pin.name?right_pad(13)} (${pin.width}'d0),
</#list>
    .s_axis_tdata  (s_tdata),
    .s_axis_tvalid (s_valid_i),
    .s_axis_tready (s_ready_o),
    .s_axis_tlast  (s_last_i),
    .s_axis_tdest  (s_dest_i),
    .m_axis_tdata  (m_tdata),
    .m_axis_tvalid (m_valid_o),
    .m_axis_tready (m_ready_i),
    .m_axis_tlast  (m_last_o),
    .m_axis_tdest  (m_dest_o)
  );
<#if spec.priorities == 1>

  assign m_prio_o = 0;
</#if>

endmodule

`default_nettype wire
