package dev.switchgen.fabric.network;

import java.util.List;

/**
 * A network's paths, checked: every endpoint reaches every other, and nothing can deadlock.
 *
 * @param tables one for each mask of a router's entries
 * @param turns on as many classes of channels as the routing needs
 * @param firstClasses how many of those belong to the first phase, the first order or the escape
 * @param vcs the channels of a link in one virtual network
 */
record NetworkRoutes(
    Ports ports,
    Routing routing,
    List<Tables> tables,
    Turns turns,
    int firstClasses,
    int vcs,
    boolean escapes,
    boolean writable) {
  Tables shortest() {
    return tables.get(0);
  }

  /** The class of one of a network's channels. */
  int classOf(int channel) {
    return escapes ? Math.min(channel, firstClasses) : channel % turns.vcs();
  }
}
