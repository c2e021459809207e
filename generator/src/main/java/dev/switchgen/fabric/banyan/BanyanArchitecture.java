package dev.switchgen.fabric.banyan;

import static dev.switchgen.sorter.SortingNetwork.STAGES_PER_REGISTER;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Slot;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.crossbar.Queues;
import dev.switchgen.parts.Matching;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.parts.VirtualQueues;
import dev.switchgen.sorter.ElementList;
import dev.switchgen.sorter.LaneGraph;
import dev.switchgen.sorter.SorterStructure;
import dev.switchgen.sorter.SortingNetwork;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Set;

/** The {@code batcher_banyan} architecture. */
public final class BanyanArchitecture implements Architecture {
  private static final Slot STAGES = SortingNetwork.SLOT.twin("sg_banyan_stages");
  private static final Slot DATA_PATH = Slot.declared("sg_switch");

  /**
   * Beside the network's: to the grant, to the network's first stage, and in the output's buffer.
   */
  private static final int RING_LATENCY = 5;

  /** Beside the network's and the input FIFO's: header, grant, and the output's buffer. */
  private static final int ARBITERS_LATENCY = 4;

  private static final int VOQ_LATENCY = 5;

  /** An output's buffer holds this many beats more than the network has registers. */
  private static final int SPARE_BEATS = 5;

  static final Option<Queues> QUEUES =
      Option.word("queues", Queues.class, "fifo, or voq or shared_voq with a scheduler")
          .derived("fifo; voq with a scheduler, priorities, queue_status or overflow = drop");
  static final Option<Contention> CONTENTION =
      Option.word("contention", Contention.ARBITERS, "how FIFO inputs settle who gets an output")
          .onlyWith("queues = fifo");
  static final Option<Integer> DEPTH =
      QueuePolicy.DEPTH.derived(
          QueuePolicy.DEPTH.defaultText() + "; with the ring, 32 or twice the ports");
  static final Option<SorterStructure> SORTER =
      Option.word("sorter", SorterStructure.BITONIC, "which of Batcher's networks sorts");
  static final Option<Banyan> BANYAN =
      Option.word("banyan", Banyan.NARROW_SENSE, "how the banyan is wired");

  @Override
  public String keyword() {
    return "batcher_banyan";
  }

