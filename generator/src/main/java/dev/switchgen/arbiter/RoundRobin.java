package dev.switchgen.arbiter;

import dev.switchgen.dsl.ChoiceBuilder;

/** Describes the policy {@code round_robin} in Java. */
public final class RoundRobin extends ChoiceBuilder<ArbiterPolicy, RoundRobin> {
  /** The circuits, which all give the same grants. */
  public enum Structure {
    PREFIX,
    CARRY_CHAIN,
    TREE
  }

  RoundRobin() {
    super(new RoundRobinPolicy());
  }

  public RoundRobin structure(Structure structure) {
    return set(RoundRobinPolicy.STRUCTURE, structure);
  }
}
