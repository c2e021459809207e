package dev.switchgen.fabric.network;

import dev.switchgen.fabric.network.Topology.Link;

/** The ways of numbering virtual channels along a path. */
final class Rules {
  /** The channel rises with every hop. With one for each hop, any paths are free of deadlock. */
  static final Turns.Rule EVERY_HOP = (in, channel, out) -> channel + 1;

  /**
   * The channel rises only where a path breaks a fixed order of all links: by tier, and within a
   * tier first those to higher routers, rising, then those to lower ones, falling.
   */
  static final Turns.Rule OUT_OF_ORDER =
      (in, channel, out) -> inOrder(in, out) ? channel : channel + 1;

  /** In a torus: channel 1 from the link that closes a ring to the end of that dimension. */
  static final Turns.Rule DATELINE =
      new Turns.Rule() {
        @Override
        public int first(Link out) {
          return out.wraps() ? 1 : 0;
        }

        @Override
        public int next(Link in, int channel, Link out) {
          return in.tier() == out.tier() ? Math.max(channel, first(out)) : first(out);
        }
      };

  /** A packet that travels east may not turn in an even column. */
  static Turns.Rule oddEven(Ports ports) {
    return (in, channel, out) ->
        in.tier() == 0
                && in.to() > in.from()
                && out.tier() != 0
                && ports.routers().get(in.to()).column() % 2 == 0
            ? Turns.FORBIDDEN
            : 0;
  }

  private Rules() {}

  private static boolean inOrder(Link in, Link out) {
    return in.tier() == out.tier()
        ? in.to() > in.from() || out.to() < out.from()
        : in.tier() < out.tier();
  }
}
