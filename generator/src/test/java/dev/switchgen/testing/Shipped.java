package dev.switchgen.testing;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.switchgen.Switchgen;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The product's own classes and templates, for the tests of its structure. */
public final class Shipped {
  public static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Switchgen.class.getProtectionDomain().getCodeSource().getLocation());

  private Shipped() {}

  /** The text of each file in these folders of the repository, by path. */
  public static Map<Path, String> files(String... folders) {
    Map<Path, String> files = new TreeMap<>();
    for (String folder : folders) {
      try (Stream<Path> walk = Files.walk(Path.of(folder))) {
        for (Path file :
            walk.filter(Files::isRegularFile)
                .filter(path -> !path.toString().contains("__pycache__"))
                .toList()) {
          files.put(file, Files.readString(file));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return files;
  }

  /** The FreeMarker templates. */
  public static Map<Path, String> templates() {
    Map<Path, String> files = files("templates", "testbench", "fpga");
    files.keySet().removeIf(file -> !file.toString().matches(".*\\.ftl[hx]?"));
    return files;
  }
}
