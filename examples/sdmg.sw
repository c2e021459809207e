// Pairs of ports share four links to the matrix: an expansion of 2, in place of a speedup of 2.
fabric expanded {
  ports = 8;
  architecture sdmg {
    group_size = 2;
    connections = 4;
    scheduler = kfrr;
  }
}
