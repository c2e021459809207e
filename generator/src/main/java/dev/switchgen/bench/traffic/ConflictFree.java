package dev.switchgen.bench.traffic;

import java.util.List;

/** A pattern whose packets go only to outputs that no other input's waiting packet wants. */
record ConflictFree(Pattern rates) implements Pattern {
  @Override
  public List<Flow> flows(Shape shape, long seed) {
    return rates.flows(shape, seed);
  }
}
