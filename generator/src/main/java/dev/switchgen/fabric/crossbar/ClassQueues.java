package dev.switchgen.fabric.crossbar;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Memory;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.parts.Speedup;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import java.util.List;
import java.util.Optional;

/**
 * A queue for each class at each output, in place of the one that a speedup brings.
 *
 * @param weights of each class, lowest first; 0 for a strict one
 * @param depth beats in each queue
 */
record ClassQueues(CoreRequest request, List<Integer> weights, int depth) {
  static final Option<List<Integer>> WEIGHTS =
      Option.list(
              "output_weights",
              new Types.Whole(0, 255),
              "adds an output queue for each class, lowest first: its packets in a round, or 0 for"
                  + " strict priority")
          .derived("no such queues")
          .onlyWith("priorities above 1");

  /** Reads {@link #WEIGHTS}, and {@link Speedup#OUTPUT_DEPTH} if that is set. */
  static Optional<ClassQueues> read(CoreRequest request, Settings settings) {
    if (request.priorities() == 1) {
      return Optional.empty();
    }
    return settings.find(WEIGHTS).map(weights -> checked(request, settings, weights));
  }

  private static ClassQueues checked(
      CoreRequest request, Settings settings, List<Integer> weights) {
    if (weights.size() != request.priorities()) {
      throw settings.stop(
          WEIGHTS, "give one weight for each of the %d priorities", request.priorities());
    }
    return new ClassQueues(request, weights, settings.get(Speedup.OUTPUT_DEPTH));
  }

  /** The cell {@code sg_voq_switch} with these queues. */
  Cell configure(Cell core) {
    return core.withFields("OUTPUT_WEIGHTS", Byte.SIZE, weights);
  }

  int latency() {
    return QueuePolicy.fifoLatency(depth);
  }

  Memory memory() {
    return request.queues("output queues", (long) weights.size() * request.outputs(), depth);
  }

  Core declare(Core core) {
    return core.parameter(
        Speedup.OUTPUT_DEPTH, depth, "beats that an output stores for each class");
  }

  /** For the diagram. */
  String label() {
    return weights.size() + " FIFOs × " + depth;
  }

  /** For the datasheet. */
  String promise() {
    return "An output serves its classes, lowest first, with the weights "
        + weights
        + " in packets; a class of weight 0 goes before the others. A class whose queue there is"
        + " half full is paused at the inputs.";
  }
}
