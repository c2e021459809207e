package dev.switchgen.fabric.clos;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Limit;
import dev.switchgen.design.Memory;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Patience;
import dev.switchgen.parts.Speedup;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Set;

/** The {@code scoc} architecture. */
public final class ScocArchitecture implements Architecture {
  private static final int LATENCY = 12;
  private static final int USUAL_GROUP = 4;
  private static final int MOST_GROUP = 16;

  /** An output's buffer holds this many beats more than a slot. */
  private static final int SPARE_BEATS = 12;

  static final Option<Integer> GROUP_SIZE =
      Option.integer(
              "group_size", 2, MOST_GROUP, "ports in a group, which is also the middle switches")
          .derived(Integer.toString(USUAL_GROUP));
  static final Option<Integer> PACKETS =
      Option.depth("packets", 4, 64, "packets that an input holds, each in a slot").orElse(16);
  static final Option<Integer> DEPTH =
      Option.depth("depth", 4, 4096, "beats in a slot, a power of two; longer packets stream")
          .orElse(16);
  static final Option<Integer> TRANSFERS =
      Option.integer(
              "transfers",
              1,
              MOST_GROUP,
              "packets that an input sends at once, each from a copy of its memory")
          .orElse(1);
  static final Option<Boolean> FAKE_REQUESTS =
      Option.flag("fake_requests", true, "a busy input still requests for its oldest packet");
  static final Option<Boolean> WEIGHTAGE =
      Option.flag("weightage", true, "a group's turn at an output has a grant for each input");
  static final Option<Boolean> ROTATE_ROUTES =
      Option.flag("rotate_routes", true, "a refused output offers each free route in turn");

  @Override
  public String keyword() {
    return "scoc";
  }

  @Override
  public String summary() {
    return "a bufferless Clos network with a pipelined scheduler, about as fair as a crossbar";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        GROUP_SIZE,
        Speedup.SPEEDUP,
        Speedup.OUTPUT_DEPTH,
        PACKETS,
        DEPTH,
        TRANSFERS,
        FAKE_REQUESTS,
        WEIGHTAGE,
        ROTATE_ROUTES,
        Patience.OPTION);
  }

  @Override
  public Set<Trait> supports() {
    return Set.of(Trait.QUEUE_STATUS);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    int size = ThreeStages.radix(request, settings, GROUP_SIZE, USUAL_GROUP, 2, MOST_GROUP);
    int packets = settings.get(PACKETS);
    int depth = settings.get(DEPTH);
    if (Integer.bitCount(depth) != 1) {
      int below = Integer.highestOneBit(depth);
      settings.error(
          DEPTH, "depth %d is not a power of two; try %d or %d", depth, below, 2 * below);
    }
    int transfers = settings.get(TRANSFERS);
    if (transfers > size) {
      throw settings.stop(
          TRANSFERS, "a group has only %d routes for %d transfers; try %d", size, transfers, size);
    }
    Patience patience = Patience.read(request, settings, Patience.OPTION);
    ThreeStages stages = ThreeStages.of(request, size, size, transfers);
    SwitchList switches = SwitchList.of(stages, 1);
    Cell cell =
        switches
            .configure(Cell.of("sg_scoc"))
            .with("SIZE", size)
            .with("TRANSFERS", transfers)
            .with("FAKE", settings.get(FAKE_REQUESTS))
            .with("WEIGHTAGE", settings.get(WEIGHTAGE))
            .with("ROTATE", settings.get(ROTATE_ROUTES))
            .with("PATIENCE", patience.cycles())
            .with("STATUS", request.queueStatus());
    Datasheet sheet =
        stages
            .sheet("A bufferless Clos network with a pipelined, time-sliced scheduler.", switches)
            .promise(
                "A group starts one packet in a cycle at most, a route one in "
                    + size
                    + " cycles and an output one in 4, so shorter packets waste time.")
            .promise("A packet asks for its output once four of its beats, or all, have arrived.")
            .promise("An input stops when all its " + packets + " slots hold a packet.")
            .promise(patience.promise());
    if (request.queueStatus()) {
      sheet =
          sheet.promise(
              "While a bit of `queue_room` is high, and in the cycle after, a packet of up to "
                  + depth
                  + " beats may begin for that output and will not stop the input.");
    }
    List<Memory> memories =
        List.of(
            request
                .queues("input slots", (long) request.inputs() * transfers, (long) packets * depth)
                .wider(-1),
            request.queues("output FIFOs", request.outputs(), depth + SPARE_BEATS));
    Core core =
        Core.of(cell, LATENCY, memories, sheet)
            .parameter(PACKETS, packets, "slots at each input")
            .parameter(DEPTH, depth, "beats in a slot", Limit.POWER_OF_TWO)
            .with(Trait.QUEUE_STATUS)
            .with(Trait.COUPLES_OUTPUTS);
    return Speedup.read(request, settings, Speedup.SPEEDUP).around(patience.declare(core));
  }
}
