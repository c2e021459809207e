package dev.switchgen.explore;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.switchgen.output.OutputException;
import dev.switchgen.tool.IoErrors;
import dev.switchgen.tool.Json;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finished work, one JSON file for each piece. A file appears whole or not at all, and one that
 * cannot be read counts as missing. Any number of runs and machines may share the folder.
 */
final class ResultCache {
  /** Part of every path, so that another version's files are never read. */
  private static final String FORMAT = "format-1";

  /** File locks keep out other processes only. */
  private static final Map<Path, Object> THREAD_LOCKS = new ConcurrentHashMap<>();

  private final Path folder;

  ResultCache(Path root) {
    folder = root.resolve(FORMAT).toAbsolutePath();
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  <T> Optional<T> find(String key, Class<T> type) {
    try {
      return Json.parse(Files.readString(file(key)), type);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Everything that is there. A network file system shows new files soonest in a listing. */
  Set<String> keys() {
    return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
        .map(name -> name.replace(".json", ""))
        .collect(Collectors.toSet());
  }

  void store(String key, Object value) {
    Path draft = folder.resolve(UUID.randomUUID() + ".part");
    try {
      Files.writeString(draft, Json.write(value));
      Files.move(draft, file(key), ATOMIC_MOVE);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Does work after any other run that is doing the same has finished, or died. */
  <T> T exclusively(String key, Supplier<T> work) {
    Path lock = folder.resolve(key + ".lock");
    synchronized (THREAD_LOCKS.computeIfAbsent(lock, unused -> new Object())) {
      try (FileChannel channel = FileChannel.open(lock, CREATE, WRITE)) {
        lockIfPossible(channel);
        T result = work.get();
        // Whoever waits on the deleted file finds the work done.
        Files.deleteIfExists(lock);
        return result;
      } catch (IOException e) {
        throw unwritable(e);
      }
    }
  }

  /** Some clusters' file systems have no locks. At worst, work is then done twice. */
  private static boolean lockIfPossible(FileChannel channel) {
    try {
      return channel.lock().isValid();
    } catch (IOException e) {
      return false;
    }
  }

  private Path file(String key) {
    return folder.resolve(key + ".json");
  }

  private OutputException unwritable(IOException e) {
    return new OutputException(
        "cannot write to the cache: " + IoErrors.explain(e) + "; choose another with --cache");
  }
}
