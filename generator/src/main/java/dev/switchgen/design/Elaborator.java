package dev.switchgen.design;

import dev.switchgen.spec.Blocks;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Names;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Site;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks drafts and works out their hardware. */
public final class Elaborator {
  private static final int MOST_DESIGNS = 1000;

  private Elaborator() {}

  /** The designs of one file. Throws every mistake found in them or before. */
  public static List<Elaborated> all(List<Draft> drafts, Diagnostics diagnostics) {
    if (drafts.size() > MOST_DESIGNS) {
      Site.of(drafts.get(MOST_DESIGNS), diagnostics)
          .error("a file holds at most " + MOST_DESIGNS + " designs; split it");
      diagnostics.throwIfErrors();
    }
    Set<String> names =
        drafts.stream().map(draft -> draft.spec().name()).collect(Collectors.toUnmodifiableSet());
    Set<String> folders = new HashSet<>();
    List<Elaborated> designs = new ArrayList<>();
    for (Draft draft : drafts) {
      if (!folders.add(draft.spec().name().toLowerCase(Locale.ROOT))) {
        Site.of(draft, diagnostics)
            .error("an earlier design has this name, letter case aside; rename one");
      }
      attempt(draft, names, diagnostics).ifPresent(designs::add);
    }
    diagnostics.throwIfErrors();
    if (designs.size() < drafts.size()) {
      throw new IllegalStateException("a design was dropped without an error");
    }
    return List.copyOf(designs);
  }

  /** One design from the Java DSL. Throws its mistakes. */
  public static Elaborated of(Spec spec) {
    return all(List.of(Draft.of(spec)), new Diagnostics()).get(0);
  }

  private static Optional<Elaborated> attempt(
      Draft draft, Set<String> names, Diagnostics diagnostics) {
    Spec raw = draft.spec();
    Site site = Site.of(draft, diagnostics);
    Names.problem(raw.name()).ifPresent(site::error);
    Optional<DesignKind> found = DesignKind.CATALOG.find(raw.kind());
    if (found.isEmpty()) {
      site.errorAtKey(DesignKind.CATALOG.unknown(raw.kind()));
      return Optional.empty();
    }
    DesignKind kind = found.get();
    Value.Block body = Blocks.checkEntries(kind.keyword(), raw.body(), kind.options(), site);
    try {
      Settings settings = new Settings(body, kind.options(), site);
      Design design = kind.elaborate(raw.name(), settings);
      return Optional.of(
          new Elaborated(
              new Spec(kind.keyword(), raw.name(), body),
              new Spec(kind.keyword(), raw.name(), settings.complete()),
              kind,
              design,
              names));
    } catch (Settings.Stop reported) {
      return Optional.empty();
    }
  }
}
