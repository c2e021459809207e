<#-- Takes a FabricSpec. -->
# ${notice}
# The clock crossings of ${name}, for Vivado. This file checks what it matches, so it
# is Tcl: load it with `read_xdc -unmanaged`, after the file that creates the clocks.
# It finds every instance of ${name} by itself. Do not also declare these clocks
# asynchronous to each other: that would override the limits below.

proc ${name}_need {what objects} {
  if {[llength $objects] == 0} { error "${name}: found no $what" }
  return $objects
}

proc ${name}_registers {scope register} {
  get_cells -quiet -hierarchical -filter "NAME =~ \"$scope*$register*\" && IS_SEQUENTIAL"
}

proc ${name}_clocks {register} {
  get_clocks -quiet -of_objects [get_pins -quiet -of_objects $register -filter {IS_CLOCK}]
}

# The reset of a synchronizer may come at any time.
proc ${name}_reset {scope} {
  set held [${name}_need "reset synchronizer in $scope" [${name}_registers $scope cdc_held_q_reg]]
  set_false_path -to [${name}_need "preset pin in $scope" \
    [get_pins -quiet -of_objects $held -filter {REF_PIN_NAME == PRE}]]
}

# A bit must cross within one period of the faster clock, so that a Gray code arrives in order.
proc ${name}_crossing {scope} {
  set first [${name}_need "synchronizer in $scope" [${name}_registers $scope cdc_meta_q_reg]]
  set clocks [${name}_need "clock in $scope" [${name}_clocks $first]]
  set period [lindex [lsort -real [get_property PERIOD $clocks]] 0]
  # A word is taken over only once it is steady. In a block RAM it is no register of its own.
  foreach targets [list $first [${name}_registers $scope cdc_word_q_reg]] {
    if {[llength $targets] > 0} { set_max_delay -datapath_only -from $clocks -to $targets $period }
  }
  ${name}_reset $scope
}

set ${name}_scopes {}
foreach ${name}_cell [get_cells -quiet -hierarchical \
    -filter {REF_NAME == ${name} || ORIG_REF_NAME == ${name}}] {
  lappend ${name}_scopes $${name}_cell/
}
if {[llength $${name}_scopes] == 0} {
  # It is the top module, or the hierarchy is gone; either way each match is still checked.
  set ${name}_scopes [list *]
}

foreach ${name}_scope $${name}_scopes {
<#list ports?filter(port -> port.crosses) as port>
  ${name}_crossing ${"$"}{${name}_scope}u_${port.id}/
</#list>
<#if edge.asyncReset>
<#list clocks as clock>
  ${name}_reset ${"$"}{${name}_scope}u_${edge.clockPin(clock)}_reset/
</#list>
</#if>
}
