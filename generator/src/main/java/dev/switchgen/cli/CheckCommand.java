package dev.switchgen.cli;

import dev.switchgen.design.Elaborated;
import dev.switchgen.spec.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;

/** {@code switchgen check}. */
@Command(name = "check", description = "Report every mistake in a description; write nothing.")
final class CheckCommand extends DesignCommand {
  private record Checked(String name, String kind, Object spec) {}

  @Override
  public Integer call() {
    List<Elaborated> designs = designs();
    designs.forEach(design -> out().println(design.spec().kind() + " " + design.name() + ": ok"));
    List<Checked> checked =
        designs.stream()
            .map(d -> new Checked(d.name(), d.spec().kind(), d.complete().body().plain()))
            .toList();
    List<?> warnings = warnings().stream().map(Diagnostic::plain).toList();
    return finish(true, new TreeMap<>(Map.of("designs", checked, "diagnostics", warnings)));
  }
}
