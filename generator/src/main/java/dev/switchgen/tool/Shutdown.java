package dev.switchgen.tool;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** What happens when switchgen is interrupted: writes in hand finish, and outside tools end. */
public final class Shutdown {
  /** Work that may fail on I/O. */
  public interface Work {
    void run() throws IOException;
  }

  private static final ReentrantReadWriteLock GATE = new ReentrantReadWriteLock();
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();
  private static final Set<List<String>> UNDO = ConcurrentHashMap.newKeySet();
  private static volatile boolean begun;

  static {
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  begun = true;
                  GATE.writeLock().lock(); // and never again unlocked: nothing new may start
                  RUNNING.forEach(Shutdown::kill);
                  UNDO.forEach(Shutdown::runBriefly);
                  Workspace.closeAll();
                }));
  }

  private Shutdown() {}

  /** Runs short work that an interrupt must not cut in half. */
  public static void postponeDuring(Work work) throws IOException {
    GATE.readLock().lock();
    try {
      work.run();
    } finally {
      GATE.readLock().unlock();
    }
  }

  /** Does work, and runs a command if it is interrupted or fails: one that ends work elsewhere. */
  public static void undoingWith(List<String> command, Runnable work) {
    UNDO.add(command);
    try {
      work.run();
    } catch (RuntimeException e) {
      runBriefly(command);
      throw e;
    } finally {
      UNDO.remove(command);
    }
  }

  private static boolean runBriefly(List<String> command) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      return builder.redirectOutput(Redirect.DISCARD).start().waitFor(20, TimeUnit.SECONDS);
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }

  /** Starts a process that does not outlive switchgen. */
  static Process start(ProcessBuilder builder) throws IOException {
    GATE.readLock().lock();
    try {
      Process process = builder.start();
      RUNNING.add(process);
      return process;
    } finally {
      GATE.readLock().unlock();
    }
  }

  /** Ends a process if it still runs. After an interrupt, never returns to report its death. */
  static void finish(Process process) {
    if (process.isAlive()) {
      kill(process);
    }
    RUNNING.remove(process);
    while (begun) {
      LockSupport.park();
    }
  }

  private static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
