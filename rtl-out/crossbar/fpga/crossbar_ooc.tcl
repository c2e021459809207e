# Synthesizes, places and routes crossbar alone, out of context:
#
#   vivado -mode batch -source fpga/crossbar_ooc.tcl -tclargs PART [CLOCKS.xdc]
#
# The clocks are those of crossbar_ooc.xdc unless another file is given. The reports
# and a checkpoint go to the current folder. The run fails if timing is not met.
if {[llength $argv] < 1 || [llength $argv] > 2} {
  error "usage: -tclargs PART \[CLOCKS.xdc\], with a part such as xc7a35tcpg236-1"
}
set here [file dirname [file normalize [info script]]]
lassign [list {*}$argv [file join $here crossbar_ooc.xdc]] part clocks

read_xdc -mode out_of_context [list $clocks]
source [file join $here crossbar_vivado.tcl]

synth_design -mode out_of_context -top crossbar -part $part
opt_design
place_design
route_design

report_utilization -file crossbar_utilization.rpt
report_timing_summary -file crossbar_timing.rpt
write_checkpoint -force crossbar.dcp

set slack [get_property SLACK [get_timing_paths -setup -max_paths 1]]
if {$slack < 0} {
  error "crossbar misses timing: the worst slack is $slack ns"
}
puts "crossbar meets timing: the worst slack is $slack ns"
