package dev.switchgen.edge;

import dev.switchgen.design.Instance;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The module that holds a port's stages. The model of sg_port.v.ftl.
 *
 * @param serves the ports that share it, in words
 * @param reports its pins besides the clocks and the streams
 */
public record PortModule(
    String serves,
    String stages,
    String fields,
    ModuleHeader header,
    List<Section> sections,
    List<Pin> reports) {
  private static final int MOST_NAMED = 8;

  /** A stream inside the module. */
  private record Link(Net valid, Net ready, Net beat) {}

  /** For ports whose stages are the same. */
  static PortModule of(Pinout pinout, List<Port> ports) {
    Chain chain = new Chain(pinout.spec(), ports.get(0));
    Beat first = new Beat(pinout, chain.signals(), chain.firstBits());
    Beat last = new Beat(pinout, chain.signals(), chain.lastBits());
    List<Section> sections = new ArrayList<>();
    List<Pin> reports = new ArrayList<>();
    Link from = atPins(true, first);
    Beat beat = first;
    boolean onPortClock = chain.inward() && chain.port().crosses();
    List<Stage> stages = chain.stages();
    for (Stage stage : stages) {
      Fitting fitting = new Fitting(chain, stage, beat);
      stage.fit(fitting);
      beat = fitting.result();
      Link to =
          sections.size() + 1 == stages.size()
              ? atPins(false, last)
              : declare(fitting.section(), stage.role(), beat);
      Instance instance = fitting.instance();
      List<Instance.Connection> own = List.copyOf(instance.ports());
      instance.ports().clear();
      if (fitting.twoSided()) {
        clock(instance, "in_", onPortClock);
        onPortClock ^= fitting.crosses();
      }
      clock(instance, fitting.twoSided() ? "out_" : "", onPortClock);
      instance
          .connect("in_valid_i", from.valid())
          .connect("in_ready_o", from.ready())
          .connect("in_data_i", from.beat())
          .connect("out_valid_o", to.valid())
          .connect("out_ready_i", to.ready())
          .connect("out_data_o", to.beat());
      instance.ports().addAll(own);
      sections.add(fitting.section());
      reports.addAll(fitting.exported());
      from = to;
    }
    String fields = first.signals().stream().map(Signal::pin).collect(Collectors.joining(", "));
    return new PortModule(
        serves(ports),
        chain.label(),
        fields,
        header(chain, first, last, reports),
        sections,
        reports);
  }

  /** The name of the pin for a signal of the stream that enters, or of the one that leaves. */
  static String pin(boolean entering, Signal signal) {
    return (entering ? "in_" : "out_")
        + signal.pin()
        + (entering == signal.forward() ? "_i" : "_o");
  }

  private static ModuleHeader header(Chain chain, Beat first, Beat last, List<Pin> reports) {
    List<Pin> pins = new ArrayList<>();
    for (String side : chain.port().crosses() ? List.of("", "port_") : List.of("")) {
      pins.addAll(Pin.clocking(side));
    }
    for (boolean entering : List.of(true, false)) {
      Beat beat = entering ? first : last;
      for (Signal signal : chain.signals()) {
        Width bits = beat.pinout().width(signal, beat.dataBits());
        pins.add(Pin.of(pin(entering, signal), entering == signal.forward(), bits, ""));
      }
    }
    reports.forEach(pin -> pins.add(pin.onCell()));
    return new ModuleHeader(first.pinout().carriedParameters(), pins);
  }

  private static Link atPins(boolean entering, Beat beat) {
    Function<Signal, Net> net = signal -> Net.of(pin(entering, signal));
    return new Link(net.apply(Signal.VALID), net.apply(Signal.READY), beat.join(net));
  }

  private static Link declare(Section section, String stage, Beat beat) {
    return new Link(
        section.scalar(stage + "_valid"),
        section.scalar(stage + "_ready"),
        section.vector(stage + "_beat", beat.width()));
  }

  private static void clock(Instance instance, String prefix, boolean onPortClock) {
    String side = onPortClock ? "port_" : "";
    instance.connect(prefix + "clk_i", side + "clk_i").connect(prefix + "rst_i", side + "rst_i");
  }

  private static String serves(List<Port> ports) {
    String some =
        ports.stream()
            .limit(MOST_NAMED)
            .map(port -> port.name().isEmpty() ? Integer.toString(port.number()) : port.name())
            .collect(Collectors.joining(", "));
    return (ports.get(0).input() ? "input" : "output")
        + (ports.size() > 1 ? "s " : " ")
        + some
        + (ports.size() > MOST_NAMED ? " and " + (ports.size() - MOST_NAMED) + " more" : "");
  }
}
