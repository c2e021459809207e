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
<#list sources.xdc>
  xdc:
    file_type: SDC  # which Vivado is told to read as Tcl
    files:
<#items as path>
      - ${path}
</#items>
</#list>
<#list sources.sdc>
  sdc:
    file_type: SDC
    files:
<#items as path>
      - ${path}
</#items>
</#list>

targets:
  default:
    filesets:
      - rtl
<#if sources.xdc?has_content>
      - "tool_vivado? (xdc)"
</#if>
<#if sources.sdc?has_content>
      - "tool_quartus? (sdc)"
</#if>
    toplevel: "${name}"
  lint:
    default_tool: verilator
    filesets:
      - rtl
    tools:
      verilator:
        mode: lint-only
        verilator_options:
          - -Wall
    toplevel: "${name}"
