package dev.switchgen.bench.traffic;

/**
 * One entry of a rate matrix.
 *
 * @param priority the class, or {@link #MIXED} to follow the traffic's class mix
 * @param rate beats per cycle at load 1
 */
public record Flow(int input, int output, int priority, double rate) {
  /** The priority of a flow that is split among all classes. */
  public static final int MIXED = -1;

  /** A flow that follows the class mix. */
  public Flow(int input, int output, double rate) {
    this(input, output, MIXED, rate);
  }
}