  @Override
  public String summary() {
    return "a sorter and a self-routing banyan, which grow more slowly than a crossbar";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        QUEUES,
        CONTENTION,
        DEPTH,
        Matching.SCHEDULER,
        Matching.PATIENCE,
        VirtualQueues.RESERVED,
        VirtualQueues.LIMIT,
        SORTER,
        BANYAN,
        STAGES_PER_REGISTER);
  }

  @Override
  public Set<Trait> supports() {
    return QueuePolicy.FEATURES;
  }

  @Override
  public Set<Trait> supports(CoreRequest request, Settings settings) {
    boolean fifos =
        settings.isSet(QUEUES) ? settings.peek(QUEUES) == Queues.FIFO : settings.isSet(CONTENTION);
    return fifos
        ? Set.of()
        : new QueuePolicy(request).features(settings, VirtualQueues.sizes(DEPTH), false);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    boolean needsVirtual = request.priorities() > 1 || request.queueStatus() || request.drops();
    Queues queues =
        settings.getOr(
            QUEUES, needsVirtual || settings.isSet(Matching.SCHEDULER) ? Queues.VOQ : Queues.FIFO);
    if (queues == Queues.NONE) {
      throw settings.stop(
          QUEUES, "a packet must wait somewhere for its output; use fifo, voq or shared_voq");
    }
    LaneGraph network =
        network(request.inputs(), request.outputs(), settings.get(SORTER), settings.get(BANYAN));
    ElementList elements = ElementList.of(network, settings.get(STAGES_PER_REGISTER));
    Datasheet sheet =
        Datasheet.of(
                queues == Queues.FIFO
                    ? "A Batcher-Banyan network behind FIFO inputs."
                    : "A Batcher-Banyan network behind virtual output queues and a scheduler.",
                network
                    .wiring()
                    .beside(
                        Wiring.Role.INPUT,
                        n -> "",
                        n -> n >= request.inputs() ? "" : queues == Queues.FIFO ? "FIFO" : "queues",
                        "gen_input[#]"))
            .fact("stages", "Stages of the network", network.stages())
            .fact("elements", "2×2 elements", elements.elements())
            .promise("A beat enters the network only when its output has room for it.");
    if (queues != Queues.FIFO) {
      return scheduled(request, settings, elements, sheet, queues == Queues.SHARED_VOQ);
    }
    return settings.get(CONTENTION) == Contention.RING
        ? ring(request, settings, elements, sheet)
        : arbitrated(request, settings, elements, sheet);
  }

  /** The sorter and the banyan as one graph. */
  static LaneGraph network(int inputs, int outputs, SorterStructure sorter, Banyan banyan) {
    int lanes = 1 << Bits.indexWidth(outputs);
    LaneGraph alone = new LaneGraph(lanes);
    banyan.appendTo(alone, lanes);
    alone.finish(lanes);
    BanyanCheck.fault(alone)
        .ifPresent(
            fault -> {
              throw new IllegalStateException(fault);
            });
    LaneGraph network = new LaneGraph(inputs);
    sorter.appendTo(network);
    banyan.appendTo(network, outputs);
    network.finish(outputs);
    return network;
  }

  private static Core arbitrated(
      CoreRequest request, Settings settings, ElementList elements, Datasheet sheet) {
    int depth = new QueuePolicy(request).depth(settings, DEPTH);
    int group = 1 << (Bits.clog2(request.inputs()) / 2);
    Cell cell =
        Cell.of("sg_arbitrated_banyan")
            .with("GROUP", group)
            .using(path(elements))
            .bind(Arbitration.SLOT, Cell.of("sg_round_robin_arbiter"));
    Memory fifos = request.queues("input FIFOs", request.inputs(), depth).wider(request.destBits());
    return Core.of(
            cell,
            ARBITERS_LATENCY + QueuePolicy.fifoLatency(depth) + elements.latency(),
            List.of(fifos, buffers(request, elements)),
            sheet
                .fact("group", "Inputs in a group", group)
                .promise(
                    "Only an input's oldest packet competes. An output takes the groups of"
                        + " neighbouring inputs in turn, and a group the input that has not sent"
                        + " for longest."))
        .parameter(DEPTH, depth, "beats in each input's FIFO");
  }

  private static Core ring(
      CoreRequest request, Settings settings, ElementList elements, Datasheet sheet) {
    int round = Math.max(request.inputs(), request.outputs());
    int depth = settings.getOr(DEPTH, Math.max(32, 2 * round));
    Memory fifos = request.queues("input FIFOs", request.inputs(), depth);
    return Core.of(
            Cell.of("sg_ring_switch").using(path(elements)),
            RING_LATENCY + elements.latency(),
            List.of(fifos, buffers(request, elements)),
            sheet
                .fact("round", "Cycles in a round of the ring", round)
                .promise(
                    "An input starts one packet in a round at most, so shorter packets waste time.")
                .promise(
                    "Only an input's oldest packets compete. Inputs are first on the ring in turn."))
        .parameter(DEPTH, depth, "beats in each input's FIFO")
        .with(Trait.COUPLES_OUTPUTS, true);
  }

  private static Core scheduled(
      CoreRequest request,
      Settings settings,
      ElementList elements,
      Datasheet sheet,
      boolean shared) {
    VirtualQueues queues =
        VirtualQueues.read(request, settings, shared, DEPTH, QueuePolicy.USUAL_DEPTH);
    Matching matching = Matching.read(request, settings);
    Cell cell =
        Cell.of("sg_voq_switch").bind(DATA_PATH, Cell.of("sg_banyan_switch").using(path(elements)));
    Core core =
        Core.of(
            matching.configure(queues.configure(cell)),
            VOQ_LATENCY + matching.latency() + elements.latency(),
            List.of(queues.memory(), buffers(request, elements)),
            sheet.promises(queues.policy().promises()).promises(matching.promises()));
    return matching.declare(queues.declare(core));
  }

  private static Cell path(ElementList elements) {
    return Cell.of("sg_banyan_path")
        .with("LATENCY", elements.latency())
        .bind(STAGES, Cell.of("sg_batcher_banyan", elements));
  }

  private static Memory buffers(CoreRequest request, ElementList elements) {
    return request.queues("output FIFOs", request.outputs(), elements.latency() + SPARE_BEATS);
  }
}
