package dev.switchgen.edge;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The store-and-forward FIFO of a port, which is also its clock crossing. */
public record PacketFifo(Chain chain) {
  /** Why it drops a packet, in the order of the bits of {@code lost_o}. */
  static final List<Event> CAUSES = List.of(Event.OVERFLOW, Event.OVERSIZE, Event.BAD);

  static final int CYCLES = 2;
  static final int CROSSING_CYCLES = 7;
  private static final int CROSSING_STEP_BITS = 6;

  /** The cycles for which an output that drops waits for its port's clock after a reset. */
  private static final int WAKING = 256;

  // A memory of heads pays where it frees a small block RAM, and has room for every short frame.
  private static final int SMALL_RAM_BITS = 4096;
  private static final int FEWEST_HEADS = 256;
  private static final int WORDS_PER_HEAD = 8;
  private static final int WIDEST_WITH_HEADS = 64;

  /** The bits of data in the longest packet that it stores. */
  public long capacity() {
    return (long) words() * wordBits();
  }

  /** The packets that it can hold, if it stores tdest, tid and tprio once for each; otherwise 0. */
  public int heads() {
    boolean pays =
        !chain.spec().cells()
            && wordBits() <= WIDEST_WITH_HEADS
            && depth() > FEWEST_HEADS
            && headBits() * depth() > SMALL_RAM_BITS;
    return pays ? Math.max(FEWEST_HEADS, depth() / WORDS_PER_HEAD) : 0;
  }

  String label() {
    return "packet FIFO of "
        + chain.asked().packetFifo()
        + " beats"
        + (chain.port().crosses() ? " across the clocks" : "")
        + (chain.asked().drops() ? " that drops" : "");
  }

  List<Memory> memories() {
    String use = "packet FIFO of " + chain.port().label();
    int beat = chain.beatBits(wordBits());
    return heads() == 0
        ? List.of(new Memory(use, 1, beat, depth()))
        : List.of(
            new Memory(use, 1, beat - headBits(), depth()),
            new Memory("routes in the " + use, 1, headBits(), heads()));
  }

  /** Whether it reports each cause by itself; only the counters tell them apart. */
  boolean tellsCauses() {
    return chain.spec().edge().control().counters();
  }

  /** Bits of the number of drops in one cycle of the fabric's clock. */
  int stepBits() {
    return writtenOnPortClock() ? CROSSING_STEP_BITS : 1;
  }

  int levelBits() {
    return Bits.clog2(depth()) + 1;
  }

  /** Bits of data in a word. */
  int wordBits() {
    return chain.packsLate() ? chain.lastBits() : chain.wordBits();
  }

  void fit(Fitting at) {
    FabricSpec spec = chain.spec();
    boolean checks = chain.inward() && spec.checksLength(chain.port());
    at.twoSided(chain.port().crosses());
    Instance fifo =
        at.marking()
            .set("DEPTH", depth())
            .set("LONGEST", checks ? Math.min(words(), spec.maxPacket().orElseThrow()) : words())
            .set("PACKETS", !spec.cells())
            .set("DROP", chain.asked().drops());
    if (heads() > 0) {
      fifo.set("HEADS", heads()).set("HEAD_W", at.beat().head());
    }
    if (chain.port().crosses()) {
      fifo.set("WAKING", chain.inward() ? 0 : WAKING);
    }
    reportLosses(at);
    reportLevels(at);
  }

  private void reportLosses(Fitting at) {
    Section section = at.section();
    Net lost = section.vector("lost", Width.of(CAUSES.size()));
    at.instance().connect("lost_o", lost);
    List<Net> lines =
        causes().stream()
            .map(cause -> lost.part(CAUSES.indexOf(cause), 1))
            .collect(Collectors.toList());
    Collections.reverse(lines);
    if (tellsCauses() && lines.size() < CAUSES.size()) {
      section.assign(section.scalar("unused_causes"), lost.any());
    }
    Net pulses = tellsCauses() ? Net.join(lines) : lost.any();
    int count = tellsCauses() ? lines.size() : 1;
    Net steps =
        at.export(
            new Pin(
                Chain.LOST,
                false,
                count * stepBits(),
                "packets dropped in this cycle of clk_i" + (tellsCauses() ? ", by cause" : "")));
    if (writtenOnPortClock()) {
      section
          .add(Instance.of("sg_event_crossing", "u_lost"))
          .set("N", count)
          .set("STEP_W", stepBits())
          .connect("clk_i", "port_clk_i")
          .connect("rst_i", "port_rst_i")
          .connect("pulse_i", pulses)
          .connect("far_clk_i", "clk_i")
          .connect("far_rst_i", "rst_i")
          .connect("far_steps_o", steps);
    } else {
      section.assign(steps, pulses);
    }
  }

  /** Those that it can have. */
  List<Event> causes() {
    return CAUSES.stream()
        .filter(
            cause ->
                cause == Event.OVERFLOW
                    ? chain.asked().drops()
                    : cause.at(chain.spec(), chain.port()))
        .toList();
  }

  /** The marks follow the writer's level, and the registers the one on the fabric's clock. */
  private void reportLevels(Fitting at) {
    PortStages asked = chain.asked();
    Section section = at.section();
    Width bits = Width.of(levelBits());
    Function<String, Net> spare = side -> section.vector("unused_" + side + "_level", bits);
    Optional<Net> shown =
        Optional.of(new Pin(Chain.LEVEL, false, bits, "the words in the packet FIFO"))
            .filter(pin -> chain.spec().edge().control().monitor())
            .map(at::export);
    Net in =
        asked.highMark() > 0
            ? section.vector("level", bits)
            : shown.filter(net -> !chain.inward()).orElseGet(() -> spare.apply("in"));
    Net out = shown.filter(net -> chain.inward()).orElseGet(() -> spare.apply("out"));
    at.instance().connect("in_level_o", in).connect("out_level_o", out);
    if (asked.highMark() > 0) {
      String side = writtenOnPortClock() ? "port_" : "";
      int width = chain.port().dataWidth();
      section
          .add(Instance.of("sg_marks", "u_marks"))
          .set("LEVEL_W", bits)
          .set("HIGH", Bits.ceilDiv(asked.highMark() * width, wordBits()))
          .set("LOW", asked.lowMark() * width / wordBits())
          .connect("clk_i", side + "clk_i")
          .connect("rst_i", side + "rst_i")
          .connect("level_i", in)
          .connect(
              "high_o",
              at.export(Pin.scalar(Chain.HIGH, false, "the packet FIFO's marks, on its clock")))
          .connect("low_o", at.export(Pin.scalar(Chain.LOW, false, "")));
    }
  }

  private boolean writtenOnPortClock() {
    return chain.inward() && chain.port().crosses();
  }

  private int headBits() {
    return chain.signals().stream()
        .filter(
            signal ->
                signal.travel() == Signal.Travel.ROUTE || signal.travel() == Signal.Travel.PACKET)
        .mapToInt(signal -> chain.spec().bits(signal, wordBits()))
        .sum();
  }

  /** Of the longest packet. */
  private int words() {
    long bits = (long) chain.asked().packetFifo() * chain.port().dataWidth();
    return (int) ((bits + wordBits() - 1) / wordBits());
  }

  private int depth() {
    return Math.max(1 << Bits.clog2(words()), chain.asked().crossingDepth());
  }
}
