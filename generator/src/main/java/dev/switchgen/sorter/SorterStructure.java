package dev.switchgen.sorter;

/**
 * Batcher's two sorting networks. Every comparator here puts the smaller key on the lower-numbered
 * lane, so a size that is no power of two just leaves out those that touch a missing lane.
 */
public enum SorterStructure {
  /** Odd-even merge sort, which has fewer comparators. */
  ODD_EVEN {
    @Override
    boolean pairs(int lane, int half, int distance) {
      return distance == half ? (lane & half) == 0 : (lane & distance) != 0;
    }
  },
  /** Bitonic sort, in which every lane meets a comparator in every stage. */
  BITONIC {
    @Override
    int partner(int lane, int half, int distance) {
      return lane ^ (distance == half ? 2 * half - 1 : distance);
    }
  };

  /** Appends a sorter on all of the network's lanes. */
  public void appendTo(LaneGraph network) {
    for (int half = 1; half < network.lanes(); half *= 2) {
      for (int distance = half; distance > 0; distance /= 2) {
        network.nextStage();
        for (int lane = 0; lane < network.lanes(); lane++) {
          int partner = partner(lane, half, distance);
          boolean sameMerge = lane / (2 * half) == partner / (2 * half);
          if (partner > lane
              && partner < network.lanes()
              && sameMerge
              && pairs(lane, half, distance)) {
            network.join(lane, partner, LaneGraph.COMPARES);
          }
        }
      }
    }
  }

  /** The lane that this one may meet, while sorted runs of {@code half} lanes are merged. */
  int partner(int lane, int half, int distance) {
    return lane + distance;
  }

  /** Whether it does. */
  boolean pairs(int lane, int half, int distance) {
    return true;
  }
}
