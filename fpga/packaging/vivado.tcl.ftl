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
<#list sources.xdc as path>

  # These constraints refer to the clocks, so they come after the project's own.
  set constraints [list [file join $folder ${path}]]
  read_xdc -unmanaged $constraints
  set_property PROCESSING_ORDER LATE [get_files $constraints]
</#list>
}} [file dirname [file dirname [file normalize [info script]]]]
