package dev.switchgen.core;

import dev.switchgen.design.Bits;
import java.math.BigInteger;
import java.util.Set;

/**
 * The inputs whose packets a core drops when they find no room. The others wait.
 *
 * @param longest the most beats in a packet of theirs
 */
public record Dropping(Set<Integer> inputs, int longest) {
  public static final Dropping NONE = new Dropping(Set.of(), 1);

  /** Copies the inputs. */
  public Dropping {
    inputs = Set.copyOf(inputs);
  }

  /** A bit for each of so many inputs that waits. */
  public BigInteger waiting(int count) {
    BigInteger all = Bits.ones(count);
    return inputs.stream().reduce(all, BigInteger::clearBit, BigInteger::and);
  }
}
