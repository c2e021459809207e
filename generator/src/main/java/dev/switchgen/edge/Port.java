package dev.switchgen.edge;

/**
 * One input or one output of a fabric, as the outside sees it.
 *
 * @param name empty if it has none
 * @param clock the prefix of its clock and reset pins; empty for the fabric's own
 */
public record Port(
    boolean input, int number, String name, PortFormat format, String clock, PortStages stages) {
  public int dataWidth() {
    return format.dataWidth();
  }

  /** As messages name it: {@code input 2}, or {@code input 2 (eth)}. */
  public String label() {
    return (input ? "input " : "output ") + number + (name.isEmpty() ? "" : " (" + name + ")");
  }

  /** Its AXI4-Stream interface on the per-port wrapper: {@code s_eth_axis} or {@code m02_axis}. */
  public String interfaceName() {
    String padded = (number < 10 ? "0" : "") + number;
    return (input ? "s" : "m") + (name.isEmpty() ? padded : "_" + name) + "_axis";
  }

  /** Its side and number, as in {@code input2}. */
  public String id() {
    return (input ? "input" : "output") + number;
  }

  /** Whether it has a clock other than the fabric's. */
  public boolean crosses() {
    return !clock.isEmpty();
  }
}
