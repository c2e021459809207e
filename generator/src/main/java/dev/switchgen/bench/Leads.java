package dev.switchgen.bench;

import dev.switchgen.bench.Hookup.Field;
import dev.switchgen.bench.Subject.Widths;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Pinout;
import dev.switchgen.edge.Port;
import dev.switchgen.edge.Signal;
import dev.switchgen.edge.Signal.Travel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Connects the pins of a fabric to the wires of the bench. The bench has one vector for each way
 * that a sideband can travel, which the fabric's sidebands share, and gives every port the room of
 * the widest. It has one mark for each byte; a further mark is an echo of that one.
 */
public record Leads(Hookup hookup) {
  private static final int EVERY_PORT = -1;

  /** Where a signal lies on the bench: each port has {@code stride} bits of the wire. */
  private record Place(String wire, int stride, int offset) {}

  /** The fabric that the bench checks: the one under test, or its twin. */
  public Instance checked() {
    if (!hookup.twinned()) {
      return underTest("");
    }
    Instance twin =
        Instance.of("sg_top", "u_twin").set(Signal.DATA.parameter(), hookup.benchWidth());
    widths().signals(Travel.BYTE).stream()
        .map(Signal::parameter)
        .distinct()
        .forEach(parameter -> twin.set(parameter, widths().keep()));
    return connect(twin, "", Optional.empty());
  }

  /** The fabric under test beside its twin, on wires of its own. */
  public Instance narrow() {
    return underTest("dut_");
  }

  /** The marks that echo the first. */
  public List<Field> echoes() {
    return widths().signals(Travel.BYTE).stream()
        .skip(1)
        .map(signal -> new Field(signal.pin().substring(1), place(signal).stride(), true))
        .toList();
  }

  /** Whether an echo is the first mark's opposite. Where bytes move, it must be a copy. */
  public boolean opposite() {
    return !hookup.bytewise();
  }

  /** Zeros for the room that an output narrower than the widest leaves. */
  public Section padding() {
    Section section = Section.of("");
    for (Signal signal : widths().signals()) {
      Place place = place(signal);
      for (int port = 0; port < hookup.subject().shape().outputs(); port++) {
        int bits = absent(false, port, signal) ? 0 : bits(false, port, signal);
        if (signal.travel().compareTo(Travel.BYTE) <= 0 && bits < place.stride()) {
          int spare = place.stride() - bits;
          section.assign(
              Net.of("m_" + place.wire())
                  .slice(Width.of(port * place.stride() + bits), Width.of(spare)),
              Net.constant(spare, 0));
        }
      }
    }
    return section;
  }

  private Instance underTest(String own) {
    Optional<FabricSpec> wrapped = hookup.subject().wrapped().map(Pinout::spec);
    return connect(Instance.of(wrapped.isPresent() ? "sg_ports" : "sg_top", "u_dut"), own, wrapped);
  }

  /**
   * With this prefix on the wires that the fabric drives, and on narrowed data.
   *
   * @param wrapped there if each port has pins of its own
   */
  private Instance connect(Instance fabric, String own, Optional<FabricSpec> wrapped) {
    Optional<Pinout> pinout = hookup.subject().plan().map(PortPlan::pinout);
    Optional<FabricSpec> spec = pinout.map(Pinout::spec);
    List<String> clocks = spec.map(FabricSpec::clocks).orElse(List.of(""));
    for (int n = 0; n < clocks.size(); n++) {
      String clock = clocks.get(n);
      Net reset = Net.of("rst").part(n, 1);
      fabric
          .connect(hookup.clocks().get(n), hookup.clocks().get(n))
          .connect(
              spec.map(s -> s.edge().resetPin(clock)).orElse("rst"),
              spec.filter(s -> s.edge().resetLow()).isPresent() ? reset.inverted() : reset);
    }
    for (boolean inputs : List.of(true, false)) {
      for (Signal signal : widths().signals()) {
        if (wrapped.isEmpty()) {
          fabric.connect(signal.flatPin(inputs), net(inputs, signal, own, EVERY_PORT));
          continue;
        }
        for (Port port : inputs ? wrapped.get().inputPorts() : wrapped.get().outputPorts()) {
          if (!absent(inputs, port.number(), signal)) {
            fabric.connect(
                port.interfaceName() + "_" + signal.pin(), net(inputs, signal, own, port.number()));
          }
        }
      }
    }
    List<String> read = hookup.statuses().stream().filter(Field::present).map(Field::name).toList();
    read.forEach(name -> fabric.connect(name, own + name));
    pinout.ifPresent(
        pins -> {
          pins.control()
              .forEach(pin -> fabric.connect(Pinout.CONTROL_BUS + "_" + pin.name(), idle(pin)));
          pins.loose().stream()
              .filter(pin -> !read.contains(pin.name()))
              .forEach(pin -> fabric.connect(pin.name(), idle(pin)));
        });
    return fabric;
  }

