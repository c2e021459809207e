package dev.switchgen.edge;

import static dev.switchgen.fabric.FabricOptions.DEST_WIDTH;
import static dev.switchgen.fabric.FabricOptions.HAIRPIN;
import static dev.switchgen.fabric.FabricOptions.ROUTE_FIELD;
import static dev.switchgen.fabric.FabricOptions.ROUTE_TABLE;
import static dev.switchgen.fabric.PortOptions.FROM;
import static dev.switchgen.fabric.PortOptions.ROUTES;

import dev.switchgen.core.Paths;
import dev.switchgen.design.Bits;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.PortOptions;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Value.Range;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads how a fabric routes: the width of tdest, what its values mean, and which paths exist. */
final class RouteReader {
  static final int WIDEST_NUMBER = 32;
  private static final int WIDEST_TABLE_KEY = 8;
  private static final int MOST_RANGES = 4096;

  private final Settings settings;
  private final List<PortBlocks> outputs;
  private final boolean multicast;
  private final Optional<Range> field;
  private final boolean table;
  private final boolean listed;

  /** The ranges that each output lists. */
  private final List<List<Range>> claims = new ArrayList<>();

  private BigInteger fallback = BigInteger.ZERO;

  RouteReader(Settings settings, List<PortBlocks> outputs) {
    this.settings = settings;
    this.outputs = outputs;
    multicast = settings.get(FabricOptions.MULTICAST);
    field = settings.find(ROUTE_FIELD);
    table = settings.get(ROUTE_TABLE);
    listed = table || outputs.stream().anyMatch(output -> output.find(ROUTES).isPresent());
    outputs.forEach(this::claim);
  }

  private void claim(PortBlocks output) {
    List<Optional<Range>> items = output.find(ROUTES).orElse(List.of());
    List<Range> own = items.stream().flatMap(Optional::stream).toList();
    if (own.size() + claims.stream().mapToInt(List::size).sum() > MOST_RANGES) {
      throw settings.stop(FabricOptions.PORT, "a fabric takes at most %d routes", MOST_RANGES);
    }
    if (own.size() < items.size()) {
      if (fallback.signum() != 0 && !multicast) {
        output.error(ROUTES, "output " + fallback.getLowestSetBit() + " is the default already");
      }
      fallback = fallback.setBit(output.number());
    }
    for (int other = 0; other < claims.size() && !multicast && !own.isEmpty(); other++) {
      for (Range theirs : claims.get(other)) {
        for (Range range : own) {
          if (range.low() <= theirs.high() && theirs.low() <= range.high()) {
            output.error(
                ROUTES,
                "%s overlaps %s of output %d; %s"
                    .formatted(
                        range.source(),
                        theirs.source(),
                        other,
                        wayOut(range, theirs, output, other)));
            claims.add(List.of());
            return;
          }
        }
      }
    }
    claims.add(own);
  }

  /** A range that starts at 0 and holds another whole is meant for what the others leave. */
  private String wayOut(Range own, Range theirs, PortBlocks output, int other) {
    boolean taken =
        outputs.stream()
            .flatMap(each -> each.find(ROUTES).stream())
            .flatMap(List::stream)
            .anyMatch(Optional::isEmpty);
    if (!taken && !own.equals(theirs) && (catchesAll(own, theirs) || catchesAll(theirs, own))) {
      return "give output %d `routes = default;` to take all that no other output lists"
          .formatted(catchesAll(own, theirs) ? output.number() : other);
    }
    return "only with multicast = true may outputs share a route";
  }

  private static boolean catchesAll(Range wide, Range narrow) {
    return wide.low() == 0 && wide.high() >= narrow.high();
  }

  int destWidth() {
    boolean mask = multicast && !listed;
    int least = mask ? outputs.size() : listed ? 1 : Bits.indexWidth(outputs.size());
    int most = mask ? least : table ? WIDEST_TABLE_KEY : WIDEST_NUMBER;
    long highest = claims.stream().flatMap(List::stream).mapToLong(Range::high).max().orElse(0);
    int natural = mask ? least : Bits.indexWidth(Math.max(outputs.size(), highest + 1));
    if (settings.isSet(FabricOptions.LOOKUP) && (listed || field.isPresent())) {
      throw settings.stop(
          FabricOptions.LOOKUP,
          "a lookup names the outputs itself; remove routes, route_table and route_field");
    } else if (settings.isSet(FabricOptions.LOOKUP)) {
      return mask ? natural : Bits.indexWidth(outputs.size() + 1L);
    } else if (settings.get(FabricOptions.STATIC_ROUTES)) {
      return natural;
    }
    int width = field.isPresent() ? fieldWidth(field.get()) : settings.getOr(DEST_WIDTH, natural);
    if (width >= least && width <= most) {
      return width;
    }
    var option = field.isPresent() ? ROUTE_FIELD : DEST_WIDTH;
    if (mask) {
      settings.error(option, "a multicast tdest has one bit for each output; use %d", least);
    } else if (table) {
      throw settings.stop(
          option, "route_table takes at most %d bits of tdest, not %d", most, width);
    } else {
      settings.error(
          option,
          "%s %d does not suit %d outputs; use %d to %d",
          field.isPresent() ? "a field of width" : "dest_width",
          width,
          outputs.size(),
          least,
          most);
    }
    return natural;
  }

