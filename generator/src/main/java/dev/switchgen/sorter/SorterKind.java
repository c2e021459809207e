package dev.switchgen.sorter;

import static dev.switchgen.sorter.SortingNetwork.STAGES_PER_REGISTER;

import dev.switchgen.design.Design;
import dev.switchgen.design.DesignKind;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The stand-alone {@code sorter} design. */
public final class SorterKind implements DesignKind {
  static final Option<Integer> LANES =
      Option.integer("lanes", 1, 256, "keys sorted in each cycle").required();
  static final Option<Integer> KEY_WIDTH =
      Option.integer("key_width", 1, 256, "bits of an unsigned key").orElse(8);
  static final Option<Integer> PAYLOAD_WIDTH =
      Option.integer("payload_width", 0, 4096, "bits that travel with each key").orElse(0);
  static final Option<SorterStructure> STRUCTURE =
      Option.word("structure", SorterStructure.ODD_EVEN, "which of Batcher's networks");

  @Override
  public String keyword() {
    return "sorter";
  }

  @Override
  public String summary() {
    return "a pipelined sorting network";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LANES, KEY_WIDTH, PAYLOAD_WIDTH, STRUCTURE, STAGES_PER_REGISTER);
  }

  @Override
  public Design elaborate(String name, Settings settings) {
    SortingNetwork network =
        SortingNetwork.of(
            settings.get(STRUCTURE), settings.get(LANES), settings.get(STAGES_PER_REGISTER));
    return new SorterDesign(network, settings.get(KEY_WIDTH), settings.get(PAYLOAD_WIDTH));
  }
}
