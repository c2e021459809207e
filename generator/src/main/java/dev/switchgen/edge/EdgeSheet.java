package dev.switchgen.edge;

import dev.switchgen.design.Datasheet.Table;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.spec.Spelling;
import dev.switchgen.spec.Value.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a datasheet says of routes, ports and registers. */
public final class EdgeSheet {
  private EdgeSheet() {}

  public static List<String> promises(FabricSpec spec) {
    List<String> all = new ArrayList<>();
    EdgeSpec edge = spec.edge();
    if (spec.networks() > 1) {
      all.add(
          "Interface `%1$d*n + v` is endpoint `n` in virtual network `v`. A packet stays in its network, and `tdest` and the input's number count endpoints. What is said here of one output holding up others applies within a network."
              .formatted(spec.networks()));
    }
    if (edge.inputId()) {
      all.add("The top bits of `m_axis_tid` are the input's number.");
    }
    if (edge.guarded() && !edge.coreChecks()) {
      all.add(
          "Each input stores a packet whole before it goes on. One over `max_packet` is dropped,"
              + " and counted in `drop_count`.");
    }
    if (any(spec, port -> new Chain(spec, port).regroups())) {
      all.add(regrouping(spec));
    }
    if (any(spec, port -> port.format().sampled())) {
      all.add(
          "A port with `adapt` has one sample in each beat: a wider beat is filled up, and a narrower one keeps the low bits.");
    }
    if (spec.mixesKeep()) {
      all.add(
          "At an input without `tkeep` every byte counts. An output without it gets no null bytes"
              + (spec.cells()
                  ? ", but zeros in their place."
                  : ", and its last beat is filled up with zeros."));
    }
    if (any(
        spec, port -> port.format().packed() && port.format().keep() && !port.format().sampled())) {
      all.add(
          "A source at a `packed` input must send null bytes only at the end of a packet's last beat, and no empty beat.");
    }
    if (any(
        spec,
        port -> port.stages().stores() && new PacketFifo(new Chain(spec, port)).heads() > 0)) {
      all.add(
          "A packet FIFO with a memory of routes stores `tid` once, from the first beat, and holds as many packets as that memory has words.");
    }
    if (any(spec, port -> port.stages().stores())) {
      all.add(
          "A packet FIFO drops and counts a packet that is longer than it"
              + (edge.badBit() < 0
                  ? ""
                  : ", or has `tuser[" + edge.badBit() + "]` set on its last beat")
              + ". Behind one, an output's packets have no gaps"
              + (spec.has(Signal.KEEP) ? " and no null bytes before their end." : "."));
    }
    if (any(spec, port -> !port.input() && port.stages().drops())) {
      all.add(
          "An output with `when_full = drop` never holds anything up: what its FIFO has no room for is dropped whole, and counted in `discard_count`.");
    }
    if (any(spec, port -> port.input() && port.stages().drops())) {
      all.add(
          "An input that drops never lowers `tready` once its clocks are out of reset: what finds no room is dropped whole.");
    }
    if (any(spec, Port::crosses)) {
      all.add(
          "Reset every clock once after power-up. After that any may be reset alone: its crossings"
              + " are emptied, and a packet that this tears is ended"
              + (edge.badBit() < 0
                  ? ", and dropped if an output's packet FIFO lies on its way."
                  : " and marked bad.")
              + " The latency holds for clocks of one rate. Load the file for your tool from"
              + " `constraints/`.");
    }
    if (any(spec, port -> port.stages().timeout() > 0)) {
      all.add(
          "After its time-out, a source's unfinished packet is ended and marked bad, and a sink's"
              + " traffic is discarded until it takes a beat again.");
    }
    if (edge.control().counters()) {
      all.add("Counters wrap, and only `rst` clears them. `sw/` has the C header.");
    }
    return all;
  }

