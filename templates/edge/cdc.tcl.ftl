<#-- Takes a FabricSpec. -->
# ${notice}
# The clock crossings of ${name}, for Vivado. This is Tcl, and no plain XDC. It needs the clocks,
# so it belongs to implementation alone, and late: fpga/${name}_constraints.tcl adds it so.
# It finds every instance of ${name} by itself. Do not also declare these clocks
# asynchronous to each other: that would override the limits below.

proc ${name}_registers {pattern} {
  get_cells -quiet -hierarchical -filter "NAME =~ \"$pattern*\" && IS_SEQUENTIAL"
}

proc ${name}_clocks {registers} {
  get_clocks -quiet -of_objects [get_pins -quiet -of_objects $registers -filter {IS_CLOCK}]
}

# The reset of a synchronizer may come at any time.
proc ${name}_reset {scope} {
  set held [${name}_registers $scope*cdc_held_q_reg]
  if {[llength $held] > 0} {
    set_false_path -to [get_pins -quiet -of_objects $held -filter {REF_PIN_NAME == PRE}]
  }
}

# A bit must cross within one period of the faster clock.
proc ${name}_crossing {scope} {
  ${name}_reset $scope
  set first [${name}_registers $scope*cdc_meta_q_reg]
  if {[llength $first] == 0} {
    puts "WARNING: ${name}: $scope has no synchronizer, which is right only if the port is unused"
    return
  }
  set clocks [${name}_clocks $first]
  if {[llength $clocks] < 2} {
    puts "WARNING: ${name}: $scope has fewer than two clocks, so its crossing is not constrained"
    return
  }
  set period [lindex [lsort -real [get_property PERIOD $clocks]] 0]

  # A word is taken over only once it is steady. In a block RAM it is no register of its own.
  foreach target [concat $first [${name}_registers $scope*cdc_word_q_reg]] {
    set own [${name}_clocks [get_cells [list $target]]]
    foreach clock $clocks {
      if {$clock ni $own} { lappend targets($clock) $target }
    }
  }
  foreach {clock reached} [array get targets] {
    set_max_delay -datapath_only -from [get_clocks [list $clock]] -to [get_cells $reached] $period
  }

  # The bits of a Gray code must arrive in the order in which they changed.
  foreach bit [${name}_registers $scope*u_far/cdc_meta_q_reg] {
    lappend codes([string range $bit 0 [string last u_far/ $bit]-1]) $bit
  }
  foreach {counter bits} [array get codes] {
    if {[llength $bits] > 1} {
      set sources [${name}_registers [string map {[ ? ] ?} $counter]*_o_reg]
      set_bus_skew -from $sources -to [get_cells $bits] $period
    }
  }
}

set ${name}_scopes {}
foreach ${name}_cell [get_cells -quiet -hierarchical \
    -filter {REF_NAME == ${name} || ORIG_REF_NAME == ${name}}] {
  lappend ${name}_scopes $${name}_cell/
}
if {[llength $${name}_scopes] == 0} {
  # It is the top module, or the hierarchy is gone.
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
