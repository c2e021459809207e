<#-- Takes dev.switchgen.bench.Hookup. -->
<#assign used = fields?filter(pin -> pin.present)>
<#assign shown = statuses?filter(pin -> pin.present)>
<#assign twin = !bytewise && benchWidth != subject.widths.data>
<#assign planned = plans?has_content>
<#if planned><#assign pinout = plans[0].pinout spec = pinout.spec></#if>
<#assign clocks = planned?then(spec.clocks, [""])>
<#assign bothMarks = planned && spec.keep && spec.edge.strb>
<#-- Where bytes move, tstrb copies tkeep; elsewhere it is its opposite. -->
<#assign strobe = bytewise?then("", "~")>
<#assign narrowAt = (planned && spec.routes.fieldLow gte 0)?then("", " + DATA_W - NARROW_W")>
<#function wire clock><#return (clock == "")?then("clk", clock + "_clk")></#function>
<#-- The bench gives every port the room of the widest. -->
<#function lanes ports name per>
  <#if !bytewise><#return name></#if>
  <#return "{" + ports?reverse?map(port -> "${name}[${port.number * benchWidth / per} +: ${port.dataWidth / per}]")?join(", ") + "}">
</#function>
<#function inward name per><#return bytewise?then(lanes(spec.inputPorts, name, per), name)></#function>
<#function outward name per><#return bytewise?then(lanes(spec.outputPorts, name, per), name)></#function>
<#macro fabric outputs data_in>
<#list clocks as clock>
    .${planned?then(spec.edge.clockPin(clock), "clk")?right_pad(13)} (${wire(clock)}),
    .${planned?then(spec.edge.resetPin(clock), "rst")?right_pad(13)} (${(planned && spec.edge.resetLow)?then("!", "")}rst[${clock?index}]),
</#list>
<#if planned>
<#list pinout.control as pin>
    .${"s_axil_" + pin.name?right_pad(6)} (${pin.input?then("${pin.width}'d0", "")}),
</#list>
<#list pinout.corePins as pin>
    .${pin.name} (${pin.input?then("${pin.width}'d0", "")}),
</#list>
<#list pinout.statuses?filter(pin -> !statuses?map(status -> status.name)?seq_contains(pin.name)) as pin>
    .${pin.name?right_pad(13)} (),
</#list>
</#if>
<#if bothMarks>
    .s_axis_tstrb  (${strobe}${inward("s_tkeep", 8)}),
    .m_axis_tstrb  (${outward(outputs + "m_tstrb", 8)}),
</#if>
    .s_axis_tdata  (${inward(data_in, 1)}),
    .s_axis_tvalid (s_tvalid),
    .s_axis_tready (${outputs}s_tready),
<#list used as field>
<#if field.name == "keep">
<#assign name = (planned && !spec.keep)?then("strb", "keep")>
    .s_axis_t${name}  (${inward("s_tkeep", 8)}),
    .m_axis_t${name}  (${outward(outputs + "m_tkeep", 8)}),
<#else>
    .s_axis_t${field.name?right_pad(5)} (s_t${field.name}),
    .m_axis_t${field.name?right_pad(5)} (${outputs}m_t${field.name}),
</#if>
</#list>
<#list shown as status>
    .${status.name?right_pad(13)} (${outputs}${status.name}),
</#list>
    .m_axis_tdata  (${outward(outputs + "m_tdata", 1)}),
    .m_axis_tvalid (${outputs}m_tvalid),
    .m_axis_tready (m_tready)
</#macro>
// sg_tb: connects the fabric to the self-checking bench. Traffic is set by plusargs at run time.
<#if twin>
//
// Its data is too narrow to tell the packets apart. So the bench checks a twin with wider data,
// and the fabric, which carries part of the twin's data, must match it cycle by cycle.
</#if>
`default_nettype none

module sg_tb;

  localparam INPUTS  = ${subject.shape.inputs};
  localparam OUTPUTS = ${subject.shape.outputs};
  localparam DATA_W  = ${benchWidth};

  reg  differs = 1'b0;  // from its twin, if it has one, or in tstrb
  wire ${clocks?map(clock -> wire(clock))?join(", ")};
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
<#if bothMarks>
<#assign keepWidth = fields?filter(field -> field.name == "keep")?first.width>
  wire [OUTPUTS*${keepWidth}-1:0] m_tstrb<#if twin>, dut_m_tstrb</#if>;

  always @(posedge clk) if (rst == 0) begin : strobes
    integer o;
    for (o = 0; o < OUTPUTS; o = o + 1)
      if (m_tvalid[o] && m_tstrb[o*${keepWidth} +: ${keepWidth}] !== ${strobe}m_tkeep[o*${keepWidth} +: ${keepWidth}])
        differs <= 1'b1;
  end
</#if>
<#if bytewise>
<#list spec.outputPorts?filter(port -> port.dataWidth lt benchWidth) as port>
<#assign low = port.number * benchWidth + port.dataWidth spare = benchWidth - port.dataWidth>
  assign {m_tdata[${low} +: ${spare}], m_tkeep[${low / 8} +: ${spare / 8}]<#if bothMarks>, m_tstrb[${low / 8} +: ${spare / 8}]</#if>} = 0;
</#list>
</#if>

  /* verilator tracing_off */
  sg_tb_bench #(
    .INPUTS        (INPUTS),
    .OUTPUTS       (OUTPUTS),
<#list parameters as parameter>
    .${parameter.name?right_pad(13)} (${parameter.value}),
</#list>
    .DATA_W        (DATA_W)
  ) u_bench (
    .clk_o        ({${clocks?reverse?map(clock -> wire(clock))?join(", ")}}),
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
    .drop_count_i (drop_count)
  );
<#if twin>

  sg_top #(.DATA_WIDTH(DATA_W)<#if subject.widths.keep gt 0>, .KEEP_WIDTH(${subject.widths.keep})</#if>) u_twin (
<@fabric outputs="" data_in="s_tdata"/>
  );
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

  sg_top u_dut (
<@fabric outputs="dut_" data_in="dut_s_tdata"/>
  );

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

  sg_top u_dut (
<@fabric outputs="" data_in="s_tdata"/>
  );
</#if>

endmodule

`default_nettype wire
