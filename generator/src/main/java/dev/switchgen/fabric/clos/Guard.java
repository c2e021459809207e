package dev.switchgen.fabric.clos;

import dev.switchgen.core.Core;
import dev.switchgen.core.Trait;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;

/** The setting of {@code sg_clos_guard}, which keeps inputs from starving. */
record Guard(int patience) {
  /** In less time, a packet that is merely on its way would be taken for stuck. */
  private static final int LEAST_PATIENCE = 64;

  static final Option<Integer> PATIENCE =
      Option.integer(
              "patience",
              0,
              1 << 24,
              "cycles that a packet waits before its switches are kept for it; 0 for ever")
          .orElse(1024);

  /** Reads {@link #PATIENCE}, or an option made from it. */
  static Guard read(Settings settings, Option<Integer> option) {
    int patience = settings.get(option);
    if (patience > 0 && patience < LEAST_PATIENCE) {
      settings.error(option, "patience must be 0, or %d or more, not %d", LEAST_PATIENCE, patience);
    }
    return new Guard(patience);
  }

  Core declare(Core core) {
    return core.with(Trait.MAY_STARVE, patience == 0);
  }

  String promise() {
    return patience == 0
        ? "With `patience = 0`, a packet whose links and output are never free at once waits for ever."
        : "A token visits the inputs. Once its holder has waited "
            + patience
            + " cycles, no other packet starts from its input switch or to its output switch until"
            + " it is served, unless its output is stuck.";
  }
}
