// Two dies of four ports each, with two vertical channels in each direction.
fabric stacked {
  ports = 8;
  architecture hi_rise {
    layers = 2;
    channels = 2;
    allocation = input_binned;
    arbitration = clrg;
  }
}
