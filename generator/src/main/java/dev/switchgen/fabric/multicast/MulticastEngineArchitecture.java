package dev.switchgen.fabric.multicast;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Optimize;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Memory;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.DeadlockProof;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import java.util.List;
import java.util.Set;

/** The {@code multicast_engine} architecture. */
public final class MulticastEngineArchitecture implements Architecture {
  private static final int SWITCH_LATENCY = 2;

  /** The cell's code for an arbiter that evaluates every request in each cycle. */
  private static final int ALL_REQUESTS = 0;

  /** A lone queue that never splits a packet only has to pass it on at full rate. */
  private static final int PASSING_DEPTH = 2;

  static final Option<Integer> DEPTH =
      Option.depth("depth", 1, QueuePolicy.MOST_BEATS, "beats in each input's FIFO").orElse(32);
  static final Option<Integer> WAITING_QUEUES =
      Option.integer(
              "waiting_queues", 1, 16, "packets of an input that can wait for different outputs")
          .orElse(1);
  static final Option<Integer> WAITING_DEPTH =
      Option.depth(
              "waiting_depth",
              2,
              QueuePolicy.MOST_BEATS,
              "beats in each waiting queue; a longer packet cannot be passed")
          .derived("64, or 2 with framing = cell")
          .onlyWith("2 or more waiting_queues and split = false");
  static final Option<Boolean> SPLIT =
      Option.flag(
          "split",
          false,
          "send a packet to its free outputs now and to the others later; needs `max_packet`");
  static final Option<Integer> GRANTS_PER_CYCLE =
      Option.integer(
              "grants_per_cycle",
              1,
              8,
              "requests that the arbiter evaluates in a cycle, one after the other")
          .derived("all, side by side; 1 with optimize = area");

  @Override
  public String keyword() {
    return "multicast_engine";
  }

  @Override
  public String summary() {
    return "a multicast crossbar with one central arbiter that gives out sets of outputs";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DEPTH, WAITING_QUEUES, WAITING_DEPTH, SPLIT, GRANTS_PER_CYCLE);
  }

  @Override
  public Set<Trait> supports() {
    return Set.of(Trait.MULTICAST);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    int depth = settings.get(DEPTH);
    int queues = settings.get(WAITING_QUEUES);
    boolean split = settings.get(SPLIT) && request.multicast();
    boolean frugal =
        request.optimize() == Optimize.AREA && settings.find(GRANTS_PER_CYCLE).isEmpty();
    int grants =
        frugal
            ? settings.getOr(GRANTS_PER_CYCLE, 1)
            : settings.find(GRANTS_PER_CYCLE).orElse(ALL_REQUESTS);
    if (settings.get(SPLIT) && !split) {
      settings.warning(
          SPLIT,
          "split has no effect: it needs multicast = true, without priorities, dropping or queue_status");
    }
    int usable = Math.min(request.inputs(), request.outputs());
    if (grants > usable) {
      settings.error(GRANTS_PER_CYCLE, "more grants than ports; use at most %d", usable);
    }
    int queueDepth = PASSING_DEPTH;
    if (split) {
      queueDepth = request.maxPacket().orElse(1) + 1;
    } else if (queues > 1) {
      queueDepth = settings.getOr(WAITING_DEPTH, request.cells() ? 2 : 64);
    }
    Cell cell =
        Cell.of("sg_multicast_engine")
            .with("MULTICAST", request.multicast())
            .with("QUEUES", queues)
            .with("QUEUE_DEPTH", queueDepth)
            .with("SPLIT", split)
            .with("GRANTS", grants);
    List<Memory> memories =
        List.of(
            request.queues("input FIFOs", request.inputs(), depth).wider(request.destBits()),
            request.queues("waiting queues", (long) request.inputs() * queues, queueDepth));
    Cell small =
        cell.with("DEPTH", 1)
            .with("QUEUES", Math.min(2, queues))
            .with("QUEUE_DEPTH", PASSING_DEPTH)
            .with("GRANTS", Math.min(2, grants));
    Core core =
        Core.of(
                cell,
                QueuePolicy.fifoLatency(depth)
                    + QueuePolicy.fifoLatency(queueDepth)
                    + SWITCH_LATENCY,
                memories,
                sheet(request, depth, queues, split))
            .parameter(DEPTH, depth, DEPTH.meaning())
            .with(Trait.REGULAR)
            .with(Trait.OPTIMIZED, frugal)
            .with(Trait.COUPLES_OUTPUTS)
            .with(Trait.WHOLE_PACKETS, split);
    return request.multicast() ? core.proving(new DeadlockProof(small, false)) : core;
  }

  private static Datasheet sheet(CoreRequest request, int depth, int queues, boolean split) {
    Wiring wiring =
        Stages.inputs(request.inputs())
            .each("FIFO " + depth, Role.MEMORY)
            .holding("gen_input[#].u_fifo")
            .each(Spelling.count(queues, "queue"), Role.MEMORY)
            .holding("gen_input[#]")
            .one("crossbar", Role.SWITCH)
            .controlledBy("central\narbiter")
            .outputs(request.outputs());
    return Datasheet.of("A multicast crossbar with a central arbiter.", wiring)
        .promise(
            split
                ? "A packet is sent in rounds, each to those of its outputs that are free."
                : "A packet gets all its outputs at once, or none.")
        .promise("The outputs of one grant take each beat together, at the pace of the slowest.")
        .promise("Inputs take turns to have their outputs kept free for them, so none starves.");
  }
}
