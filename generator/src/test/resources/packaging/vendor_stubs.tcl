# Stands in for Vivado and Quartus: tclsh vendor_stubs.tcl SCRIPT ARGS...
#
# Each command checks what it can of its arguments, and prints what a test compares. Any other
# command is an error.
set script [lindex $argv 0]
set argv [lrange $argv 1 end]
set quartus(qip_path) [file dirname $script]
package provide qsys 16.1

proc used {kind path} {
  if {![file isfile $path]} { error "no file $path" }
  puts "$kind [string range [file normalize $path] [string length [pwd]/] end]"
}

# Vivado takes lists of files.
proc read_verilog {paths} { foreach path $paths { used verilog $path } }
proc read_xdc {args} {
  foreach path [lindex $args end] {
    # UG903 allows no other Tcl than set, list and expr in an XDC file.
    if {("-unmanaged" ni $args || [file extension $path] eq ".xdc") && [regexp -line {^(proc|if|foreach) } [read [open $path]]]} {
      error "Tcl in $path"
    }
    used xdc $path
  }
}
proc get_cells {args} {}
proc get_files {paths} { return $paths }
proc get_ports {name} { return $name }
proc create_clock {args} { puts "clock [lindex $args end]" }
proc get_timing_paths {args} { return path }
proc get_property {name object} { return $::env(SLACK) }
namespace eval ipx {}
namespace eval ipgui {}
foreach step {
  synth_design opt_design place_design route_design write_checkpoint
  report_utilization report_timing_summary report_cdc set_property
  create_project close_project current_fileset ipx::package_project ipx::current_core ipx::create_xgui_files
  ipx::update_checksums ipx::check_integrity ipx::save_core ipgui::add_param ipgui::add_page ipgui::add_static_text
  send_message set_module_property add_fileset set_fileset_property add_parameter set_parameter_property
} {
  proc $step {args} { puts [info level 0] }
}

proc set_global_assignment {flag kind path} {
  used [dict get {VERILOG_FILE verilog SDC_FILE sdc} $kind] $path
}
proc add_fileset_file {name kind source path} {
  used [string tolower $kind] [file join [file dirname $::script] $path]
}
proc add_interface {name type side} {
  if {[info exists ::interfaces($name)]} { error "two interfaces $name" }
  set ::interfaces($name) "$type $side"
}
proc set_interface_property {name property value} {
  if {$property eq "associatedClock" && $::interfaces($value) ne "clock end"} { error "no clock" }
  if {$property eq "associatedReset" && $::interfaces($value) ne "reset end"} { error "no reset" }
  puts "$name $::interfaces($name) $property $value"
}
proc add_interface_port {interface name role direction width} {
  if {![info exists ::interfaces($interface)]} { error "no interface $interface" }
  lappend ::roles($interface) $role
  puts "pin $name [string tolower $direction] $width"
}

source $script
if {[llength [info procs init_gui]] > 0} { init_gui instance }
foreach {name kind} [array get interfaces] {
  foreach role [expr {$kind eq "axi4lite end" ? {awprot arprot} : {}}] {
    if {$role ni $roles($name)} { error "$name lacks $role" }
  }
}
