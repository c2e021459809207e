package dev.switchgen.arbiter;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import java.util.Collections;
import java.util.List;

final class DeficitPolicy implements ArbiterPolicy {
  private static final int USUAL_QUANTUM = 16;
  private static final int USUAL_COST_BITS = 8;

  /** A packet of up to 2048 beats is paid for in full. */
  private static final int DEBT_BITS = 11;

  private static final int GRANT_PROOF_SIZE = 4;

  static final Option<Integer> QUANTUM =
      Option.integer(
              "quantum",
              1,
              1 << 16,
              "what a requester may spend in a round: beats, or alone the units of `weight`")
          .derived(USUAL_QUANTUM + "; for a stand-alone arbiter, the largest weight");
  static final Option<List<Integer>> SHARES =
      Option.list(
              "shares", new Types.Whole(1, 255), "quanta in a round for each requester, from 0 up")
          .derived("1 each");
  static final Option<Integer> WEIGHT_WIDTH =
      Option.integer("weight_width", 1, 16, "bits of each weight, which is the cost of a grant")
          .orElse(USUAL_COST_BITS)
          .onlyWith("a stand-alone arbiter");

  @Override
  public String keyword() {
    return "deficit_round_robin";
  }

  @Override
  public String summary() {
    return "equal shares of beats, whatever the lengths of the packets";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(QUANTUM, SHARES, WEIGHT_WIDTH);
  }

  @Override
  public Arbitration inFabric(int requesters, Settings settings) {
    return new Arbitration(
            cell(requesters, settings.getOr(QUANTUM, USUAL_QUANTUM), settings)
                .with("METERED", true),
            requesters,
            "Inputs that keep sending get beats in the ratio of their shares, for packets of up to %d beats."
                .formatted(1 << DEBT_BITS))
        .readsCosts(1)
        .provableUpTo(GRANT_PROOF_SIZE, GRANT_PROOF_SIZE);
  }

  @Override
  public Arbitration standAlone(int requesters, Settings settings) {
    int bits = settings.get(WEIGHT_WIDTH);
    int dearest = (1 << bits) - 1;
    int quantum = settings.getOr(QUANTUM, dearest);
    if (quantum < dearest) {
      settings.error(QUANTUM, "a round must pay for the largest weight; use %d or more", dearest);
    }
    return new Arbitration(
            cell(requesters, quantum, settings),
            requesters,
            "`weight` is what a grant costs, such as a packet's bytes, and should be 1 or more. Requesters"
                + " that keep asking spend in the ratio of their shares.")
        .readsCosts(bits)
        .provableUpTo(GRANT_PROOF_SIZE, GRANT_PROOF_SIZE);
  }

  private static Cell cell(int requesters, int quantum, Settings settings) {
    List<Integer> shares = WeightedRoundRobinPolicy.shares(SHARES, requesters, settings);
    return Cell.of("sg_deficit_arbiter")
        .with("DEBT_W", Math.max(DEBT_BITS, Bits.clog2((long) quantum * Collections.max(shares))))
        .with("QUANTUM", quantum)
        .with("LISTED", requesters)
        .withFields("SHARES", Byte.SIZE, shares);
  }
}