  private int fieldWidth(Range bits) {
    int dataWidth = settings.get(FabricOptions.DATA_WIDTH);
    if (bits.high() >= dataWidth) {
      settings.error(ROUTE_FIELD, "the first beat has only bits 0..%d", dataWidth - 1);
    }
    return (int) (bits.high() - bits.low() + 1);
  }

  Routes routes(int bits) {
    if (!listed) {
      return new Routes(List.of(), field, false, List.of());
    }
    if (table && outputs.size() > WIDEST_NUMBER) {
      settings.error(ROUTE_TABLE, "an entry is one register, so it takes at most 32 outputs");
    }
    List<Range> all = claims.stream().flatMap(List::stream).toList();
    List<List<Range>> complete = new ArrayList<>();
    for (PortBlocks output : outputs) {
      int number = output.number();
      List<Range> own = claims.get(number);
      if (own.stream().anyMatch(range -> range.high() >> bits != 0)) {
        output.error(
            ROUTES, "tdest has %d bits, so it ends at %d".formatted(bits, (1L << bits) - 1));
      }
      boolean keepsNumber = output.find(ROUTES).isEmpty() && !covers(all, number);
      complete.add(keepsNumber ? List.of(new Range(number, number)) : own);
    }
    return new Routes(Routes.partition(complete, fallback, bits), field, table, List.of());
  }

  /** The routes of a fabric with {@code static_routes}. */
  Routes fixed(Paths paths) {
    List<Integer> sources = new ArrayList<>();
    for (PortBlocks output : outputs) {
      int source = output.find(PortOptions.SOURCE).orElse(output.number());
      boolean there = source < paths.inputs() && paths.has(source, output.number());
      if (!there && output.find(PortOptions.SOURCE).isPresent()) {
        output.error(PortOptions.SOURCE, "no input " + source + " has a path to this output");
      }
      if (output.find(ROUTES).isPresent()) {
        output.error(ROUTES, "static routes have no tdest; name the input with `source = ...;`");
      }
      sources.add(there ? source : -1);
    }
    return new Routes(List.of(), Optional.empty(), false, List.copyOf(sources));
  }

  Paths paths(int inputs, Routes routes) {
    boolean hairpin = settings.get(HAIRPIN);
    byte[] removed = new byte[inputs * outputs.size() / Byte.SIZE + 1];
    int reachable = 0;
    for (PortBlocks output : outputs) {
      Optional<List<Range>> from = output.find(FROM);
      if (from.orElse(List.of()).stream().anyMatch(range -> range.high() >= inputs)) {
        output.error(FROM, "the inputs are numbered 0 to " + (inputs - 1));
      }
      int[] cut =
          IntStream.range(0, hairpin && from.isEmpty() ? 0 : inputs)
              .filter(
                  input ->
                      (!hairpin && input == output.number())
                          || !from.map(ranges -> covers(ranges, input)).orElse(true))
              .toArray();
      for (int input : cut) {
        int bit = input * outputs.size() + output.number();
        removed[removed.length - 1 - bit / Byte.SIZE] |= (byte) (1 << (bit % Byte.SIZE));
      }
      if (cut.length == inputs) {
        output.warning(output.label() + " is unreachable: no input has a path to it");
      } else if (listed && !table && routes.to(output.number()).isEmpty()) {
        output.warning(output.label() + " is unreachable: no value of tdest leads to it");
      } else {
        reachable++;
      }
    }
    if (reachable == 0) {
      throw settings.stop("no packet can reach any output; give one a path and a route");
    }
    return new Paths(inputs, outputs.size(), new BigInteger(1, removed));
  }

  private static boolean covers(List<Range> ranges, int value) {
    return ranges.stream().anyMatch(range -> range.low() <= value && value <= range.high());
  }
}
