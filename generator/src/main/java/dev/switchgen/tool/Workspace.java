package dev.switchgen.tool;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A temporary folder for outside tools. It goes when closed, unless a failure's log is in it. */
public final class Workspace implements AutoCloseable {
  private static final Set<Workspace> OPEN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private volatile boolean kept;

  private Workspace(Path path) {
    this.path = path;
  }

  public static Workspace create() {
    try {
      Workspace workspace = new Workspace(Files.createTempDirectory("switchgen-").toAbsolutePath());
      OPEN.add(workspace);
      return workspace;
    } catch (IOException e) {
      throw new ToolException("cannot make a temporary folder: " + IoErrors.explain(e));
    }
  }

  public Path path() {
    return path;
  }

  /** Writes files, by their paths inside the workspace. */
  public Workspace write(Map<String, String> files) {
    files.forEach(this::write);
    return this;
  }

  public Path write(String relative, String text) {
    Path file = path.resolve(relative);
    try {
      Files.createDirectories(file.resolveSibling(""));
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new ToolException("cannot write " + file + ": " + IoErrors.reason(e));
    }
  }

  public String read(String relative) {
    try {
      return Files.readString(path.resolve(relative));
    } catch (IOException e) {
      throw new ToolException("cannot read a tool's result: " + IoErrors.explain(e));
    }
  }

  /** Leaves the folder in place for the user to look at. */
  public void keep() {
    kept = true;
  }

  @Override
  public void close() {
    OPEN.remove(this);
    if (!kept) {
      delete(path);
    }
  }

  /** Deletes a folder of ours as far as it can. What is left does no harm. */
  public static boolean delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted(Comparator.reverseOrder()).allMatch(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  static void keepAround(Path file) {
    OPEN.stream().filter(workspace -> file.startsWith(workspace.path)).forEach(Workspace::keep);
  }

  static void closeAll() {
    OPEN.forEach(Workspace::close);
  }
}
