package dev.switchgen.edge;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Net;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.lookup.Lookup;
import dev.switchgen.lookup.LookupKind;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A lookup as it lies in the switch module, between the guards and the choice of outputs. */
record LookupStage(Pinout pinout, Lookup lookup) {
  /** The prefix of the wires behind it. */
  static final String ROUTED = "routed_";

  /** The wire from the registers that a lookup has. */
  static final String SETTINGS = "lookup_settings";

  /** Cycles in the header's register and in the FIFO of routes. */
  private static final int OWN_CYCLES = 3;

  /** Reads the lookup of a fabric, if it has one. */
  static Optional<Lookup> read(
      Settings fabric, List<Port> ports, int inputs, boolean cells, Optional<Double> mhz) {
    return fabric
        .find(FabricOptions.LOOKUP)
        .map(
            chosen -> {
              int outputs = ports.size() - inputs;
              int width = fabric.get(FabricOptions.DATA_WIDTH);
              if (cells
                  || width % Byte.SIZE != 0
                  || ports.stream()
                      .anyMatch(
                          port ->
                              port.input()
                                  && (port.dataWidth() % Byte.SIZE != 0
                                      || port.format().sampled()))) {
                throw fabric.stop(
                    FabricOptions.LOOKUP,
                    "a lookup reads the bytes of packets; it needs framing = packet, whole bytes in the fabric and at its inputs, and no `adapt`");
              } else if (Math.max(inputs, outputs) > Lookup.MOST_PORTS) {
                throw fabric.stop(
                    FabricOptions.LOOKUP, "a lookup serves up to %d ports", Lookup.MOST_PORTS);
              }
              LookupKind.Request request =
                  new LookupKind.Request(
                      inputs,
                      outputs,
                      fabric.get(FabricOptions.PRIORITIES),
                      fabric.get(FabricOptions.MULTICAST),
                      width,
                      mhz);
              return chosen.choice().elaborate(request, chosen.settings());
            });
  }

  /** What a packet of one beat takes, at most. */
  static int cycles(Lookup lookup) {
    return lookup.latency() + OWN_CYCLES;
  }

  static List<Memory> memories(FabricSpec spec, Lookup lookup) {
    int beat = spec.beatBits(stored(spec), spec.dataWidth());
    int route = spec.destWidth() + Bits.clog2(spec.priorities());
    return Stream.concat(
            lookup.memories().stream(),
            Stream.of(
                new Memory(
                    "beats that wait for the lookup", spec.inputs(), beat, depth(spec, lookup)),
                new Memory("its answers", spec.inputs(), route, depth(spec, lookup))))
        .toList();
  }

  /** Its instance, given the name of each signal's vector in front of it. */
  Section section(Function<Signal, Net> before) {
    FabricSpec spec = pinout.spec();
    Beat beat = new Beat(pinout, stored(spec), spec.dataWidth());
    Section section = Section.of("The lookup gives each packet its route.");
    spec.switched()
        .forEach(
            signal ->
                section.vector(
                    routed(signal).text(), pinout.count(true).times(pinout.width(signal))));
    List<Net> ignored =
        spec.switched().stream()
            .filter(signal -> signal.travel() == Signal.Travel.ROUTE)
            .map(before)
            .toList();
    section.assign(section.scalar("unused_routes"), Net.join(ignored).any());
    int bad = spec.edge().badBit();
    section
        .add(Instance.of("sg_lookup_stage", "u_lookup"))
        .set("INPUTS", spec.inputs())
        .set("OUTPUTS", spec.outputs())
        .set("WIDTH", beat.width())
        .set("DATA_W", spec.dataWidth())
        .set("KEEP", spec.has(Signal.KEEP))
        .set(
            "BAD_BIT",
            spec.carriesTorn()
                ? beat.offset(Signal.TORN)
                : bad < 0 ? Width.of(bad) : beat.offset(Signal.USER).plus(Width.of(bad)))
        .set("MULTICAST", spec.multicast())
        .set("DEST_W", spec.destWidth())
        .set("PRIO_W", Bits.indexWidth(spec.priorities()))
        .set("BYTES", lookup.bytes())
        .set("WORDS", Math.max(1, lookup.settings().size()))
        .set("DEPTH", depth(spec, lookup))
        .connect("clk_i", "clk")
        .connect("rst_i", "rst")
        .connect(
            "settings_i",
            lookup.settings().isEmpty() ? Net.constant(Integer.SIZE, 0) : Net.of(SETTINGS))
        .connect("in_valid_i", before.apply(Signal.VALID))
        .connect("in_ready_o", before.apply(Signal.READY))
        .connect("in_data_i", beats(beat, before))
        .connect("out_valid_o", routed(Signal.VALID))
        .connect("out_ready_i", routed(Signal.READY))
        .connect("out_data_o", beats(beat, LookupStage::routed))
        .connect("out_dest_o", routed(Signal.DEST))
        .connect(
            "out_prio_o",
            spec.priorities() > 1
                ? routed(Signal.PRIO)
                : section.vector("unused_classes", pinout.count(true)));
    return section;
  }

  private Net beats(Beat beat, Function<Signal, Net> vector) {
    int inputs = pinout.spec().inputs();
    return Net.join(
        IntStream.range(0, inputs)
            .mapToObj(n -> Width.of(inputs - 1 - n))
            .flatMap(
                input ->
                    beat.signals().stream()
                        .map(signal -> vector.apply(signal).part(input, pinout.width(signal))))
            .toList());
  }

  private static Net routed(Signal signal) {
    return Net.of(ROUTED + signal.pin());
  }

  private static List<Signal> stored(FabricSpec spec) {
    return spec.switched().stream()
        .filter(signal -> signal.travel() != Signal.Travel.ROUTE)
        .toList();
  }

  private static int depth(FabricSpec spec, Lookup lookup) {
    return 1
        << Bits.clog2(
            Bits.ceilDiv(lookup.bytes() * Byte.SIZE, spec.dataWidth()) + cycles(lookup) + 2L);
  }
}
