package dev.switchgen.edge;

import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Runs the hand-written benches of the edge on Icarus. */
final class Benches {
  static final String BOARD =
      """
      fabric board {
        ports = 3;  data_width = 32;  keep = true;  dest_width = 4;
        port 0 { name = eth; data_width = 8; input_clock = rx; output_clock = tx; routes = [0..3]; }
        port 1 { name = dma; data_width = 64; clock = pcie; routes = [4, 8..11]; }
        port 2 { name = cpu; routes = default; from = [0, 1]; }
      }
      """;

  private Benches() {}

  static String rtl(Folder folder) {
    return folder.rtl().stream().map(folder::text).collect(Collectors.joining());
  }

  /** The offsets of the C header, as Verilog macros. */
  static String offsets(Folder folder) {
    return folder
        .text("sw/" + folder.name() + "_regs.h")
        .lines()
        .filter(line -> line.startsWith("#define") && line.contains("0x"))
        .map(
            line ->
                line.replace("#", "`").replace("0x", "'h").replaceAll("(\\p{XDigit})u\\b", "$1"))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** The distinct lines that start with PASS or FAIL. */
  static List<String> verdicts(String bench, String verilog, String... plusargs) {
    try (Workspace work = Workspace.create()) {
      work.write("all.v", verilog + Resources.text("edge/" + bench + ".v"));
      Tool.IVERILOG
          .with("-g2005", "-s", bench, "-o", "tb.vvp", "all.v")
          .in(work.path(), "build.log")
          .orFail();
      List<String> arguments = new ArrayList<>(List.of("-n", "tb.vvp"));
      arguments.addAll(List.of(plusargs));
      String output = Tool.VVP.with(arguments).in(work.path(), "run.log").orFail().output();
      return output.lines().filter(line -> line.matches("(PASS|FAIL).*")).distinct().toList();
    }
  }
}
