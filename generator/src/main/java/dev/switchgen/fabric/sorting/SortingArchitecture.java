package dev.switchgen.fabric.sorting;

import static dev.switchgen.sorter.SortingNetwork.STAGES_PER_REGISTER;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Limit;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.sorter.ElementList;
import dev.switchgen.sorter.SorterStructure;
import dev.switchgen.sorter.SortingNetwork;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Set;

/** The {@code sorting} architecture. */
public final class SortingArchitecture implements Architecture {
  private static final int ADMISSION_CYCLES = 2;

  static final Option<Integer> DEPTH =
      Option.depth(
              "depth",
              2,
              QueuePolicy.MOST_BEATS,
              "beats in each bank; an output has a bank for each input")
          .derived(QueuePolicy.DEPTH.defaultText());
  static final Option<SorterStructure> SORTER =
      Option.word("sorter", SorterStructure.ODD_EVEN, "which of Batcher's networks sorts");

  @Override
  public String keyword() {
    return "sorting";
  }

  @Override
  public String summary() {
    return "no scheduler: a sorter and rotators fill balanced queues at the outputs";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DEPTH, SORTER, STAGES_PER_REGISTER);
  }

  @Override
  public Set<Trait> supports() {
    return Set.of(Trait.DROPS, Trait.WHOLE_PACKETS, Trait.ROUTER);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    QueuePolicy policy = new QueuePolicy(request);
    int depth = policy.depth(settings, DEPTH);
    int turnBits = Bits.indexWidth(request.inputs());
    int banks = 1 << turnBits;
    policy.requirePacketFits(settings, DEPTH, banks * depth - 2 * request.inputs() + 1);
    int every = settings.get(STAGES_PER_REGISTER);
    SortingNetwork sorter = SortingNetwork.of(settings.get(SORTER), request.inputs(), every);
    int stages = Math.max(sorter.stages(), Bits.clog2(request.outputs()) + 2) + turnBits;
    Wiring wiring =
        Stages.inputs(request.inputs())
            .one("sorter", Role.SWITCH)
            .each(request.outputs(), "rotator", Role.SWITCH)
            .controlledBy("counts and\nprefix sums")
            .each(banks + " banks × " + depth, Role.MEMORY)
            .outputs(request.outputs());
    Datasheet sheet =
        Datasheet.of(
                "A sorter and a rotator for each output fill balanced queues, with no scheduler.",
                wiring)
            .fact("stages", "Stages of the sorter and the rotators", stages)
            .fact("queue_beats", "Beats in each output's queue", banks * depth)
            .promise(
                request.cells()
                    ? "An output with room takes a beat from every input at once."
                    : "An output with room takes a one-beat packet from every input at once. A longer"
                        + " packet has it to itself, and holds up the other inputs that want it.");
    Cell cell =
        policy
            .configure(Cell.of("sg_sorting_switch"))
            .with("PACKETS", !request.cells())
            .with("SORTED", sorter.stages())
            .with("EVERY", every)
            .bind(SortingNetwork.SLOT, sorter.cell())
            .bind(Arbitration.SLOT, Cell.of("sg_round_robin_arbiter"));
    int latency =
        ADMISSION_CYCLES + ElementList.registers(stages, every) + QueuePolicy.fifoLatency(depth);
    return Core.of(
            cell, latency, (request.payloadBits() + 1L) * banks * depth * request.outputs(), sheet)
        .parameter(
            DEPTH,
            depth,
            "beats in each bank",
            Limit.atLeast(
                Bits.ceilDiv(policy.packetBeats() + 2 * request.inputs() - 1, banks),
                "a packet to fit"))
        .with(Trait.DROPS)
        .with(Trait.WHOLE_PACKETS, policy.drops())
        .proving(sorter);
  }
}
