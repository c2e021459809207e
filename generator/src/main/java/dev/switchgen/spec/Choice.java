package dev.switchgen.spec;

import java.util.List;

/** One of several alternatives that a word selects: an architecture, a scheduler, a design kind. */
public interface Choice {
  /** The word, as written in the language. */
  String keyword();

  /** What it is, in one line without a full stop. */
  String summary();

  /** The options of its block. */
  default List<Option<?>> options() {
    return List.of();
  }
}
