package dev.switchgen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.render.Folder;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Real tools judge a design's RTL: any warning fails. */
public final class Lint {
  private Lint() {}

  /** Verilator, Icarus and Yosys are all silent, and Yosys finds no latch, loop or loose wire. */
  public static void assertClean(String description) {
    assertClean(Designs.render(description));
  }

  public static void assertClean(Folder folder) {
    assertClean(folder, folder.name());
  }

  /** The same for another top module of the folder, such as a wrapper. */
  public static void assertClean(Folder folder, String top) {
    try (Workspace work = Workspace.create().write(folder.files())) {
      verilator(work, folder, top);
      silent(work, Tool.IVERILOG, folder.rtl(), "-g2005", "-Wall", "-s", top, "-o", "lint.vvp");
      // Only a loop or a loose wire behind a constant needs the slow passes to tell that it is
      // none.
      Run.Result plain =
          Tool.YOSYS.with("-q", "-p", yosysScript(folder, top, "")).in(work.path(), "lint.log");
      if (!plain.ok() || !plain.output().isEmpty()) {
        silent(
            work,
            Tool.YOSYS,
            List.of(),
            "-q",
            "-p",
            yosysScript(folder, top, "opt_expr; opt_clean;"));
      }
    }
  }

  /** Verilator alone, for designs so large that the others take minutes. */
  public static void assertVerilatorClean(Folder folder) {
    try (Workspace work = Workspace.create().write(folder.files())) {
      verilator(work, folder, folder.name());
    }
  }

  private static String yosysScript(Folder folder, String top, String passes) {
    return ("read_verilog -defer %s; hierarchy -check -top %s; proc; opt_clean -purge; flatten; %s"
            + " select -assert-none t:$dlatch t:$tribuf; check -assert")
        .formatted(String.join(" ", folder.rtl()), top, passes);
  }

  private static void verilator(Workspace work, Folder folder, String top) {
    silent(
        work,
        Tool.VERILATOR,
        Stream.concat(folder.lintFlags().stream(), folder.rtl().stream()).toList(),
        "--lint-only",
        "-Wall",
        "--default-language",
        "1364-2005",
        "--top-module",
        top);
  }

  private static void silent(Workspace work, Tool tool, List<String> files, String... flags) {
    List<String> arguments = new ArrayList<>(List.of(flags));
    arguments.addAll(files);
    Run.Result result = tool.with(arguments).in(work.path(), "lint.log");
    // Newer Verilators end with a report, whose lines start with a dash.
    assertThat(result.output().lines().filter(line -> !line.startsWith("- ")).limit(40))
        .as("what %s printed", tool.program())
        .isEmpty();
    assertThat(result.ok()).as("%s succeeded", tool.program()).isTrue();
  }
}
