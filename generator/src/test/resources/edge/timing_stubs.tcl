# Enough of Vivado's and Quartus's timing commands to run a constraint file against registers.txt, which
# has each register's name and clock. Arguments: the file, and the tool's separator in a path.
lassign $argv constraints separator
set clocks {}
foreach line [split [string trim [read [open registers.txt]]] \n] {
  lassign [split $line] name clock
  set name [string map [list . $separator] $name][expr {$separator eq "/" ? "_reg" : ""}]
  foreach bit [expr {[string match *u_far* $name] ? {{[0]} {[1]}} : {{}}}] { dict set clocks $name$bit $clock }
}
proc matching {pattern} { dict keys $::clocks [string map {[ \\[ ] \\]} $pattern] }
proc option {name words} {
  set objects [lindex $words [lsearch -exact $words $name]+1]
  if {[llength $objects] == 0} { error "no objects for $name" }
  return $objects
}
proc clocks_of {registers} {
  lsort -unique [concat {*}[lmap register $registers { dict get $::clocks $register }]]
}

proc get_cells {args} {
  if {[llength $args] == 1} { return [lindex $args 0] }
  expr {[regexp {^NAME =~ "(.*)"} [option -filter $args] -> pattern] ? [matching $pattern] : {}}
}
proc get_pins {args} { option -of_objects $args }
proc get_clocks {args} { expr {[llength $args] == 1 ? [lindex $args 0] : [clocks_of [option -of_objects $args]]} }
proc get_property {name objects} { lmap clock $objects { lindex {8.000 10.000} [string equal $clock clk] } }
proc get_registers {args} { concat {*}[lmap pattern [lindex $args end] { matching $pattern }] }
proc get_keepers {args} { get_registers {*}$args }
proc get_register_info {flag register} { return $register }
proc get_collection_size {collection} { llength $collection }
proc foreach_in_collection {name collection body} { uplevel [list foreach $name $collection $body] }
proc remove_from_collection {all some} { lmap one $all { if {$one in $some} continue; set one } }
proc post_message {flag type text} { puts "[string toupper $type]: $text" }

proc constrain {what words} {
  foreach target [option -to $words] { puts "$what $target" }
}
proc set_max_delay {args} {
  # From a register's own clock, it would turn off the hold checks of ordinary paths.
  if {"-datapath_only" in $args && [llength [lsort -unique [concat [option -from $args] [clocks_of [option -to $args]]]]] != 2
      || "-datapath_only" in $args && [llength [option -from $args]] != 1} {
    error "not from the source clock alone: $args"
  }
  constrain "max [lindex $args end]" $args
}
proc set_bus_skew {args} {
  if {[llength [clocks_of [option -from $args]]] != 1 || [llength [option -to $args]] < 2} { error "no bus: $args" }
  constrain skew $args
}
proc set_max_skew {args} { set_bus_skew {*}$args }
proc set_min_delay {args} {}
proc set_net_delay {args} { constrain net $args }
proc set_false_path {args} { constrain false $args }

source $constraints
