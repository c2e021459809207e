package dev.switchgen.bench;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Width;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Pinout;
import dev.switchgen.edge.Port;
import dev.switchgen.edge.RegisterMap;
import dev.switchgen.edge.Signal;
import dev.switchgen.lookup.Lookup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bench of a fabric whose packets cannot carry a tag from end to end, or that has no tdest. It
 * plays beats that were worked out beforehand. The model of sg_stream_tb.v.ftl.
 *
 * @param oracle a second copy of a lookup whose answers only it knows, if there is one
 */
public record StreamBench(
    List<Clock> clocks,
    List<End> ends,
    List<Round> rounds,
    Instance fabric,
    List<Oracle> oracle,
    int settle) {
  /** Why such a fabric has no throughput to measure, to follow its name. */
  public static final String NO_TRAFFIC =
      "has static routes or a lookup, or regroups bits, so its bench plays fixed streams and measures no traffic";

  private static final int HALF_PERIOD = 500;
  private static final int SLACK = 64;
  private static final long NO_SOURCE = 1L << 31;

  /** A clock, with half its period. */
  public record Clock(String pin, long half) {}

  /**
   * The source or the sink at one port.
   *
   * @param pace the cycles of its clock in one of the slowest
   * @param steps the arguments of its task {@code add}
   */
  public record End(Port port, String clock, int width, long pace, List<String> steps) {}

  /**
   * What comes before the beats of a round.
   *
   * @param steps calls of the bench's tasks
   */
  public record Round(List<String> steps) {}

  /** The sizes of a lookup. */
  public record Oracle(int inputs, int outputs, int classBits, int bytes, boolean multicast) {}

  /** One write to a register. */
  private record Write(int offset, long value) {}

  /** Whether a fabric needs this bench. */
  public static boolean suits(FabricSpec spec) {
    return spec.routesItself() || spec.regroupsBits();
  }

  public static Cell of(Pinout pinout, int latency) {
    FabricSpec spec = pinout.spec();
    PortPlan plan = new PortPlan(pinout);
    List<Clock> clocks =
        IntStream.range(0, spec.clocks().size())
            .mapToObj(
                n ->
                    new Clock(
                        spec.edge().clockPin(spec.clocks().get(n)),
                        Math.max(1, Math.round(HALF_PERIOD * (n == 0 ? 1 : plan.period(n))))))
            .toList();
    long slowest = clocks.stream().mapToLong(Clock::half).max().orElseThrow();
    StreamScript script = new StreamScript(spec, latency);
    List<End> ends = new ArrayList<>();
    for (Port port : spec.ports()) {
      Clock clock = clocks.get(spec.clocks().indexOf(port.clock()));
      int width =
          signals(spec, port).stream()
              .mapToInt(signal -> spec.bits(signal, port.dataWidth()))
              .sum();
      ends.add(
          new End(
              port,
              clock.pin(),
              width,
              (slowest + clock.half() - 1) / clock.half(),
              script.at(port).stream().map(step -> arguments(spec, port, width, step)).toList()));
    }
    List<Round> rounds =
        IntStream.range(0, script.rounds().size()).mapToObj(n -> round(pinout, script, n)).toList();
    List<Oracle> oracle =
        spec.lookup().filter(Lookup::foreign).stream()
            .map(
                lookup ->
                    new Oracle(
                        spec.inputs(),
                        spec.outputs(),
                        Bits.indexWidth(spec.priorities()),
                        lookup.bytes(),
                        spec.multicast()))
            .toList();
    int settle =
        (int)
            ((SLACK + 4L * latency + pinout.core().setup())
                * (slowest + HALF_PERIOD - 1)
                / HALF_PERIOD);
    return Cell.of(
        "sg_stream_tb", new StreamBench(clocks, ends, rounds, fabric(pinout), oracle, settle));
  }

  private static Round round(Pinout pinout, StreamScript script, int n) {
    Optional<Lookup> lookup = pinout.spec().lookup();
    List<String> steps = new ArrayList<>();
    if (n == 0 || lookup.map(Lookup::foreign).orElse(true)) {
      steps.add("start");
    }
    writes(pinout, script.rounds().get(n))
        .forEach(write -> steps.add("write(%d, 32'd%d)".formatted(write.offset(), write.value())));
    lookup
        .filter(Lookup::foreign)
        .ifPresent(
            foreign -> {
              Lookup.Probe probe = foreign.probes().get(n);
              steps.add(
                  "ask(%d, %d'h%s)"
                      .formatted(
                          probe.input(), foreign.bytes() * Byte.SIZE, probe.header().toString(16)));
            });
    return new Round(steps);
  }

  /** Those that make up a port's vector, from its lowest bit up. */
  private static List<Signal> signals(FabricSpec spec, Port port) {
    return spec.signals().stream()
        .filter(signal -> signal.travel() != Signal.Travel.HANDSHAKE)
        .filter(signal -> !spec.edge().wrapper() || spec.has(signal, port))
        .toList();
  }

  private static String arguments(FabricSpec spec, Port port, int width, StreamScript.Step step) {
    BigInteger value = BigInteger.ZERO;
    BigInteger mask = BigInteger.ZERO;
    int at = 0;
    for (Signal signal : signals(spec, port)) {
      int bits = spec.bits(signal, port.dataWidth());
      value = value.or(step.pins().getOrDefault(signal, BigInteger.ZERO).shiftLeft(at));
      mask = mask.or(step.checked().getOrDefault(signal, Bits.ones(bits)).shiftLeft(at));
      at += bits;
    }
    String third = port.input() ? Integer.toString(step.rest()) : width + "'h" + mask.toString(16);
    return "%d, %d'h%s, %s".formatted(step.round(), width, value.toString(16), third);
  }

  private static List<Write> writes(Pinout pinout, List<Integer> sources) {
    List<RegisterMap.Register> registers = new RegisterMap(pinout).sources();
    return Stream.concat(
            IntStream.range(0, registers.size())
                .mapToObj(
                    n ->
                        new Write(
                            registers.get(n).offset(),
                            sources.get(n) < 0 ? NO_SOURCE : sources.get(n))),
            Stream.of(new Write(RegisterMap.COMMIT, 1)).filter(commit -> !registers.isEmpty()))
        .toList();
  }

  private static Instance fabric(Pinout pinout) {
    FabricSpec spec = pinout.spec();
    Instance fabric = Instance.of(spec.edge().wrapper() ? "sg_ports" : "sg_top", "u_dut");
    for (String clock : spec.clocks()) {
      String pin = spec.edge().clockPin(clock);
      Net reset = Net.of(pin + "_reset");
      fabric
          .connect(pin, pin)
          .connect(spec.edge().resetPin(clock), spec.edge().resetLow() ? reset.inverted() : reset);
    }
    for (List<Port> side : List.of(spec.inputPorts(), spec.outputPorts())) {
      for (Signal signal : spec.signals()) {
        if (spec.edge().wrapper()) {
          side.stream()
              .filter(port -> spec.has(signal, port))
              .forEach(
                  port ->
                      fabric.connect(
                          port.interfaceName() + "_" + signal.pin(), net(spec, port, signal)));
        } else {
          List<Net> lanes =
              side.stream().map(port -> net(spec, port, signal)).collect(Collectors.toList());
          Collections.reverse(lanes);
          fabric.connect(signal.flatPin(side.get(0).input()), Net.join(lanes));
        }
      }
    }
    Map<String, String> driven =
        Map.of(
            "awaddr", "address", "awvalid", "writing", "wvalid", "writing", "wdata", "value",
            "awready", "written", "wstrb", "4'hf", "bready", "1'b1");
    pinout
        .control()
        .forEach(
            pin ->
                fabric.connect(
                    Pinout.CONTROL_BUS + "_" + pin.name(),
                    driven.getOrDefault(pin.name(), Leads.idle(pin).text())));
    pinout.loose().forEach(pin -> fabric.connect(pin.name(), Leads.idle(pin)));
    return fabric;
  }

  private static Net net(FabricSpec spec, Port port, Signal signal) {
    if (signal.travel() == Signal.Travel.HANDSHAKE) {
      return Net.of(port.id() + "_" + signal.pin());
    }
    int low =
        signals(spec, port).stream()
            .takeWhile(below -> below != signal)
            .mapToInt(below -> spec.bits(below, port.dataWidth()))
            .sum();
    return Net.of(port.id() + "_beat")
        .slice(Width.of(low), Width.of(spec.bits(signal, port.dataWidth())));
  }
}
