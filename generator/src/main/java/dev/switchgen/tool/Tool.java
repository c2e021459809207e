package dev.switchgen.tool;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An outside program, found on the PATH.
 *
 * @param debianPackage the package that has it on Debian and Ubuntu
 */
public record Tool(String program, String debianPackage) {
  public static final Tool IVERILOG = new Tool("iverilog", "iverilog");
  public static final Tool VVP = new Tool("vvp", "iverilog");
  public static final Tool VERILATOR = new Tool("verilator", "verilator");
  public static final Tool YOSYS = new Tool("yosys", "yosys");
  public static final Tool ABC = new Tool("yosys-abc", "yosys");
  public static final Tool NEXTPNR_ICE40 = new Tool("nextpnr-ice40", "nextpnr-ice40");
  public static final Tool MAKE = new Tool("make", "make");

  private static final Pattern VERSION = Pattern.compile("\\d+\\.\\d+[\\w.+-]*");

  /** Where the program is, if it is installed. */
  public Optional<Path> find() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  /** Where the program is. Throws, saying how to install it, if it is missing. */
  public Path require() {
    return find()
        .orElseThrow(
            () ->
                new ToolException(
                    "%s is not on the PATH; install it (Debian and Ubuntu: sudo apt-get install %s)"
                        .formatted(program, debianPackage)));
  }

  /** A run of the program, not yet started. */
  public Run with(List<String> arguments) {
    return Run.of(require(), arguments);
  }

  public Run with(String... arguments) {
    return with(List.of(arguments));
  }

  /** The program's name and version number, as in "yosys 0.23". */
  public String nameAndVersion() {
    Matcher number = VERSION.matcher(version("-V"));
    return number.find() ? program + " " + number.group() : program;
  }

  /**
   * The first line that the program prints when given this flag, in a locale that draws no warning.
   */
  public String version(String flag) {
    try (Workspace scratch = Workspace.create()) {
      Run.Result result =
          with(flag)
              .env("LC_ALL", "C")
              .limit(Duration.ofMinutes(1))
              .in(scratch.path(), "version.log");
      return result.output().lines().findFirst().orElse("").strip();
    }
  }
}
