package dev.switchgen.design;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Arithmetic on widths. */
public final class Bits {
  private Bits() {}

  /** Verilog's {@code $clog2}. */
  public static int clog2(long count) {
    return count <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(count - 1);
  }

  /** The bits that number {@code count} things: at least 1. */
  public static int indexWidth(long count) {
    return Math.max(1, clog2(count));
  }

  /** Division that rounds up. */
  public static int ceilDiv(int dividend, int divisor) {
    return (dividend + divisor - 1) / divisor;
  }

  /** The number whose lowest so many bits are set. */
  public static BigInteger ones(int bits) {
    return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
  }

  /** So many binary digits, bit 0 last. */
  public static String binary(int bits, IntPredicate set) {
    return IntStream.range(0, bits)
        .mapToObj(n -> set.test(bits - 1 - n) ? "1" : "0")
        .collect(Collectors.joining());
  }

  /** The number that has these bits set. */
  public static BigInteger number(BitSet bits) {
    byte[] low = bits.toByteArray();
    byte[] high = new byte[low.length];
    for (int n = 0; n < low.length; n++) {
      high[n] = low[low.length - 1 - n];
    }
    return new BigInteger(1, high);
  }
}
