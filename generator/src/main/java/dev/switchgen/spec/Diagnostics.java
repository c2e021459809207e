package dev.switchgen.spec;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the mistakes of one run, so that they are reported together. */
public final class Diagnostics {
  private static final int MOST_ERRORS = 100;
  private static final Comparator<Position> IN_TEXT_ORDER =
      Comparator.comparing(Position::file)
          .thenComparingInt(Position::line)
          .thenComparingInt(Position::column);

  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private final Set<Diagnostic> kinds = new HashSet<>();
  private int errors;

  /** Records an error. Past a hundred of them, gives up by throwing them. */
  public void error(String path, @Nullable Position position, String message) {
    if (add(new Diagnostic(true, path, position, message)) && ++errors >= MOST_ERRORS) {
      found.add(new Diagnostic(true, "", null, "stopping after " + MOST_ERRORS + " errors"));
      throwIfErrors();
    }
  }

  public void warning(String path, @Nullable Position position, String message) {
    add(new Diagnostic(false, path, position, message));
  }

  public int errorCount() {
    return errors;
  }

  /** Everything found, in the order of the text. */
  public List<Diagnostic> all() {
    List<Diagnostic> sorted = new ArrayList<>(found);
    sorted.sort(Comparator.comparing(Diagnostic::position, Comparator.nullsLast(IN_TEXT_ORDER)));
    return List.copyOf(sorted);
  }

  public void throwIfErrors() {
    if (errors > 0) {
      throw new DescriptionException(all());
    }
  }

  /** What one place in the text does wrong for each number of a range is said once. */
  private boolean add(Diagnostic said) {
    String kind = said.message().replaceAll("\\d+", "");
    return (said.position() == null
            || kinds.add(new Diagnostic(said.error(), "", said.position(), kind)))
        && found.add(said);
  }
}
