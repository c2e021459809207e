package dev.switchgen.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A count of bits or ports that may depend on Verilog parameters.
 *
 * @param value what it comes to at the parameters' defaults
 * @param terms the factor of each product of parameters; that of the empty product is a constant
 */
public record Width(int value, Map<String, Integer> terms) {
  public static final Width ZERO = of(0);
  public static final Width ONE = of(1);

  public static Width of(int value) {
    return new Width(value, value == 0 ? Map.of() : Map.of("", value));
  }

  /** A parameter, or any other factor that Verilog works out, with its usual value. */
  public static Width named(String name, int value) {
    return new Width(value, Map.of(name, 1));
  }

  public static Width sum(Stream<Width> widths) {
    return widths.reduce(ZERO, Width::plus);
  }

  public Width plus(Width other) {
    Map<String, Integer> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((product, factor) -> sum.merge(product, factor, Integer::sum));
    return new Width(value + other.value, Collections.unmodifiableMap(sum));
  }

  public Width times(int count) {
    return of(count).times(this);
  }

  public Width times(Width other) {
    Map<String, Integer> all = new LinkedHashMap<>();
    terms.forEach(
        (a, m) ->
            other.terms.forEach(
                (b, n) ->
                    all.merge(
                        a.isEmpty() || b.isEmpty() ? a + b : a + "*" + b, m * n, Integer::sum)));
    return new Width(value * other.value, Collections.unmodifiableMap(all));
  }

  /** Whether it is the same whatever the parameters are. */
  public boolean fixed() {
    return terms.keySet().stream().allMatch(String::isEmpty);
  }

  /** As Verilog, with the constant last. */
  public String text() {
    if (fixed()) {
      return Integer.toString(value);
    }
    return terms.entrySet().stream()
        .sorted(Comparator.comparing(term -> term.getKey().isEmpty()))
        .map(term -> spell(term.getValue(), term.getKey()))
        .collect(Collectors.joining(" + "));
  }

  /** The range of a vector of so many bits. */
  public String range() {
    return fixed() ? "[" + (value - 1) + ":0]" : "[" + text().replace(" + ", "+") + "-1:0]";
  }

  private static String spell(int factor, String product) {
    return product.isEmpty()
        ? Integer.toString(factor)
        : factor == 1 ? product : factor + "*" + product;
  }
}
