package dev.switchgen.explore;

import dev.switchgen.lang.Descriptions;
import dev.switchgen.lang.Source;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Value;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The architectures that are worth trying for a fabric whose description names none. */
final class Shortlist {
  private static final String KEY = "architecture";
  private static final int ANY = Integer.MAX_VALUE;

  /** An architecture, and the port counts at which it has a chance. */
  private record Entry(String text, int fewest, int most) {}

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry("crossbar", 1, 256),
          new Entry("crossbar { queues = fifo; }", 1, 256),
          new Entry("crossbar { queues = voq; }", 2, 32),
          new Entry("crossbar { queues = shared_voq; }", 5, 64),
          new Entry("output_queued", 2, 16),
          new Entry("buffered_crossbar", 2, 16),
          new Entry("shared_memory", 2, 16),
          new Entry("clos", 9, 256),
          new Entry("hi_rise", 9, 256),
          new Entry("tiled", 9, 256),
          new Entry("folded_clos", 9, ANY),
          new Entry("flattened_butterfly", 9, ANY),
          new Entry("mesh", 33, ANY));

  private Shortlist() {}

  /** The draft with {@code architecture = any(...)} added, unless it has an architecture. */
  static Draft offerTo(Draft draft) {
    Spec spec = draft.spec();
    if (spec.body().entries().containsKey(KEY)) {
      return draft;
    }
    long ports =
        Stream.of("ports", "inputs", "outputs")
            .map(spec.body().entries()::get)
            .mapToLong(value -> value instanceof Value.Int count ? count.value() : 1)
            .reduce(1, Math::max);
    String alternatives =
        ENTRIES.stream()
            .filter(entry -> entry.fewest <= ports && Math.min(ports, ANY) <= entry.most)
            .map(Entry::text)
            .collect(Collectors.joining(", "));
    Source text = Source.of("shortlist", "fabric a { " + KEY + " = any(" + alternatives + "); }");
    Value any = Descriptions.parse(text, new Diagnostics()).get(0).spec().body().entries().get(KEY);
    return draft.withSpec(
        new Spec(spec.kind(), spec.name(), spec.body().with(KEY, Objects.requireNonNull(any))));
  }
}
