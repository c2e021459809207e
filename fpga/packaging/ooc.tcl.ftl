<#-- Takes a Block. -->
# ${notice}
# Synthesizes, places and routes ${name} alone, out of context:
#
#   vivado -mode batch -source fpga/${name}_ooc.tcl -tclargs PART [CLOCKS.xdc]
#
# The clocks are those of ${name}_ooc.xdc unless another file is given. The reports
# and a checkpoint go to the current folder. The run fails if timing is not met.
if {[llength $argv] < 1 || [llength $argv] > 2} {
  error "usage: -tclargs PART \[CLOCKS.xdc\], with a part such as xc7a35tcpg236-1"
}
set here [file dirname [file normalize [info script]]]
lassign [list {*}$argv [file join $here ${name}_ooc.xdc]] part clocks

read_xdc -mode out_of_context [list $clocks]
source [file join $here ${name}_vivado.tcl]

synth_design -mode out_of_context -top ${name} -part $part
<#list sources.tcl as path>
source [file join [file dirname $here] ${path}]
</#list>
opt_design
place_design
route_design

report_utilization -file ${name}_utilization.rpt
report_timing_summary -file ${name}_timing.rpt
<#if clocks?size gt 1>
report_cdc -file ${name}_cdc.rpt
</#if>
write_checkpoint -force ${name}.dcp

set slack [get_property SLACK [get_timing_paths -setup -max_paths 1]]
if {$slack < 0} {
  error "${name} misses timing: the worst slack is $slack ns"
}
puts "${name} meets timing: the worst slack is $slack ns"
