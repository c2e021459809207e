package dev.switchgen.fabric.network;

import static dev.switchgen.fabric.network.NetworkOptions.ROUTER;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Dropping;
import dev.switchgen.core.Paths;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Features;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Settings;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * The module that all routers of one size share.
 *
 * @param first the lowest number among them
 * @param entries the length of the longest of their tables
 */
public record RouterModule(Size size, int first, int entries, Core core) {
  private static final Slot SWITCH = Core.SLOT.twin("sg_router_core");

  /**
   * What routers must agree in to be one module.
   *
   * @param spread how many of its first links a router usually chooses among
   */
  public record Size(int links, int vcs, int endpoints, int spread) {
    int channels() {
      return links * vcs;
    }

    int ports() {
      return channels() + endpoints;
    }
  }

  /** What the router's template is given. */
  public record Model(
      int links,
      int vcs,
      int endpoints,
      int ports,
      int spread,
      int entries,
      int masks,
      List<Core.Parameter> parameters,
      boolean prio,
      boolean room,
      boolean drop,
      int classes) {}

  /** Works out the switch for these routers, with only the paths that one of them uses. */
  static RouterModule of(
      Size size,
      List<Integer> routers,
      NetworkRoutes routes,
      int beatBits,
      CoreRequest fabric,
      Settings settings) {
    Chosen<Architecture> chosen = settings.get(ROUTER);
    Architecture architecture = chosen.choice();
    if (architecture instanceof NetworkArchitecture) {
      throw settings.stop(
          ROUTER,
          "a network lets one blocked output hold up another, so it cannot be a router; use crossbar");
    }
    if (size.ports() > architecture.mostPorts()) {
      throw settings.stop(
          ROUTER,
          "router %d would have %d ports, and %s takes %d; use more and smaller routers",
          routers.get(0),
          size.ports(),
          architecture.keyword(),
          architecture.mostPorts());
    }
    Core core =
        Features.provide(
            new CoreRequest(
                size.ports(),
                size.ports(),
                beatBits,
                new CoreRequest.Fields(fabric.fields().data(), 0),
                fabric.cells(),
                false,
                fabric.priorities(),
                true,
                fabric.maxPacket(),
                Dropping.NONE,
                false,
                paths(size, routers, routes.turns()),
                fabric.optimize()),
            request -> architecture.supports(request, chosen.settings()),
            request -> architecture.elaborate(request, chosen.settings()),
            Optional.empty(),
            false);
    if (core.has(Trait.COUPLES_OUTPUTS)) {
      throw settings.stop(
          ROUTER,
          "this %s lets one blocked output hold up another, which could deadlock a network; use crossbar",
          architecture.keyword());
    }
    if (!core.pins().isEmpty()) {
      throw settings.stop(
          ROUTER,
          "a network has no place for each router's pin %s; remove the option that adds it",
          core.pins().get(0).name());
    }
    int entries =
        routers.stream().mapToInt(router -> routes.tables().of(router).size()).max().orElseThrow();
    return new RouterModule(size, routers.get(0), entries, core);
  }

  /** The cell, with those of its switch's parameters that the network offers. */
  Cell cell(List<Core.Parameter> offered, int masks, int classes, boolean alone) {
    String role = alone ? "router" : "router" + first;
    Model model =
        new Model(
            size.links(),
            size.vcs(),
            size.endpoints(),
            size.ports(),
            size.spread(),
            entries,
            masks,
            offered,
            core.has(Trait.PRIORITIES),
            core.has(Trait.QUEUE_STATUS),
            core.has(Trait.DROPS),
            classes);
    return Cell.of("sg_network_router", model)
        .named(role)
        .bind(SWITCH, core.cell().named(role + "_core"));
  }

  private static Paths paths(Size size, List<Integer> routers, Turns turns) {
    Paths paths = Paths.all(size.ports(), size.ports());
    for (int input = 0; input < size.ports(); input++) {
      BitSet used = new BitSet();
      for (int router : routers) {
        used.or(turns.from(router, Math.min(input, size.channels())));
      }
      for (int output = used.nextClearBit(0);
          output < size.channels();
          output = used.nextClearBit(output + 1)) {
        paths = paths.without(input, output);
      }
    }
    return paths;
  }
}
