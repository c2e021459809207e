<#-- Takes a RegisterMap. -->
<#import "/templates/common/layout.ftl" as layout>
<#assign spec = pinout.spec hasTable = spec.routes.table>
<#function address register><#return "16'h" + register.hex></#function>
// sg_registers: the AXI4-Lite registers. The datasheet lists them.
//
// An access to an address with no register, or a write that a register cannot take,
// is answered with SLVERR and changes nothing.
`default_nettype none

<@layout.header "sg_registers" header/>

  wire [15:0] write_address = {awaddr_i[15:2], 2'b00};
  wire [15:0] read_address  = {araddr_i[15:2], 2'b00};
  wire        unused_bits   = ^{awaddr_i[1:0], araddr_i[1:0], wdata_i[31:1], wstrb_i[3:1]};

  wire write = awready_o;

  assign wready_o = awready_o;

  // The enables of the inputs, then those of the outputs.
  reg  [${spec.ports?size - 1}:0] enable_q;
  wire [${spec.ports?size - 1}:0] selected;

<#list enables as register>
  assign selected[${register?index}] = write_address == ${address(register)};
</#list>

  always @(posedge clk_i) begin
    if (rst_i)                    enable_q <= {${spec.ports?size}{1'b1}};
    else if (write && wstrb_i[0]) enable_q <= wdata_i[0] ? enable_q | selected : enable_q & ~selected;
  end

  assign {output_enable_o, input_enable_o} = enable_q;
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
    .write_i      (write && writes_table),
    .write_key_i  (write_address[2 +: KEY_W]),
    .write_data_i (wdata_i),
    .write_strb_i (wstrb_i),
    .legal_o      (legal_route),
    .read_key_i   (read_address[2 +: KEY_W]),
    .read_data_o  (route),
    .table_o      (route_table_o)
  );
</#if>

  reg [31:0] value;
  reg        readable;

  always @* begin
    readable = 1'b1;
    case (read_address)
      ${address(ports)}: value = {16'd${spec.outputs}, 16'd${spec.inputs}};
<#list enables as register>
      ${address(register)}: value = {31'd0, enable_q[${register?index}]};
</#list>
<#list counters as register>
      ${address(register)}: value = ${register.name}_i;
</#list>
      default:  {readable, value} = <#if hasTable>reads_table ? {1'b1, route} : </#if>33'd0;
    endcase
  end

  sg_axil_slave u_slave (
    .clk_i      (clk_i),
    .rst_i      (rst_i),
    .awvalid_i  (awvalid_i),
    .wvalid_i   (wvalid_i),
    .write_o    (awready_o),
    .writable_i (|selected<#if hasTable> || (writes_table && legal_route)</#if>),
    .bresp_o    (bresp_o),
    .bvalid_o   (bvalid_o),
    .bready_i   (bready_i),
    .arvalid_i  (arvalid_i),
    .arready_o  (arready_o),
    .readable_i (readable),
    .value_i    (value),
    .rdata_o    (rdata_o),
    .rresp_o    (rresp_o),
    .rvalid_o   (rvalid_o),
    .rready_i   (rready_i)
  );

endmodule

`default_nettype wire
