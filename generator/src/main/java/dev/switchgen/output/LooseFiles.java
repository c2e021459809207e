package dev.switchgen.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.switchgen.tool.IoErrors;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Writes a few files that have no manifest into a folder of the user's, all or none. */
public final class LooseFiles {
  private LooseFiles() {}

  /**
   * Writes each text under its name.
   *
   * @param replaceable says, from its text, whether a different file that is there may be lost
   */
  public static void write(Path folder, Map<String, String> files, Predicate<String> replaceable) {
    try {
      Map<Path, String> changed = new LinkedHashMap<>();
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        if (!oldText(path).equals(file.getValue())) {
          requireReplaceable(path, replaceable);
          changed.put(path, file.getValue());
        }
      }
      Files.createDirectories(folder);
      Transaction.apply(changed, List.of());
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** Makes the folder, and throws now what {@link #write} would throw after long work. */
  public static void check(Path folder, List<String> names, Predicate<String> replaceable) {
    try {
      for (String name : names) {
        requireReplaceable(folder.resolve(name), replaceable);
      }
      if (!Files.isWritable(Files.createDirectories(folder))) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  private static String oldText(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException(path + " is a folder");
    }
    return Files.isRegularFile(path) ? Files.readString(path, ISO_8859_1) : "";
  }

  private static void requireReplaceable(Path path, Predicate<String> replaceable)
      throws IOException {
    if (Files.exists(path, NOFOLLOW_LINKS) && !replaceable.test(oldText(path))) {
      throw new OutputException(
          path
              + " is in the way, and switchgen did not write it; replace it with --force, or"
              + " choose another folder with -o; nothing was changed");
    }
  }

  private static OutputException unwritable(Path folder, IOException e) {
    return new OutputException(
        "cannot write to " + folder + ": " + IoErrors.explain(e) + "; nothing was changed");
  }
}
