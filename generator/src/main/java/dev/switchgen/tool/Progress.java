package dev.switchgen.tool;

import java.io.Console;
import java.io.PrintWriter;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error for long work. Thread-safe. */
public final class Progress implements AutoCloseable {
  private final @Nullable ProgressBar bar;

  private final @Nullable PrintWriter log;
  private final long steps;
  private final long start = System.nanoTime();
  private long done;

  private Progress(@Nullable ProgressBar bar, @Nullable PrintWriter log, long steps) {
    this.bar = bar;
    this.log = log;
    this.steps = steps;
  }

  /** For callers that show nothing. */
  public static Progress none() {
    return new Progress(null, null, 0);
  }

  /** As {@link #of}, but off a terminal each named step is a line in the log. */
  public static Progress logged(String task, long steps, PrintWriter log) {
    Progress shown = of(task, steps);
    return shown.bar == null ? new Progress(null, log, steps) : shown;
  }

  /** A bar with the time left. Off a terminal it shows nothing. */
  public static Progress of(String task, long steps) {
    if (!onTerminal() || "dumb".equals(System.getenv("TERM"))) {
      return none();
    }
    return new Progress(
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(steps)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(250)
            .continuousUpdate()
            .clearDisplayOnFinish()
            .build(),
        null,
        steps);
  }

  /** Java 22 to 24 give a console even to a pipe, and add a method that tells the two apart. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  /** Says what is being done now. */
  public void doing(String what) {
    if (bar != null) {
      bar.setExtraMessage(what);
    }
  }

  /** Counts one step as done. */
  public void step() {
    if (bar != null) {
      bar.step();
    }
  }

  /** Counts one step as done, and says which. */
  public synchronized void step(String what) {
    doing(what);
    step();
    done++;
    if (log != null) {
      long left = Math.round((System.nanoTime() - start) / 1e9 / done * (steps - done));
      String time = left < 100 ? left + " s" : Math.round(left / 60.0) + " min";
      log.println(
          "["
              + done
              + "/"
              + steps
              + "] "
              + what
              + (done < steps ? ": about " + time + " left" : ""));
      log.flush();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
