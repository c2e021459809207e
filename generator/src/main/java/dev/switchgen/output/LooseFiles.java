package dev.switchgen.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.switchgen.tool.IoErrors;
import java.io.IOException;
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
        if (Files.isDirectory(path)) {
          throw new IOException(path + " is a folder");
        }
        String old = Files.isRegularFile(path) ? Files.readString(path, ISO_8859_1) : "";
        if (old.equals(file.getValue())) {
          continue;
        }
        if (Files.exists(path, NOFOLLOW_LINKS) && !replaceable.test(old)) {
          throw new OutputException(
              path
                  + " is in the way, and switchgen did not write it; replace it with --force, or"
                  + " choose another folder with -o; nothing was changed");
        }
        changed.put(path, file.getValue());
      }
      Files.createDirectories(folder);
      Transaction.apply(changed, List.of());
    } catch (IOException e) {
      throw new OutputException(
          "cannot write to " + folder + ": " + IoErrors.explain(e) + "; nothing was changed");
    }
  }
}
