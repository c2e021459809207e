package dev.switchgen.tool;

import java.io.Console;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error for long work. Off a terminal it shows nothing. Thread-safe. */
public final class Progress implements AutoCloseable {
  private final @Nullable ProgressBar bar;

  private Progress(@Nullable ProgressBar bar) {
    this.bar = bar;
  }

  /** For callers that show nothing. */
  public static Progress none() {
    return new Progress(null);
  }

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
            .build());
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

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
