// The smallest useful description: four ports of 32 bits, round-robin at each output.
fabric crossbar {
  ports = 4;
  data_width = 32;
  architecture crossbar {
    arbiter = round_robin;
  }
}
