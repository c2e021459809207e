package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;

/**
 * A core that runs faster than its ports are rated, with a queue at each output to take what it
 * delivers early.
 *
 * @param depth beats in each output's queue; 0 for none
 */
public record Speedup(CoreRequest request, double factor, int depth) {
  private static final Slot INNER = Core.SLOT.twin("sg_inner_core");

  public static final Option<Double> SPEEDUP =
      Option.decimal(
              "speedup",
              1,
              16,
              "rates each port at one beat in this many cycles, and adds output queues")
          .orElse(1.0);
  public static final Option<Integer> OUTPUT_DEPTH =
      Option.depth("output_depth", 2, QueuePolicy.MOST_BEATS, "beats in each output's queue")
          .orElse(256)
          .onlyWith("a speedup above 1, or output_weights");

  /** What the wrapper's template is given. */
  public record Wrapper(
      List<Core.Parameter> parameters, boolean prio, boolean room, boolean drop, int classes) {}

  /** Reads {@link #SPEEDUP}, or an option made from it, and {@link #OUTPUT_DEPTH}. */
  public static Speedup read(CoreRequest request, Settings settings, Option<Double> option) {
    double factor = settings.get(option);
    return new Speedup(request, factor, factor > 1 ? settings.get(OUTPUT_DEPTH) : 0);
  }

  /** The same for a core that has output queues of its own. */
  public Speedup withoutQueues() {
    return new Speedup(request, factor, 0);
  }

  /** Ends a core's diagram. */
  public Wiring outputs(Stages stages) {
    if (depth > 0) {
      stages.each(request.outputs(), "FIFO " + depth, Role.MEMORY);
    }
    return stages.outputs(request.outputs());
  }

  /** The core with its output queues. */
  public Core around(Core core) {
    if (depth == 0) {
      return factor > 1 ? core.withSpeedup(factor) : core;
    }
    Wrapper model =
        new Wrapper(
            core.parameters(),
            core.has(Trait.PRIORITIES),
            core.has(Trait.QUEUE_STATUS),
            core.has(Trait.DROPS),
            request.priorities());
    return core.inside(
            Cell.of("sg_output_buffered", model).bind(INNER, core.cell().named("inner_core")),
            QueuePolicy.fifoLatency(depth),
            (request.payloadBits() + 1L) * depth * request.outputs(),
            core.sheet())
        .withSpeedup(factor)
        .parameter(OUTPUT_DEPTH, depth, OUTPUT_DEPTH.meaning());
  }
}
