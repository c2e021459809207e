package dev.switchgen.design;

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
}
