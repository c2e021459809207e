<#-- Takes a SwitchModule. -->
<#import "/templates/common/layout.ftl" as layout>
<#assign routes = spec.routes keyBits = keyWidth.text inLoop = "      ">
<#assign perEndpoint = (spec.networks gt 1)?then(" / ${spec.networks}", "") tprioBits = spec.coreRequest.prioBits>
<#assign outputDest = "m_axis_tdest[p*${keyBits} +: ${keyBits}]">
<#if spec.shelled>
// sg_fabric: the choice of outputs and the core (${architecture}), at one width and on one clock.
<#else>
// sg_fabric: a ${spec.inputs}x${spec.outputs} AXI4-Stream switch (${architecture}), with a latency of ${latency} cycles at best.
// README.md beside this folder is the datasheet.
</#if>
`default_nettype none

<@layout.header "sg_fabric" header/>

<#list constants as constant>
  localparam integer ${constant.name?right_pad(9)} = ${constant.value};
</#list>
<#if !spec.paths.complete && !spec.routes.fixed>

  // Bit input*OUTPUTS + output is set where there is a path.
  localparam [INPUTS*OUTPUTS-1:0] PATHS = {
<#list spec.inputPorts?reverse as port>
    ${spec.outputs}'h${spec.paths.hexRow(port.number)}<#sep>,</#sep>
</#list>
  };
</#if>
<#if routes.listed>

  // For each output: whether only one destination leads there, and which.
  localparam [OUTPUTS*${spec.destWidth + 1}-1:0] SOLE = {
<#list spec.outputPorts?reverse as port>
<#assign only = routes.onlyValue(port.number)>
    1'b${(only lt 0)?then(0, 1)}, ${keyBits}'d${[only, 0]?max}<#sep>,</#sep>
</#list>
  };
</#if>
<@layout.section wires/>
<@layout.section lookupStage/>

  genvar p;
  generate
<@layout.limits header.parameters/>
<#if guarded>
    for (p = 0; p < INPUTS; p = p + 1) begin : gen_guard<#rt>
<@layout.section guard inLoop/>
    end

</#if>
    for (p = 0; p < INPUTS; p = p + 1) begin : gen_input
      wire ${keyWidth.range} key = ${key.text};
<#if routes.fieldLow gte 0>
      wire ${keyWidth.range} unused_tdest = ${tdest.text};
</#if>
<#if spec.routed>
      wire [DEST_W-1:0] dest;
      wire found;

<@layout.instance lookup inLoop/>
<#elseif spec.multicast>
      wire [DEST_W-1:0] dest = key[DEST_W-1:0];
      wire found = |key;
<#else>
      wire [DEST_W-1:0] dest = key[DEST_W-1:0];
      wire found = {32'd0, key} < {{${keyBits}{1'b0}}, OUTPUTS[31:0]};
</#if>
<#if spec.priorities gt 1>

      // A priority past the highest class counts as the highest.
      wire [PRIO_W-1:0] tprio = ${tprio.text};
      wire [PRIO_W-1:0] prio  = {1'b0, tprio} < ${tprioBits + 1}'d${spec.priorities} ? tprio : ${tprioBits}'d${spec.priorities - 1};
</#if>
<#if spec.edge.inputId>

      localparam integer INDEX_W = INPUTS${perEndpoint} > 1 ? $clog2(INPUTS${perEndpoint}) : 1;
      localparam [31:0]  STAMP   = p${perEndpoint} << ID_WIDTH - INDEX_W;

      wire [ID_WIDTH-1:0] stamped_id = STAMP[ID_WIDTH-1:0] | (${tid.text} << INDEX_W >> INDEX_W);
</#if>

      // The route of a packet's first beat holds to its last. With none, the packet is swallowed.
      reg inside_q, found_q;
<#list held as part>
      reg ${part.width.range} ${part.name}_q;
</#list>
<#if holdsKey>
      wire ${keyWidth.range} packet_key;
</#if>

      always @(posedge clk) begin
        if (rst) inside_q <= 1'b0;
        else if (${steps.text}) inside_q <= !<#if spec.routed>(${releases.text})<#else>${releases.text}</#if>;
        if (!inside_q) found_q <= found;
<#list held as part>
        ${part.name}_q <= ${part.steady.text};
</#list>
      end

      assign in_valid[p] = ${tvalid.text} && (inside_q ? found_q : found);
<#list held as part>
      assign ${part.steady.text} = inside_q ? ${part.name}_q : ${part.name};
</#list>
<@layout.section packed inLoop ""/>
    end

    for (p = 0; p < OUTPUTS; p = p + 1) begin : gen_output
<#if routes.listed>
      localparam [${keyBits}:0] ONLY = SOLE[p*${spec.destWidth + 1} +: ${spec.destWidth + 1}];

<#if spec.carriesDest>
      wire ${keyWidth.range} key;

      assign ${outputDest} = ONLY[${keyBits}] ? ONLY${keyWidth.range} : key;
<#else>
      assign ${outputDest} = ONLY${keyWidth.range};
</#if>
<#elseif !spec.carriesDest>
      localparam [31:0] NUMBER = p${perEndpoint};
      assign ${outputDest} = NUMBER${keyWidth.range};
</#if>
      assign ${layout.hanging(unpacked.text, 13)} = out_payload[p*PAYLOAD_W +: PAYLOAD_W];
    end
  endgenerate

<@layout.section middle "  " ""/>

endmodule

`default_nettype wire
