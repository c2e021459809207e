package dev.switchgen.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** A program that runs beside a test. Closing it kills it, and all that it started. */
public record Child(Process process, Path log) implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** Something to wait for. */
  public interface Condition {
    boolean holds() throws IOException, InterruptedException;
  }

  public static Child start(List<String> command, Map<String, String> environment, Path log)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    return new Child(builder.start(), log);
  }

  /** Waits until the condition holds. Fails if the program ends first. */
  public void await(Condition condition) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    for (boolean alive = true; !condition.holds(); alive = process.isAlive()) {
      if (!alive || Instant.now().isAfter(deadline)) {
        throw new AssertionError("waited in vain; the log says: " + output());
      }
      Thread.sleep(50);
    }
  }

  /** Waits for the end, and gives the exit code. */
  public int finish() throws IOException, InterruptedException {
    await(() -> !process.isAlive());
    return process.exitValue();
  }

  public String output() throws IOException {
    return Files.readString(log);
  }

  @Override
  public void close() {
    List<ProcessHandle> others = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    others.forEach(ProcessHandle::destroyForcibly);
  }
}
