package dev.switchgen.lookup;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.render.UserVerilog;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The {@code custom} lookup: the user's Verilog, once for each input. */
public final class CustomLookup implements LookupKind {
  static final Option<Path> FILE =
      Option.file("file", "a Verilog module with the ports of `sg_header_lookup`").required();
  static final Option<Integer> BYTES =
      Option.integer("bytes", 1, 128, "how many of a packet's first bytes it sees").orElse(16);
  static final Option<Integer> LATENCY =
      Option.integer(
              "latency",
              0,
              256,
              "the cycles that it takes at most; a slower one only costs throughput")
          .orElse(4);

  private static final Slot SLOT = Slot.declared("sg_header_lookup");
  private static final int PROBES = 16;

  @Override
  public String keyword() {
    return "custom";
  }

  @Override
  public String summary() {
    return "your own Verilog, which is given each packet's first bytes";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FILE, BYTES, LATENCY);
  }

  @Override
  public Lookup elaborate(Request request, Settings settings) {
    int bytes = settings.get(BYTES);
    Random random = new Random(1);
    return new Lookup(
        Cell.of("sg_custom_lookups")
            .bind(SLOT, new UserVerilog(settings, FILE, SLOT, "lookup").cell()),
        bytes,
        settings.get(LATENCY),
        List.of(),
        List.of(),
        List.of(
            "The lookup is the user's own. The bench asks a second copy of it what must become of each packet."),
        IntStream.range(0, PROBES)
            .mapToObj(
                n ->
                    new Lookup.Probe(
                        n % request.inputs(), new BigInteger(bytes * Byte.SIZE, random), -1, 0))
            .toList(),
        true);
  }
}
