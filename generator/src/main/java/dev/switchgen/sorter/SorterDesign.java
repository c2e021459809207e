package dev.switchgen.sorter;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Design;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Spelling;

/** A sorter on its own. */
public record SorterDesign(SortingNetwork network, int keyWidth, int payloadWidth)
    implements Design, Provable {
  /** What the templates of the top module and the bench are given. */
  public record Top(int lanes, int keyWidth, int payloadWidth, int latency) {}

  @Override
  public Cell top() {
    return Cell.of("sg_sorter_top", model()).bind(SortingNetwork.SLOT, network.cell());
  }

  @Override
  public Cell bench() {
    return Cell.of("sg_sorter_tb", model());
  }

  @Override
  public Datasheet datasheet() {
    ElementList elements = network.elements();
    return Datasheet.of(
            "Batcher's `%s` sorting network on %s."
                .formatted(
                    Spelling.word(network.structure()), Spelling.count(elements.inputs(), "lane")),
            network.wiring())
        .fact("latency", "Latency, in cycles", elements.latency())
        .fact("stages", "Stages", network.stages())
        .fact("comparators", "Comparators", elements.elements())
        .promise("It takes a set of keys in every cycle, and never stalls.")
        .promise(
            "The smallest key comes out on lane 0. Equal keys come out in no particular order.");
  }

  @Override
  public void addProofs(Plan plan) {
    network.addProofs(plan);
    plan.add(
        Proof.of(
            "comparator of " + keyWidth + " bits",
            Cell.of("sg_compare_swap_proof").with("KEY_W", keyWidth),
            2));
  }

  private Top model() {
    return new Top(
        network.elements().inputs(), keyWidth, payloadWidth, network.elements().latency());
  }
}
