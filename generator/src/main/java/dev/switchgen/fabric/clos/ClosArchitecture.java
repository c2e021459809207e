package dev.switchgen.fabric.clos;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Memory;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Patience;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/** The {@code clos} architecture. */
public final class ClosArchitecture implements Architecture {
  private static final int MOST_RADIX = 32;

  private static final int USUAL_ITERATIONS = 4;

  /** The cycles of a slot for the middle switches, the output switches and the answer. */
  private static final int LATER_STEPS = 3;

  static final Option<Integer> EDGE_RADIX =
      Option.integer("edge_radix", 1, MOST_RADIX, "ports on each input switch and output switch")
          .derived("the power of two with the fewest crosspoints");
  static final Option<Integer> MIDDLE_SWITCHES =
      Option.integer("middle_switches", 1, 2 * MOST_RADIX, "paths from each input to each output")
          .derived("edge_radix");
  static final Option<Dispatch> DISPATCH =
      Option.word("dispatch", Dispatch.class, "how a packet's middle switch is chosen")
          .derived("crrd; rearrange with spare_switches or load_port");
  static final Option<Boolean> PIPELINED =
      Circuits.PIPELINED.derived(
          "true; false with optimize = area, or for crrd and ad with framing = cell");
  static final Option<Integer> ITERATIONS =
      Option.integer(
              "iterations",
              1,
              MOST_RADIX,
              "rounds of matching; when pipelined, each is a cycle of the slot")
          .derived(
              "1 when pipelined; else " + USUAL_ITERATIONS + ", and for crrd at most edge_radix")
          .onlyWith("dispatch = crrd or ad");
  static final Option<Integer> PATIENCE = Patience.OPTION.onlyWith("dispatch = crrd or ad");
  static final Option<Integer> SPARE_SWITCHES =
      Option.integer("spare_switches", 0, 4, "more switches in each stage, and the pin `failed`")
          .orElse(0)
          .onlyWith("dispatch = rearrange");
  static final Option<Boolean> LOAD_PORT = Circuits.LOAD_PORT.onlyWith("dispatch = rearrange");

  @Override
  public String keyword() {
    return "clos";
  }

