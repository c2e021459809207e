package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Limit;
import dev.switchgen.design.graph.Stages;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Set;

/**
 * A core that runs faster than its ports are rated, with a queue at each output to take what it
 * delivers early.
 *
 * @param depth beats in each output's queue; 0 for none
 */
public record Speedup(CoreRequest request, double factor, int depth) {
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
    Core.Parameter beats =
        new Core.Parameter(
            "OUTPUT_DEPTH", depth, OUTPUT_DEPTH.meaning(), List.of(Limit.of(OUTPUT_DEPTH)));
    Layer fifos =
        new Layer(
            Cell.of("sg_output_fifos"),
            "buffered_core",
            "a FIFO at each output",
            false,
            Set.of(),
            List.of(beats),
            request,
            request);
    return core.inside(
            fifos.around(core),
            QueuePolicy.fifoLatency(depth),
            List.of(request.queues("output FIFOs", request.outputs(), depth)),
            core.sheet())
        .withSpeedup(factor)
        .parameter(beats);
  }
}
