package dev.switchgen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Elaborated;
import dev.switchgen.lang.Descriptions;
import dev.switchgen.lang.Source;
import dev.switchgen.render.Folder;
import dev.switchgen.render.NameClashes;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.spec.Diagnostics;
import java.util.List;

/** From description text to a design, its files, or its mistakes. */
public final class Designs {
  private Designs() {}

  public static List<Elaborated> elaborateAll(String description) {
    Diagnostics diagnostics = new Diagnostics();
    return NameClashes.elaborateAndCheck(
        Descriptions.parse(Source.of("test.sw", description), diagnostics), diagnostics);
  }

  public static Elaborated elaborate(String description) {
    List<Elaborated> designs = elaborateAll(description);
    assertThat(designs).hasSize(1);
    return designs.get(0);
  }

  public static Folder render(String description) {
    return Folder.of(elaborate(description));
  }

  /** The value of a datasheet fact. */
  public static Object fact(String description, String key) {
    return elaborate(description).design().datasheet().facts().stream()
        .filter(fact -> fact.key().equals(key))
        .findFirst()
        .orElseThrow()
        .value();
  }

  /** Each error as "line:column: message"; empty if the description is accepted. */
  public static List<String> errors(String description) {
    try {
      elaborateAll(description);
      return List.of();
    } catch (DescriptionException e) {
      return e.diagnostics().stream().filter(Diagnostic::error).map(Designs::brief).toList();
    }
  }

  /** The folder with one module broken on purpose. The text to replace must be there. */
  public static Folder mutate(Folder folder, String cell, String from, String to) {
    String path = "rtl/" + (cell.isEmpty() ? folder.name() : folder.name() + "_" + cell) + ".v";
    assertThat(folder.text(path)).contains(from);
    return folder.with(path, folder.text(path).replace(from, to));
  }

  private static String brief(Diagnostic d) {
    return d.position() == null
        ? d.message()
        : d.position().line() + ":" + d.position().column() + ": " + d.message();
  }
}