  @Override
  public String summary() {
    return "three stages of small crossbars, with no buffers between them";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        EDGE_RADIX,
        MIDDLE_SWITCHES,
        DISPATCH,
        PIPELINED,
        ITERATIONS,
        PATIENCE,
        SPARE_SWITCHES,
        LOAD_PORT);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    int radix =
        ThreeStages.radix(request, settings, EDGE_RADIX, cheapestRadix(request), 1, MOST_RADIX);
    ThreeStages stages = ThreeStages.of(request, radix, settings.getOr(MIDDLE_SWITCHES, radix), 1);
    Dispatch dispatch =
        settings.getOr(
            DISPATCH,
            settings.isSet(SPARE_SWITCHES) || settings.isSet(LOAD_PORT)
                ? Dispatch.REARRANGE
                : Dispatch.CRRD);
    return dispatch == Dispatch.REARRANGE
        ? rearranged(request, settings, stages.squared(settings.get(SPARE_SWITCHES)))
        : dispatched(request, settings, stages, dispatch == Dispatch.AD);
  }

  /** N ports have N(2n + N/n) crosspoints, so doubling n pays while 4n² is below N. */
  private static int cheapestRadix(CoreRequest request) {
    int radix = 2;
    while (4 * radix * radix < Math.max(request.inputs(), request.outputs())) {
      radix *= 2;
    }
    return radix;
  }

  private static Core dispatched(
      CoreRequest request, Settings settings, ThreeStages stages, boolean feedback) {
    boolean area = request.optimize() == Optimize.AREA;
    boolean pipelined = settings.getOr(PIPELINED, !area && !request.cells());
    int usual = feedback ? USUAL_ITERATIONS : Math.min(USUAL_ITERATIONS, stages.radix());
    int iterations = settings.getOr(ITERATIONS, pipelined ? 1 : usual);
    Patience patience = Patience.read(request, settings, PATIENCE);
    Cell control =
        patience
            .configure(Cell.of(pipelined ? "sg_slotted_dispatcher" : "sg_clos_dispatcher"))
            .with("RADIX", stages.radix())
            .with("MIDDLES", stages.middles())
            .with("FEEDBACK", feedback);
    SwitchList switches = SwitchList.of(stages, pipelined ? 1 : SwitchList.NO_REGISTERS);
    Datasheet sheet =
        stages
            .sheet(
                "A three-stage Clos network with "
                    + (feedback ? "state-feedback" : "concurrent round-robin")
                    + " dispatching.",
                switches)
            .promise(
                "A packet keeps its two links and its output to its last beat, even while it is"
                    + " stalled. Paths are never moved.")
            .promise(patience.promise());
    ClosCore model = new ClosCore(stages, false, false);
    Core core =
        pipelined
            ? slotted(
                request,
                switches,
                Cell.of("sg_slotted_clos", model).using(control),
                iterations + LATER_STEPS,
                sheet)
            : model.core(
                request,
                switches,
                false,
                control
                    .with("ITERATIONS", iterations)
                    .bind(Arbitration.SLOT, Cell.of("sg_round_robin_arbiter")),
                sheet);
    return patience
        .declare(core)
        .with(Trait.COUPLES_OUTPUTS)
        .with(Trait.OPTIMIZED, area && !request.cells() && !settings.isSet(PIPELINED));
  }

  /** The header of {@code sg_slotted_clos} accounts for the latency and the depth. */
  private static Core slotted(
      CoreRequest request, SwitchList switches, Cell cell, int slot, Datasheet sheet) {
    int depth = ClosCore.memoryDepth(slot + 8);
    List<Memory> memories =
        List.of(
            request
                .queues("input buffers", request.inputs(), 4L * ClosCore.memoryDepth(slot))
                .wider(-1),
            request.queues("output FIFOs", request.outputs(), depth));
    return Core.of(
            switches.configure(cell).with("BEATS", slot).with("DEPTH", depth),
            slot + 6,
            memories,
            sheet
                .fact("slot", "Cycles in a slot", slot)
                .promise(
                    "A packet takes a whole number of slots. Its beats move on once there are enough for a slot, or"
                        + " the packet has ended, and then wait for the next slot to begin."))
        .withSetup(2 * (slot - 1));
  }

  private static Core rearranged(CoreRequest request, Settings settings, ThreeStages stages) {
    if (stages.middles() < stages.radix()) {
      throw settings.stop(
          MIDDLE_SWITCHES,
          "%d middle switches cannot carry every matching; dispatch = rearrange needs %d or more",
          stages.middles(),
          stages.radix());
    }
    Cell solver =
        Cell.of("sg_clos_rearranger")
            .with("RADIX", stages.radix())
            .with("MIDDLES", stages.middles())
            .with("SPARES", stages.spares())
            .with("OUTPUTS", stages.outputs());
    boolean area = request.optimize() == Optimize.AREA;
    Circuits circuits =
        Circuits.of(
            stages,
            settings.getOr(PIPELINED, !area),
            1,
            settings.get(LOAD_PORT),
            area && !settings.isSet(PIPELINED));
    Datasheet sheet =
        stages.sheet(
            "A three-stage Clos network whose controller routes any matching.",
            circuits.switches());
    if (stages.spares() > 0) {
      sheet =
          sheet.promise(
              "The bits of `failed` are, from bit 0: "
                  + String.join(", ", stages.markable())
                  + ". When they change, traffic pauses until it has been routed around the marked"
                  + " switches. It stays paused while a stage has too few switches left.");
    }
    int stranded = stages.spares() == 0 ? 0 : stages.lanes();
    int routing = Circuits.decompositionCycles(1, stages.rows(), stages.radix(), stranded);
    return circuits.core(request, solver, routing, sheet);
  }
}
