package dev.switchgen.spec;

import java.util.List;
import java.util.stream.Collectors;

/** A user's input has mistakes. The message lists them all. */
public final class DescriptionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  public DescriptionException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** One mistake that has no place in a text. */
  public DescriptionException(String message) {
    this(List.of(new Diagnostic(true, "", null, message)));
  }

  /** The errors, and any warnings found beside them. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
