package dev.switchgen.sim;

import java.util.List;
import java.util.Optional;

/**
 * What a bench concluded.
 *
 * @param message its first error, or else its line that starts with PASS or FAIL
 */
public record Verdict(boolean passed, String message) {
  private static final String ERROR = "error: ";

  /** Nothing if the bench ended without saying PASS or FAIL. */
  static Optional<Verdict> read(List<String> lines) {
    Optional<String> failure = first(lines, "FAIL");
    if (failure.isEmpty()) {
      return first(lines, "PASS").map(line -> new Verdict(true, line));
    }
    String reason =
        first(lines, ERROR)
            .map(line -> "FAIL " + line.substring(ERROR.length()))
            .orElse(failure.get());
    return Optional.of(new Verdict(false, reason));
  }

  private static Optional<String> first(List<String> lines, String start) {
    return lines.stream().filter(line -> line.startsWith(start)).findFirst();
  }
}
