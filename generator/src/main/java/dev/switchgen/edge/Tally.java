package dev.switchgen.edge;

import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The wires of the shell that tell of some kinds of event at one port. */
final class Tally {
  /** What makes a port lose a packet. */
  static final List<Event> LOSSES =
      List.of(Event.OVERFLOW, Event.OVERSIZE, Event.BAD, Event.TIMEOUTS);

  /** Lines that pulse once for each event. */
  private final List<Net> pulses = new ArrayList<>();

  /** Numbers of events in this cycle, from the port's packet FIFO. */
  private final List<Net> steps = new ArrayList<>();

  private final Pinout pinout;
  private final FabricSpec spec;
  private final Port port;
  private final PacketFifo fifo;
  private int lines;

  /** The events that each pulse stands for. */
  private Width weight = Width.ONE;

  /** The lines, where they are those of tkeep. */
  private Optional<Width> bytes = Optional.empty();

  Tally(Pinout pinout, Port port, List<Event> events) {
    this.pinout = pinout;
    this.spec = pinout.spec();
    this.port = port;
    fifo = new PacketFifo(new Chain(spec, port));
    events.forEach(this::addPulses);
    List<Event> causes = events.stream().filter(PacketFifo.CAUSES::contains).toList();
    if (port.stages().stores() && !causes.isEmpty()) {
      Net lost = Shell.report(port, Chain.LOST);
      steps.addAll(
          fifo.tellsCauses()
              ? causes.stream()
                  .filter(fifo.causes()::contains)
                  .map(cause -> lost.part(fifo.causes().indexOf(cause), fifo.stepBits()))
                  .toList()
              : List.of(lost));
    }
  }

  /** Counts them into 32 bits. */
  void count(Section section, String name, Net count) {
    if (pulses.isEmpty() && steps.isEmpty()) {
      section.assign(count, Net.constant(Pinout.COUNT_BITS, 0));
      return;
    }
    section
        .add(Instance.of("sg_event_counter", "u_" + name))
        .set("N", bytes.orElse(Width.of(Math.max(1, lines))))
        .set("STEP", weight)
        .set("MORE_W", steps.isEmpty() ? 1 : fifo.stepBits())
        .connect("clk_i", "clk")
        .connect("rst_i", spec.edge().reset(""))
        .connect("pulse_i", pulses.isEmpty() ? Net.constant(1, 0) : Net.join(pulses))
        .connect("more_i", steps.isEmpty() ? Net.constant(1, 0) : Net.sum(steps))
        .connect("count_o", count);
  }

  /** Whether any happens in this cycle. */
  Net any() {
    List<Net> all = Stream.concat(pulses.stream(), steps.stream()).toList();
    return all.isEmpty() ? Net.constant(1, 0) : Net.join(all).any();
  }

  private void addPulses(Event event) {
    Net valid = inner(Signal.VALID);
    Net moves = valid.and(inner(Signal.READY));
    switch (event) {
      case PACKETS -> add(true, spec.cells() ? moves : moves.and(inner(Signal.LAST)), 1);
      case BEATS -> add(true, moves, 1);
      case STALLS -> add(true, valid.and(inner(Signal.READY).inverted()), 1);
      case NO_ROUTE -> fromSwitch(!spec.routes().fixed(), SwitchModule.NO_ROUTE, 1);
      case OVERFLOW -> fromSwitch(spec.drops(), SwitchModule.OVERFLOW, spec.outputs());
      case OVERSIZE -> fromSwitch(new Guard(spec).present(), SwitchModule.OVERSIZE, 1);
      case TIMEOUTS -> add(event.at(spec, port), Shell.report(port, Chain.TIMEOUT), 1);
      case BYTES -> addBytes(moves);
      case BAD -> {}
    }
  }

  private void addBytes(Net moves) {
    if (spec.has(Signal.KEEP)) {
      Width bits = pinout.width(Signal.KEEP);
      Net keep =
          Net.of(Shell.innerWire(port.input(), Signal.KEEP)).part(Width.of(port.number()), bits);
      pulses.add(keep.and(moves.repeated(bits)));
      bytes = Optional.of(bits);
    } else {
      add(true, moves, 1);
      weight = Width.named(pinout.width(Signal.DATA).text() + " / 8", spec.dataWidth() / Byte.SIZE);
    }
  }

  Net inner(Signal signal) {
    return Net.of(Shell.innerWire(port.input(), signal)).part(port.number(), 1);
  }

  private void fromSwitch(boolean present, String pin, int bits) {
    add(present && port.input(), Net.of(pin).part(port.number(), bits), bits);
  }

  private void add(boolean present, Net net, int bits) {
    if (present) {
      pulses.add(net);
      lines += bits;
    }
  }
}
