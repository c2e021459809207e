package dev.switchgen.cli;

import dev.switchgen.design.DesignKind;
import dev.switchgen.design.Elaborated;
import dev.switchgen.lang.Descriptions;
import dev.switchgen.lang.Setting;
import dev.switchgen.lang.Source;
import dev.switchgen.render.NameClashes;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a description. */
abstract class DesignCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The description; - for stdin.")
  private Path file;

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Change an option, as in ports=16 or architecture.depth=32.")
  private List<String> settings = new ArrayList<>();

  private final Diagnostics diagnostics = new Diagnostics();

  /** The file's designs, checked and worked out. Prints warnings, and throws errors. */
  final List<Elaborated> designs() {
    List<Elaborated> designs = NameClashes.elaborateAndCheck(drafts(), diagnostics);
    warnings().forEach(err()::println);
    return designs;
  }

  /** The file's designs with every {@code --set} made, but not yet checked. */
  final List<Draft> drafts() {
    Source source = file.toString().equals("-") ? Source.read(System.in) : Source.read(file);
    List<Draft> drafts = Descriptions.parse(source, diagnostics);
    for (String argument : settings) {
      Optional<Setting> setting = Setting.parse(argument, diagnostics);
      if (setting.isPresent()) {
        drafts = apply(setting.get(), drafts);
      }
    }
    return drafts;
  }

  /** Whether this is the file that the description is read from. */
  final boolean isDescription(Path other) {
    try {
      return Files.isSameFile(file, other);
    } catch (IOException e) {
      return false;
    }
  }

  /** What has been found so far, syntax errors included. */
  final Diagnostics diagnostics() {
    return diagnostics;
  }

  final List<Diagnostic> warnings() {
    return diagnostics.all();
  }

  /** A setting goes to the designs that have such an option; if none has, all report it. */
  private static List<Draft> apply(Setting setting, List<Draft> drafts) {
    List<String> names = drafts.stream().map(draft -> draft.spec().name()).toList();
    boolean anyFits = drafts.stream().anyMatch(draft -> setting.fits(optionsOf(draft)));
    return drafts.stream()
        .map(
            draft ->
                setting
                    .forDesign(draft.spec().name(), names, optionsOf(draft))
                    .filter(mine -> !anyFits || mine.fits(optionsOf(draft)))
                    .map(mine -> mine.applyTo(draft, optionsOf(draft)))
                    .orElse(draft))
        .toList();
  }

  private static List<dev.switchgen.spec.Option<?>> optionsOf(Draft draft) {
    return DesignKind.CATALOG.find(draft.spec().kind()).map(DesignKind::options).orElse(List.of());
  }
}
