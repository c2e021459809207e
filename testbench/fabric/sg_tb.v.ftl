<#-- Takes a Hookup. -->
<#import "/templates/common/layout.ftl" as layout>
<#assign used = fields?filter(field -> field.present) + leads.echoes>
<#assign shown = statuses?filter(status -> status.present)>
<#assign narrowAt = fieldInData?then("", " + DATA_W - NARROW_W")>
// sg_tb: connects the fabric to the self-checking bench. Traffic is set by plusargs at run time.
<#if twinned>
//
// Its data is too narrow to tell the packets apart. So the bench checks a twin with wider data,
// and the fabric, which carries part of the twin's data, must match it cycle by cycle.
</#if>
`default_nettype none

module sg_tb;

  localparam INPUTS  = ${subject.shape.inputs};
  localparam OUTPUTS = ${subject.shape.outputs};
  localparam DATA_W  = ${benchWidth};

  reg  differs = 1'b0;  // from its twin, if it has one, or in a mark that echoes tkeep
  wire ${clocks?join(", ")};
  wire [${clocks?size - 1}:0] rst;
  wire [INPUTS-1:0] s_tvalid, s_tready;
  wire [OUTPUTS-1:0] m_tvalid, m_tready;
  wire [INPUTS*DATA_W-1:0] s_tdata;
  wire [OUTPUTS*DATA_W-1:0] m_tdata;
<#list fields as field>
  wire [INPUTS*${field.width}-1:0] s_t${field.name};
  wire [OUTPUTS*${field.width}-1:0] m_t${field.name}${field.present?then("", " = 0")};
</#list>
<#list statuses as status>
  wire [${status.width - 1}:0] ${status.name}${status.present?then("", " = 0")};
</#list>
<#list leads.echoes as echo>
<#assign slice = "[o*${echo.width} +: ${echo.width}]">
  wire [OUTPUTS*${echo.width}-1:0] m_t${echo.name};

  always @(posedge clk) if (rst == 0) begin : check_${echo.name}
    integer o;
    for (o = 0; o < OUTPUTS; o = o + 1)
      if (m_tvalid[o] && m_t${echo.name}${slice} !== ${leads.opposite?then("~", "")}m_tkeep${slice}) differs <= 1'b1;
  end
</#list>
<@layout.section leads.padding/>

  /* verilator tracing_off */
  sg_tb_bench #(
    .INPUTS        (INPUTS),
    .OUTPUTS       (OUTPUTS),
<#list parameters as parameter>
    .${parameter.name?right_pad(13)} (${parameter.value}),
</#list>
    .DATA_W        (DATA_W)
  ) u_bench (
    .clk_o        ({${clocks?reverse?join(", ")}}),
    .rst_o        (rst),
    .s_valid_o    (s_tvalid),
    .s_ready_i    (s_tready),
    .s_data_o     (s_tdata),
    .m_valid_i    (m_tvalid),
    .m_ready_o    (m_tready),
    .m_data_i     (m_tdata),
<#list fields as field>
    .${"s_${field.name}_o"?right_pad(12)} (s_t${field.name}),
    .${"m_${field.name}_i"?right_pad(12)} (m_t${field.name}),
</#list>
    .differs_i    (differs),
    .room_i       (queue_room),
    .drop_count_i (drop_count),
    .discard_count_i (discard_count)
  );
<#if twinned>

<@layout.instance leads.checked/>
  /* verilator tracing_on */

  localparam NARROW_W = ${subject.widths.data};

  reg  [INPUTS*NARROW_W-1:0] dut_s_tdata;
  wire [OUTPUTS*NARROW_W-1:0] dut_m_tdata;
  wire [INPUTS-1:0] dut_s_tready;
  wire [OUTPUTS-1:0] dut_m_tvalid;
<#list used as field>
  wire [OUTPUTS*${field.width}-1:0] dut_m_t${field.name};
</#list>
<#list shown as status>
  wire [${status.width - 1}:0] dut_${status.name};
</#list>

  function [INPUTS*NARROW_W-1:0] narrowed(input [INPUTS*DATA_W-1:0] data);
    integer i;
    for (i = 0; i < INPUTS; i = i + 1)
      narrowed[i*NARROW_W +: NARROW_W] = data[i*DATA_W${narrowAt} +: NARROW_W];
  endfunction

  always @* dut_s_tdata = narrowed(s_tdata);

<@layout.instance leads.narrow/>

  always @(posedge clk) if (rst == 0) begin : compare
    integer o;
    if (dut_s_tready !== s_tready || dut_m_tvalid !== m_tvalid) differs <= 1'b1;
<#list shown as status>
    if (dut_${status.name} !== ${status.name}) differs <= 1'b1;
</#list>
    for (o = 0; o < OUTPUTS; o = o + 1)
      if (m_tvalid[o]) begin
        if (dut_m_tdata[o*NARROW_W +: NARROW_W] !== m_tdata[o*DATA_W${narrowAt} +: NARROW_W])
          differs <= 1'b1;
<#list used as field>
<#assign slice = "[o*${field.width} +: ${field.width}]">
        if (dut_m_t${field.name}${slice} !== m_t${field.name}${slice}) differs <= 1'b1;
</#list>
      end
  end
<#else>
  /* verilator tracing_on */

<@layout.instance leads.checked/>
</#if>

endmodule

`default_nettype wire
