package dev.switchgen.bench.traffic;

import java.util.Optional;


import java.nio.file.Path;
import java.util.List;

/** Who sends to whom: a rate matrix for a fabric of any shape. */
@FunctionalInterface
public interface Pattern {
  /**
   * The flows at load 1, where no input's rates add up to more than 1.
   *
   * @throws TrafficException if the pattern does not fit the shape
   */
  List<Flow> flows(Shape shape, long seed);

  /** Why it may not be what the user means on this fabric. */
  default Optional<String> doubt(Shape shape) {
    return Optional.empty();
  }

  /** A standard pattern as written on the command line, such as {@code hotspot:0.2}. */
  static Pattern named(String text) {
    return StandardPattern.parse(text);
  }

  /** A rate matrix in a text file: a row per input, a column per output. */
  static Pattern file(Path path) {
    return MatrixFile.read(path);
  }

  /** Exactly these flows. */
  static Pattern of(List<Flow> flows) {
    List<Flow> copy = List.copyOf(flows);
    return (shape, seed) -> copy;
  }
}
