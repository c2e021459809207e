package dev.switchgen.arbiter;

import dev.switchgen.spec.Catalog;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Settings;

/** A way to pick one of several requesters: whatever can fill the slot {@code sg_arbiter}. */
public interface ArbiterPolicy extends Choice {
  Catalog<ArbiterPolicy> CATALOG = Catalog.of("arbiter", Arbiter::policies);

  /** The arbiter for use inside a fabric, where no weights come from outside. */
  Arbitration inFabric(int requesters, Settings settings);

  /** The arbiter for a user that can drive {@code weight_i}. */
  default Arbitration standAlone(int requesters, Settings settings) {
    return inFabric(requesters, settings);
  }
}
