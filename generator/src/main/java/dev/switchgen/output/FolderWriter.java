package dev.switchgen.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.switchgen.render.Folder;
import dev.switchgen.render.Manifest;
import dev.switchgen.spec.Spelling;
import dev.switchgen.tool.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Brings design folders on disk up to date. It owns only the files that the folder's manifest
 * lists, and changes either all that it must or none.
 */
public final class FolderWriter {
  /** What differs between a design's folder on disk and what it should hold. */
  private record Changes(
      Map<Path, String> write, List<Path> remove, List<Path> foreign, List<Path> edited) {}

  private FolderWriter() {}

  /** Writes {@code parent/NAME/} for each design, unless that would undo an edit by hand. */
  public static void write(List<Folder> folders, Path parent) {
    write(folders, parent, false);
  }

  /** With {@code force}, files of ours that were edited are replaced or removed all the same. */
  public static void write(List<Folder> folders, Path parent, boolean force) {
    try {
      Files.createDirectories(parent);
      FolderLock.during(parent, () -> update(folders, parent, force));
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

  private static void update(List<Folder> folders, Path parent, boolean force) throws IOException {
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
      if (!changes.edited().isEmpty() && !force) {
        int more = changes.edited().size() - 1;
        throw new OutputException(
            changes.edited().get(0)
                + (more == 0 ? " has" : " and " + Spelling.count(more, "other file") + " have")
                + " been edited since switchgen wrote the folder; keep a copy and delete what was edited, or"
                + " give --force to lose the edits; nothing was changed");
      }
      write.putAll(changes.write());
      remove.addAll(changes.remove());
    }
    Transaction.apply(write, remove);
  }

  private static Changes compare(Folder folder, Path root) throws IOException {
    Optional<Manifest.Listing> listing = listing(root, folder.name());
    List<String> ours = new ArrayList<>();
    listing.ifPresent(
        listed -> {
          ours.addAll(listed.files());
          ours.add(Manifest.fileName(folder.name()));
        });
    Changes changes =
        new Changes(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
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
      boolean lost =
          isFileInside(root, old)
              && (changes.write().containsKey(root.resolve(old))
                  || !folder.files().containsKey(old));
      if (lost && listing.orElseThrow().edited(old, text(root.resolve(old)))) {
        changes.edited().add(root.resolve(old));
      }
    }
    return changes;
  }

  /** What the manifest in a design's folder lists, if there is one. */
  static Optional<Manifest.Listing> listing(Path root, String design) throws IOException {
    Path manifest = root.resolve(Manifest.fileName(design));
    return Files.isRegularFile(manifest) ? Manifest.read(text(manifest)) : Optional.empty();
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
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
