# Adds crossbar to a Vivado project, or to a run without one:
#
#   source fpga/crossbar_vivado.tcl
#
# Then instantiate crossbar, or put crossbar_ports in a block design as a module reference.
apply {{folder} {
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
    read_verilog [list [file join $folder $path]]
  }
}} [file dirname [file dirname [file normalize [info script]]]]
