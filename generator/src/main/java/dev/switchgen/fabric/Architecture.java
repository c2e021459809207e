package dev.switchgen.fabric;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.spec.Catalog;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Settings;
import java.util.Set;

/** The middle of a fabric. Everything that knows AXI4-Stream is the edge's business. */
public interface Architecture extends Choice {
  Catalog<Architecture> CATALOG = Catalog.listed("architecture", Architecture.class);

  int MOST_IN_ONE_SWITCH = 256;

  /** What it can do with the right options. A fabric that asks for more is refused. */
  default Set<Trait> supports() {
    return Set.of();
  }

  /** The most inputs, and the most outputs. */
  default int mostPorts() {
    return MOST_IN_ONE_SWITCH;
  }

  /** Works out the core, and reports through the settings whatever cannot work. */
  Core elaborate(CoreRequest request, Settings settings);
}
