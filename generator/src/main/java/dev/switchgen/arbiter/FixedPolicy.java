package dev.switchgen.arbiter;

import dev.switchgen.design.Cell;
import dev.switchgen.spec.Settings;

final class FixedPolicy implements ArbiterPolicy {
  @Override
  public String keyword() {
    return "fixed";
  }

  @Override
  public String summary() {
    return "the lowest number always wins";
  }

  @Override
  public Arbitration inFabric(int requesters, Settings settings) {
    return new Arbitration(
        Cell.of("sg_fixed_arbiter"),
        true,
        true,
        "The lowest-numbered requester always wins, so it can starve the others.");
  }
}
