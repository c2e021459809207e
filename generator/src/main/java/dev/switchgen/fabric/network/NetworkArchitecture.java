package dev.switchgen.fabric.network;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.spec.Settings;
import java.util.Set;

/** What the networks share. Each supplies its graph and its way of routing. */
abstract class NetworkArchitecture implements Architecture {
  private static final int MOST_LINKS = 255;

  /** Unless the user asks for buffers that hold more. */
  private static final int LONGEST_IN_A_TREE = 32;

  abstract Layout layout(int endpoints, Settings settings);

  @Override
  public final Set<Trait> supports() {
    return Set.of(Trait.PRIORITIES, Trait.SHARES_LINKS);
  }

  @Override
  public final Set<Trait> supports(CoreRequest request, Settings settings) {
    boolean tree =
        request.multicast()
            && !settings.isSet(NetworkOptions.ROUTER)
            && settings.peek(NetworkOptions.ROUTING).keepsOrder()
            && !settings.peek(NetworkOptions.WRITABLE)
            && request.maxPacket().orElse(Integer.MAX_VALUE)
                <= (settings.isSet(NetworkOptions.LINK_DEPTH)
                    ? settings.peek(NetworkOptions.LINK_DEPTH)
                    : LONGEST_IN_A_TREE);
    return tree ? Set.of(Trait.PRIORITIES, Trait.SHARES_LINKS, Trait.MULTICAST) : supports();
  }

  @Override
  public final int mostPorts() {
    return 4096;
  }

  @Override
  public final Core elaborate(CoreRequest request, Settings settings) {
    Layout layout =
        layout(Math.max(request.inputs(), request.outputs()) / request.networks(), settings);
    NetworkRoutes routes = new RoutePlanner(layout, request, settings).plan();
    return new NetworkCore(new Lanes(request, layout, routes, settings), settings).core();
  }

  /** The least number, 2 or more, whose power reaches a count. */
  static int root(int count, int power) {
    int root = 2;
    while (Math.pow(root, power) < count) {
      root++;
    }
    return root;
  }

  /** The least power, from a given one up, to which a base reaches a count. */
  static int power(int count, int base, int least) {
    int power = least;
    while (Math.pow(base, power) < count) {
      power++;
    }
    return power;
  }

  /** Refuses a shape with too many routers, before any is made. */
  static void limitRouters(double routers, Settings settings) {
    if (routers > NetworkOptions.MOST_ROUTERS) {
      throw settings.stop(
          "this shape has more than " + NetworkOptions.MOST_ROUTERS + " routers; use larger ones");
    }
  }

  /** Refuses a shape whose routers would have more links than any switch has ports. */
  static void limitDegree(int links, Settings settings) {
    if (links > MOST_LINKS) {
      throw settings.stop(
          "a router of this shape has " + links + " links, and " + MOST_LINKS + " is the most");
    }
  }
}
