package dev.switchgen.cli;

import dev.switchgen.design.Elaborated;
import dev.switchgen.output.FolderWriter;
import dev.switchgen.output.Neighbours;
import dev.switchgen.render.Folder;
import dev.switchgen.spec.Spelling;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code switchgen generate}. */
@Command(
    name = "generate",
    description = "Write DIR/NAME/ for each design: Verilog, testbench and datasheet.")
final class GenerateCommand extends DesignCommand {
  private record Written(String name, Path folder, List<String> files) {}

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      defaultValue = "rtl-out",
      description = "Where the folders go (default: ${DEFAULT-VALUE}).")
  private Path parent;

  @Option(names = "--check", description = "Write nothing; exit 1 if the output is out of date.")
  private boolean check;

  @Option(
      names = "--single-file",
      description = "Also write each design as one file, DIR/NAME/NAME.v.")
  private boolean singleFile;

  @Option(
      names = "--force",
      description = "Replace generated files even if they were edited by hand.")
  private boolean force;

  @Override
  public Integer call() {
    List<Elaborated> designs = designs();
    Neighbours neighbours = Neighbours.of(designs, parent);
    List<Folder> folders =
        designs.stream().map(design -> neighbours.render(design, singleFile)).toList();
    folders.stream()
        .flatMap(neighbours::clashes)
        .forEach(clash -> err().println("warning: " + clash));
    return check ? compare(folders) : write(folders);
  }

  private int write(List<Folder> folders) {
    FolderWriter.write(folders, parent, force);
    List<Written> written =
        folders.stream()
            .map(
                f ->
                    new Written(
                        f.name(), parent.resolve(f.name()), List.copyOf(f.files().keySet())))
            .toList();
    for (Folder folder : folders) {
      Path path = parent.resolve(folder.name());
      String modules = Spelling.count(folder.rtl().size(), "module");
      out()
          .println(
              "wrote " + path + ": " + modules + ", described in " + path.resolve("README.md"));
    }
    return finish(true, Map.of("designs", written));
  }

  private int compare(List<Folder> folders) {
    List<Path> stale =
        folders.stream()
            .flatMap(folder -> FolderWriter.outOfDate(folder, parent).stream())
            .toList();
    stale.forEach(file -> out().println("out of date: " + file));
    if (stale.isEmpty()) {
      out().println("up to date");
    }
    return finish(stale.isEmpty(), Map.of("out_of_date", stale));
  }
}
