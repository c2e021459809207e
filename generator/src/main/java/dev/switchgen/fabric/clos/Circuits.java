package dev.switchgen.fabric.clos;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Slot;
import dev.switchgen.spec.Option;
import java.util.ArrayList;
import java.util.List;

/** The circuit switch that {@code benes} and {@code dispatch = rearrange} share. */
record Circuits(
    ClosTopology topology,
    SwitchList switches,
    boolean pipelined,
    boolean loads,
    boolean optimized) {
  static final int WORD_BITS = 32;

  static final Option<Boolean> PIPELINED =
      Option.flag("pipelined", true, "registers between the stages, for a higher clock rate")
          .derived("true; false with optimize = area");
  static final Option<Boolean> LOAD_PORT =
      Option.flag("load_port", false, "pins that take the words which `switchgen route` prints");

  private static final Slot SOLVER = Slot.declared("sg_clos_solver");

  /** A visit to an output for which an input waits. */
  private static final int VISIT_CYCLES = 3;

  /** What a routing takes beyond the solver and the network: to start, to finish and to open. */
  private static final int HANDOVER_CYCLES = 4;

  /** What a load takes beyond its words and the network: the steps of {@code sg_clos_loader}. */
  private static final int LOAD_CYCLES = 7;

  /**
   * @param stagesPerRegister if it is pipelined
   */
  static Circuits of(
      ClosTopology topology,
      boolean pipelined,
      int stagesPerRegister,
      boolean loads,
      boolean optimized) {
    return new Circuits(
        topology,
        SwitchList.of(topology, pipelined ? stagesPerRegister : SwitchList.NO_REGISTERS),
        pipelined,
        loads,
        optimized);
  }

  /** The words that hold a network's settings and, above them, the output of every lane. */
  static int words(ClosTopology topology, SwitchList switches) {
    return Bits.ceilDiv(
        switches.settingBits() + topology.lanes() * Bits.indexWidth(topology.lanes()), WORD_BITS);
  }

  /**
   * @param solver fills the slot {@code sg_clos_solver}
   * @param routing the most cycles that it takes
   */
  Core core(CoreRequest request, Cell solver, int routing, Datasheet sheet) {
    ClosCore model = new ClosCore(topology, true, loads);
    // Its output's turn, the routing that is under way, and its own.
    int setup =
        VISIT_CYCLES * request.outputs() + 2 * (routing + switches.delay() + HANDOVER_CYCLES);
    Cell control =
        Cell.of("sg_clos_circuits")
            .with("LANES", topology.lanes())
            .with("MARKS", Math.max(1, model.marks()))
            .with("DELAY", switches.delay())
            .with("ROOM_DELAY", pipelined)
            .bind(SOLVER, solver);
    Datasheet full =
        sheet
            .fact("routing", "Most cycles to route a permutation", routing)
            .fact("setup", "Most cycles to set up a circuit to a free output", setup)
            .promise(
                "The latency is that of a circuit that stands. It stands until its input or its"
                    + " output is wanted for another, and is moved without losing a cycle.")
            .promise("Inputs that want one output get it in turn.");
    List<Pin> pins = new ArrayList<>();
    if (model.marks() > 0) {
      pins.add(
          new Pin(
              "failed",
              true,
              model.marks(),
              "switches to avoid: the first stage, the middle, the last"));
    }
    if (loads) {
      int words = words(topology, switches);
      control = control.with("WORDS", words);
      full =
          full.fact("load_words", "Words that load a permutation", words)
              .fact(
                  "load",
                  "Cycles to load it while its ports are idle",
                  words + switches.delay() + LOAD_CYCLES)
              .promise(
                  "A load takes effect once the circuits that it changes are between packets. The"
                      + " others lose no cycle. The words are not checked, and wrong ones misroute packets.");
      pins.add(Pin.scalar("load_valid", true, "a word of `switchgen route` is offered"));
      pins.add(
          Pin.scalar(
              "load_ready", false, "it is taken; low from the last word until the circuits stand"));
      pins.add(Pin.scalar("load_last", true, "it is the last of its permutation"));
      pins.add(new Pin("load_data", true, WORD_BITS, "the word"));
    }
    Core core =
        model
            .core(request, switches, pipelined, control, full)
            .withSetup(setup)
            .with(Trait.STOPPING_PINS, !pins.isEmpty())
            .with(Trait.OPTIMIZED, optimized);
    for (Pin pin : pins) {
      core = core.pin(pin);
    }
    return core;
  }

  /**
   * The most cycles that {@code sg_clos_decomposer} takes, from the paper's bound on swaps.
   *
   * @param networks how many separate ones of {@code rows} it routes side by side
   */
  static int decompositionCycles(int networks, int rows, int radix, int stranded) {
    int searches = rows * (radix - 1) + stranded;
    int swaps = (radix - 1) * rows * (rows + 1) / 2 + stranded;
    return 2 * networks * (searches + swaps + rows) + 2;
  }
}
