package dev.switchgen.fabric.banyan;

import dev.switchgen.design.Bits;
import dev.switchgen.sorter.LaneGraph;

/**
 * The classes of banyan that never block behind a sorter. The baseline and the reverse
 * shuffle-exchange network do, so they are not offered.
 */
public enum Banyan {
  /** A perfect shuffle, then butterflies that narrow from stage to stage. */
  NARROW_SENSE,
  /** A perfect shuffle before every stage. */
  OMEGA;

  /** Appends a banyan that reaches this many outputs, on the first lanes of the network. */
  void appendTo(LaneGraph network, int outputs) {
    int bits = Bits.indexWidth(outputs);
    network.resize(1 << bits);
    for (int bit = bits - 1; bit >= 0; bit--) {
      int span = bit + 1;
      network.permute(
          lane -> this == OMEGA || span == bits ? shuffle(lane, bits) : butterfly(lane, span));
      network.nextStage();
      for (int lane = 0; lane < network.lanes(); lane += 2) {
        network.join(lane, lane + 1, bit);
      }
    }
  }

  private static int shuffle(int lane, int bits) {
    return (lane << 1 | lane >> (bits - 1)) & ((1 << bits) - 1);
  }

  /** Exchanges bit 0 of a lane's number with a higher one. */
  private static int butterfly(int lane, int bit) {
    return ((lane ^ lane >> bit) & 1) == 0 ? lane : lane ^ (1 | 1 << bit);
  }
}
