package dev.switchgen.prove;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What became of one assertion or cover.
 *
 * @param property its label in the harness
 * @param cycles for a bounded result, how far it holds; for a failure or a cover, the trace's
 *     length
 * @param waveform the trace of a failure
 */
public record Finding(String property, Verdict verdict, int cycles, @Nullable Path waveform) {
  /** The outcomes, from best to worst. */
  public enum Verdict {
    /** The assertion holds for ever. */
    PROVED,
    /** The cover can happen. */
    COVERED,
    /** The assertion holds for some cycles after power-up, enough to reach every cover. */
    BOUNDED,
    /** Time ran out too early to say anything. */
    UNDECIDED,
    /** The cover cannot happen within the proof's depth, so the assertions may be empty. */
    UNREACHED,
    /** The assertion can be violated. */
    FAILED;

    public boolean ok() {
      return compareTo(BOUNDED) <= 0;
    }
  }

  static Finding of(String property, Verdict verdict, int cycles) {
    return new Finding(property, verdict, cycles, null);
  }

  /** Of two instances of one property, the one that limits what can be said of both. */
  static Finding weaker(Finding a, Finding b) {
    if (a.verdict != b.verdict) {
      return a.verdict.compareTo(b.verdict) > 0 ? a : b;
    }
    return (a.cycles >= b.cycles) == (a.verdict == Verdict.COVERED) ? a : b;
  }
}