  private static String regrouping(FabricSpec spec) {
    String data =
        spec.has(Signal.KEEP)
            ? "A change of width keeps every kept byte in order."
            : "A change of width keeps the bits in order, the earliest lowest"
                + (spec.edge().last()
                    ? ", and fills a packet's last beat up with zeros."
                    : ". Bits wait until they fill a beat.");
    String user =
        switch (spec.edge().userMode()) {
          case OR ->
              " Beats that are joined have their `tuser` ORed, and each piece of a split beat repeats it.";
          case FIRST ->
              " A packet's first beat keeps its `tuser`, which no other beat then repeats.";
          case LAST -> " A packet's last beat keeps its `tuser`, which no other beat then repeats.";
          case PER_BYTE -> " Each byte keeps its own bits of `tuser`.";
        };
    return data
        + (spec.has(Signal.USER) ? user : "")
        + " Joined beats take the `tid` and the route of the first.";
  }

  public static List<Table> tables(Pinout pinout) {
    FabricSpec spec = pinout.spec();
    List<Table> tables = new ArrayList<>();
    if (any(spec, port -> spec.staged(port) || !port.name().isEmpty())) {
      tables.add(
          new Table(
              "Ports",
              List.of("Port", "Name", "Bits of tdata", "Clock", "Stages", "Cycles"),
              spec.ports().stream().map(port -> portRow(pinout, port)).toList()));
    }
    if (!spec.routes().fixed() && (spec.routes().listed() || !spec.paths().complete())) {
      tables.add(
          new Table(
              spec.routes().table() ? "Routes after reset" : "Routes",
              List.of("Output", "Name", "Destinations", "From inputs"),
              spec.outputPorts().stream().map(port -> routeRow(spec, port)).toList()));
    }
    if (spec.edge().registers()) {
      tables.add(new RegisterMap(pinout).sheet());
    }
    return tables;
  }

  /** The core's wiring, with each port's name, clock and stages. */
  public static Wiring around(Wiring core, FabricSpec spec) {
    return side(
        side(core, Role.INPUT, spec.inputPorts(), spec), Role.OUTPUT, spec.outputPorts(), spec);
  }

  private static Wiring side(Wiring wiring, Role side, List<Port> ports, FabricSpec spec) {
    return wiring.nodes(side).size() != ports.size()
        ? wiring
        : wiring.beside(
            side,
            n -> label(ports.get(n), spec),
            n ->
                new Chain(spec, ports.get(n))
                    .label()
                    .replace(", ", "\n")
                    .replace(" across ", "\nacross "),
            side == Role.INPUT ? "u_input#" : "u_output#");
  }

  private static String label(Port port, FabricSpec spec) {
    String name =
        port.name().isEmpty() ? (port.input() ? "in " : "out ") + port.number() : port.name();
    return name
        + (spec.oneWidth() ? "" : "\n" + Spelling.count(port.dataWidth(), "bit"))
        + (spec.clocks().size() == 1 ? "" : "\non " + spec.edge().clockPin(port.clock()));
  }

  private static List<String> portRow(Pinout pinout, Port port) {
    FabricSpec spec = pinout.spec();
    Chain chain = new Chain(spec, port);
    int low = pinout.offset(port, Signal.DATA).value();
    return List.of(
        (port.input() ? "input " : "output ") + port.number(),
        port.name(),
        "`[%d:%d]`".formatted(low + port.dataWidth() - 1, low),
        "`" + spec.edge().clockPin(port.clock()) + "`",
        chain.label(),
        String.valueOf(chain.latency()));
  }

  private static List<String> routeRow(FabricSpec spec, Port port) {
    int output = port.number();
    String listed =
        spec.routes().to(output).stream().map(Range::source).collect(Collectors.joining(", "));
    List<String> inputs =
        IntStream.range(0, spec.inputs())
            .filter(input -> spec.paths().has(input, output))
            .mapToObj(String::valueOf)
            .toList();
    return List.of(
        String.valueOf(output),
        port.name(),
        spec.routes().listed() ? listed : (spec.multicast() ? "bit " : "") + output,
        inputs.size() == spec.inputs() ? "all" : String.join(", ", inputs));
  }

  private static boolean any(FabricSpec spec, Predicate<Port> test) {
    return spec.ports().stream().anyMatch(test);
  }
}
