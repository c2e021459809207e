package dev.switchgen.lookup;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Memory;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The {@code mac_learning} lookup: the forwarding of an Ethernet bridge. */
public final class MacLookup implements LookupKind {
  static final Option<Integer> ENTRIES =
      Option.integer("entries", 4, 4096, "addresses in the table; a power of two").orElse(256);
  static final Option<Double> AGEING =
      Option.decimal(
              "ageing",
              0.00001,
              100_000,
              "the seconds for which a silent host is remembered at least, and half of the most")
          .orElse(300.0);

  private static final double USUAL_MHZ = 125;
  private static final double HERTZ_PER_MHZ = 1e6;
  private static final int ADDRESS_BITS = 48;
  private static final int SHORTEST_FRAME_BITS = 512;
  private static final int PIPELINE = 5;
  private static final int MOST_PROBED = 4;

  /** The bench's probes are over before so many cycles. */
  private static final long PROBING_CYCLES = 10_000_000;

  @Override
  public String keyword() {
    return "mac_learning";
  }

  @Override
  public String summary() {
    return "an Ethernet bridge: learns where each address lives, and floods the rest";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ENTRIES, AGEING);
  }

  @Override
  public Lookup elaborate(Request request, Settings settings) {
    if (!request.multicast() || request.inputs() != request.outputs()) {
      throw settings.stop(
          "a bridge floods to all its ports; it needs `multicast = true;` and as many inputs as outputs");
    }
    int entries = settings.get(ENTRIES);
    if (Integer.bitCount(entries) != 1) {
      settings.error(
          ENTRIES, "an address is hashed to whole bits; try %d", 1 << Bits.clog2(entries));
    }
    double mhz = request.mhz().orElse(USUAL_MHZ);
    long cycles = Math.max(2, Math.round(settings.get(AGEING) * mhz * HERTZ_PER_MHZ));
    int group = Math.min(request.inputs(), Bits.ceilDiv(SHORTEST_FRAME_BITS, request.dataBits()));
    int width = ADDRESS_BITS - Bits.clog2(entries) + Bits.indexWidth(request.inputs());
    return new Lookup(
        Cell.of("sg_mac_lookup")
            .with("ENTRIES", entries)
            .with("GROUP", group)
            .withBits("AGE", Long.SIZE, BigInteger.valueOf(cycles)),
        2 * ADDRESS_BITS / Byte.SIZE,
        group + PIPELINE,
        List.of(),
        List.of(new Memory("address table", Bits.ceilDiv(request.inputs(), group), width, entries)),
        List.of(
            "A frame goes to the port on which its destination last sent a good frame, and never back to its own."
                + " Frames for unknown, broadcast and multicast addresses go to all other ports.",
            "An address is forgotten after %d to %d cycles of silence, which is `ageing` at %s MHz, or when another takes its place in the table."
                .formatted(cycles, 2 * cycles, new Value.Real(mhz).source())),
        probes(
            Math.min(request.inputs(), MOST_PROBED),
            (1L << request.outputs()) - 1,
            cycles > PROBING_CYCLES),
        false);
  }

  /**
   * Each host broadcasts, and then hears from its neighbour. Host 0 then moves to the last port.
   */
  private static List<Lookup.Probe> probes(int hosts, long all, boolean remembers) {
    List<Lookup.Probe> probes = new ArrayList<>();
    long broadcast = (1L << ADDRESS_BITS) - 1;
    for (int port = 0; port < hosts; port++) {
      probes.add(frame(port, port == 0 ? host(1) : broadcast, host(port), all));
    }
    for (int port = 0; port < hosts && remembers; port++) {
      probes.add(frame(port, host((port + 1) % hosts), host(port), 1L << ((port + 1) % hosts)));
    }
    if (remembers) {
      probes.add(frame(hosts - 1, host(hosts - 1), host(0), 0));
      probes.add(frame(0, host(0), host(1), 1L << (hosts - 1)));
    }
    return probes;
  }

  /** A locally administered address. Those of four hosts have different hashes. */
  private static long host(int number) {
    return 2 | (long) number << Byte.SIZE;
  }

  private static Lookup.Probe frame(int port, long to, long from, long outputs) {
    return new Lookup.Probe(
        port,
        BigInteger.valueOf(from).shiftLeft(ADDRESS_BITS).or(BigInteger.valueOf(to)),
        outputs & ~(1L << port),
        0);
  }
}
