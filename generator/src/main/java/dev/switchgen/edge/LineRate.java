package dev.switchgen.edge;

import dev.switchgen.core.Core;
import dev.switchgen.design.Bits;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.PortOptions;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Whether the fabric's clock keeps up with Ethernet frames that arrive at one port back to back.
 */
public record LineRate(FabricSpec spec, Port port, double gbps, Core core) {
  private static final List<Double> ETHERNET =
      List.of(0.01, 0.1, 1.0, 2.5, 5.0, 10.0, 25.0, 40.0, 50.0, 100.0, 200.0, 400.0, 800.0);

  /** The preamble and the gap between frames, in bytes. */
  private static final int OVERHEAD = 20;

  private static final int SHORTEST = 64;
  private static final int USUAL_LONGEST = 1522;
  private static final int RANGES_NAMED = 4;
  private static final double MHZ_PER_GBPS = 1000;

  /** The rates that a description gives, by {@link Port#id}. */
  static Map<String, Double> read(Settings fabric, List<PortBlocks> ports) {
    Map<String, Double> rates = new TreeMap<>();
    if (fabric
        .find(FabricOptions.CLOCK)
        .filter(all -> all.containsKey(EdgeSpec.OWN_CLOCK))
        .isPresent()) {
      ports.forEach(
          port ->
              port.find(PortOptions.GBPS)
                  .ifPresent(rate -> rates.put(port.label().replace(" ", ""), rate)));
    }
    return Collections.unmodifiableMap(rates);
  }

  /** Those of the ports that have a rate, or cannot wait. */
  public static List<LineRate> of(FabricSpec spec, Core core) {
    return spec.ports().stream()
        .filter(
            port -> spec.edge().mhz().containsKey("") && !spec.cells() && !port.format().sampled())
        .flatMap(
            port ->
                Optional.ofNullable(spec.gbps().get(port.id()))
                    .or(() -> usual(spec, port))
                    .map(rate -> new LineRate(spec, port, rate, core))
                    .stream())
        .toList();
  }

  private static Optional<Double> usual(FabricSpec spec, Port port) {
    return Optional.ofNullable(spec.edge().mhz().get(port.clock()))
        .filter(mhz -> port.input() && spec.lossy(port))
        .flatMap(
            mhz ->
                ETHERNET.stream()
                    .filter(rate -> rate * MHZ_PER_GBPS <= mhz * port.dataWidth())
                    .reduce(Math::max));
  }

  /** The slowest clock of the fabric that carries frames of every length. */
  public double neededMhz() {
    return lengths().mapToDouble(this::neededMhz).max().orElse(0);
  }

  /** The lengths in bytes at which the fabric falls behind, in words; empty if there are none. */
  public String shortfall() {
    double mhz = spec.edge().mhz().getOrDefault("", 0.0);
    List<Value.Range> ranges = new ArrayList<>();
    lengths()
        .filter(bytes -> neededMhz(bytes) > mhz)
        .forEach(
            bytes -> {
              int end = ranges.size() - 1;
              boolean joins = end >= 0 && ranges.get(end).high() + 1 == bytes;
              ranges.add(new Value.Range(joins ? ranges.remove(end).low() : bytes, bytes));
            });
    return ranges.stream()
            .limit(RANGES_NAMED)
            .map(Value.Range::source)
            .collect(Collectors.joining(", "))
        + (ranges.size() > RANGES_NAMED
            ? " and others up to " + ranges.get(ranges.size() - 1).high()
            : "");
  }

  /** The warning of {@code check}, if one is due. */
  public Optional<String> doubt() {
    return Optional.of(shortfall())
        .filter(lengths -> !lengths.isEmpty())
        .map(
            lengths ->
                "at %s Gb/s of Ethernet on %s, the fabric falls behind with frames of %s bytes; it needs %s MHz, or a wider data_width"
                    .formatted(new Value.Real(gbps).source(), port.label(), lengths, needed()));
  }

  /** Its row in the datasheet. */
  public List<String> row() {
    return List.of(
        port.label(),
        new Value.Real(gbps).source(),
        needed(),
        shortfall().isEmpty() ? "none" : shortfall());
  }

  private String needed() {
    return new Value.Real(Math.ceil(10 * neededMhz()) / 10).source();
  }

  private double neededMhz(int bytes) {
    double frames = gbps * MHZ_PER_GBPS / (Byte.SIZE * (bytes + OVERHEAD));
    return frames
        * core.speedup()
        * core.grain()
        * Bits.ceilDiv(bytes * Byte.SIZE, spec.dataWidth() * core.grain());
  }

  private IntStream lengths() {
    long bits =
        spec.maxPacket().isPresent()
            ? (long) spec.maxPacket().getAsInt() * spec.dataWidth()
            : (long) port.stages().packetFifo() * port.dataWidth();
    return IntStream.rangeClosed(
        SHORTEST,
        bits == 0 ? USUAL_LONGEST : (int) Math.min(Character.MAX_VALUE, bits / Byte.SIZE));
  }
}
