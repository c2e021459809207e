package dev.switchgen.core;

import java.math.BigInteger;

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
    BigInteger all = BigInteger.ONE.shiftLeft(outputs).subtract(BigInteger.ONE);
    return all.andNot(removed.shiftRight(input * outputs)).toString(16);
  }

  public boolean complete() {
    return removed.signum() == 0;
  }

  /** The value of a {@code CONNECT} parameter: a bit set for each path. */
  public BigInteger bits() {
    return BigInteger.ONE.shiftLeft(inputs * outputs).subtract(BigInteger.ONE).andNot(removed);
  }
}
