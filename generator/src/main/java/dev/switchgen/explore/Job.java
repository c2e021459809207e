package dev.switchgen.explore;

import dev.switchgen.spec.Spelling;

/** Work that needs nothing from other work, and so can run anywhere. */
record Job(Candidate candidate, Stage stage) {
  enum Stage {
    SYNTHESIS,
    SIMULATION
  }

  @Override
  public String toString() {
    return Spelling.word(stage) + " of " + candidate.label();
  }
}
