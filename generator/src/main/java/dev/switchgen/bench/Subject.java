package dev.switchgen.bench;

import dev.switchgen.bench.traffic.Shape;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Design;
import dev.switchgen.design.Slot;
import dev.switchgen.edge.Pinout;
import dev.switchgen.edge.Signal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that the bench knows about the fabric under test.
 *
 * @param maxPacket the longest packet that the fabric carries, in beats; 0 for no limit
 * @param latency cycles through the empty fabric
 * @param speedup cycles per beat at a port's rated speed
 * @param plan its ports and routes, unless they are the plain ones
 * @param wrapped its pins, if the bench is to reach them through {@code NAME_ports}
 */
public record Subject(
    Shape shape,
    Widths widths,
    Set<Trait> traits,
    int maxPacket,
    int latency,
    double speedup,
    Waiting waiting,
    Optional<PortPlan> plan,
    Optional<Pinout> wrapped) {
  private static final Slot SINKS = Slot.declared("sg_tb_sinks");

  private static final Slot SOURCES = Slot.declared("sg_tb_sources");

  /**
   * What bounds a fair wait.
   *
   * @param beats all that its memories hold
   * @param setup the most cycles that it takes to find a path
   * @param patience the cycles after which it steps in for a packet that waits
   */
  public record Waiting(long beats, int setup, int patience, DeadSink deadSink) {}

  /** Bits of each signal that the fabric has, at a port of its own width. */
  public record Widths(Map<Signal, Integer> bits) {
    /** In the order of the pins. */
    List<Signal> signals() {
      return bits.keySet().stream().sorted().toList();
    }

    List<Signal> signals(Signal.Travel travel) {
      return signals().stream().filter(signal -> signal.travel() == travel).toList();
    }

    /** 0 for a signal that the fabric does not have. */
    int of(Signal signal) {
      return bits.getOrDefault(signal, 0);
    }

    int sum(List<Signal> signals) {
      return signals.stream().mapToInt(this::of).sum();
    }

    public int data() {
      return of(Signal.DATA);
    }

    public int dest() {
      return of(Signal.DEST);
    }

    /** Bits of the bench's one mark for each byte. */
    int keep() {
      return sum(signals(Signal.Travel.BYTE).stream().limit(1).toList());
    }

    /** Bits of the bench's tid, which holds every sideband that belongs to a packet. */
    public int id() {
      return sum(signals(Signal.Travel.PACKET));
    }

    /** Bits of the bench's tuser, which holds every sideband that belongs to a beat. */
    int user() {
      return sum(signals(Signal.Travel.BEAT));
    }
  }

  /** Copies the traits. */
  public Subject {
    traits = Set.copyOf(traits);
  }

  /** A fabric with plain ports and routes. */
  public Subject(
      Shape shape, Widths widths, Set<Trait> traits, int maxPacket, int latency, double speedup) {
    this(
        shape,
        widths,
        traits,
        maxPacket,
        latency,
        speedup,
        new Waiting(0, 0, 0, DeadSink.MAY_STOP_ALL),
        Optional.empty(),
        Optional.empty());
  }

  /** Whether an input can send to an output. */
  public boolean reaches(int input, int output) {
    return plan.map(ports -> ports.reaches(input, output)).orElse(true);
  }

  /** Whether it can do so, and the output drops nothing for want of room. */
  public boolean delivers(int input, int output) {
    return reaches(input, output)
        && plan.map(ports -> !ports.spec().outputPorts().get(output).stages().drops()).orElse(true);
  }

  /** Whether an input loses the packets that find no room. */
  public boolean lossy(int input) {
    return plan.map(PortPlan::spec)
        .map(spec -> spec.lossy(spec.inputPorts().get(input)))
        .orElse(has(Trait.DROPS));
  }

  /** Whether a dead sink leaves an input's other flows alone. */
  public boolean isolates(int input) {
    return waiting.deadSink() == DeadSink.STOPS_LOSSLESS_INPUTS
        ? lossy(input)
        : waiting.deadSink() != DeadSink.STOPS_ITS_INPUTS;
  }

  /** The bits of a beat at an input. */
  public int inputWidth(int input) {
    return plan.map(ports -> ports.spec().inputPorts().get(input).dataWidth())
        .orElse(widths.data());
  }

  /** The bits per cycle that all outputs together deliver at a throughput of 1. */
  public double fullRate() {
    return shape.outputs()
        * plan.map(ports -> ports.spec().dataWidth()).orElse(widths.data())
        / speedup;
  }

  /** What the bench's count of slots rises by in so many cycles. */
  long slotsIn(double cycles) {
    return Math.round(cycles / speedup)
        * plan.map(ports -> ports.units(ports.spec().dataWidth())).orElse(1);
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
    boolean listed = plan.map(ports -> ports.spec().routes().listed()).orElse(false);
    return plan.map(PortPlan::hasUnroutable).orElse(false)
        || (!listed && (has(Trait.MULTICAST) || Math.pow(2, widths.dest()) > shape.outputs()));
  }

  /** The bench, for {@link Design#bench}. */
  public Cell bench() {
    Hookup hookup = Hookup.of(this);
    Cell bench = Cell.of("sg_tb", hookup).using(Cell.of("sg_tb_ports", hookup));
    return hookup.bytewise()
        ? bench
            .bind(SOURCES, Cell.of("sg_tb_byte_sources"))
            .bind(SINKS, Cell.of("sg_tb_byte_sinks"))
        : bench;
  }
}
