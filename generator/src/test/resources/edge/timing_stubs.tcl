# Enough of Vivado's and Quartus's timing commands to run a constraint file against the register
# names in registers.txt. Arguments: the file, and the tool's separator in a path.
lassign $argv constraints separator
set registers {}
foreach name [split [string trim [read [open registers.txt]]] \n] {
  lappend registers [string map [list . $separator] $name][expr {$separator eq "/" ? "_reg" : ""}]
}
proc matching {pattern} { lsearch -all -inline -glob $::registers $pattern }
proc option {name words} { lindex $words [lsearch -exact $words $name]+1 }

proc get_cells {args} {
  expr {[regexp {^NAME =~ "(.*)"} [option -filter $args] -> pattern] ? [matching $pattern] : {}}
}
proc get_pins {args} { option -of_objects $args }
proc get_clocks {args} { expr {[llength [option -of_objects $args]] ? {slow fast} : {}} }
proc get_property {name objects} { return {10.000 8.000} }
proc get_registers {args} { matching [lindex $args end] }
proc get_keepers {args} { matching [lindex $args end] }
proc get_collection_size {collection} { llength $collection }
proc remove_from_collection {all some} { lmap one $all { if {$one in $some} continue; set one } }

proc constrain {what words} {
  foreach target [option -to $words] { puts "$what $target" }
}
proc set_max_delay {args} { constrain "max [lindex $args end]" $args }
proc set_min_delay {args} {}
proc set_net_delay {args} { constrain net $args }
proc set_false_path {args} { constrain false $args }

source $constraints
