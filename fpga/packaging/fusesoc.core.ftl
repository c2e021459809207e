<#-- Takes a Block. -->
CAPI=2:
# ${notice}
name: "switchgen:fabric:${name}:${version}"
description: "The AXI4-Stream switch ${name}. README.md is its datasheet."

filesets:
  rtl:
    file_type: verilogSource-2005
    files:
<#list sources.verilog as path>
      - ${path}
</#list>
<#list sources.tcl as path>
  vivado:
    files:
      - ${path}: {file_type: user}
      - fpga/${name}_constraints.tcl: {file_type: tclSource}
</#list>
<#list sources.sdc>
  sdc:
    file_type: SDC
    files:
<#items as path>
      - ${path}
</#items>
</#list>
  bench:
    file_type: verilogSource-2005
    files:
<#list sources.bench as path>
      - ${path}
</#list>
<#list parameters>

parameters:
<#items as parameter>
  ${parameter.name}:
    datatype: int
    paramtype: vlogparam
    description: "${parameter.meaning?json_string}"
</#items>
</#list>

targets:
  default:
    filesets:
      - rtl
<#if sources.tcl?has_content>
      - "!tool_quartus? (vivado)"  # the flow API sets no flag for Vivado
</#if>
<#if sources.sdc?has_content>
      - "tool_quartus? (sdc)"
</#if>
<#list parameters>
    parameters:
<#items as parameter>
      - "is_toplevel? (${parameter.name})"
</#items>
</#list>
    toplevel: "${name}"
  sim:
    default_tool: icarus
    filesets: [rtl, bench]
    toplevel: "${name}_tb"
  lint:
    default_tool: verilator
    filesets:
      - rtl
    parameters: [<#list parameters as parameter>${parameter.name}<#sep>, </#list>]
    tools:
      verilator:
        mode: lint-only
        verilator_options:
          - -Wall
    toplevel: "${name}"
