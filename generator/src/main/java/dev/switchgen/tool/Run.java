package dev.switchgen.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One run of an outside program: no shell, a time limit, and its output in a log file. */
public record Run(List<String> command, Map<String, String> environment, Duration limit) {
  /** The variable that sets every run's time limit, in seconds. */
  private static final String LIMIT_VARIABLE = "SWITCHGEN_TIME_LIMIT";

  private static final Duration DEFAULT_LIMIT = Duration.ofHours(1);
  private static final int MOST_OUTPUT = 64 << 20;
  private static final int LINES_SHOWN = 12;
  private static final int LINE_WIDTH = 300;
  private static final Pattern COMPLAINT = Pattern.compile("(?i)\\berror\\b|%warning|fatal");

  /**
   * How a run ended.
   *
   * @param output standard output and error together; of a huge log, the end
   */
  public record Result(String program, int status, boolean timedOut, String output, Path log) {
    public boolean ok() {
      return status == 0 && !timedOut;
    }

    /** This result, if the run went well. Otherwise throws {@link #failure}. */
    public Result orFail() {
      if (ok()) {
        return this;
      }
      throw failure(
          timedOut
              ? "ran out of time (" + LIMIT_VARIABLE + " sets the limit, in seconds)"
              : "failed with status " + status);
    }

    /** An exception with the relevant lines of the log, which is then kept. */
    public ToolException failure(String what) {
      Workspace.keepAround(log);
      List<String> lines = output.lines().filter(line -> !line.isBlank()).toList();
      List<String> shown = lines.stream().filter(COMPLAINT.asPredicate()).toList();
      if (shown.isEmpty()) {
        shown = lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size());
      }
      return new ToolException(
          shown.stream()
              .limit(LINES_SHOWN)
              .map(line -> "  " + line.substring(0, Math.min(line.length(), LINE_WIDTH)) + "\n")
              .collect(
                  Collectors.joining("", program + " " + what + "\n", "The whole log is " + log)));
    }
  }

  /** A run of a program that we built, or that {@link Tool} found. */
  public static Run of(Path program, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(program.toAbsolutePath().toString()));
    command.addAll(arguments);
    return new Run(List.copyOf(command), Map.of(), DEFAULT_LIMIT);
  }

  public Run limit(Duration time) {
    return new Run(command, environment, time);
  }

  public Run env(String name, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(name, value);
    return new Run(command, Map.copyOf(changed), limit);
  }

  /** Runs to the end in a folder, logging to a file there. */
  public Result in(Path folder, String logName) {
    String program = String.valueOf(Path.of(command.get(0)).getFileName());
    Path log = folder.resolve(logName).toAbsolutePath();
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    // A make that started switchgen must not steer the ones that switchgen starts.
    builder.environment().keySet().removeAll(List.of("MAKEFLAGS", "MFLAGS", "MAKELEVEL"));
    try {
      Process process = Shutdown.start(builder);
      boolean ended;
      try {
        process.getOutputStream().close();
        ended = await(process);
      } finally {
        Shutdown.finish(process);
      }
      return new Result(program, ended ? process.exitValue() : -1, !ended, read(log), log);
    } catch (IOException e) {
      throw new ToolException("cannot run " + program + ": " + IoErrors.explain(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ToolException(program + " was interrupted");
    }
  }

  private boolean await(Process process) throws InterruptedException {
    long start = System.nanoTime();
    Duration allowed = limitInForce();
    Duration interval = allowed.compareTo(Budget.INTERVAL) < 0 ? allowed : Budget.INTERVAL;
    while (!process.waitFor(interval.toMillis(), TimeUnit.MILLISECONDS)) {
      Budget.charge(process);
      if (Duration.ofNanos(System.nanoTime() - start).compareTo(allowed) >= 0) {
        return false;
      }
    }
    return true;
  }

  private Duration limitInForce() {
    String seconds = System.getenv(LIMIT_VARIABLE);
    if (seconds == null || seconds.isEmpty()) {
      return limit;
    }
    if (!seconds.matches("[1-9]\\d{0,8}")) {
      throw new ToolException(LIMIT_VARIABLE + " must be a whole number of seconds, 1 or more");
    }
    return Duration.ofSeconds(Long.parseLong(seconds));
  }

  private static String read(Path log) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
      long length = file.length();
      byte[] bytes = new byte[(int) Math.min(length, MOST_OUTPUT)];
      file.seek(length - bytes.length);
      file.readFully(bytes);
      return new String(bytes, UTF_8);
    }
  }
}
