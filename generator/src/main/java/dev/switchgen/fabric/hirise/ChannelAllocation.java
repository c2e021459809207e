package dev.switchgen.fabric.hirise;

/** Which of the channels to another layer a packet takes. */
public enum ChannelAllocation {
  /** Each input has one. */
  INPUT_BINNED(0),
  /** Each output has one. */
  OUTPUT_BINNED(1),
  /** Any that is free. */
  PRIORITY(2);

  private final int code;

  ChannelAllocation(int code) {
    this.code = code;
  }

  /** The value of {@code BINNING} in {@code sg_hi_rise}. */
  int code() {
    return code;
  }
}
