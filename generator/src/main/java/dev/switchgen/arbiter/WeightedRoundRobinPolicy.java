package dev.switchgen.arbiter;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import dev.switchgen.spec.Types;
import java.util.Collections;
import java.util.List;

final class WeightedRoundRobinPolicy implements ArbiterPolicy {
  private static final int GRANT_PROOF_SIZE = 32;
  private static final int WAIT_PROOF_SIZE = 4;

  static final Option<List<Integer>> SHARES =
      Option.list(
              "shares", new Types.Whole(1, 255), "grants in a row for each requester, from 0 up")
          .derived("1 each");

  @Override
  public String keyword() {
    return "weighted_round_robin";
  }

  @Override
  public String summary() {
    return "requesters take turns of different lengths";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SHARES);
  }

  @Override
  public Arbitration inFabric(int requesters, Settings settings) {
    List<Integer> shares = shares(SHARES, requesters, settings);
    int width = Bits.clog2(Collections.max(shares) + 1L);
    Cell cell =
        Cell.of("sg_weighted_round_robin_arbiter")
            .with("LISTED", requesters)
            .with("SHARE_W", width)
            .withFields("SHARES", width, shares);
    return new Arbitration(
            cell,
            requesters,
            "Requesters take turns, each of as many grants in a row as its share. A held request"
                + " waits for at most one turn of each of the others.")
        .waitsAtMost(size -> longestWait(shares.subList(0, size)))
        .provableUpTo(GRANT_PROOF_SIZE, WAIT_PROOF_SIZE);
  }

  /** Reads a list with a number for each requester. */
  static List<Integer> shares(Option<List<Integer>> option, int requesters, Settings settings) {
    List<Integer> shares = settings.getOr(option, Collections.nCopies(requesters, 1));
    if (shares.size() != requesters) {
      throw settings.stop(
          option,
          "shares lists %d for %s; give one number for each",
          shares.size(),
          Spelling.count(requesters, "requester"));
    }
    return shares;
  }

  private static int longestWait(List<Integer> shares) {
    return shares.stream().mapToInt(Integer::intValue).sum() - Collections.min(shares);
  }
}
