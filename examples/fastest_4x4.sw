// The most bandwidth that four 32-bit ports get from an iCE40 HX8K. Its 16 crosspoints
// take all 32 block RAMs. docs/benchmarks.md has the figures.
fabric fastest_4x4 {
  ports = 4;
  data_width = 32;
  optimize = speed;
  architecture = buffered_crossbar;
}
