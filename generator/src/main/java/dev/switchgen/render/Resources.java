package dev.switchgen.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchgen.design.Slot;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** The files of {@code templates/}, {@code testbench/} and {@code fpga/}, inside the jar or not. */
public final class Resources {
  private static final List<String> ROOTS = List.of("templates/", "testbench/", "fpga/");

  /** What a jar with architectures has. */
  public static final String ARCHITECTURES = "META-INF/services/dev.switchgen.fabric.Architecture";

  /** Files from which the others are found: ours, and those of any plugin. */
  private static final List<String> ANCHORS =
      List.of("templates/reports/datasheet.md.ftl", ARCHITECTURES);

  private static final Map<String, String> MODULES = index();

  private Resources() {}

  /** The text of a file, by its path in the repository. */
  public static String text(String path) {
    try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
      if (in == null) {
        throw new IllegalArgumentException("no resource " + path);
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether this is a plain cell of the hardware with no open slot anywhere below it. */
  public static boolean isSelfContainedCell(String name) {
    return findModule(name + ".v")
        .filter(path -> path.startsWith("templates/"))
        .map(
            path ->
                CellText.instances(text(path)).keySet().stream()
                    .filter(inner -> !inner.equals(name)))
        .map(instances -> instances.allMatch(Resources::isSelfContainedCell))
        .orElse(false);
  }

  /** The parameters and ports that whatever fills a slot must have. */
  public static List<String> required(Slot slot) {
    return CellText.required(slot);
  }

  /** The path of the file with this name, in whichever folder. */
  static Optional<String> findModule(String fileName) {
    return Optional.ofNullable(MODULES.get(fileName));
  }

  private static Map<String, String> index() {
    Map<String, String> index = new HashMap<>();
    for (String path : paths()) {
      String file = path.substring(path.lastIndexOf('/') + 1);
      boolean module = file.startsWith("sg_") && ROOTS.stream().anyMatch(path::startsWith);
      if (module && index.put(file, path) != null) {
        throw new IllegalStateException("two folders hold " + file);
      }
    }
    return index;
  }

  private static List<String> paths() {
    Set<String> paths = new LinkedHashSet<>();
    try {
      for (String anchor : ANCHORS) {
        for (URL found : Collections.list(Resources.class.getClassLoader().getResources(anchor))) {
          paths.addAll(beside(found, anchor));
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the templates", e);
    }
    return List.copyOf(paths);
  }

  /** The files of the jar, or of the folder on the class path, that holds this one. */
  private static List<String> beside(URL found, String anchor)
      throws IOException, URISyntaxException {
    if (found.openConnection() instanceof JarURLConnection jar) {
      return Collections.list(jar.getJarFile().entries()).stream().map(ZipEntry::getName).toList();
    }
    Path base =
        Path.of(found.toURI()).resolve("../".repeat(Path.of(anchor).getNameCount())).normalize();
    Stream.Builder<Path> files = Stream.builder();
    for (Path root : ROOTS.stream().map(base::resolve).filter(Files::exists).toList()) {
      try (Stream<Path> walk = Files.walk(root)) {
        walk.forEach(files);
      }
    }
    return files.build().map(file -> base.relativize(file).toString().replace('\\', '/')).toList();
  }
}