  private Net net(boolean inputs, Signal signal, String own, int only) {
    boolean driven = inputs != signal.forward();
    boolean echo =
        signal.travel() == Travel.BYTE && widths().signals(Travel.BYTE).indexOf(signal) > 0;
    Place place = place(echo && inputs ? widths().signals(Travel.BYTE).get(0) : signal);
    Net wire =
        Net.of(
            (driven || signal == Signal.DATA ? own : "") + (inputs ? "s_" : "m_") + place.wire());
    List<Net> lanes = new ArrayList<>();
    boolean whole = true;
    for (int port =
            (inputs ? hookup.subject().shape().inputs() : hookup.subject().shape().outputs()) - 1;
        port >= 0;
        port--) {
      int bits = bits(inputs, port, signal);
      whole &= bits == place.stride() && only == EVERY_PORT;
      if (only == port && signal == Signal.DATA && !own.isEmpty()) {
        lanes.add(wire.part(port, widths().data()));
      } else if (only == port || only == EVERY_PORT) {
        lanes.add(wire.slice(Width.of(port * place.stride() + place.offset()), Width.of(bits)));
      }
    }
    Net net = whole ? wire : Net.join(lanes);
    return echo && inputs && opposite() ? net.inverted() : net;
  }

  /** Whether the wrapper leaves a signal out at this port. */
  private boolean absent(boolean inputs, int port, Signal signal) {
    return hookup
        .subject()
        .wrapped()
        .map(Pinout::spec)
        .filter(
            spec -> !spec.has(signal, (inputs ? spec.inputPorts() : spec.outputPorts()).get(port)))
        .isPresent();
  }

  private int bits(boolean inputs, int port, Signal signal) {
    if (!hookup.bytewise()) {
      return signal == Signal.DATA ? hookup.benchWidth() : widths().of(signal);
    }
    FabricSpec spec = hookup.subject().plan().orElseThrow().spec();
    return spec.bits(
        signal, (inputs ? spec.inputPorts() : spec.outputPorts()).get(port).dataWidth());
  }

  /**
   * The bench marks bad packets in tuser's bits, so that lies lowest, and stamps the top of tid.
   */
  private Place place(Signal signal) {
    Widths widths = widths();
    List<Signal> alike = widths.signals(signal.travel());
    int index = alike.indexOf(signal);
    return switch (signal.travel()) {
      case DATA -> new Place(signal.pin(), hookup.benchWidth(), 0);
      case BYTE ->
          new Place(
              index == 0 ? "tkeep" : signal.pin(),
              hookup.bytewise() ? hookup.benchWidth() / Byte.SIZE : widths.keep(),
              0);
      case BEAT -> new Place("tuser", widths.user(), widths.sum(alike.subList(0, index)));
      case PACKET ->
          new Place("tid", widths.id(), widths.sum(alike.subList(index + 1, alike.size())));
      case ROUTE, END, HANDSHAKE -> new Place(signal.pin(), widths.of(signal), 0);
    };
  }

  static Net idle(Pin pin) {
    return pin.input() ? Net.constant(pin.width().value(), 0) : Net.OPEN;
  }

  private Widths widths() {
    return hookup.subject().widths();
  }
}
