package dev.switchgen.cli;

import dev.switchgen.output.LooseFiles;
import dev.switchgen.packaging.Replacement;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.spec.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code switchgen compat}. */
@Command(name = "compat", description = "Write a drop-in replacement for a well-known module.")
final class CompatCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "MODULE",
      description = "axis_switch, axis_ram_switch or axis_arb_mux, of verilog-axis.")
  private String module;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      defaultValue = "rtl-out",
      description = "Where the files go (default: ${DEFAULT-VALUE}).")
  private Path folder;

  @Option(names = "--force", description = "Replace files that switchgen did not write.")
  private boolean force;

  @Override
  public Integer call() {
    List<String> known = Stream.of(Replacement.values()).map(Replacement::module).toList();
    Replacement chosen =
        Stream.of(Replacement.values())
            .filter(one -> one.module().equalsIgnoreCase(module))
            .findFirst()
            .orElseThrow(
                () ->
                    badArgument(
                        "there is no replacement for %s; %s"
                            .formatted(Diagnostic.quote(module), Spelling.hint(module, known))));
    Map<String, String> files = chosen.files();
    LooseFiles.write(folder, files, old -> force || old.startsWith(chosen.mark()));
    List<Path> written = files.keySet().stream().map(folder::resolve).toList();
    written.forEach(file -> out().println("wrote " + file));
    return finish(true, Map.of("files", written));
  }
}
