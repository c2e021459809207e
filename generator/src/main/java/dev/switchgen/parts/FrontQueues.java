package dev.switchgen.parts;

import dev.switchgen.arbiter.Arbitration;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Limit;
import dev.switchgen.design.Memory;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Priorities, dropping and queue status for any core: a queue for each class and output before each
 * input, and a window that limits what is on its way to each output.
 *
 * @param fabric the block that may hold this class's options
 */
public record FrontQueues(CoreRequest request, Optional<Settings> fabric) {
  private static final int MOST_PORTS = 256;
  private static final int MOST_WORDS = 1 << 24;

  /** Two cycles in the queue, one to read it, and one in the dispatcher's buffer. */
  private static final int LATENCY = 4;

  /** From a beat's leaving to the start of a packet in its place. */
  private static final int RETURN_CYCLES = 5;

  /** The beats that an input can send while a window closes. */
  private static final int CLOSING_BEATS = 4;

  private static final int MOST_USUAL_WINDOW = 128;

  public static final Option<Integer> DEPTH =
      Option.depth(
              "queue_depth",
              1,
              QueuePolicy.MOST_BEATS,
              "beats in each of the queues before the core")
          .derived(
              QueuePolicy.USUAL_DEPTH + "; at least twice max_packet with dropping or queue_status")
          .onlyWith("a feature that the architecture gets from those queues");
  public static final Option<Integer> WINDOW =
      Option.depth(
              "queue_window",
              1,
              QueuePolicy.MOST_BEATS,
              "beats on their way from those queues to one output, beyond which no packet starts")
          .derived(
              "twice the latency, or what the core holds for an output up to " + MOST_USUAL_WINDOW)
          .onlyWith("a feature that the architecture gets from those queues");
  public static final Option<List<Integer>> WEIGHTS =
      Option.list(
              "class_weights",
              new Types.Whole(1, 255),
              "each class's share of an output's beats, lowest first")
          .derived("strict priority")
          .onlyWith("priorities above 1");

  /** The weights of the classes, unless they are strict. */
  Optional<List<Integer>> weights() {
    Optional<List<Integer>> weights =
        fabric.filter(block -> request.priorities() > 1).flatMap(block -> block.find(WEIGHTS));
    if (weights.isPresent() && weights.get().size() != request.priorities()) {
      throw fabric
          .orElseThrow()
          .stop(WEIGHTS, "give one weight for each of the %d priorities", request.priorities());
    }
    return weights;
  }

  /** Refuses a fabric that is too large for them, at the option that asks for them. */
  void requireSize() {
    if (Math.max(request.inputs(), request.outputs()) > MOST_PORTS && fabric.isPresent()) {
      throw fabric
          .get()
          .stop(
              "dropping, queue_status and class_weights need a queue for each output at each input, which"
                  + " is limited to "
                  + MOST_PORTS
                  + " ports; remove them");
    }
  }

  /** Warns of its options, in a fabric whose core needs no such queues. */
  void decline() {
    for (Option<Integer> option : List.of(DEPTH, WINDOW)) {
      fabric
          .filter(block -> block.find(option).isPresent())
          .ifPresent(
              block ->
                  block.warning(
                      option,
                      "%s has no effect: this core has no queues before it",
                      option.name()));
    }
  }

  Core around(Core core, CoreRequest inside) {
    QueuePolicy policy = new QueuePolicy(request);
    int queues = request.outputs() * request.priorities();
    int depth =
        fabric.map(block -> policy.privateDepth(block, DEPTH)).orElse(QueuePolicy.USUAL_DEPTH);
    if ((long) depth * queues > MOST_WORDS) {
      throw fabric
          .orElseThrow()
          .stop(
              DEPTH,
              "%d queues of %d beats exceed an input's memory; use up to %d",
              queues,
              depth,
              MOST_WORDS / queues);
    }
    int usual = usualWindow(core);
    int window = fabric.map(block -> block.getOr(WINDOW, usual)).orElse(usual);
    boolean absorbs = request.drops() || request.queueStatus();
    int permits = request.inputs() * (weights().isPresent() ? request.priorities() : 1);
    long behind =
        absorbs
            ? window
                + (long) permits * policy.packetBeats()
                + (long) request.inputs() * CLOSING_BEATS
            : 0;
    Cell strict =
        policy
            .configure(Connections.configure(Cell.of("sg_front_queues"), request.paths()))
            .with("CLASSES", request.priorities())
            .with("PACKETS", !request.cells())
            .with("QUEUE_DEPTH", depth)
            .with("WINDOW", window)
            .with("ABSORBS", absorbs)
            .bind(VirtualQueues.STORE, Cell.of("sg_divided_store"))
            .bind(Arbitration.SLOT, Cell.of("sg_round_robin_arbiter"));
    Limit range = Limit.between(1, Math.min(QueuePolicy.MOST_BEATS, MOST_WORDS / queues));
    List<Limit> limits = Stream.concat(Stream.of(range), Stream.of(policy.packetFits())).toList();
    // A router has no option for the depth, so it offers no parameter.
    List<Core.Parameter> offered =
        fabric.isPresent()
            ? List.of(new Core.Parameter("QUEUE_DEPTH", depth, DEPTH.meaning(), limits))
            : List.of();
    Layer layer =
        new Layer(
            weights().map(those -> strict.withFields("WEIGHTS", Byte.SIZE, those)).orElse(strict),
            "queued_core",
            "a queue for each class and output before each input",
            true,
            QueuePolicy.FEATURES,
            offered,
            request,
            inside);
    List<Memory> memories =
        List.of(
            request.queues("queues before the core", request.inputs(), (long) depth * queues),
            request.queues("FIFOs behind the core", request.outputs(), behind));
    int latency = LATENCY + (absorbs ? QueuePolicy.fifoLatency((int) behind) : 0);
    return policy
        .declare(core.inside(layer.around(core), latency, memories, sheet(core.sheet(), window)))
        .offering(offered)
        .with(Trait.PRIORITIES)
        .without(Trait.ISOLATES_FLOWS, true)
        .with(Trait.ISOLATES_FLOWS, absorbs && policy.isolates(depth))
        .without(Trait.COUPLES_OUTPUTS, absorbs && request.bounded())
        .without(Trait.SERVES_ALL_CLASSES, true)
        .with(Trait.SERVES_ALL_CLASSES, weights().isPresent())
        .without(Trait.REGULAR, request.mixed() || !request.paths().complete());
  }

  private int usualWindow(Core core) {
    long held = core.memoryBits() / (request.payloadBits() + 1L) / request.outputs();
    return (int)
        Math.max(
            2L * (core.latency() + LATENCY + RETURN_CYCLES), Math.min(MOST_USUAL_WINDOW, held));
  }

  private Datasheet sheet(Datasheet inner, int window) {
    Datasheet sheet =
        inner
            .promise(
                "All that is said of the core above holds behind a queue for each class and output at each input."
                    + " A packet leaves its queue only while fewer than "
                    + window
                    + " beats are on their way to its output.")
            .promises(new QueuePolicy(request).promises());
    return request.priorities() == 1
        ? sheet
        : sheet.promise(
            weights()
                .map(
                    those ->
                        "Classes that keep waiting for an output share its beats as "
                            + those
                            + ", lowest first.")
                .orElse(
                    "While a class waits for an output, each input starts at most one more packet of a lower class for it."));
  }
}
