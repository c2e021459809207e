package dev.switchgen.fabric.network;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;

/** Says by which links a router sends packets towards another. */
@FunctionalInterface
interface Guide {
  /** Every link on a shortest path. */
  Guide ALL =
      (ports, router, target, distances) ->
          ports.where(router, link -> distances[link.to()] < distances[router]);

  /** The first of those, which gives dimension order. */
  Guide FIRST = ALL.keeping(links -> links.nextSetBit(0));

  /** The same from the last dimension. */
  Guide LAST = ALL.keeping(links -> links.length() - 1);

  /**
   * Chiu, "The odd-even turn model for adaptive routing", 2000. The first dimension runs east.
   * {@link Rules#oddEven} forbids the turns that depend on where a packet came from.
   */
  Guide ODD_EVEN =
      (ports, router, target, distances) -> {
        int column = ports.routers().get(router).column();
        int goal = ports.routers().get(target).column();
        BitSet links = ALL.links(ports, router, target, distances);
        if (links.cardinality() == 2 && goal == column + 1 && goal % 2 == 0) {
          links.clear(links.nextSetBit(0));
        } else if (links.cardinality() == 2 && goal < column && column % 2 == 1) {
          links.clear(links.length() - 1);
        }
        return links;
      };

  /**
   * Kim's CLOS AD. A detour stays below the common ancestor: it keeps off the dimensions above the
   * first that differs.
   */
  Guide DETOURS =
      (ports, router, target, distances) -> {
        int direct = FIRST.links(ports, router, target, distances).nextSetBit(0);
        return ports.where(
            router,
            link ->
                direct >= 0
                    && !link.equals(ports.link(router, direct))
                    && link.tier() >= ports.link(router, direct).tier());
      };

  /**
   * The router's ports; none at the target.
   *
   * @param distances the links on a shortest path from each router to the target
   */
  BitSet links(Ports ports, int router, int target, int[] distances);

  /** With only one of its links for each target, picked by a hash. */
  default Guide single() {
    return (ports, router, target, distances) ->
        keeping(
                links ->
                    links.stream()
                        .skip(
                            new SplittableRandom(((long) router << Integer.SIZE) + target)
                                .nextInt(links.cardinality()))
                        .findFirst()
                        .orElseThrow())
            .links(ports, router, target, distances);
  }

  private Guide keeping(ToIntFunction<BitSet> which) {
    return (ports, router, target, distances) -> {
      BitSet links = links(ports, router, target, distances);
      BitSet kept = new BitSet();
      if (!links.isEmpty()) {
        kept.set(which.applyAsInt(links));
      }
      return kept;
    };
  }
}
