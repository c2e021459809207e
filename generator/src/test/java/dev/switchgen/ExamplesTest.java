package dev.switchgen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Elaborated;
import dev.switchgen.design.Elaborator;
import dev.switchgen.lang.Descriptions;
import dev.switchgen.lang.Source;
import dev.switchgen.render.Folder;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Spec;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.tool.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The examples, and the generated files that are in git. */
class ExamplesTest {
  static List<Path> examples() throws IOException {
    return files("examples", ".sw");
  }

  @Tag("quick")
  @ParameterizedTest
  @MethodSource("examples")
  void exampleGeneratesWithoutWarnings(Path file) {
    Diagnostics diagnostics = new Diagnostics();
    List<Elaborated> designs =
        Elaborator.all(Descriptions.parse(Source.read(file), diagnostics), diagnostics);
    assertThat(diagnostics.all()).isEmpty();
    assertThat(designs).allSatisfy(design -> assertThat(Folder.of(design).rtl()).isNotEmpty());
  }

  /** Each family's own tests lint the same cells at smaller sizes. */
  @Tag("full")
  @ParameterizedTest
  @MethodSource("examples")
  void exampleLints(Path file) {
    Designs.elaborateAll(Source.read(file))
        .forEach(design -> Lint.assertVerilatorClean(Folder.of(design)));
  }

  @Tag("quick")
  @Test
  void trackedOutputIsCurrent() throws IOException {
    String hint = "run `make tracked`";
    for (Spec pictured : Switchgen.parse(Files.readString(Path.of("docs/pictures.sw")))) {
      assertThat(Path.of("docs/pictures", pictured.name() + ".svg"))
          .as(hint)
          .hasContent(Folder.diagram(Elaborator.of(pictured)));
    }
    assertThat(Cli.run("generate", "--check", "examples/crossbar.sw").out())
        .as(hint)
        .isEqualToIgnoringWhitespace("up to date");
    assertThat(Path.of("docs/reference.md"))
        .as(hint)
        .hasContent(Cli.run("list", "--markdown").out());
  }

  @Test
  void singleFileJavaProgramRuns(@TempDir Path folder) {
    String program = Path.of("examples/Sweep.java").toAbsolutePath().toString();
    Run.of(Cli.JAVA, List.of("-cp", Cli.classPath(), program)).in(folder, "log").orFail();
    assertThat(folder.resolve("rtl-out/core16/rtl/core16.v")).content().contains("INPUTS     = 16");
  }

  private static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
