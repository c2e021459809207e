package dev.switchgen.fabric.swizzle;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Pin;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.DeadlockProof;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Set;

/** The {@code swizzle} architecture. */
public final class SwizzleArchitecture implements Architecture {
  private static final int LATENCY = 3;

  /** The priority bits grow with the cube of the ports: a million at this size. */
  private static final int MOST_PORTS = 128;

  private static final int PROOF_INPUTS = 4;
  private static final int PROOF_CYCLES = 24;

  static final Option<PriorityUpdate> ARBITER =
      Option.word("arbiter", PriorityUpdate.LRG, "how an output reorders its inputs after a packet")
          .onlyWith("run_time = false");
  static final Option<Integer> REFERENCE =
      Option.integer("reference", 0, MOST_PORTS - 1, "the input whose place the winner moves to")
          .orElse(0)
          .onlyWith("arbiter = swap, selective_lrg or selective_mrg");
  static final Option<Boolean> RUN_TIME =
      Option.flag("run_time", false, "each output's update and reference come from pins");

  @Override
  public String keyword() {
    return "swizzle";
  }

  @Override
  public String summary() {
    return "an array of crosspoints that hold their own priorities and arbitrate in place";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ARBITER, REFERENCE, RUN_TIME);
  }

  @Override
  public Set<Trait> supports() {
    return Set.of(Trait.MULTICAST, Trait.PRIORITIES);
  }

  @Override
  public int mostPorts() {
    return MOST_PORTS;
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    Core core = settings.get(RUN_TIME) ? withPins(request) : withOneUpdate(request, settings);
    if (request.multicast()) {
      core = core.proving(new DeadlockProof(Cell.of("sg_swizzle").with("MULTICAST", true), true));
    }
    boolean rotates = !settings.get(RUN_TIME) && settings.get(ARBITER).rotates();
    return core.proving(plan -> prove(plan, request.inputs(), rotates));
  }

  private static Core withPins(CoreRequest request) {
    return core(request, Cell.of("sg_swizzle_array"), false, false)
        .pin(
            new Pin(
                "priority_update",
                true,
                3 * request.outputs(),
                "3 bits for each output: how it reorders its inputs after a packet"))
        .pin(
            new Pin(
                "priority_reference",
                true,
                Bits.indexWidth(request.inputs()) * request.outputs(),
                "an input's number for each output, read by swap and the selective updates"));
  }

  private static Core withOneUpdate(CoreRequest request, Settings settings) {
    int inputs = request.inputs();
    PriorityUpdate update = settings.get(ARBITER);
    int reference = update.hasReference() ? settings.get(REFERENCE) : 0;
    if (reference >= inputs) {
      settings.error(REFERENCE, "there is no input %d; use 0 to %d", reference, inputs - 1);
    }
    Cell cell = Cell.of("sg_swizzle").with("POLICY", update.code()).with("REFERENCE", reference);
    return core(request, cell, update.fair(), update.rotates()).with(Trait.REGULAR, reference == 0);
  }

  private static Core core(CoreRequest request, Cell cell, boolean fair, boolean rotates) {
    Cell sized = cell.with("CLASSES", request.priorities()).with("MULTICAST", request.multicast());
    return Core.of(sized, LATENCY, sheet(request, fair, rotates))
        .with(Trait.PRIORITIES)
        .with(Trait.MAY_STARVE, !fair)
        // An order that rotates, whoever won, favours the input behind an idle one.
        .with(Trait.EQUAL_SHARES, fair && !rotates);
  }

  private static void prove(Plan plan, int inputs, boolean rotates) {
    if (inputs > 1) {
      int size = plan.size("column of crosspoints", inputs, PROOF_INPUTS, "inputs");
      Cell harness = Cell.of("sg_swizzle_proof").with("N", size).with("ROTATES", rotates);
      plan.add(Proof.of("priorities of " + size + " crosspoints", harness, PROOF_CYCLES));
    }
  }

  private static Datasheet sheet(CoreRequest request, boolean fair, boolean rotates) {
    int inputs = request.inputs();
    long crosspoints = (long) inputs * request.outputs();
    Wiring wiring =
        Stages.inputs(inputs)
            .one("a bus\nper input", Role.SWITCH)
            .each(request.outputs(), inputs + " crosspoints", Role.SWITCH)
            .outputs(request.outputs());
    Datasheet sheet =
        Datasheet.of(
                "A swizzle switch: each crosspoint holds its connection and its priority.", wiring)
            .fact("crosspoints", "Crosspoints", crosspoints)
            .fact(
                "priority_bits",
                "Priority bits",
                rotates ? crosspoints : crosspoints * (inputs - 1) / 2)
            .promise(
                fair
                    ? "An output passes a waiting input over for at most %d packets of its class."
                        .formatted(inputs - 1)
                    : "Any priority update but LRG and round robin can keep an input waiting for ever.")
            .promise(
                "Only an input's oldest beat competes: while it waits, so do those behind it.");
    return request.priorities() > 1
        ? sheet.promise("Between packets the highest requesting class goes first, without limit.")
        : sheet;
  }
}
