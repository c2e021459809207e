// The fabric that `make bitstream` tests. The self-test needs four ports of 32 bits.
fabric board_fabric {
  ports = 4;
  data_width = 32;
}
