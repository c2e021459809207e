package dev.switchgen.fabric.bench;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Design;
import dev.switchgen.traffic.Shape;
import java.util.Optional;
import java.util.Set;

/**
 * All that the bench knows about the fabric under test.
 *
 * @param maxPacket the longest packet that the fabric carries, in beats; 0 for no limit
 * @param latency cycles through the empty fabric
 * @param speedup cycles per beat at a port's rated speed
 */
public record Subject(
    Shape shape, Widths widths, Set<Trait> traits, int maxPacket, int latency, double speedup) {

  /** Bits of each pin at one port; 0 where the fabric has no such pin. */
  public record Widths(int data, int dest, int keep, int id, int user, int prio) {}

  /** Ways in which a fabric departs from the plain contract. */
  public enum Trait {
    /** Every beat is routed by itself. */
    CELLS,
    /** tdest is a mask. */
    MULTICAST,
    /** Packets of one flow may overtake each other. */
    REORDERS,
    /** It drops packets when it is full. */
    DROPS,
    /** It drops packets over max_packet. Without this, sources must not send any. */
    DROPS_OVERSIZE,
    /** It has the pin drop_count. */
    COUNTS_DROPS,
    /** It has the pin queue_room. */
    QUEUE_STATUS,
    /** It has combinational paths from inputs to outputs. */
    COMBINATIONAL,
    /** It starves some inputs by definition, as fixed priority does. */
    STARVES
  }

  /** Copies the traits. */
  public Subject {
    traits = Set.copyOf(traits);
  }

  /** The subject of a design's bench; nothing if the design is not a fabric. */
  public static Optional<Subject> of(Design design) {
    return design
        .bench()
        .model()
        .flatMap(model -> model instanceof Hookup h ? Optional.of(h.subject()) : Optional.empty());
  }

  /** Whether the fabric has this trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether some value of tdest has no route. */
  public boolean hasUnroutable() {
    return has(Trait.MULTICAST) || Math.pow(2, widths.dest()) > shape.outputs();
  }

  /** The bench, for {@link Design#bench}. */
  public Cell bench() {
    return Cell.of("sg_tb", Hookup.of(this));
  }
}
