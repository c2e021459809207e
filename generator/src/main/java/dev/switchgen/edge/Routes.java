package dev.switchgen.edge;

import dev.switchgen.design.Bits;
import dev.switchgen.spec.Value.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Where each value of tdest leads.
 *
 * @param spans every value once, in rising order; empty if tdest is the output's number or a mask
 * @param field the bits of a first beat that stand in for tdest
 * @param table software can rewrite the routes
 * @param sources with static routes, each output's input after reset, or -1; otherwise empty
 */
public record Routes(
    List<Span> spans, Optional<Range> field, boolean table, List<Integer> sources) {
  /** Whether there is no tdest, and a register names each output's source. */
  public boolean fixed() {
    return !sources.isEmpty();
  }

  /** Values that lead to the same outputs, which are a mask; to none if they have no route. */
  public record Span(long low, long high, BigInteger outputs) {
    public String hex() {
      return outputs.toString(16);
    }
  }

  /** Sorts out the ranges that each output claims. Unclaimed values go to {@code fallback}. */
  public static List<Span> partition(List<List<Range>> claims, BigInteger fallback, int bits) {
    TreeMap<Long, BigInteger> from = new TreeMap<>(Map.of(0L, BigInteger.ZERO));
    for (int output = 0; output < claims.size(); output++) {
      BigInteger bit = BigInteger.ONE.shiftLeft(output);
      for (Range range : claims.get(output)) {
        from.put(range.low(), from.floorEntry(range.low()).getValue());
        from.put(range.high() + 1, from.floorEntry(range.high() + 1).getValue());
        from.subMap(range.low(), range.high() + 1).replaceAll((low, mask) -> mask.or(bit));
      }
    }
    long top = (1L << bits) - 1;
    List<Span> spans = new ArrayList<>();
    from.headMap(top, true)
        .forEach(
            (start, claimed) -> {
              BigInteger outputs = claimed.signum() == 0 ? fallback : claimed;
              Long next = from.higherKey(start);
              int end = spans.size() - 1;
              boolean joins = end >= 0 && spans.get(end).outputs().equals(outputs);
              long low = joins ? spans.remove(end).low() : start;
              spans.add(new Span(low, next == null ? top : Math.min(top, next - 1), outputs));
            });
    return List.copyOf(spans);
  }

  /** Whether tdest is looked up, rather than being the output's number or a mask. */
  public boolean listed() {
    return !spans.isEmpty();
  }

  /** The values that lead to an output. */
  public List<Range> to(int output) {
    List<Range> ranges = new ArrayList<>();
    for (Span span : spans) {
      if (span.outputs().testBit(output)) {
        int end = ranges.size() - 1;
        boolean joins = end >= 0 && ranges.get(end).high() + 1 == span.low();
        ranges.add(new Range(joins ? ranges.remove(end).low() : span.low(), span.high()));
      }
    }
    return ranges;
  }

  /** The only value that can ever lead to an output, which then need not be carried; or -1. */
  public long onlyValue(int output) {
    List<Range> ranges = to(output);
    boolean single = !table && ranges.size() == 1 && ranges.get(0).low() == ranges.get(0).high();
    return single ? ranges.get(0).low() : -1;
  }

  /** The lowest bit of the field; -1 if there is none. */
  public int fieldLow() {
    return field.map(range -> (int) range.low()).orElse(-1);
  }

  /** With each output as its interfaces in so many virtual networks. */
  Routes inNetworks(int networks) {
    List<Span> spread = new ArrayList<>();
    for (Span span : spans) {
      BitSet outputs = new BitSet();
      IntStream.range(0, span.outputs().bitLength())
          .filter(span.outputs()::testBit)
          .forEach(output -> outputs.set(output * networks, (output + 1) * networks));
      spread.add(new Span(span.low(), span.high(), Bits.number(outputs)));
    }
    return new Routes(List.copyOf(spread), field, table, sources);
  }
}
