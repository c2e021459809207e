<#-- Takes a RegisterMap. -->
<#import "/templates/common/layout.ftl" as layout>
<#assign spec = pinout.spec hasTable = spec.routes.table written = writable>
<#function address register><#return "16'h" + register.hex></#function>
<#function writes name><#return "writes[${written?map(register -> register.name)?seq_index_of(name)}]"></#function>
// sg_registers: the AXI4-Lite registers. The datasheet lists them.
//
// An access to an address with no register, or a write that a register cannot take,
// is answered with SLVERR and changes nothing.
`default_nettype none

<@layout.header "sg_registers" header/>

  wire [15:0] write_address = {awaddr_i[15:2], 2'b00};
  wire [15:0] read_address  = {araddr_i[15:2], 2'b00};
  wire        unused_bits   = ^{awaddr_i[1:0], araddr_i[1:0], wdata_i[31:1], wstrb_i[3:1], read_address[1:0]};

  // The registers that can be written.
  reg  [${written?size - 1}:0] selected_q;
  wire [${written?size - 1}:0] legal;
  wire [${written?size - 1}:0] writes = awready_o && wstrb_i[0] ? selected_q : ${written?size}'d0;

  wire unused_writes = ^writes;

  assign wready_o = awready_o;
  assign legal[${written?size - 1}:${sources?size}] = {${written?size - sources?size}{1'b1}};

  always @(posedge clk_i) begin
<#list written as register>
    selected_q[${register?index}] <= write_address == ${address(register)};
</#list>
  end
<#if enables?has_content>
<#assign top = enables?size - 1>

  reg [${top}:0] enable_q;

  always @(posedge clk_i)
    enable_q <= rst_i ? {${top + 1}{1'b1}} : wdata_i[0] ? enable_q | writes[${top}:0] : enable_q & ~writes[${top}:0];

  assign {output_enable_o, input_enable_o} = enable_q;
</#if>
<#list sources as register>
<#assign n = register?index>

  wire [31:0] ${register.name};

  sg_source_register #(.INPUTS(${spec.inputs}), .INITIAL(${spec.routes.sources[n]}), .PATHS(${spec.inputs}'b${pathsTo(n)})) u_${register.name} (
    .clk_i        (clk_i),
    .rst_i        (rst_i),
    .write_i      (writes[${n}]),
    .write_data_i (wdata_i),
    .write_strb_i (wstrb_i),
    .legal_o      (legal[${n}]),
    .read_data_o  (${register.name}),
    .commit_i     (${writes("commit")} && wdata_i[0]),
    .source_o     (sources_o[${n * spec.inputs} +: ${spec.inputs}])
  );
</#list>
<@layout.section settings/>
<#if pinout.writesRoutes()>

  reg [32:0] route_q;

  always @(posedge clk_i) route_q <= {!rst_i && ${writes("network_route")} && &wstrb_i, wdata_i};

  assign {route_write_o, route_word_o} = route_q;
</#if>
<#if hasPeaks>

  reg clear_q;
  always @(posedge clk_i) clear_q <= rst_i || ${writes("clear_peaks")} && wdata_i[0];
  assign clear_peaks_o = clear_q;
</#if>
<#if spec.edge.control.interrupt>

  wire [4:0] pending, enabled;

  sg_interrupts #(.N(5)) u_interrupts (
    .clk_i        (clk_i),
    .rst_i        (rst_i),
    .event_i      (events_i),
    .clear_i      (${writes("interrupt_pending")}),
    .enable_i     (${writes("interrupt_enable")}),
    .write_data_i (wdata_i[4:0]),
    .pending_o    (pending),
    .enabled_o    (enabled),
    .irq_o        (irq_o)
  );
</#if>
<#if hasTable>

  localparam KEY_W = ${spec.destWidth};
  localparam [15:0] TABLE = ${address(table)};

  wire        writes_table = write_address[15:KEY_W+2] == TABLE[15:KEY_W+2];
  wire        reads_table  = read_address[15:KEY_W+2] == TABLE[15:KEY_W+2];
  wire        legal_route;
  wire [31:0] route;

  sg_route_table u_table (
    .clk_i        (clk_i),
    .rst_i        (rst_i),
    .write_i      (awready_o && writes_table),
    .write_key_i  (write_address[2 +: KEY_W]),
    .write_data_i (wdata_i),
    .write_strb_i (wstrb_i),
    .legal_o      (legal_route),
    .read_key_i   (read_address[2 +: KEY_W]),
    .read_data_o  (route),
    .table_o      (route_table_o)
  );
</#if>

  // A read picks a word in every page, then the page. Bit 32 says that there is a register.
  reg [32:0] value_q;
<#list pages as page>

  reg [32:0] page${page.number}_q;
  always @(posedge clk_i)
    case (read_address[5:2])
<#list page.registers as register>
      4'd${register.word}: page${page.number}_q <= {1'b1, ${register.value.text}};
</#list>
      default: page${page.number}_q <= 33'd0;
    endcase
</#list>

  always @(posedge clk_i)
    case (read_address[15:6])
<#list pages as page>
      10'd${page.number}: value_q <= page${page.number}_q;
</#list>
      default: value_q <= <#if hasTable>reads_table ? {1'b1, route} : </#if>33'd0;
    endcase

  sg_axil_slave u_slave (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .awvalid_i  (awvalid_i),
    .wvalid_i   (wvalid_i),
    .write_o    (awready_o),
    .writable_i (|(selected_q & legal)<#if hasTable> || (writes_table && legal_route)</#if>),
    .bresp_o    (bresp_o),
    .bvalid_o   (bvalid_o),
    .bready_i   (bready_i),
    .arvalid_i  (arvalid_i),
    .arready_o  (arready_o),
    .readable_i (value_q[32]),
    .value_i    (value_q[31:0]),
    .rdata_o    (rdata_o),
    .rresp_o    (rresp_o),
    .rvalid_o   (rvalid_o),
    .rready_i   (rready_i)
  );

endmodule

`default_nettype wire
