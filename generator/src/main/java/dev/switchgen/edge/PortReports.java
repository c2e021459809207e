package dev.switchgen.edge;

import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the shell tells of one port: its share of the status pins, and its registers' values. */
record PortReports(Pinout pinout, Port port) {
  /** The cycles without a beat after which a port that pauses or waits counts as stuck. */
  static final int STUCK_CYCLES = 1024;

  private static final int PAUSED_BIT = 1;
  private static final int WAITS_BIT = 2;
  private static final int STUCK_BIT = 3;

  /** The status pins that pulse. */
  static List<Shell.Flag> flags(Pinout pinout) {
    FabricSpec spec = pinout.spec();
    return Stream.of(
            Map.entry(
                Status.STATUS_NO_ROUTE, causes(pinout, spec.inputPorts(), List.of(Event.NO_ROUTE))),
            Map.entry(Status.STATUS_DROPPED, causes(pinout, spec.inputPorts(), Tally.LOSSES)),
            Map.entry(Status.STATUS_DISCARDED, causes(pinout, spec.outputPorts(), Tally.LOSSES)))
        .filter(flag -> flag.getKey().in(spec))
        .map(flag -> new Shell.Flag(flag.getKey().pinName(), flag.getValue()))
        .toList();
  }

  /** The wire with the events that can interrupt, as {@link RegisterMap} lists them. */
  static void addInterrupts(Pinout pinout, Section section) {
    FabricSpec spec = pinout.spec();
    if (spec.edge().control().interrupt()) {
      List<List<Net>> events =
          List.of(
              spec.outputPorts().stream()
                  .map(port -> new PortReports(pinout, port).stuck(WAITS_BIT))
                  .toList(),
              spec.inputPorts().stream()
                  .map(port -> new PortReports(pinout, port).stuck(PAUSED_BIT))
                  .toList(),
              causes(pinout, spec.outputPorts(), Tally.LOSSES),
              causes(pinout, spec.inputPorts(), Tally.LOSSES),
              causes(pinout, spec.inputPorts(), List.of(Event.NO_ROUTE)));
      section.assign(
          section.vector(RegisterMap.EVENTS, Width.of(events.size())),
          Net.join(
              events.stream()
                  .map(lines -> Net.join(List.of(Net.constant(1, 0), Net.join(lines))).any())
                  .toList()));
    }
  }

  private static List<Net> causes(Pinout pinout, List<Port> ports, List<Event> events) {
    return ports.stream().map(port -> new Tally(pinout, port, events).any()).toList();
  }

  void addTo(Section section) {
    FabricSpec spec = pinout.spec();
    Control control = spec.edge().control();
    int number = port.number();
    if (port.input() && Status.STATUS_HIGH.in(spec)) {
      boolean marked = port.stages().highMark() > 0;
      section.assign(
          Status.STATUS_HIGH.net().part(number, 1),
          marked ? Shell.report(port, Chain.HIGH) : Net.constant(1, 0));
      section.assign(
          Status.STATUS_LOW.net().part(number, 1),
          marked ? Shell.report(port, Chain.LOW) : Net.constant(1, 1));
    }
    // A packet that a source's time-out cuts still leaves, so it is no drop.
    Status total = port.input() ? Status.DROP_COUNT : Status.DISCARD_COUNT;
    if (total.in(spec)) {
      new Tally(pinout, port, port.input() ? PacketFifo.CAUSES : Tally.LOSSES)
          .count(
              section,
              port.id() + (port.input() ? "_drops" : "_discards"),
              total.net().part(number, Pinout.COUNT_BITS));
    }
    if (Event.TIMEOUTS.at(spec, port) && !control.counters()) {
      section.assign(
          section.scalar("unused_" + port.id() + "_timeout"), Shell.report(port, Chain.TIMEOUT));
    }
    new RegisterMap(pinout)
        .counters(port)
        .forEach(
            (event, register) ->
                new Tally(pinout, port, List.of(event))
                    .count(section, register.name(), word(section, register.name())));
    if (control.monitor() || control.interrupt()) {
      watch(section);
    }
    if (control.monitor() && port.stages().stores()) {
      fill(section);
    }
  }

  private void watch(Section section) {
    Tally wires = new Tally(pinout, port, List.of());
    section
        .add(Instance.of("sg_port_watch", "u_" + port.id() + "_state"))
        .set("CYCLES", STUCK_CYCLES)
        .connect("clk_i", "clk")
        .connect("rst_i", pinout.spec().edge().reset(""))
        .connect("valid_i", wires.inner(Signal.VALID))
        .connect("ready_i", wires.inner(Signal.READY))
        .connect("last_i", pinout.spec().cells() ? Net.constant(1, 1) : wires.inner(Signal.LAST))
        .connect("state_o", word(section, port.id() + "_state"));
  }

  private void fill(Section section) {
    Net level = Shell.report(port, Chain.LEVEL);
    int bits = new PacketFifo(new Chain(pinout.spec(), port)).levelBits();
    Net highest = section.vector(port.id() + "_highest", Width.of(bits));
    Net rest = Net.constant(Pinout.COUNT_BITS - bits, 0);
    section.assign(word(section, port.id() + "_fill"), Net.join(List.of(rest, level)));
    section.assign(word(section, port.id() + "_peak"), Net.join(List.of(rest, highest)));
    section
        .add(Instance.of("sg_peak", "u_" + port.id() + "_peak"))
        .set("WIDTH", bits)
        .connect("clk_i", "clk")
        .connect("clear_i", RegisterMap.CLEAR_PEAKS)
        .connect("level_i", level)
        .connect("peak_o", highest);
  }

  private Net stuck(int why) {
    Net state = Shell.report(port, "state");
    return state.part(STUCK_BIT, 1).and(state.part(why, 1));
  }

  private static Net word(Section section, String name) {
    return section.vector(name, Width.of(Pinout.COUNT_BITS));
  }
}
