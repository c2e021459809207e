package dev.switchgen.arbiter;

import dev.switchgen.design.Cell;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

final class RoundRobinPolicy implements ArbiterPolicy {
  /** Up to here the parallel prefix has the highest clock rate; see docs/arbiters.md. */
  private static final int LARGEST_PREFIX = 8;

  static final Option<RoundRobin.Structure> STRUCTURE =
      Option.word("structure", RoundRobin.Structure.class, "the circuit; all give the same grants")
          .derived("prefix up to " + LARGEST_PREFIX + " requesters, then tree");

  @Override
  public String keyword() {
    return "round_robin";
  }

  @Override
  public String summary() {
    return "requesters take turns";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(STRUCTURE);
  }

  @Override
  public Arbitration inFabric(int requesters, Settings settings) {
    RoundRobin.Structure fastest =
        requesters <= LARGEST_PREFIX ? RoundRobin.Structure.PREFIX : RoundRobin.Structure.TREE;
    String cell =
        switch (settings.getOr(STRUCTURE, fastest)) {
          case PREFIX -> "sg_round_robin_arbiter";
          case CARRY_CHAIN -> "sg_carry_round_robin_arbiter";
          case TREE -> "sg_tree_round_robin_arbiter";
        };
    return new Arbitration(
            Cell.of(cell),
            requesters,
            "Requesters take turns: none is served twice while another waits.")
        .waitsAtMost(size -> size - 1);
  }
}
