package dev.switchgen.explore;

import java.util.Locale;

/** Work that needs nothing from other work, and so can run anywhere. */
record Job(Candidate candidate, Stage stage) {
  enum Stage {
    SYNTHESIS,
    SIMULATION
  }

  @Override
  public String toString() {
    return stage.name().toLowerCase(Locale.ROOT) + " of " + candidate.label();
  }
}
