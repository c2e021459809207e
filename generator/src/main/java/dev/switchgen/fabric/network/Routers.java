package dev.switchgen.fabric.network;

import dev.switchgen.core.Core;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Net;
import dev.switchgen.fabric.network.Topology.Router;
import java.util.List;
import java.util.function.UnaryOperator;

/** One way to build the routers of a network. */
interface Routers {
  /** The beats that keep a link of so many registers busy. */
  int fullRateDepth(int latency);

  /** Cycles between two endpoints of one router. */
  int latency();

  /** Cycles that each further router adds. */
  int routerCycles();

  /** The same for a link of so many registers. */
  int linkCycles(int latency, int depth);

  /** Those that the top module offers. */
  List<Core.Parameter> parameters();

  /** A router's instance, with what only this kind has. */
  Instance instance(Router router, Net turns, Net yields);

  /** The network's cell with the routers below it, each given the sizes that all share. */
  Cell bind(Cell network, UnaryOperator<Cell> sized);

  List<Memory> memories(int depth);

  /** The network's core, with what it takes over from the routers. */
  Core describe(Core network);
}
