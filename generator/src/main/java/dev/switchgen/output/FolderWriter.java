package dev.switchgen.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.switchgen.render.Folder;
import dev.switchgen.render.Manifest;
import dev.switchgen.tool.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Brings design folders on disk up to date. It owns only the files that the folder's manifest
 * lists, and changes either all that it must or none.
 */
public final class FolderWriter {
  /** What differs between a design's folder on disk and what it should hold. */
  private record Changes(Map<Path, String> write, List<Path> remove, List<Path> foreign) {}

  private FolderWriter() {}

  /** Writes {@code parent/NAME/} for each design. */
  public static void write(List<Folder> folders, Path parent) {
    try {
      Files.createDirectories(parent);
      FolderLock.during(parent, () -> update(folders, parent));
    } catch (IOException e) {
      throw new OutputException(
          "cannot write to " + parent + ": " + IoErrors.explain(e) + "; nothing was changed");
    }
  }

  /** The files that {@link #write} would change. */
  public static List<Path> outOfDate(Folder folder, Path parent) {
    try {
      Changes changes = compare(folder, parent.resolve(folder.name()));
      List<Path> files = new ArrayList<>(changes.write().keySet());
      files.addAll(changes.remove());
      return files;
    } catch (IOException e) {
      throw new OutputException("cannot read " + parent + ": " + IoErrors.explain(e));
    }
  }

  private static void update(List<Folder> folders, Path parent) throws IOException {
    Map<Path, String> write = new LinkedHashMap<>();
    List<Path> remove = new ArrayList<>();
    for (Folder folder : folders) {
      Changes changes = compare(folder, parent.resolve(folder.name()));
      if (!changes.foreign().isEmpty()) {
        throw new OutputException(
            changes.foreign().get(0)
                + " is in the way, and no manifest there says that switchgen wrote it; move it, or"
                + " choose another folder with -o; nothing was changed");
      }
      write.putAll(changes.write());
      remove.addAll(changes.remove());
    }
    Transaction.apply(write, remove);
  }

  private static Changes compare(Folder folder, Path root) throws IOException {
    List<String> ours = owned(root, Manifest.fileName(folder.name()));
    Changes changes = new Changes(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
    for (Map.Entry<String, String> file : folder.files().entrySet()) {
      Path path = root.resolve(file.getKey());
      if (!holds(path, file.getValue())) {
        changes.write().put(path, file.getValue());
        boolean replaceable = ours.contains(file.getKey()) && !Files.isDirectory(path);
        if (Files.exists(path, NOFOLLOW_LINKS) && !replaceable) {
          changes.foreign().add(path);
        }
      }
    }
    for (String old : ours) {
      if (!folder.files().containsKey(old) && isFileInside(root, old)) {
        changes.remove().add(root.resolve(old));
      }
    }
    return changes;
  }

  private static List<String> owned(Path root, String manifest) throws IOException {
    List<String> files = new ArrayList<>();
    if (Files.isRegularFile(root.resolve(manifest))) {
      Manifest.files(new String(Files.readAllBytes(root.resolve(manifest)), UTF_8))
          .ifPresent(
              listed -> {
                files.addAll(listed);
                files.add(manifest);
              });
    }
    return files;
  }

  /** A manifest may have been edited, so a path from it is not trusted to stay in the folder. */
  private static boolean isFileInside(Path root, String relative) throws IOException {
    return relative.matches("\\w[\\w.-]*(/\\w[\\w.-]*)*")
        && Files.isRegularFile(root.resolve(relative), NOFOLLOW_LINKS)
        && root.resolve(relative).toRealPath().startsWith(root.toRealPath());
  }

  private static boolean holds(Path file, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    return Files.isRegularFile(file)
        && Files.size(file) == bytes.length
        && Arrays.equals(Files.readAllBytes(file), bytes);
  }
}
