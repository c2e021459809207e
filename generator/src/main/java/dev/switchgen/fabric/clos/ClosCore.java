package dev.switchgen.fabric.clos;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Slot;

/**
 * What the template {@code sg_clos} is given: the core that {@code clos} and {@code benes} share.
 *
 * @param circuits whether its control is {@code sg_clos_circuits}
 */
public record ClosCore(ClosTopology topology, boolean circuits) {
  private static final Slot SOLVER = Slot.declared("sg_clos_solver");

  private static final Slot CONTROL = Slot.declared("sg_clos_control");

  private static final int LATENCY = 2;
  private static final int OUTPUT_BEATS = 3;

  /** The bits of the pin {@code failed}. */
  public int marks() {
    return topology.markable().size();
  }

  Core core(CoreRequest request, SwitchList switches, Cell control, Datasheet sheet) {
    long beats = request.inputs() + (long) OUTPUT_BEATS * request.outputs();
    return Core.of(
            switches.configure(Cell.of("sg_clos", this)).bind(CONTROL, control),
            LATENCY,
            beats * (request.payloadBits() + 1),
            sheet)
        .with(Trait.COUPLES_OUTPUTS, !circuits);
  }

  /**
   * The core with circuits.
   *
   * @param solver fills the slot {@code sg_clos_solver}
   * @param routing the most cycles that it takes
   */
  Core switched(
      CoreRequest request, SwitchList switches, Cell solver, int routing, Datasheet sheet) {
    // Its output's turn, the routing that is under way, and its own.
    int setup = request.outputs() + 2 * (routing + 1);
    Cell control =
        Cell.of("sg_clos_circuits")
            .with("LANES", topology.lanes())
            .with("MARKS", Math.max(1, marks()))
            .bind(SOLVER, solver);
    Core core =
        core(
                request,
                switches,
                control,
                sheet
                    .fact("setup", "Most cycles to set up a circuit to a free output", setup)
                    .promise(
                        "The latency is that of a circuit that stands. It stands until its input or its"
                            + " output is wanted for another, and is moved without losing a cycle.")
                    .promise("Inputs that want one output get it in turn."))
            .withSetup(setup);
    return marks() == 0
        ? core
        : core.with(Trait.STOPPING_PINS)
            .pin(
                new Pin(
                    "failed",
                    true,
                    marks(),
                    "switches to avoid: the first stage, the middle, the last"));
  }

  /** The most cycles that {@code sg_clos_decomposer} takes, from the paper's bound on swaps. */
  static int decompositionCycles(int rows, int radix, int stranded) {
    int searches = rows * (radix - 1) + stranded;
    int swaps = (radix - 1) * rows * (rows + 1) / 2 + stranded;
    return searches + swaps + 2 * rows + 2;
  }
}
