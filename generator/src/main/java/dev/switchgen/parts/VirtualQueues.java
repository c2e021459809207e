package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Limit;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Slot;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.stream.Stream;

/**
 * The virtual output queues of each input, worked out for a core that instantiates {@code
 * sg_input_queues} and passes its parameters on.
 *
 * @param shared whether the queues are linked lists that share their memory
 * @param depth the memory of an input, in beats per queue
 * @param reserved the beats that each queue has to itself
 * @param limit the most beats that one queue may hold
 */
public record VirtualQueues(
    QueuePolicy policy, boolean shared, int depth, int reserved, int limit) {
  /** The memory of an input's queues. */
  public static final Slot STORE = Slot.declared("sg_queue_store");

  private static final int MOST_WORDS = 1 << 24;

  public static final Option<Integer> RESERVED =
      Option.integer("reserved", 1, QueuePolicy.MOST_BEATS, "beats that each queue has to itself")
          .derived("4, or max_packet + 3, but at most half of depth")
          .onlyWith("queues = shared_voq");
  public static final Option<Integer> LIMIT =
      Option.integer("limit", 1, MOST_WORDS, "the most beats that one queue may hold")
          .derived("half of an input's memory")
          .onlyWith("queues = shared_voq");

  /** The options that size the queues. */
  public static List<Option<Integer>> sizes(Option<Integer> depth) {
    return List.of(depth, LIMIT);
  }

  /**
   * Reads their sizes. Shared ones take {@link #RESERVED} and {@link #LIMIT} too.
   *
   * @param usual the depth that they have unless it is set
   */
  public static VirtualQueues read(
      CoreRequest request,
      Settings settings,
      boolean shared,
      Option<Integer> depthOption,
      int usual) {
    return shared
        ? shared(request, settings, depthOption, usual)
        : divided(request, settings, depthOption, usual);
  }

  private static VirtualQueues divided(
      CoreRequest request, Settings settings, Option<Integer> depthOption, int usual) {
    QueuePolicy policy = new QueuePolicy(request);
    int depth = policy.depth(settings, depthOption, usual);
    policy.requirePacketFits(settings, depthOption, depth);
    requireMemory(request, settings, depthOption, depth);
    return new VirtualQueues(policy, false, depth, depth, depth);
  }

  private static VirtualQueues shared(
      CoreRequest request, Settings settings, Option<Integer> depthOption, int usual) {
    QueuePolicy policy = new QueuePolicy(request);
    int depth = policy.depth(settings, depthOption, usual);
    requireMemory(request, settings, depthOption, depth);
    int reserved =
        settings.getOr(
            RESERVED,
            Math.min(policy.packetBeats() + QueuePolicy.SPARE_BEATS, Math.max(1, depth / 2)));
    if (reserved > depth) {
      throw settings.stop(
          RESERVED, "reserved %d is more than the depth of %d beats per queue", reserved, depth);
    }
    int pool = count(request) * (depth - reserved);
    int most = reserved + pool;
    int limit = settings.getOr(LIMIT, Math.min(most, Math.max(depth, count(request) * depth / 2)));
    if (limit < reserved || limit > most) {
      throw settings.stop(
          LIMIT,
          "limit must be from %d (reserved) to %d (reserved and all of the pool), not %d",
          reserved,
          most,
          limit);
    }
    // A packet is let in if it fits the queue's own space, or the pool.
    int largest = Math.max(reserved, pool);
    boolean capped = limit < largest && settings.isSet(LIMIT);
    policy.requirePacketFits(settings, capped ? LIMIT : depthOption, Math.min(limit, largest));
    return new VirtualQueues(policy, true, depth, reserved, limit);
  }

  private static void requireMemory(
      CoreRequest request, Settings settings, Option<Integer> depthOption, int depth) {
    int deepest = MOST_WORDS / count(request);
    if (depth > deepest) {
      throw settings.stop(
          depthOption,
          "%d queues of %d beats exceed the %d words of an input's memory; use a depth up to %d",
          count(request),
          depth,
          MOST_WORDS,
          deepest);
    }
  }

  private static int count(CoreRequest request) {
    return request.outputs() * request.priorities();
  }

  /** How many queues an input has. */
  public int count() {
    return count(policy.request());
  }

  /** The payload bits that all inputs together can hold. */
  public Memory memory() {
    return policy
        .request()
        .queues("virtual output queues", policy.request().inputs(), (long) count() * depth)
        .wider(-1);
  }

  /** The core's cell with the slot {@code sg_queue_store} filled and the fixed parameters set. */
  public Cell configure(Cell core) {
    return policy
        .configure(core)
        .with("CLASSES", policy.request().priorities())
        .with("PACKETS", !policy.request().cells())
        .bind(STORE, Cell.of(shared ? "sg_linked_store" : "sg_divided_store"));
  }

  /** The core with its ports declared, and the sizes offered as parameters. */
  public Core declare(Core core) {
    Core declared =
        policy
            .declare(core)
            .with(Trait.PRIORITIES)
            .with(Trait.ISOLATES_FLOWS, policy.isolates(reserved));
    Limit memory =
        new Limit(
            "at most " + MOST_WORDS / count() + " for the memory", "%s > " + MOST_WORDS / count());
    Limit[] depths =
        Stream.concat(
                Stream.of(memory).filter(rule -> MOST_WORDS / count() < QueuePolicy.MOST_BEATS),
                Stream.of(policy.packetFits()).map(rule -> shared ? pooled() : rule))
            .toArray(Limit[]::new);
    return shared
        ? declared
            .parameter(QueuePolicy.DEPTH, depth, "an input's memory, in beats per queue", depths)
            .parameter(RESERVED, reserved, RESERVED.meaning() + "; no more than DEPTH are")
            .parameter(
                LIMIT, limit, LIMIT.meaning() + ", if the memory has them", policy.packetFits())
        : declared.parameter(QueuePolicy.DEPTH, depth, "beats in each queue", depths);
  }

  /** A packet must fit a queue's own space, or the pool. */
  private Limit pooled() {
    int beats = policy.packetBeats();
    return new Limit(
        "enough for max_packet beats in RESERVED or in the pool",
        "(DEPTH < %d || RESERVED < %d) && OUTPUTS*%d*(DEPTH - RESERVED) < %d"
            .formatted(beats, beats, policy.request().priorities(), beats));
  }

  /** For the diagram. */
  public String label() {
    return count() + (shared ? " shared VOQs" : " VOQs") + " × " + depth;
  }
}
