package dev.switchgen.core;

import dev.switchgen.design.Bits;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.BiPredicate;

/**
 * Which inputs may send to which outputs.
 *
 * @param removed bit {@code input*outputs + output} is set where there is no path
 */
public record Paths(int inputs, int outputs, BigInteger removed) {
  public static Paths all(int inputs, int outputs) {
    return new Paths(inputs, outputs, BigInteger.ZERO);
  }

  public Paths without(int input, int output) {
    return new Paths(inputs, outputs, removed.setBit(input * outputs + output));
  }

  public boolean has(int input, int output) {
    return !removed.testBit(input * outputs + output);
  }

  /** The outputs that an input has a path to, as a mask in hexadecimal. */
  public String hexRow(int input) {
    BigInteger all = Bits.ones(outputs);
    return all.andNot(removed.shiftRight(input * outputs)).toString(16);
  }

  public boolean complete() {
    return removed.signum() == 0;
  }

  /** The value of a {@code CONNECT} parameter: a bit set for each path. */
  public BigInteger bits() {
    return Bits.ones(inputs * outputs).andNot(removed);
  }

  /** These paths between endpoints, once in each of several virtual networks. */
  public Paths inNetworks(int networks) {
    return networks == 1
        ? this
        : of(
            inputs * networks,
            outputs * networks,
            (input, output) ->
                input % networks == output % networks && has(input / networks, output / networks));
  }

  Paths ofOneNetwork(int networks) {
    return of(
        inputs / networks,
        outputs / networks,
        (input, output) -> has(input * networks, output * networks));
  }

  /** Those for which a test holds. */
  public static Paths of(int inputs, int outputs, BiPredicate<Integer, Integer> there) {
    BitSet removed = new BitSet();
    for (int bit = 0; bit < inputs * outputs; bit++) {
      removed.set(bit, !there.test(bit / outputs, bit % outputs));
    }
    return new Paths(inputs, outputs, Bits.number(removed));
  }
}
