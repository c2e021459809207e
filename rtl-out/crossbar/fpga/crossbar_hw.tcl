# crossbar as a component of Platform Designer. Add this folder to the IP search path.
package require -exact qsys 16.1

set_module_property NAME crossbar
set_module_property DISPLAY_NAME crossbar
set_module_property VERSION 0.1.0
set_module_property GROUP switchgen
set_module_property DESCRIPTION "An AXI4-Stream switch"
set_module_property EDITABLE false

foreach kind {QUARTUS_SYNTH SIM_VERILOG} {
  add_fileset $kind $kind "" ""
  set_fileset_property $kind TOP_LEVEL crossbar_ports
  foreach path {
    rtl/crossbar_ingress.v
    rtl/crossbar_onehot_decoder.v
    rtl/crossbar_request_stage.v
    rtl/crossbar_prefix_or.v
    rtl/crossbar_any_below.v
    rtl/crossbar_any_above.v
    rtl/crossbar_rotating_pick.v
    rtl/crossbar_round_robin_arbiter.v
    rtl/crossbar_packet_arbiter.v
    rtl/crossbar_transpose.v
    rtl/crossbar_onehot_mux.v
    rtl/crossbar_merge.v
    rtl/crossbar_onehot_encoder.v
    rtl/crossbar_mux.v
    rtl/crossbar_register_fifo.v
    rtl/crossbar_switch.v
    rtl/crossbar_crossbar.v
    rtl/crossbar.v
    fpga/crossbar_ports.v
  } {
    add_fileset_file [file tail $path] VERILOG PATH ../$path
  }
}

add_interface clk clock end
add_interface_port clk clk clk Input 1
add_interface rst reset end
set_interface_property rst associatedClock clk
set_interface_property rst synchronousEdges BOTH
add_interface_port rst rst reset Input 1

add_interface s00_axis axi4stream end
set_interface_property s00_axis associatedClock clk
set_interface_property s00_axis associatedReset rst
add_interface_port s00_axis s00_axis_tdata tdata Input 32
add_interface_port s00_axis s00_axis_tvalid tvalid Input 1
add_interface_port s00_axis s00_axis_tready tready Output 1
add_interface_port s00_axis s00_axis_tlast tlast Input 1
add_interface_port s00_axis s00_axis_tdest tdest Input 2

add_interface s01_axis axi4stream end
set_interface_property s01_axis associatedClock clk
set_interface_property s01_axis associatedReset rst
add_interface_port s01_axis s01_axis_tdata tdata Input 32
add_interface_port s01_axis s01_axis_tvalid tvalid Input 1
add_interface_port s01_axis s01_axis_tready tready Output 1
add_interface_port s01_axis s01_axis_tlast tlast Input 1
add_interface_port s01_axis s01_axis_tdest tdest Input 2

add_interface s02_axis axi4stream end
set_interface_property s02_axis associatedClock clk
set_interface_property s02_axis associatedReset rst
add_interface_port s02_axis s02_axis_tdata tdata Input 32
add_interface_port s02_axis s02_axis_tvalid tvalid Input 1
add_interface_port s02_axis s02_axis_tready tready Output 1
add_interface_port s02_axis s02_axis_tlast tlast Input 1
add_interface_port s02_axis s02_axis_tdest tdest Input 2

add_interface s03_axis axi4stream end
set_interface_property s03_axis associatedClock clk
set_interface_property s03_axis associatedReset rst
add_interface_port s03_axis s03_axis_tdata tdata Input 32
add_interface_port s03_axis s03_axis_tvalid tvalid Input 1
add_interface_port s03_axis s03_axis_tready tready Output 1
add_interface_port s03_axis s03_axis_tlast tlast Input 1
add_interface_port s03_axis s03_axis_tdest tdest Input 2

add_interface m00_axis axi4stream start
set_interface_property m00_axis associatedClock clk
set_interface_property m00_axis associatedReset rst
add_interface_port m00_axis m00_axis_tdata tdata Output 32
add_interface_port m00_axis m00_axis_tvalid tvalid Output 1
add_interface_port m00_axis m00_axis_tready tready Input 1
add_interface_port m00_axis m00_axis_tlast tlast Output 1
add_interface_port m00_axis m00_axis_tdest tdest Output 2

add_interface m01_axis axi4stream start
set_interface_property m01_axis associatedClock clk
set_interface_property m01_axis associatedReset rst
add_interface_port m01_axis m01_axis_tdata tdata Output 32
add_interface_port m01_axis m01_axis_tvalid tvalid Output 1
add_interface_port m01_axis m01_axis_tready tready Input 1
add_interface_port m01_axis m01_axis_tlast tlast Output 1
add_interface_port m01_axis m01_axis_tdest tdest Output 2

add_interface m02_axis axi4stream start
set_interface_property m02_axis associatedClock clk
set_interface_property m02_axis associatedReset rst
add_interface_port m02_axis m02_axis_tdata tdata Output 32
add_interface_port m02_axis m02_axis_tvalid tvalid Output 1
add_interface_port m02_axis m02_axis_tready tready Input 1
add_interface_port m02_axis m02_axis_tlast tlast Output 1
add_interface_port m02_axis m02_axis_tdest tdest Output 2

add_interface m03_axis axi4stream start
set_interface_property m03_axis associatedClock clk
set_interface_property m03_axis associatedReset rst
add_interface_port m03_axis m03_axis_tdata tdata Output 32
add_interface_port m03_axis m03_axis_tvalid tvalid Output 1
add_interface_port m03_axis m03_axis_tready tready Input 1
add_interface_port m03_axis m03_axis_tlast tlast Output 1
add_interface_port m03_axis m03_axis_tdest tdest Output 2
