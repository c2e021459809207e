package dev.switchgen.fabric.network;

import dev.switchgen.core.Core;
import java.util.List;

/** What the network's template is given. Masks are in hexadecimal. */
public record NetworkModel(
    int inputs,
    int outputs,
    int nodeBits,
    int vcs,
    int latency,
    int depth,
    List<Core.Parameter> parameters,
    List<Node> routers,
    List<Wire> links) {

  /** One router; with {@code prio}, its switch reads the class. */
  public record Node(
      int number,
      int module,
      boolean prio,
      int first,
      int endpoints,
      int channels,
      int ports,
      int maskBits,
      List<Entry> table,
      List<String> turns) {}

  /** One range of a router's table. */
  public record Entry(int last, String mask) {}

  /** One direction of a link, by the first router port of its channels at each end. */
  public record Wire(int from, int fromPort, int to, int toPort) {}
}
