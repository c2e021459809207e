package dev.switchgen.assembly;

import dev.switchgen.bench.DeadSink;
import dev.switchgen.core.Core;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Datasheet.Fact;
import dev.switchgen.design.Memory;
import dev.switchgen.edge.EdgeSheet;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.LineRate;
import dev.switchgen.spec.Spelling;
import dev.switchgen.spec.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The port contract as it holds for one fabric, joined with what its core has to say. */
final class FabricDatasheet {
  private FabricDatasheet() {}

  static Datasheet of(FabricDesign design) {
    FabricSpec spec = design.spec();
    Core core = design.core();
    Datasheet inner = core.sheet();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("inputs", "Inputs", spec.inputs()));
    facts.add(new Fact("outputs", "Outputs", spec.outputs()));
    facts.add(new Fact("latency", "Latency with no other traffic, in cycles", design.latency()));
    facts.add(new Fact("memory_bits", "Queue memory, in bits", core.memoryBits()));
    long edgeBits = Memory.bits(spec.memories());
    if (edgeBits > 0) {
      facts.add(new Fact("edge_memory_bits", "Memory at the ports, in bits", edgeBits));
    }
    facts.addAll(inner.facts());
    List<String> promises = contract(spec, core);
    promises.addAll(EdgeSheet.promises(spec));
    promises.addAll(inner.promises());
    List<Datasheet.Table> tables = new ArrayList<>(EdgeSheet.tables(design.pinout()));
    List<LineRate> rates = LineRate.of(spec, core);
    if (!rates.isEmpty()) {
      tables.add(
          new Datasheet.Table(
              "Line rates",
              List.of(
                  "Port",
                  "Gb/s of Ethernet",
                  "MHz that clk needs",
                  "Frames with which it falls behind, in bytes"),
              rates.stream().map(LineRate::row).toList()));
    }
    memories(Stream.concat(core.memories().stream(), spec.memories().stream()))
        .ifPresent(tables::add);
    tables.addAll(inner.tables());
    String summary =
        "An AXI4-Stream switch with %s and %s of %s. %s"
            .formatted(
                Spelling.count(spec.inputs(), "input"),
                Spelling.count(spec.outputs(), "output"),
                Spelling.count(spec.dataWidth(), "bit") + (spec.oneWidth() ? "" : " inside"),
                inner.summary());
    return new Datasheet(summary, EdgeSheet.around(inner.wiring(), spec), facts, promises, tables);
  }

  private static Optional<Datasheet.Table> memories(Stream<Memory> all) {
    Map<Memory, Long> counts = new LinkedHashMap<>();
    all.filter(some -> some.bits() > 0)
        .forEach(
            some ->
                counts.merge(
                    new Memory(some.use(), 1, some.width(), some.depth()),
                    some.count(),
                    Long::sum));
    List<List<String>> rows = new ArrayList<>();
    counts.forEach(
        (one, count) ->
            rows.add(
                Stream.of(one.use(), count, one.width(), one.depth())
                    .map(String::valueOf)
                    .toList()));
    return Optional.of(
            new Datasheet.Table(
                "Memories", List.of("Use", "Count", "Bits of a word", "Words"), rows))
        .filter(table -> !rows.isEmpty());
  }

  private static List<String> contract(FabricSpec spec, Core core) {
    List<String> promises = new ArrayList<>();
    promises.add(routing(spec));
    promises.add(
        spec.drops()
            ? "A packet that finds no room is dropped whole, and counted in `drop_count`."
                + (spec.coreRequest().mixed()
                    ? " That holds at inputs "
                        + new TreeSet<>(spec.dropping().inputs())
                        + "; the others hold `s_axis_tready` low."
                    : "")
            : spec.countsDrops() || spec.countsDiscards()
                ? "Only what is named below is lost; otherwise a full fabric holds `s_axis_tready` low."
                : "Nothing is lost: a full fabric holds `s_axis_tready` low.");
    promises.add(
        spec.ordered()
            ? "Traffic from one input to one output stays in order"
                + (spec.priorities() > 1 ? " within a priority." : ".")
            : "Packets may overtake each other.");
    promises.add(
        spec.cells()
            ? (spec.routes().fixed()
                    ? "A commit can take effect between any two beats"
                    : "Beats of different inputs interleave on an output")
                + (spec.edge().last() ? "; `tlast` is carried as data." : ".")
            : "A packet leaves its output unbroken, even if its source pauses. It may be "
                + (spec.maxPacket().isPresent()
                    ? "up to " + Spelling.count(spec.maxPacket().getAsInt(), "beat") + " long."
                    : spec.ports().stream().anyMatch(port -> port.stages().stores())
                        ? "as long as the packet FIFOs on its way."
                        : "longer than every buffer."));
    promises.add(
        "While sinks keep accepting and sources finish their packets, nothing deadlocks"
            + (core.has(Trait.MAY_STARVE)
                ? ". **An input can starve.**"
                : spec.priorities() > 1 && !core.has(Trait.SERVES_ALL_CLASSES)
                    ? ", and only a higher class can starve a packet, or those behind it."
                    : " or starves."));
    if (core.has(Trait.EQUAL_SHARES)) {
      promises.add(
          "Inputs that keep sending to one output in one class get equally many packets through.");
    }
    DeadSink dead = DeadSink.of(spec, core);
    boolean some =
        dead != DeadSink.STOPS_NOTHING
            && spec.outputPorts().stream().anyMatch(port -> port.stages().drops());
    promises.add(
        dead.promise() + (some ? " That does not hold for those with `when_full = drop`." : ""));
    if (core.speedup() > 1) {
      promises.add(
          "Each port is rated at one beat in %s cycles."
              .formatted(new Value.Real(core.speedup()).source()));
    }
    promises.add(
        "No combinational path leads from an input pin to an output pin"
            + (spec.edge().asyncReset() ? ", except from a reset." : "."));
    promises.add("One cycle of reset is enough, at any time. X on an idle input does no harm.");
    return promises;
  }

  private static String routing(FabricSpec spec) {
    if (spec.routes().fixed()) {
      return "There is no `tdest`. Each output carries the input that its `SOURCE` register named at the"
          + " latest `COMMIT`. Outputs that name one input all get its beats, at the pace of the slowest."
          + " An input that none names is swallowed.";
    }
    if (spec.lookup().isPresent()) {
      return "There is no `tdest`. A lookup reads the first %d bytes of each packet, among which there must be no null bytes. %s"
          .formatted(spec.lookup().get().bytes(), String.join(" ", spec.lookup().get().promises()));
    }
    String unit = spec.cells() ? "beat" : "packet";
    String field =
        spec.routes()
            .field()
            .map(bits -> "Bits " + bits.source() + " of a first beat's data stand in for `tdest`. ")
            .orElse("");
    return field
        + (spec.routes().listed()
            ? "`tdest` is looked up in the routes below."
            : spec.multicast()
                ? "`tdest` is a mask: each output whose bit is set gets one copy."
                : "`tdest` is the number of the output.")
        + (spec.cells() ? "" : " It is read on a packet's first beat, and repeated on every beat.")
        + " A "
        + unit
        + " with no such output is swallowed and blocks nothing.";
  }
}
