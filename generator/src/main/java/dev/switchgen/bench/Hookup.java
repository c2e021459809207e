package dev.switchgen.bench;

import dev.switchgen.bench.Subject.Widths;
import dev.switchgen.bench.traffic.Shape;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Bits;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Pinout;
import dev.switchgen.edge.Signal;
import dev.switchgen.edge.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The model of sg_tb.v.ftl: how one fabric's pins meet the bench.
 *
 * @param benchWidth bits of data that the bench drives: the fabric's, or else its wider twin's
 * @param fields the pins of every port besides tdata and the handshake
 * @param statuses the pins that belong to no port
 */
public record Hookup(
    Subject subject,
    int benchWidth,
    List<Field> fields,
    List<Field> statuses,
    List<Parameter> parameters) {
  private static final int TAG_BITS = 32;

  /** The traits for which sg_tb_bench has a parameter of the same name. */
  private static final List<Trait> BENCH_TRAITS =
      List.of(
          Trait.CELLS,
          Trait.MULTICAST,
          Trait.REORDERS,
          Trait.DROPS,
          Trait.COUNTS_DROPS,
          Trait.QUEUE_STATUS,
          Trait.COMBINATIONAL);

  /** A pin of the bench, which the fabric may lack. */
  public record Field(String name, int width, boolean present) {}

  /** A parameter of sg_tb_bench. */
  public record Parameter(String name, long value) {}

  /** The ports and routes, as a list of one, unless they are the plain ones. */
  public List<PortPlan> plans() {
    return subject.plan().stream().toList();
  }

  public boolean bytewise() {
    return subject.plan().map(PortPlan::bytewise).orElse(false);
  }

  /** The names of the bench's clock wires, the fabric's own first. */
  public List<String> clocks() {
    return subject
        .plan()
        .map(PortPlan::spec)
        .map(spec -> spec.clocks().stream().map(spec.edge()::clockPin).toList())
        .orElse(List.of("clk"));
  }

  /**
   * Whether the data is too narrow to tell packets apart, so that the bench checks a wider twin.
   */
  public boolean twinned() {
    return !bytewise() && benchWidth != subject.widths().data();
  }

  /** Whether the route field lies in the data, so that the narrow fabric must get the low bits. */
  public boolean fieldInData() {
    return subject.plan().filter(plan -> plan.spec().routes().fieldLow() >= 0).isPresent();
  }

  public Leads leads() {
    return new Leads(this);
  }

  /** Packets of more beats than this must be dropped; 0 if none are. */
  public int dropsAbove() {
    return subject.has(Trait.DROPS_OVERSIZE) ? subject.maxPacket() : 0;
  }

  static Hookup of(Subject subject) {
    Shape shape = subject.shape();
    Widths widths = subject.widths();
    int flows = shape.inputs() * shape.outputs() * shape.priorities();
    Optional<PortPlan> plan = subject.plan();
    Optional<PortPlan> bytewise = plan.filter(PortPlan::bytewise);
    int keep = bytewise.map(ports -> ports.widest() / Byte.SIZE).orElse(widths.keep());
    int field =
        plan.filter(ports -> ports.spec().routes().fieldLow() >= 0).isPresent() ? widths.dest() : 0;
    int beatWidth =
        widths.data() - field < bitsToTellPacketsApart(subject) ? TAG_BITS + field : widths.data();
    int width = bytewise.map(PortPlan::widest).orElse(Math.max(beatWidth, widths.data()));
    List<Parameter> parameters = new ArrayList<>();
    Stream.of(
            Map.entry("DEST_W", widths.dest()),
            Map.entry("KEEP_W", keep),
            Map.entry("ID_W", widths.id()),
            Map.entry("USER_W", widths.user()),
            Map.entry("PRIO_W", widths.of(Signal.PRIO)),
            Map.entry("HAS_KEEP", Integer.signum(widths.keep())),
            Map.entry("HAS_ID", Integer.signum(widths.id())),
            Map.entry("HAS_USER", Integer.signum(widths.user())),
            Map.entry("CLASSES", shape.priorities()),
            Map.entry(
                "TAG_W",
                bytewise
                    .map(ports -> ports.tagBytes() * Byte.SIZE)
                    .orElse(Math.min(TAG_BITS, width - field))),
            Map.entry("UNROUTABLE", subject.hasUnroutable() ? 1 : 0),
            Map.entry(
                "CLOCKS",
                plan.map(PortPlan::spec).map(FabricSpec::clocks).map(List::size).orElse(0)),
            Map.entry("PLANNED", plan.isPresent() ? 1 : 0),
            Map.entry("DRAIN", plan.map(PortPlan::drain).orElse(0)),
            Map.entry("LATENCY", subject.latency() + plan.map(PortPlan::slack).orElse(0)),
            Map.entry("SPEEDUP_MILLI", (int) Math.round(1000 * subject.speedup())),
            Map.entry("RECORDS", flows > 1024 || subject.has(Trait.DROPS) ? 1 << 21 : 1 << 18))
        .filter(entry -> entry.getValue() != 0)
        .forEach(entry -> parameters.add(new Parameter(entry.getKey(), entry.getValue())));
    BENCH_TRAITS.stream()
        .filter(subject::has)
        .forEach(trait -> parameters.add(new Parameter(trait.name(), 1)));
    return new Hookup(
        subject,
        width,
        List.of(
            field("last", widths.of(Signal.LAST)),
            field("dest", widths.dest()),
            field("keep", keep),
            field("id", widths.id()),
            field("user", widths.user()),
            field("prio", widths.of(Signal.PRIO))),
        List.of(
            new Field(Status.QUEUE_ROOM.pinName(), flows, subject.has(Trait.QUEUE_STATUS)),
            new Field(
                Status.DROP_COUNT.pinName(),
                Pinout.COUNT_BITS * shape.inputs(),
                subject.has(Trait.COUNTS_DROPS)),
            new Field(
                Status.DISCARD_COUNT.pinName(),
                Pinout.COUNT_BITS * shape.outputs(),
                plan.filter(ports -> ports.spec().countsDiscards()).isPresent())),
        parameters);
  }

  private static Field field(String name, int width) {
    return new Field(name, Math.max(1, width), width > 0);
  }

  /**
   * The input's number, and a serial number. A short one catches misorder; a long one is needed to
   * find a packet after others of its flow were overtaken or dropped.
   */
  private static int bitsToTellPacketsApart(Subject subject) {
    int input = Bits.indexWidth(subject.shape().inputs());
    return input + (subject.has(Trait.DROPS) ? 20 : subject.has(Trait.REORDERS) ? 12 : 4);
  }
}
