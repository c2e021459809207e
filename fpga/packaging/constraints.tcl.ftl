<#-- Takes a Block. -->
# ${notice}
# Adds the constraints of the clock crossings of ${name} to Vivado, and does nothing in any other
# tool, since FuseSoC does not tell a core which flow reads it.
<#list sources.tcl as path>
if {[llength [info commands read_xdc]] > 0} {
  apply {{constraints} {
    read_xdc -unmanaged $constraints
    # The clocks of IP that is built out of context do not exist during synthesis.
    set_property USED_IN_SYNTHESIS false [get_files $constraints]
    set_property PROCESSING_ORDER LATE [get_files $constraints]
  }} [list [file join [file dirname [file dirname [file normalize [info script]]]] ${path}]]
}
</#list>
