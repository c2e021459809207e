package dev.switchgen.bench.traffic;

/** Traffic settings that make no sense, alone or for one fabric. The message is for the user. */
public final class TrafficException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that says what is wrong and how to put it right. */
  public TrafficException(String message) {
    super(message);
  }

  public static void require(boolean holds, String message) {
    if (!holds) {
      throw new TrafficException(message);
    }
  }
}
