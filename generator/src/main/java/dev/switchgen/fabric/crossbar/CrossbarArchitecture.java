package dev.switchgen.fabric.crossbar;

import dev.switchgen.arbiter.ArbiterPolicy;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Copies;
import dev.switchgen.parts.Matching;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.parts.Speedup;
import dev.switchgen.parts.VirtualQueues;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The {@code crossbar} architecture. */
public final class CrossbarArchitecture implements Architecture {
  static final Option<Queues> QUEUES =
      Option.word("queues", Queues.class, "what each input stores")
          .derived("none; voq with a scheduler, priorities, queue_status or overflow = drop");
  static final Option<Integer> DEPTH =
      QueuePolicy.DEPTH.onlyWith("queues = fifo, voq or shared_voq");
  static final Option<Chosen<ArbiterPolicy>> ARBITER =
      Option.choice("arbiter", ArbiterPolicy.CATALOG, "round_robin", "how an output picks an input")
          .onlyWith("queues = none or fifo");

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
    return List.of(
        QUEUES,
        DEPTH,
        ARBITER,
        Matching.SCHEDULER,
        Matching.PATIENCE,
        VirtualQueues.RESERVED,
        VirtualQueues.LIMIT,
        Speedup.SPEEDUP,
        Speedup.OUTPUT_DEPTH,
        ClassQueues.WEIGHTS);
  }

  @Override
  public Set<Trait> supports() {
    return QueuePolicy.MULTICAST_FEATURES;
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    Optional<ClassQueues> classes = ClassQueues.read(request, settings);
    Speedup rated = Speedup.read(request, settings, Speedup.SPEEDUP);
    Speedup speedup = classes.isPresent() ? rated.withoutQueues() : rated;
    return speedup.around(
        request.multicast() && request.drops()
            ? Copies.around(core(Copies.unicast(request), settings, speedup, classes), request)
            : core(request, settings, speedup, classes));
  }

  private static Core core(
      CoreRequest request, Settings settings, Speedup speedup, Optional<ClassQueues> classes) {
    return switch (queues(request, settings)) {
      case NONE -> new ArbitratedCrossbar(request, settings, speedup).withoutQueues();
      case FIFO -> new ArbitratedCrossbar(request, settings, speedup).withFifos();
      case VOQ -> ScheduledCrossbar.of(request, settings, false, speedup, classes);
      case SHARED_VOQ -> ScheduledCrossbar.of(request, settings, true, speedup, classes);
    };
  }

  private static Queues queues(CoreRequest request, Settings settings) {
    boolean classes = request.priorities() > 1;
    boolean needsAny = request.queueStatus() || request.drops();
    boolean virtual = classes || needsAny || settings.isSet(Matching.SCHEDULER);
    Queues queues = settings.getOr(QUEUES, virtual ? Queues.VOQ : Queues.NONE);
    if (classes && (queues == Queues.NONE || queues == Queues.FIFO)) {
      throw settings.stop(QUEUES, "priorities need a queue for each class; use voq or shared_voq");
    }
    if (needsAny && queues == Queues.NONE) {
      throw settings.stop(
          QUEUES,
          "%s needs queues; use fifo, voq or shared_voq",
          request.queueStatus() ? "queue_status" : "overflow = drop");
    }
    return queues;
  }
}
