package dev.switchgen.output;

/** Output could not be written. The message says where, why, and what became of the old output. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public OutputException(String message) {
    super(message);
  }
}
