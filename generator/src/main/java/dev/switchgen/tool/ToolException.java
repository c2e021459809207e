package dev.switchgen.tool;

/** An outside tool is missing or broke. The message says which, and what to do. */
public final class ToolException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ToolException(String message) {
    super(message);
  }
}
