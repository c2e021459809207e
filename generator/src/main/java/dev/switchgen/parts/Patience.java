package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;

/**
 * The setting of {@code sg_starvation_guard}, for a core whose cell passes {@code PATIENCE} on to
 * it.
 *
 * @param cycles between roll calls; 0 for no guard
 */
public record Patience(int cycles) implements Provable {
  /** Long enough for the wait of a small guard to reach its bound. */
  private static final int PROOF_CYCLES = 40;

  private static final int LEAST_USUAL = 1024;

  public static final Option<Integer> OPTION =
      Option.integer(
              "patience",
              0,
              1 << 24,
              "cycles that a packet waits before later ones give way to it; 0 for ever")
          .derived(LEAST_USUAL + ", or 4 × inputs × outputs if that is more");

  /** Reads {@link #OPTION}, or an option made from it. */
  public static Patience read(CoreRequest request, Settings settings, Option<Integer> option) {
    // A round-robin scheduler may take inputs × outputs cycles to serve a queue by itself.
    return new Patience(
        settings.getOr(option, Math.max(LEAST_USUAL, 4 * request.inputs() * request.outputs())));
  }

  public Cell configure(Cell core) {
    return core.with("PATIENCE", cycles);
  }

  public Core declare(Core core) {
    return cycles == 0 ? core.with(Trait.MAY_STARVE) : core.withPatience(cycles).proving(this);
  }

  @Override
  public void addProofs(Plan plan) {
    plan.add(
        Proof.of(
            "starvation guard of 2x2 ports, with a patience of 2",
            Cell.of("sg_guard_proof"),
            PROOF_CYCLES));
  }

  /** For the datasheet. */
  public String promise() {
    return cycles == 0
        ? "With `patience = 0`, a packet whose input and output are never free at the same time"
            + " waits for ever."
        : "A packet that has waited for one to two times "
            + cycles
            + " cycles goes before later ones to its output, however slow the sink is.";
  }
}
