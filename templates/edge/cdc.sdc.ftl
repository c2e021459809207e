<#-- Takes a FabricSpec. -->
# ${notice}
# The clock crossings of ${name}, for Quartus. Read it after the file that creates the
# clocks. It applies to every instance whose path matches ${name}_instance, which you
# may set beforehand.

if {![info exists ${name}_instance]} { set ${name}_instance * }

proc ${name}_registers {pattern} {
  set found [get_registers -nowarn $pattern]
  if {[get_collection_size $found] == 0} { error "${name}: found no register $pattern" }
  return $found
}

# The reset of a synchronizer may come at any time. Only paths from outside it are cut.
proc ${name}_reset {scope} {
  set held [${name}_registers $scope|*cdc_held_q*]
  set_false_path -from [remove_from_collection [get_keepers *] $held] -to $held
}

# The clocks' edges mean nothing to each other, but a bit must cross within one period
# of the faster, so that a Gray code arrives in order.
proc ${name}_crossing {scope} {
  set first [${name}_registers $scope|*cdc_meta_q*]
  set_max_delay -to $first 100
  set_min_delay -to $first -100
  set_net_delay -from [${name}_registers $scope|*] -to $first -max \
    -get_value_from_clock_period min_clock_period -value_multiplier 0.8
  # A word is taken over only once it is steady. In a block RAM it is no register of its own.
  set word [get_registers -nowarn $scope|*cdc_word_q*]
  if {[get_collection_size $word] > 0} {
    set_false_path -from [get_keepers [list $scope|*words_q* $scope|*sent_q*]] -to $word
  }
  ${name}_reset $scope
}

<#list ports?filter(port -> port.crosses) as port>
${name}_crossing ${"$"}{${name}_instance}*u_${port.id}
</#list>
<#if edge.asyncReset>
<#list clocks as clock>
${name}_reset ${"$"}{${name}_instance}*u_${edge.clockPin(clock)}_reset
</#list>
</#if>
