package dev.switchgen.selector;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Design;
import dev.switchgen.design.Slot;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Provable;
import dev.switchgen.selector.Selector.Pointer;
import dev.switchgen.selector.Selector.Structure;
import dev.switchgen.spec.Spelling;
import java.util.Optional;

/**
 * A stand-alone selector worked out in full.
 *
 * @param keeper the cell that holds the pointer, unless that comes from a pin
 */
record SelectorDesign(
    int requesters, int grants, Structure structure, Pointer pointer, Optional<Cell> keeper)
    implements Design, Provable {
  private static final Slot POINTER = Slot.declared("sg_pointer");

  /** Comparing two different ways of adding bits gets hard quickly. */
  private static final int PROOF_SIZE = 12;

  private static final int PROOF_CYCLES = 8;

  @Override
  public Cell top() {
    Cell top = cell("sg_selector_top", requesters).bind(SelectorKind.SLOT, structure.cell());
    return keeper.map(cell -> top.bind(POINTER, cell)).orElse(top);
  }

  @Override
  public Cell bench() {
    return cell("sg_selector_tb", requesters);
  }

  @Override
  public Datasheet datasheet() {
    Wiring wiring =
        Stages.inputs(requesters, "req #")
            .one("prefix sums\n(" + Spelling.word(structure) + ")", Wiring.Role.SWITCH)
            .controlledBy("pointer")
            .each("sum <= k", Wiring.Role.CONTROL)
            .outputs(requesters, "gnt #");
    return Datasheet.of(
            "A programmable k-selector that grants up to %d of %s at once."
                .formatted(grants, Spelling.count(requesters, "requester")),
            wiring)
        .fact("latency", "Cycles from request to grant", 0)
        .promise(
            "`gnt` follows the inputs in the same cycle. It marks the first `k` requesters from"
                + " `pointer` upwards, wrapping round, or all of them if there are fewer.")
        .promise("A `k` of 0 grants nothing, and one above `GRANTS` counts as `GRANTS`.")
        .promise(pointerPromise());
  }

  @Override
  public void addProofs(Plan plan) {
    int size = plan.size("selector", requesters, PROOF_SIZE, "requesters");
    plan.add(
        Proof.of(
            "selection among " + Spelling.count(size, "requester"),
            cell("sg_selector_proof", size),
            PROOF_CYCLES));
  }

  private String pointerPromise() {
    String moves = "`pointer` starts at 0. After a cycle with `accept` and a grant, it ";
    return switch (pointer) {
      case PORT -> "A `pointer` past the last requester counts as 0. Fairness is up to its driver.";
      case REGULAR ->
          moves
              + "advances by `step`. A requester can starve if `step` and the number of requesters"
              + " have a common factor.";
      case RANDOM -> moves + "is drawn at random, so no wait has a fixed bound.";
      case PRIORITY ->
          moves
              + "goes one past the highest-numbered grant. Shares are not equal: grants that wrap"
              + " round do not count as a turn.";
      case ROUND_ROBIN ->
          moves + "goes one past the last grant, so none is served twice while another waits.";
    };
  }

  private Cell cell(String name, int size) {
    return Cell.of(name, new SelectorPins(keeper.isPresent()))
        .with("REQUESTERS", size)
        .with("GRANTS", Math.min(grants, size));
  }
}
