package dev.switchgen.output;

import dev.switchgen.design.Elaborated;
import dev.switchgen.render.Folder;
import dev.switchgen.tool.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The designs of other descriptions that lie in one output folder, and so may end up in one
 * project.
 *
 * @param owners the design that each of their modules belongs to
 */
public record Neighbours(Path parent, Map<String, String> owners) {
  private static final Pattern MODULE_FILE = Pattern.compile("(?:rtl|tb|fpga)/(\\w+)\\.v");

  /** Those whose modules could have the names that these designs' modules have. */
  public static Neighbours of(List<Elaborated> designs, Path parent) {
    List<String> names = designs.stream().map(Elaborated::name).toList();
    Map<String, String> owners = new HashMap<>();
    if (Files.isDirectory(parent)) {
      try (Stream<Path> folders = Files.list(parent)) {
        for (Path folder : folders.sorted().toList()) {
          String other = folder.getFileName().toString();
          if (!names.contains(other)
              && names.stream()
                  .anyMatch(name -> name.startsWith(other + "_") || other.startsWith(name + "_"))) {
            FolderWriter.listing(folder, other).stream()
                .flatMap(listing -> modules(listing.files()))
                .forEach(module -> owners.put(module, other));
          }
        }
      } catch (IOException e) {
        throw new OutputException("cannot read " + parent + ": " + IoErrors.explain(e));
      }
    }
    return new Neighbours(parent, owners);
  }

  /** A design's folder, with inner modules that keep clear of theirs. */
  public Folder render(Elaborated design, boolean singleFile) {
    return Folder.of(design, singleFile, owners.keySet());
  }

  /** The clashes that are left, because the module's name is not ours to choose, in words. */
  public Stream<String> clashes(Folder folder) {
    return modules(folder.files().keySet())
        .filter(owners::containsKey)
        .map(
            module -> {
              String other = Objects.requireNonNull(owners.get(module));
              boolean fixed =
                  Stream.of("", "_ports", "_tb").anyMatch(end -> module.equals(other + end));
              return "%s also has a module `%s`, so the two cannot be compiled together; %s"
                  .formatted(
                      parent.resolve(other),
                      module,
                      fixed
                          ? "rename one design"
                          : "generate `" + other + "` again, which renames its module");
            });
  }

  private static Stream<String> modules(Collection<String> files) {
    return files.stream()
        .map(MODULE_FILE::matcher)
        .filter(Matcher::matches)
        .map(file -> file.group(1));
  }
}
