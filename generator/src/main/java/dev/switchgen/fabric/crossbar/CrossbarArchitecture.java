package dev.switchgen.fabric.crossbar;

import dev.switchgen.arbiter.ArbiterPolicy;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.Core;
import dev.switchgen.fabric.CoreRequest;
import dev.switchgen.fabric.Feature;
import dev.switchgen.fabric.Overflow;
import dev.switchgen.fabric.queues.QueuePolicy;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Set;

/** The {@code crossbar} architecture. */
public final class CrossbarArchitecture implements Architecture {
  static final Option<Queues> QUEUES =
      Option.word("queues", Queues.class, "what each input stores")
          .derived("none; fifo with queue_status or overflow = drop");
  static final Option<Integer> DEPTH = QueuePolicy.DEPTH.onlyWith("queues = fifo");
  static final Option<Chosen<ArbiterPolicy>> ARBITER =
      Option.choice(
          "arbiter", ArbiterPolicy.CATALOG, "round_robin", "how an output picks an input");

  @Override
  public String keyword() {
    return "crossbar";
  }

  @Override
  public String summary() {
    return "every input can reach every output in one step";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(QUEUES, DEPTH, ARBITER);
  }

  @Override
  public Set<Feature> supports() {
    return Set.of(Feature.DROPPING, Feature.QUEUE_STATUS, Feature.WHOLE_PACKETS, Feature.ROUTER);
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    boolean needsQueues = request.queueStatus() || request.overflow() == Overflow.DROP;
    return switch (settings.getOr(QUEUES, needsQueues ? Queues.FIFO : Queues.NONE)) {
      case NONE -> {
        if (needsQueues) {
          throw settings.stop(QUEUES, "queue_status and overflow = drop need queues; use fifo");
        }
        yield new ArbitratedCrossbar(request, settings).withoutQueues();
      }
      case FIFO -> new ArbitratedCrossbar(request, settings).withFifos();
    };
  }
}
