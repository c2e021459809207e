package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Limit;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What every core with queues has in common: how deep they are, and what happens when one is full.
 * The core's cell has the parameters {@code DEPTH}, {@code DROP} and {@code MAX_PACKET}, and the
 * ports {@code room_o} and {@code drop_o}.
 */
public record QueuePolicy(CoreRequest request) {
  public static final int MOST_BEATS = 65536;

  /** What a core with a queue for each class and output can do. */
  public static final Set<Trait> FEATURES =
      Set.of(Trait.PRIORITIES, Trait.DROPS, Trait.QUEUE_STATUS);

  /** Beats that can be on their way to a queue when {@code queue_room} falls. */
  static final int SPARE_BEATS = 3;

  public static final int USUAL_DEPTH = 32;

  /** A scheduler that answers late needs more packets to choose from. */
  static final int BOOKED_DEPTH = 64;

  public static final Option<Integer> DEPTH =
      Option.depth("depth", 1, MOST_BEATS, "beats in each queue")
          .derived(
              "%d, or %d before a slotted or pipelined scheduler; at least twice max_packet"
                  .formatted(USUAL_DEPTH, BOOKED_DEPTH));

  /** The cycles that a beat spends in an empty {@code sg_fifo}. */
  public static int fifoLatency(int depth) {
    return depth <= 4 ? 1 : 2;
  }

  public boolean drops() {
    return request.drops();
  }

  /**
   * The beats that must be free for a packet to be let in, or for {@code queue_room} to invite it.
   */
  public int packetBeats() {
    return Math.max(
        request.dropping().longest(), request.queueStatus() ? request.maxPacket().orElse(1) : 1);
  }

  /**
   * {@link #FEATURES}, perhaps with multicast, for {@code Architecture.supports}. Flows are
   * isolated unless one of the options that size the queues leaves no room for a packet.
   */
  public Set<Trait> features(Settings settings, List<Option<Integer>> sizes, boolean multicast) {
    Set<Trait> all = EnumSet.copyOf(FEATURES);
    if (multicast) {
      all.add(Trait.MULTICAST);
    }
    if (sizes.stream()
        .filter(settings::isSet)
        .allMatch(size -> settings.peek(size) >= packetBeats())) {
      all.add(Trait.ISOLATES_FLOWS);
    }
    return all;
  }

  /** Whether multicast packets wait for room in queues of this depth, and so need no token. */
  public boolean storesWhole(int depth) {
    return request.multicast() && request.maxPacket().orElse(Integer.MAX_VALUE) <= depth;
  }

  /** The cell with the parameters of {@code sg_admissions} that multicast needs. */
  public Cell multicast(Cell cell, int depth) {
    return request.multicast()
        ? cell.with("MULTICAST", true).with("BOUNDED", storesWhole(depth))
        : cell;
  }

  /** A core with {@code sg_admissions} and queues of this depth, with the overflow policy set. */
  public Cell admitting(Cell core, int depth) {
    Cell cell =
        core.with("CLASSES", request.priorities())
            .with("DROP", drops())
            .with(
                "MAX_PACKET",
                storesWhole(depth) ? request.maxPacket().orElseThrow() : packetBeats());
    return request.mixed() ? cell.using(waiting(Cell.of("sg_admissions"))) : cell;
  }

  /** What a multicast core with {@code sg_admissions} promises beside {@link #promises}. */
  public List<String> multicastPromises(int depth) {
    return request.multicast() && !storesWhole(depth) && (!drops() || request.mixed())
        ? List.of(
            "Multicast packets of several beats enter one at a time. A `max_packet` that fits a queue lifts this.")
        : List.of();
  }

  private Cell waiting(Cell cell) {
    return request.mixed()
        ? cell.withBits("WAITS", request.inputs(), request.dropping().waiting(request.inputs()))
        : cell;
  }

  /** Whether a queue with this many beats to itself never stops an input that drops or heeds it. */
  public boolean isolates(int beats) {
    return beats >= packetBeats() + (drops() ? 0 : SPARE_BEATS);
  }

  /** Reads {@link #DEPTH}, or an option made from it. */
  public int depth(Settings settings, Option<Integer> option) {
    return depth(settings, option, USUAL_DEPTH);
  }

  /** The same, with another least default. */
  public int depth(Settings settings, Option<Integer> option, int usual) {
    return settings.getOr(option, usualDepth(usual));
  }

  /** The default depth: this one, or room for two packets. */
  public int usualDepth(int least) {
    return Math.min(MOST_BEATS, Math.max(least, 2 * packetBeats()));
  }

  /** Reads the depth of queues that share no space, each of which must hold a whole packet. */
  public int privateDepth(Settings settings, Option<Integer> option) {
    int depth = depth(settings, option);
    requirePacketFits(settings, option, depth);
    return depth;
  }

  /** Reports an option that leaves a queue too few beats ever to let a packet in. */
  public void requirePacketFits(Settings settings, Option<?> option, int beats) {
    if (drops() && beats < packetBeats()) {
      settings.error(
          option,
          "a queue has room for %d beats, so with max_packet = %d every packet would be dropped;"
              + " raise %s",
          beats,
          packetBeats(),
          option.name());
    }
  }

  /** What {@link #requirePacketFits} demands, of a parameter that is a queue's beats. */
  public Limit[] packetFits() {
    return packetNeeds(packetBeats());
  }

  /** The same, of a parameter that must be this much for a packet to fit. */
  public Limit[] packetNeeds(int least) {
    return drops() && least > 1 ? new Limit[] {Limit.atLeast(least, "max_packet")} : new Limit[0];
  }

  /** The core's cell with the overflow policy set. */
  public Cell configure(Cell core) {
    return waiting(core.with("DROP", drops()).with("MAX_PACKET", packetBeats()));
  }

  /** The core with its ports and needs declared. */
  public Core declare(Core core) {
    return core.with(Trait.QUEUE_STATUS)
        .with(Trait.DROPS)
        .with(
            Trait.WHOLE_PACKETS,
            (drops() || request.queueStatus()) && request.maxPacket().isPresent());
  }

  /** For the datasheet. */
  public List<String> promises() {
    List<String> promises = new ArrayList<>();
    if (drops()) {
      promises.add(
          (request.mixed() ? "At an input that drops, a" : "A")
              + " packet is dropped if, at its first beat, its queue has no room for the longest"
              + " packet. `s_axis_tready` stays high.");
    }
    if (!drops() || request.mixed()) {
      promises.add(
          (drops() ? "At the other inputs, a" : "A")
              + " beat for a full queue stops its input, and so that input's other flows.");
    }
    if (request.queueStatus()) {
      promises.add(
          "While a bit of `queue_room` is high, and in the cycle after, that queue takes a"
              + (packetBeats() > 1 ? " whole packet" : " beat")
              + " without stopping the input. A queue of "
              + (packetBeats() + 2)
              + " beats or fewer only reports whether it is empty.");
    }
    return promises;
  }
}
