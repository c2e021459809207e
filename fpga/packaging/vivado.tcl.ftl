<#-- Takes a Block. -->
# ${notice}
# Adds ${name} to a Vivado project, or to a run without one:
#
#   source fpga/${name}_vivado.tcl
#
# Then instantiate ${name}, or put ${wrapper} in a block design as a module reference.
apply {{folder} {
  foreach path {
<#list sources.verilog as path>
    ${path}
</#list>
  } {
    read_verilog [list [file join $folder $path]]
  }
<#if sources.tcl?has_content>
  source [file join $folder fpga ${name}_constraints.tcl]
</#if>
}} [file dirname [file dirname [file normalize [info script]]]]
