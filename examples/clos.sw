// Three stages of small crossbars, under each of their controls, and a Benes network.
fabric dispatched {
  ports = 16;
  architecture clos { edge_radix = 4; middle_switches = 7; dispatch = ad; }
}

fabric grouped {
  ports = 16;
  architecture scoc { group_size = 4; speedup = 1.45; }
}

fabric circuits {
  ports = 8;
  architecture benes {}
}
