<#-- Takes a FabricSpec. -->
# ${notice}
# The clock crossings of ${name}, for Quartus. Read it after the file that creates the
# clocks. It applies to every instance whose path matches ${name}_instance, which you
# may set beforehand.

if {![info exists ${name}_instance]} { set ${name}_instance * }

# The reset of a synchronizer may come at any time. Only paths from outside it are cut.
proc ${name}_reset {scope} {
  set held [get_registers -nowarn $scope|*cdc_held_q*]
  if {[get_collection_size $held] > 0} {
    set_false_path -from [remove_from_collection [get_keepers *] $held] -to $held
  }
}

# The clocks' edges mean nothing to each other, but a bit must cross within one period of the faster.
proc ${name}_crossing {scope} {
  ${name}_reset $scope
  set first [get_registers -nowarn $scope|*cdc_meta_q*]
  if {[get_collection_size $first] == 0} {
    post_message -type warning "${name}: $scope has no synchronizer, which is right only if the port is unused"
    return
  }
  set_max_delay -to $first 100
  set_min_delay -to $first -100
  set_net_delay -from [get_registers $scope|*] -to $first -max \
    -get_value_from_clock_period min_clock_period -value_multiplier 0.8

  # The bits of a Gray code must arrive in the order in which they changed.
  foreach_in_collection bit [get_registers -nowarn $scope|*u_far|cdc_meta_q*] {
    set path [get_register_info -name $bit]
    set codes([string range $path 0 [string last | $path [string last | $path]-1]]) 1
  }
  foreach counter [array names codes] {
    set_max_skew -from [get_registers [list $counter*_o*]] -to [get_registers [list $counter*cdc_meta_q*]] \
      -get_skew_value_from_clock_period src_clock_period -skew_value_multiplier 0.8
  }

  # A word is taken over only once it is steady. In a block RAM it is no register of its own.
  set word [get_registers -nowarn $scope|*cdc_word_q*]
  if {[get_collection_size $word] > 0} {
    set_false_path -from [get_keepers [list $scope|*words_q* $scope|*sent_q*]] -to $word
  }
}

<#list ports?filter(port -> port.crosses) as port>
${name}_crossing ${"$"}{${name}_instance}*u_${port.id}
</#list>
<#if edge.asyncReset>
<#list clocks as clock>
${name}_reset ${"$"}{${name}_instance}*u_${edge.clockPin(clock)}_reset
</#list>
</#if>
