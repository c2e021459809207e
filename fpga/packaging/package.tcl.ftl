<#-- Takes a Block. -->
# ${notice}
# Lets Vivado package ${wrapper} itself, for the case that it refuses component.xml:
#
#   vivado -mode batch -source fpga/${name}_package.tcl -tclargs PART FOLDER
#
# Then add FOLDER as an IP repository. It holds copies of the sources.
if {[llength $argv] != 2} {
  error "usage: -tclargs PART FOLDER, with a part such as xc7a35tcpg236-1"
}
lassign $argv part folder
<#list doubts as doubt>
puts {WARNING: ${doubt}}
</#list>

create_project -force ${name}_packager [file join $folder project] -part $part
source [file join [file dirname [file normalize [info script]]] ${name}_vivado.tcl]
set_property top ${wrapper} [current_fileset]

# Vivado infers the interfaces and their clocks from the attributes in the Verilog.
ipx::package_project -root_dir $folder -vendor switchgen -library fabric -taxonomy /AXI_Infrastructure -import_files
set core [ipx::current_core]
set_property name ${name} $core
set_property display_name ${name} $core
set_property version ${version?keep_before_last(".")} $core
ipx::create_xgui_files $core
ipx::update_checksums $core
ipx::check_integrity $core
ipx::save_core $core
close_project
