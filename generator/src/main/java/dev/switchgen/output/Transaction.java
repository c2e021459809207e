package dev.switchgen.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.switchgen.tool.IoErrors;
import dev.switchgen.tool.Shutdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Changes several files, all or none. New text is first written beside its file, where a full disk
 * shows; only renames follow, and they are undone if one fails. An interrupt waits for the end.
 */
public final class Transaction {
  private interface Step {
    void run() throws IOException;
  }

  private final Deque<Step> undo = new ArrayDeque<>();
  private final List<Path> backups = new ArrayList<>();

  private Transaction() {}

  /** Writes one file whole, or leaves it as it was. */
  public static void write(Path file, String text) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        Files.writeString(file, text); // a pipe or a device, which a rename would destroy
      } else {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        apply(Map.of(target, text), List.of());
      }
    } catch (IOException e) {
      throw new OutputException("cannot write " + file + ": " + IoErrors.reason(e));
    }
  }

  static void apply(Map<Path, String> write, List<Path> remove) throws IOException {
    Shutdown.postponeDuring(() -> new Transaction().run(write, remove));
  }

  private void run(Map<Path, String> write, List<Path> remove) throws IOException {
    try {
      for (Map.Entry<Path, String> file : write.entrySet()) {
        Path staged = beside(file.getKey(), "new");
        createFolders(staged.toAbsolutePath().resolveSibling(""));
        Files.deleteIfExists(staged);
        undo.push(() -> Files.deleteIfExists(staged));
        Files.writeString(staged, file.getValue());
      }
      for (Path file : remove) {
        setAside(file);
      }
      for (Path file : write.keySet()) {
        setAside(file);
        move(beside(file, "new"), file);
      }
    } catch (IOException e) {
      rollBack(e);
      throw e;
    }
    for (Path backup : backups) {
      Files.delete(backup);
    }
    for (Path file : remove) {
      removeIfEmpty(file.toAbsolutePath().resolveSibling(""));
    }
  }

  private void rollBack(IOException cause) {
    for (Step step : undo) {
      try {
        step.run();
      } catch (IOException e) {
        cause.addSuppressed(e);
      }
    }
  }

  private void createFolders(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      createFolders(folder.resolveSibling(""));
      Files.createDirectory(folder);
      undo.push(() -> Files.delete(folder));
    }
  }

  private void setAside(Path file) throws IOException {
    if (Files.exists(file, NOFOLLOW_LINKS)) {
      move(file, beside(file, "old"));
      backups.add(beside(file, "old"));
    }
  }

  private void move(Path from, Path to) throws IOException {
    Files.move(from, to, ATOMIC_MOVE);
    undo.push(() -> Files.move(to, from, ATOMIC_MOVE));
  }

  private static void removeIfEmpty(Path folder) throws IOException {
    if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isEmpty()) {
          Files.delete(folder);
        }
      }
    }
  }

  private static Path beside(Path file, String state) {
    return file.resolveSibling("." + file.getFileName() + ".switchgen-" + state);
  }
}
