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

  /** The {@link Trait#FEATURES} that its core has with the default options. */
  default Set<Trait> supports() {
    return Set.of();
  }

  /**
   * The same for one request and these options, with {@link Trait#ISOLATES_FLOWS} if it would drop
   * by output and class. Layers around the core give it the other features.
   */
  default Set<Trait> supports(CoreRequest request, Settings settings) {
    return supports();
  }

  /** The most inputs, and the most outputs. */
  default int mostPorts() {
    return MOST_IN_ONE_SWITCH;
  }

  /** Works out the core, and reports through the settings whatever cannot work. */
  Core elaborate(CoreRequest request, Settings settings);

  /**
   * Whether its core, where every input drops, stores packets whole and drops those that are too
   * long or marked bad. It then has {@code in_bad_i}, and the ports need no packet FIFOs for that.
   */
  default boolean checksPackets() {
    return false;
  }
}
