package dev.switchgen.fabric.network;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Net;
import dev.switchgen.fabric.network.Topology.Router;
import dev.switchgen.tool.Version;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The routers' tables as the hardware has them. */
record RouterTables(Lanes lanes) {
  private static final int ROUTER_AT = 24;
  private static final int ENTRY_AT = 16;

  /** The entries of a router's table, from the first. */
  List<Net> entries(Router router) {
    int degree = ports().degree(router.number());
    if (lanes.request().multicast()) {
      return IntStream.range(0, degree)
          .mapToObj(port -> Net.mask(lanes.routeBits(), behind(router, port)))
          .toList();
    }
    List<Tables> tables = lanes.routes().tables();
    IntStream ends =
        lanes.routes().writable()
            ? owners().stream().mapToInt(owner -> owner.first() + owner.span() - 1)
            : tables.stream()
                .flatMap(table -> table.of(router.number()).stream())
                .mapToInt(Tables.Range::last)
                .sorted()
                .distinct();
    return ends.mapToObj(
            last -> {
              BitSet masks = new BitSet();
              for (int mask = 0; mask < tables.size(); mask++) {
                int low = mask * degree;
                tables.get(mask).links(router.number(), last).stream()
                    .forEach(port -> masks.set(low + port));
              }
              return Net.of(
                  Net.constant(lanes.nodeBits(), (last + 1) * lanes.request().networks() - 1).text()
                      + ", "
                      + Net.mask(tables.size() * degree, masks).text());
            })
        .toList();
  }

  int entryBits(Router router) {
    return lanes.request().multicast()
        ? lanes.routeBits()
        : lanes.nodeBits() + lanes.routes().tables().size() * ports().degree(router.number());
  }

  /** The routers that a writable table has an entry for. */
  List<Router> owners() {
    return ports().routers().stream().filter(router -> router.span() > 0).toList();
  }

  /**
   * The words that load these tables into a writable network, for {@code $readmemh} or a program.
   */
  String words() {
    StringBuilder text = new StringBuilder("// " + Version.NOTICE + "\n");
    List<Router> owners = owners();
    for (Router router : lanes.routers()) {
      for (int entry = 0; entry < owners.size(); entry++) {
        int links =
            Bits.number(lanes.routes().shortest().links(router.number(), owners.get(entry).first()))
                .intValue();
        if (links != 0) {
          text.append("%08x".formatted(router.number() << ROUTER_AT | entry << ENTRY_AT | links))
              .append('\n');
        }
      }
    }
    return text.toString();
  }

  private BitSet behind(Router router, int port) {
    BitSet outputs = new BitSet();
    for (int output = 0; output < lanes.request().outputs(); output++) {
      outputs.set(
          output,
          lanes
              .routes()
              .shortest()
              .links(router.number(), output / lanes.request().networks())
              .get(port));
    }
    return outputs;
  }

  private Ports ports() {
    return lanes.routes().ports();
  }
}
