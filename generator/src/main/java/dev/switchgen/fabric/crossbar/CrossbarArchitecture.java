package dev.switchgen.fabric.crossbar;

import dev.switchgen.arbiter.ArbiterPolicy;
import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Matching;
import dev.switchgen.parts.QueuePolicy;
import dev.switchgen.parts.Speedup;
import dev.switchgen.parts.VirtualQueues;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The {@code crossbar} architecture. */
public final class CrossbarArchitecture implements Architecture {
  static final Option<Queues> QUEUES =
      Option.word("queues", Queues.class, "what each input stores")
          .derived(
              "none; voq with a scheduler or, unless arbiter is set, with priorities, queue_status or dropping");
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
    return Set.copyOf(Trait.FEATURES);
  }

  /** An input's one memory takes one copy at a time, so a crossbar that drops needs the copier. */
  @Override
  public Set<Trait> supports(CoreRequest request, Settings settings) {
    return switch (settings.isSet(QUEUES)
        ? settings.peek(QUEUES)
        : usualQueues(request, settings)) {
      case NONE -> Set.of(Trait.MULTICAST);
      case FIFO ->
          request.drops()
              ? Set.of(Trait.DROPS, Trait.QUEUE_STATUS)
              : Set.of(Trait.MULTICAST, Trait.DROPS, Trait.QUEUE_STATUS);
      case VOQ, SHARED_VOQ ->
          new QueuePolicy(request)
              .features(
                  settings,
                  VirtualQueues.sizes(DEPTH),
                  !request.drops() && !settings.isSet(ClassQueues.WEIGHTS));
    };
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    Optional<ClassQueues> classes = ClassQueues.read(request, settings);
    Speedup rated = Speedup.read(request, settings, Speedup.SPEEDUP);
    Speedup speedup = classes.isPresent() ? rated.withoutQueues() : rated;
    return speedup.around(core(request, settings, speedup, classes));
  }

  private static Core core(
      CoreRequest request, Settings settings, Speedup speedup, Optional<ClassQueues> classes) {
    return switch (settings.getOr(QUEUES, usualQueues(request, settings))) {
      case NONE -> new ArbitratedCrossbar(request, settings, speedup).withoutQueues();
      case FIFO -> new ArbitratedCrossbar(request, settings, speedup).withFifos();
      case VOQ -> ScheduledCrossbar.of(request, settings, false, speedup, classes);
      case SHARED_VOQ -> ScheduledCrossbar.of(request, settings, true, speedup, classes);
    };
  }

  private static Queues usualQueues(CoreRequest request, Settings settings) {
    boolean queued = !Collections.disjoint(request.features(), QueuePolicy.FEATURES);
    return settings.isSet(Matching.SCHEDULER) || (queued && !settings.isSet(ARBITER))
        ? Queues.VOQ
        : Queues.NONE;
  }
}
