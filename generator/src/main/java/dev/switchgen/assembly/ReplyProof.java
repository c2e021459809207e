package dev.switchgen.assembly;

import dev.switchgen.core.Core;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Elaborator;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Value;
import dev.switchgen.spec.Values;

/**
 * The proof that requests and replies on networks of their own cannot deadlock, at two endpoints.
 */
public record ReplyProof(Core core, int networks) implements Provable {
  private static final int CYCLES = 40;

  /** On two routers and their link, or on a single switch. */
  static ReplyProof of(boolean linked, int networks) {
    Value.Block body =
        Value.Block.of("")
            .with(FabricOptions.PORTS.name(), Values.of(2))
            .with(FabricOptions.VIRTUAL_NETWORKS.name(), Values.of(networks))
            .with(
                FabricOptions.ARCHITECTURE.name(),
                linked
                    ? Value.Block.of("mesh").with("link_depth", Values.of(1))
                    : Value.Block.of("crossbar"));
    return new ReplyProof(
        ((FabricDesign) Elaborator.of(new Spec("fabric", "replies", body)).design()).core(),
        networks);
  }

  /** Whether the core has {@code in_prio_i}. */
  public boolean prio() {
    return core.has(Trait.PRIORITIES);
  }

  @Override
  public void addProofs(Plan plan) {
    String inside = core.has(Trait.SHARES_LINKS) ? "two default routers" : "plain crossbars";
    plan.add(
        Proof.of(
            "requests and replies between two endpoints, on " + inside,
            Cell.of("sg_reply_proof", this).bind(Core.SLOT, core.cell()),
            CYCLES));
  }
}
