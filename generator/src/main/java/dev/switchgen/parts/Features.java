package dev.switchgen.parts;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.core.Trait;
import dev.switchgen.spec.Settings;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Gives a core the features that it is asked for and lacks, by layers around it. */
public final class Features {
  /** The way in which a feature is provided. */
  public enum Way {
    CORE("the core"),
    QUEUES("queues before the core"),
    COPIERS("copiers before the core");

    private final String label;

    Way(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** How an architecture with these features of its own gets this one alone. */
    public static Way of(Trait feature, Set<Trait> own) {
      return own.contains(feature) ? CORE : feature == Trait.MULTICAST ? COPIERS : QUEUES;
    }
  }

  private Features() {}

  /**
   * The core for a request.
   *
   * @param supports what the architecture has by itself, for a request
   * @param elaborate works out its core
   * @param fabric the block with the options of {@link FrontQueues}; none for a router
   * @param isolated packets must be dropped by output and class
   */
  public static Core provide(
      CoreRequest request,
      Function<CoreRequest, Set<Trait>> supports,
      Function<CoreRequest, Core> elaborate,
      Optional<Settings> fabric,
      boolean isolated) {
    Set<Trait> own = supports.apply(request);
    if (request.networks() > 1 && !own.contains(Trait.SHARES_LINKS)) {
      return new SideBySide(
              request, provide(request.oneNetwork(), supports, elaborate, fabric, isolated))
          .whole();
    }
    boolean weighted = new FrontQueues(request, fabric).weights().isPresent();
    boolean queued =
        weighted
            || (isolated && !own.contains(Trait.ISOLATES_FLOWS))
            || request.features().stream().anyMatch(feature -> Way.of(feature, own) == Way.QUEUES);
    boolean copied = request.multicast() && (queued || !own.contains(Trait.MULTICAST));
    Copies copies = new Copies(request);
    CoreRequest unicast = copied ? copies.inside() : request;
    FrontQueues front = new FrontQueues(unicast, fabric);
    Set<Trait> taken = EnumSet.noneOf(Trait.class);
    if (queued) {
      front.requireSize();
      taken.addAll(QueuePolicy.FEATURES);
      if (own.contains(Trait.PRIORITIES) && !weighted) {
        taken.remove(Trait.PRIORITIES);
      }
    } else {
      front.decline();
    }
    CoreRequest inside = unicast.without(taken, 0);
    Core bare = elaborate.apply(inside);
    Core middle = queued ? front.around(bare, inside) : bare;
    Core whole = copied ? copies.around(middle) : middle;
    List<List<String>> rows = new ArrayList<>();
    for (Trait feature : request.features()) {
      if (feature == Trait.MULTICAST ? copied : queued) {
        rows.add(
            feature == Trait.MULTICAST
                ? row(feature, Way.COPIERS, middle, whole)
                : row(feature, Way.QUEUES, bare, middle));
      } else {
        rows.add(List.of(feature.label(), Way.CORE.label(), "included in the core's"));
      }
    }
    return rows.isEmpty()
        ? whole
        : whole.inside(
            whole.cell(),
            0,
            List.of(),
            whole
                .sheet()
                .table(
                    "Features",
                    List.of("Feature", "Provided by", "Their latency and memory"),
                    rows));
  }

  private static List<String> row(Trait feature, Way way, Core inner, Core outer) {
    return List.of(
        feature.label(),
        way.label(),
        "%d cycles and %d bits"
            .formatted(outer.latency() - inner.latency(), outer.memoryBits() - inner.memoryBits()));
  }
}
