package dev.switchgen.fabric.network;

import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import dev.switchgen.fabric.network.Topology.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The wires of the links, with the further registers and the bypasses on them. */
final class LinkWiring {
  private static final Width VCS = Width.named("VCS", 0);
  private static final Width FLIT_W = Width.named("FLIT_W", 0);
  private static final Width LINK_W = Width.named("LINK_W", 0);

  /** A link at one place on its way. */
  record Point(Net link, Net credit) {}

  private final Section section = Section.of("The links.");
  private final Map<Link, Point> starts = new HashMap<>();
  private final Map<Link, Point> ends = new HashMap<>();
  private final Map<Link, Net> yields = new HashMap<>();
  private final Topology topology;

  LinkWiring(Lanes lanes, int depth, int lag) {
    topology = lanes.routes().ports().topology();
    Map<Link, List<Net>> credits = new HashMap<>();
    for (Link link : topology.graph().edgeSet()) {
      starts.put(link, point(topology.wired(link) ? name(link) : "unused_" + name(link)));
    }
    for (Link link : topology.links()) {
      Point at = start(link);
      if (lanes.bypasses().channels() > 0) {
        // The bypasses' own channels end on the way.
        Point through = point(name(link) + "_through");
        section.assign(
            through.link(),
            Net.join(
                List.of(
                    Net.constant(lanes.bypasses().channels(), 0),
                    at.link().slice(Width.ZERO, FLIT_W.plus(Width.of(2))))));
        section.assign(section.scalar("unused_" + name(link)), at.link().any());
        credits.computeIfAbsent(link, none -> new ArrayList<>()).add(through.credit());
        at = through;
      }
      int passed = 0;
      List<Bypasses.Tap> taps = lanes.bypasses().taps(link);
      for (int n = 0; n < taps.size(); n++) {
        Bypasses.Tap tap = taps.get(n);
        String name = name(link) + "_bypass" + n;
        Net freed = section.vector(name + "_freed", VCS);
        credits.computeIfAbsent(tap.first(), none -> new ArrayList<>()).add(freed);
        yields.putIfAbsent(link, Net.of(name + "_yield"));
        Instance bypass =
            Instance.of("sg_bypass", "u_" + name)
                .set("HEAD_W", Width.named("HEAD_W", 0))
                .set("PAYLOAD_W", Width.named("PAYLOAD_W", 0))
                .set("DEPTH", depth)
                .set("LAG", lag)
                .set("TAPPED", tap.tapped())
                .set("ADDED", tap.added())
                .set("CYCLES", tap.cycles());
        at = through(delayed(at, name + "_way", tap.at() - passed), bypass, name);
        bypass
            .connect("first_i", start(tap.first()).link())
            .connect("first_credit_o", freed)
            .connect("yield_o", section.scalar(name + "_yield"))
            .connect(
                "yield_i",
                n + 1 < taps.size()
                    ? Net.of(name(link) + "_bypass" + (n + 1) + "_yield")
                    : Net.constant(1, 0));
        passed = tap.at();
      }
      ends.put(link, delayed(at, name(link) + "_end", topology.latency(link) - 1 - passed));
    }
    for (Link link : topology.graph().edgeSet()) {
      credits.getOrDefault(link, List.of()).stream()
          .reduce(Net::or)
          .ifPresent(all -> section.assign(start(link).credit(), all));
    }
  }

  Section section() {
    return section;
  }

  /** What the sender connects to. */
  Point sent(Link link) {
    return topology.wired(link) ? start(link) : new Point(start(link).link(), zeros(VCS));
  }

  /** What the receiver connects to. */
  Point received(Link link) {
    return ends.getOrDefault(link, new Point(zeros(LINK_W), start(link).credit()));
  }

  /** Asks the sender to leave the link free. */
  Net yields(Link link) {
    return yields.getOrDefault(link, Net.constant(1, 0));
  }

  private Point start(Link link) {
    return Objects.requireNonNull(starts.get(link));
  }

  private Point delayed(Point from, String name, int cycles) {
    return cycles == 0
        ? from
        : through(
            from,
            Instance.of("sg_link", "u_" + name).set("FLIT_W", FLIT_W).set("CYCLES", cycles),
            name);
  }

  private Point through(Point from, Instance stage, String name) {
    Point to = point(name);
    section
        .add(stage)
        .set("VCS", VCS)
        .connect("clk_i", "clk_i")
        .connect("rst_i", "rst_i")
        .connect("link_i", from.link())
        .connect("credit_o", from.credit())
        .connect("link_o", to.link())
        .connect("credit_i", to.credit());
    return to;
  }

  private Point point(String name) {
    return new Point(section.vector(name, LINK_W), section.vector(name + "_credit", VCS));
  }

  private String name(Link link) {
    return name(topology, link);
  }

  /** The wire at a link's start. */
  static String name(Topology topology, Link link) {
    boolean parallel = topology.graph().getAllEdges(link.from(), link.to()).size() > 1;
    return "r%d_to_r%d%s".formatted(link.from(), link.to(), parallel ? "_" + link.cable() : "");
  }

  private static Net zeros(Width bits) {
    return Net.constant(1, 0).repeated(bits);
  }
}
