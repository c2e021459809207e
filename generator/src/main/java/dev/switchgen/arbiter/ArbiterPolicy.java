package dev.switchgen.arbiter;

import dev.switchgen.spec.Catalog;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Settings;
import java.util.List;

/** A way to pick one of several requesters: whatever can fill the slot {@code sg_arbiter}. */
public interface ArbiterPolicy extends Choice {
  Catalog<ArbiterPolicy> CATALOG =
      Catalog.of("arbiter", () -> List.of(new RoundRobinPolicy(), new FixedPolicy()));

  /** The arbiter for use inside a fabric, where no weights come from outside. */
  Arbitration inFabric(int requesters, Settings settings);
}
