package dev.switchgen.fabric.sorting;

import static dev.switchgen.sorter.SortingNetwork.STAGES_PER_REGISTER;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Memory;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Channels;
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

  /** Beside those of the FIFO that holds the last flags. */
  private static final int REASSEMBLY_CYCLES = 5;

  /** The beats that an output's banks hold by default, beside the two kept for each input. */
  private static final int USUAL_BACKLOG = 112;

  private static final int MOST_USUAL_DEPTH = 32;

  static final Option<Integer> DEPTH =
      Option.depth(
              "depth",
              2,
              QueuePolicy.MOST_BEATS,
              "beats in each bank; an output has a bank for each input")
          .derived(
              "a power of two, up to 32, that gives an output 112 beats and two for each input");
  static final Option<Integer> REASSEMBLY_DEPTH =
      Option.depth(
              "reassembly_depth",
              1,
              QueuePolicy.MOST_BEATS,
              "beats for each input in the memory where an output puts packets together")
          .derived(QueuePolicy.DEPTH.defaultText() + ", or what covers the latency")
          .onlyWith("framing = packet");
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
    return List.of(DEPTH, REASSEMBLY_DEPTH, SORTER, STAGES_PER_REGISTER);
  }

  @Override
  public Set<Trait> supports() {
    return Set.of(Trait.DROPS);
  }

  @Override
  public Set<Trait> supports(CoreRequest request, Settings settings) {
    return request.mixed() ? Set.of() : supports();
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    QueuePolicy policy = new QueuePolicy(request);
    int turnBits = Bits.indexWidth(request.inputs());
    int banks = 1 << turnBits;
    int usual = 1 << Bits.clog2(Bits.ceilDiv(USUAL_BACKLOG + 2 * request.inputs(), banks));
    int depth = settings.getOr(DEPTH, Math.min(MOST_USUAL_DEPTH, usual));
    int every = settings.get(STAGES_PER_REGISTER);
    SortingNetwork sorter = SortingNetwork.of(settings.get(SORTER), request.inputs(), every);
    int stages = Math.max(sorter.stages(), Bits.clog2(request.outputs()) + 2) + turnBits;
    int toBanks =
        ADMISSION_CYCLES + ElementList.registers(stages, every) + QueuePolicy.fifoLatency(depth);
    int reassembly =
        request.cells() ? 0 : reassemblyDepth(policy, settings, toBanks + REASSEMBLY_CYCLES);
    int latency =
        toBanks + (request.cells() ? 0 : REASSEMBLY_CYCLES + QueuePolicy.fifoLatency(reassembly));
    List<Memory> memories =
        List.of(
            request.queues("banks", (long) banks * request.outputs(), depth),
            request.queues(
                "reassembly buffers", request.outputs(), (long) request.inputs() * reassembly));
    Wiring wiring =
        Stages.inputs(request.inputs())
            .one("sorter", Role.SWITCH)
            .each(request.outputs(), "rotator", Role.SWITCH)
            .controlledBy("counts and\nprefix sums")
            .each(
                banks + " banks × " + depth + (request.cells() ? "" : "\nreassembly"), Role.MEMORY)
            .holding("gen_output[#]")
            .outputs(request.outputs());
    Datasheet sheet =
        Datasheet.of(
                "A sorter and a rotator for each output fill balanced queues, with no scheduler.",
                wiring)
            .fact("stages", "Stages of the sorter and the rotators", stages)
            .fact("queue_beats", "Beats in each output's queue", banks * depth)
            .promise("An output with room takes a beat from every input at once.");
    if (!request.cells()) {
      sheet =
          sheet
              .fact(
                  "reassembly_beats",
                  "Beats in each output's reassembly memory",
                  request.inputs() * reassembly)
              .promise(
                  "An output takes packets from the inputs in turn. An input that has "
                      + reassembly
                      + " beats on their way to an output waits.");
    }
    Cell cell =
        policy
            .configure(Cell.of("sg_sorting_switch"))
            .with("PACKETS", !request.cells())
            .with("REASSEMBLY", Math.max(1, reassembly))
            .with("SORTED", sorter.stages())
            .with("EVERY", every)
            .bind(SortingNetwork.SLOT, sorter.cell())
            .bind(Channels.STORE, Cell.of("sg_divided_store"));
    return Core.of(cell, latency, memories, sheet)
        .parameter(DEPTH, depth, "beats in each bank")
        .with(Trait.DROPS)
        .with(Trait.WHOLE_PACKETS, policy.drops())
        .proving(sorter);
  }

  private static int reassemblyDepth(QueuePolicy policy, Settings settings, int roundTrip) {
    int usual = Math.max(MOST_USUAL_DEPTH, 1 << Bits.clog2(roundTrip));
    int depth =
        settings.getOr(
            REASSEMBLY_DEPTH,
            Math.min(QueuePolicy.MOST_BEATS, Math.max(usual, 2 * policy.packetBeats())));
    policy.requirePacketFits(settings, REASSEMBLY_DEPTH, depth);
    return depth;
  }
}
