package dev.switchgen.edge;

import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.fabric.edge.UserMode;
import java.util.Map;

/**
 * The options of the edge that hold for a whole fabric.
 *
 * @param last the streams have tlast
 * @param inputId the top bits of tid leave as the input's number
 * @param badBit the bit of tuser that marks a packet bad; -1 for none
 * @param guarded packets over max_packet are dropped
 * @param coreChecks the core drops those, and bad ones, so that the inputs need no packet FIFOs
 * @param wrapper the per-port wrapper is written
 * @param mhz the frequencies that are known, by the clocks' names; the fabric's own has the empty
 *     one
 */
public record EdgeSpec(
    boolean last,
    boolean inputId,
    int badBit,
    boolean guarded,
    boolean coreChecks,
    boolean resetLow,
    boolean asyncReset,
    MemoryStyle queueStyle,
    MemoryStyle fifoStyle,
    UserMode userMode,
    boolean status,
    Control control,
    boolean wrapper,
    Map<String, Double> mhz) {
  /** What a description calls the fabric's own clock. */
  static final String OWN_CLOCK = "clk";

  public boolean registers() {
    return control.registers();
  }

  /** The clock pin of a port's clock; of the fabric's own if the name is empty. */
  public String clockPin(String clock) {
    return clock.isEmpty() ? OWN_CLOCK : clock + "_clk";
  }

  /** The wire that resets the logic on a clock: in step with it, and active high. */
  public String reset(String clock) {
    return resetLow || asyncReset ? clockPin(clock) + "_in_reset" : resetPin(clock);
  }

  /** The reset pin that goes with {@link #clockPin}. */
  public String resetPin(String clock) {
    return (clock.isEmpty() ? "rst" : clock + "_rst") + (resetLow ? "_n" : "");
  }
}
