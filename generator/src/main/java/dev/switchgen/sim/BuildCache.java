package dev.switchgen.sim;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.switchgen.tool.Caches;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Compiled files, kept between runs under a hash of all that went into them. Several processes may
 * share it. It only saves time, so a cache that cannot be read or written is no error.
 */
final class BuildCache {
  private static final long MOST_BYTES = 512L << 20;

  private final Path folder;

  BuildCache(Path folder) {
    this.folder = folder;
  }

  static BuildCache standard() {
    return new BuildCache(Caches.folder("sim"));
  }

  /** Copies an entry out, dated now so that make takes it as built. False if there is none. */
  boolean fetch(String key, Path target) {
    try {
      FileTime now = FileTime.from(Instant.now());
      Files.setLastModifiedTime(folder.resolve(key), now);
      Files.copy(folder.resolve(key), target, COPY_ATTRIBUTES, REPLACE_EXISTING);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Copies a file in, and evicts what was used least recently. False if that failed. */
  boolean store(String key, Path source) {
    try {
      Path draft = Files.createTempFile(Files.createDirectories(folder), key, ".part");
      Files.copy(source, draft, COPY_ATTRIBUTES, REPLACE_EXISTING);
      Files.move(draft, folder.resolve(key), ATOMIC_MOVE);
      evict();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void evict() throws IOException {
    List<File> newestFirst;
    try (Stream<Path> entries = Files.list(folder)) {
      newestFirst =
          entries
              .map(Path::toFile)
              .filter(file -> file.getName().matches("\\p{XDigit}{64}.*"))
              .map(file -> Map.entry(file, file.lastModified()))
              .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
              .map(Map.Entry::getKey)
              .toList();
    }
    long bytes = 0;
    for (File file : newestFirst) {
      bytes += file.length();
      if (bytes > MOST_BYTES) {
        Files.deleteIfExists(file.toPath());
      }
    }
  }
}
