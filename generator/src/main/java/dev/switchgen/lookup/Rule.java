package dev.switchgen.lookup;

import dev.switchgen.design.Bits;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import dev.switchgen.spec.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * One rule of a lookup table.
 *
 * @param value the table's fields behind each other, the first on top; as is {@code mask}
 * @param inputs a mask, as is {@code outputs}
 */
record Rule(BigInteger value, BigInteger mask, long inputs, long outputs, int priority) {
  static final Option<List<Value.Range>> VALUES =
      Option.list("values", new Types.Span(0, Long.MAX_VALUE), "a value for each field")
          .derived("it matches every packet");
  static final Option<List<Value.Range>> MASKS =
      Option.list("masks", new Types.Span(0, Long.MAX_VALUE), "for each field, the bits that count")
          .derived("all")
          .onlyWith("values");
  static final Option<List<Value.Range>> FROM =
      Option.list(
              "from", new Types.Span(0, Lookup.MOST_PORTS - 1), "the inputs at which it applies")
          .derived("all");
  static final Option<List<Value.Range>> TO =
      Option.list("to", new Types.Span(0, Lookup.MOST_PORTS - 1), "the outputs that get the packet")
          .derived("none: it is dropped");
  static final Option<Integer> PRIORITY =
      Option.integer("priority", 0, 7, "the packet's class").orElse(0);
  static final List<Option<?>> OPTIONS = List.of(VALUES, MASKS, FROM, TO, PRIORITY);

  /** One that matches nothing. */
  static final Rule UNUSED = new Rule(BigInteger.ZERO, BigInteger.ZERO, 0, 0, 0);

  /** Reads a rule for fields of so many bits. */
  static Rule read(Settings block, List<Integer> fields, LookupKind.Request request) {
    Optional<BigInteger> value = key(block, VALUES, fields);
    BigInteger all = Bits.ones(fields.stream().mapToInt(bits -> bits).sum());
    BigInteger mask = value.isEmpty() ? BigInteger.ZERO : key(block, MASKS, fields).orElse(all);
    long outputs = ports(block, TO, request.outputs()).orElse(0L);
    if (Long.bitCount(outputs) > 1 && !request.multicast()) {
      block.error(TO, "several outputs need `multicast = true;`");
    }
    int priority = block.get(PRIORITY);
    if (priority >= request.classes()) {
      block.error(PRIORITY, "there is no such class; set priorities to %d or more", priority + 1);
    }
    return new Rule(
        value.orElse(BigInteger.ZERO),
        mask,
        ports(block, FROM, request.inputs()).orElse((1L << request.inputs()) - 1),
        outputs,
        priority);
  }

  boolean matches(int input, BigInteger key) {
    return (inputs >> input & 1) != 0 && key.xor(value).and(mask).signum() == 0;
  }

  private static Optional<BigInteger> key(
      Settings block, Option<List<Value.Range>> option, List<Integer> fields) {
    return block
        .find(option)
        .map(
            numbers -> {
              if (numbers.size() != fields.size()) {
                throw block.stop(
                    option, "give one number for each of the %d fields", fields.size());
              }
              BigInteger key = BigInteger.ZERO;
              for (int n = 0; n < fields.size(); n++) {
                Value.Range number = numbers.get(n);
                if (number.low() != number.high() || number.low() >> fields.get(n) != 0) {
                  throw block.stop(
                      option, "%s is no number of %d bits", number.source(), fields.get(n));
                }
                key = key.shiftLeft(fields.get(n)).or(BigInteger.valueOf(number.low()));
              }
              return key;
            });
  }

  private static Optional<Long> ports(Settings block, Option<List<Value.Range>> option, int count) {
    return block
        .find(option)
        .map(
            ranges -> {
              if (ranges.stream().anyMatch(range -> range.high() >= count)) {
                throw block.stop(option, "they are numbered 0 to %d", count - 1);
              }
              return ranges.stream()
                  .mapToLong(range -> (2L << range.high()) - (1L << range.low()))
                  .reduce(0, (a, b) -> a | b);
            });
  }
}
