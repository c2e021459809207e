// The most bandwidth that eight 16-bit ports get from an iCE40 HX8K. The chip has too few
// block RAMs for 64 crosspoints, so inputs share rows. docs/benchmarks.md has the figures.
fabric fastest_8x8 {
  ports = 8;
  data_width = 16;
  optimize = speed;
  architecture buffered_crossbar { inputs_per_row = 2; crosspoint_depth = 32; }
}
