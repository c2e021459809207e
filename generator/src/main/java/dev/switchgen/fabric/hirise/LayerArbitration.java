package dev.switchgen.fabric.hirise;

/** How an output chooses among the channels that enter its layer. */
public enum LayerArbitration {
  /** The least recently granted channel. */
  LRG(0),
  /** The same, with a turn for each input that waits for the channel. */
  WLRG(1),
  /** The input that has lately had the fewest packets through. */
  CLRG(2);

  private final int code;

  LayerArbitration(int code) {
    this.code = code;
  }

  /** The value of {@code FAIRNESS} in {@code sg_hi_rise}. */
  int code() {
    return code;
  }
}
