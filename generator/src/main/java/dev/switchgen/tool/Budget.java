package dev.switchgen.tool;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A limit on the processor time of all the programs that a piece of work runs, also from threads
 * that it starts. Unlike a limit on the clock, it does not depend on how busy the machine is.
 */
public final class Budget {
  /** How often a running program's time is read. What it uses after the last reading is free. */
  static final Duration INTERVAL = Duration.ofMillis(250);

  private static final InheritableThreadLocal<Budget> CURRENT = new InheritableThreadLocal<>();

  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Duration limit;
  private final Map<ProcessHandle, Duration> used = new ConcurrentHashMap<>();

  public Budget(Duration limit) {
    this.limit = limit;
  }

  /** Does the work. False if its programs were ended for going over the limit. */
  public boolean suffices(Runnable work) {
    CURRENT.set(this);
    try {
      work.run();
      return true;
    } catch (Spent e) {
      return false;
    } finally {
      CURRENT.remove();
    }
  }

  /** Counts a running program and its children against this thread's budget, if it has one. */
  static void charge(Process process) {
    Budget budget = CURRENT.get();
    if (budget != null) {
      Stream.concat(Stream.of(process.toHandle()), process.descendants())
          .forEach(p -> p.info().totalCpuDuration().ifPresent(time -> budget.used.put(p, time)));
      Duration total = budget.used.values().stream().reduce(Duration.ZERO, Duration::plus);
      if (total.compareTo(budget.limit) > 0) {
        throw new Spent();
      }
    }
  }
}
