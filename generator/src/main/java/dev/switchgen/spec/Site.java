package dev.switchgen.spec;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One place in a design's options, at which mistakes can be reported. */
public final class Site {
  private final Draft draft;
  private final Diagnostics diagnostics;
  private final Set<String> refused;
  private final String path;

  private Site(Draft draft, Diagnostics diagnostics, Set<String> refused, String path) {
    this.draft = draft;
    this.diagnostics = diagnostics;
    this.refused = refused;
    this.path = path;
  }

  /** The design as a whole. */
  public static Site of(Draft draft, Diagnostics diagnostics) {
    return new Site(draft, diagnostics, new HashSet<>(draft.broken()), "");
  }

  /** An entry of the block, or an item of the list, that stands here. */
  public Site at(Object key) {
    return new Site(draft, diagnostics, refused, Draft.join(path, key.toString()));
  }

  /** Reports a mistake in the value. */
  public void error(String message) {
    diagnostics.error(fullPath(), position(draft.values()), message);
  }

  /** Reports a mistake in the option's name, or in its being there at all. */
  public void errorAtKey(String message) {
    diagnostics.error(fullPath(), position(draft.keys()), message);
  }

  public void warning(String message) {
    diagnostics.warning(fullPath(), position(draft.values()), message);
  }

  Path folder() {
    return draft.folder();
  }

  /** Notes that what stood here was dropped after an error, so that no second error follows. */
  void refuse() {
    refused.add(path);
  }

  boolean refused() {
    return refused.contains(path);
  }

  private String fullPath() {
    return path.isEmpty() ? draft.spec().name() : Draft.join(draft.spec().name(), path);
  }

  /** An option that was left out is reported at the nearest block that was written. */
  private @Nullable Position position(Map<String, Position> preferred) {
    Position found = preferred.get(path);
    String outer = path;
    while (found == null && !outer.isEmpty()) {
      outer = outer.substring(0, Math.max(0, outer.lastIndexOf('.')));
      found = draft.values().get(outer);
    }
    return found;
  }
}
