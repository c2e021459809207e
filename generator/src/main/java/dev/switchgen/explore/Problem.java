package dev.switchgen.explore;

import dev.switchgen.spec.Spelling;

/** Why a candidate is out of the running. */
public record Problem(Kind kind, String reason) {
  /** A candidate with several problems is listed under the first of these. */
  public enum Kind {
    /** Its description, or the traffic for it, is refused. */
    INVALID,
    /** It broke a promise in simulation. */
    FAILED,
    /** A tool crashed on it. */
    TOOL_BROKE,
    OUT_OF_TIME,
    /** The cache lacks it, and nothing was to be run. */
    NOT_MEASURED,
    DOES_NOT_FIT,
    /** It misses one of the user's limits. */
    OVER_LIMIT;

    /** As in JSON and CSV. */
    public String word() {
      return Spelling.word(this);
    }
  }
}
