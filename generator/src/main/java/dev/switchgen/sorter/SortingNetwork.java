package dev.switchgen.sorter;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Option;

/** A sorter of one size: whatever can fill the slot {@code sg_sorter}. */
public record SortingNetwork(
    SorterStructure structure, int every, int stages, Wiring wiring, ElementList elements)
    implements Provable {
  /** What a sorting network fills. */
  public static final Slot SLOT = Slot.declared("sg_sorter");

  public static final Option<Integer> STAGES_PER_REGISTER =
      Option.integer("stages_per_register", 0, 64, "stages between registers; 0 for no registers")
          .orElse(1);

  private static final int MANAGEABLE_LANES = 16;
  private static final int SPARE_CYCLES = 3;

  public static SortingNetwork of(SorterStructure structure, int lanes, int every) {
    LaneGraph network = new LaneGraph(lanes);
    structure.appendTo(network);
    return new SortingNetwork(
        structure, every, network.stages(), network.finish(lanes), ElementList.of(network, every));
  }

  public Cell cell() {
    return Cell.of("sg_sorting_network", elements);
  }

  @Override
  public void addProofs(Plan plan) {
    int lanes = plan.size("sorter", elements.inputs(), MANAGEABLE_LANES, "lanes");
    SortingNetwork proved = lanes == elements.inputs() ? this : of(structure, lanes, every);
    int latency = proved.elements().latency();
    Cell harness =
        Cell.of("sg_sorter_proof")
            .with("LANES", lanes)
            .with("LATENCY", latency)
            .bind(SLOT, proved.cell());
    plan.add(
        Proof.of("zero-one principle on " + lanes + " lanes", harness, latency + SPARE_CYCLES));
  }
}
