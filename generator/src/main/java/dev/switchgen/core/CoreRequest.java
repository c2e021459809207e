package dev.switchgen.core;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Memory;
import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a fabric, or a network for one of its routers, asks of an architecture.
 *
 * @param payloadBits the opaque bits of a beat, for the datasheet: the core has them as a parameter
 * @param cells every beat is routed by itself
 * @param maxPacket the longest packet in beats, if there is a limit; 1 with cell framing
 * @param optimize a core that comes out otherwise for it has {@link Trait#OPTIMIZED}
 * @param paths the paths in use; a core may leave the others out
 * @param networks virtual networks; port {@code n} belongs to number {@code n % networks}
 */
public record CoreRequest(
    int inputs,
    int outputs,
    int payloadBits,
    Fields fields,
    boolean cells,
    boolean multicast,
    int priorities,
    boolean ordered,
    OptionalInt maxPacket,
    Dropping dropping,
    boolean queueStatus,
    Paths paths,
    Optimize optimize,
    int networks) {

  /**
   * What is known of the payload.
   *
   * @param data the bits of data in it
   * @param head its top bits that stay the same over a packet
   */
  public record Fields(int data, int head) {}

  /** Whether any input drops a packet that finds no room. */
  public boolean drops() {
    return !dropping.inputs().isEmpty();
  }

  /** Whether some inputs drop and others wait. */
  public boolean mixed() {
    return drops() && dropping.inputs().size() < inputs;
  }

  /** Whether every packet has a known most of beats. */
  public boolean bounded() {
    return maxPacket.isPresent() || (drops() && !mixed());
  }

  /** The features that it asks for. */
  public Set<Trait> features() {
    Map<Trait, Boolean> asked =
        Map.of(
            Trait.MULTICAST,
            multicast,
            Trait.PRIORITIES,
            priorities > 1,
            Trait.DROPS,
            drops(),
            Trait.QUEUE_STATUS,
            queueStatus);
    return Trait.FEATURES.stream()
        .filter(feature -> asked.getOrDefault(feature, false))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Trait.class)));
  }

  /** The request of a core that need not have these features, and carries more bits in a beat. */
  public CoreRequest without(Set<Trait> features, int moreBits) {
    return new CoreRequest(
        inputs,
        outputs,
        payloadBits + moreBits,
        features.isEmpty() && moreBits == 0 ? fields : new Fields(fields.data(), 0),
        cells,
        multicast && !features.contains(Trait.MULTICAST),
        features.contains(Trait.PRIORITIES) ? 1 : priorities,
        ordered,
        maxPacket,
        features.contains(Trait.DROPS) ? Dropping.NONE : dropping,
        queueStatus && !features.contains(Trait.QUEUE_STATUS),
        paths,
        optimize,
        networks);
  }

  /** The request of one virtual network by itself. */
  public CoreRequest oneNetwork() {
    Set<Integer> dropped =
        dropping.inputs().stream().map(input -> input / networks).collect(Collectors.toSet());
    return new CoreRequest(
        inputs / networks,
        outputs / networks,
        payloadBits,
        fields,
        cells,
        multicast,
        priorities,
        ordered,
        maxPacket,
        new Dropping(dropped, dropping.longest()),
        queueStatus,
        paths.ofOneNetwork(networks),
        optimize,
        1);
  }

  /** The core's {@code DEST_W}. */
  public int destBits() {
    return multicast ? outputs : Bits.indexWidth(outputs);
  }

  /** The core's {@code PRIO_W}. */
  public int prioBits() {
    return Bits.indexWidth(priorities);
  }

  /** Memories whose words are a beat's payload and its last bit. */
  public Memory queues(String use, long count, long depth) {
    return new Memory(use, count, payloadBits + 1, depth);
  }
}
