package dev.switchgen.arbiter;

import dev.switchgen.design.Cell;
import dev.switchgen.spec.Settings;

final class RoundRobinPolicy implements ArbiterPolicy {
  @Override
  public String keyword() {
    return "round_robin";
  }

  @Override
  public String summary() {
    return "requesters take turns";
  }

  @Override
  public Arbitration inFabric(int requesters, Settings settings) {
    return new Arbitration(
        Cell.of("sg_round_robin_arbiter"),
        true,
        false,
        "Requesters take turns: none is served twice while another waits.");
  }
}
