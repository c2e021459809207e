package dev.switchgen.bench.traffic;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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

  /**
   * A standard pattern as written on the command line, such as {@code hotspot:0.2}, or several in
   * equal parts, joined by {@code +}.
   */
  static Pattern named(String text) {
    List<Pattern> parts =
        Stream.of(text.split("\\+(?=\\p{Alpha})", -1)).map(StandardPattern::parse).toList();
    if (parts.size() == 1) {
      return parts.get(0);
    }
    TrafficException.require(
        parts.stream().noneMatch(ConflictFree.class::isInstance),
        "conflict-free traffic cannot be part of a mix");
    return (shape, seed) -> {
      Map<List<Integer>, Double> rates = new LinkedHashMap<>();
      parts.stream()
          .flatMap(part -> part.flows(shape, seed).stream())
          .forEach(
              flow ->
                  rates.merge(
                      List.of(flow.input(), flow.output()),
                      flow.rate() / parts.size(),
                      Double::sum));
      return rates.entrySet().stream()
          .map(rate -> new Flow(rate.getKey().get(0), rate.getKey().get(1), rate.getValue()))
          .toList();
    };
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
