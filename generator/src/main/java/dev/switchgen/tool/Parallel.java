package dev.switchgen.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Runs independent jobs on all cores. */
public final class Parallel {
  private Parallel() {}

  /** The results in the order of the items. The first failure is thrown, and ends the rest. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> job) {
    return map(items, Runtime.getRuntime().availableProcessors(), job);
  }

  /** The same, with this many jobs at a time. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> job) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<R>> pending = items.stream().map(i -> pool.submit(() -> job.apply(i))).toList();
      List<R> results = new ArrayList<>();
      for (Future<R> result : pending) {
        results.add(result.get());
      }
      return results;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ToolException("interrupted");
    } finally {
      pool.shutdownNow();
    }
  }
}
