package dev.switchgen.mutation;

import dev.switchgen.edge.FabricSpec;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.time.Duration;
import java.util.stream.Collectors;

/** Decides with ABC, and without the bench, whether a mutant behaves like its original. */
final class Twins {
  enum Likeness {
    SAME,
    DIFFERENT,
    UNDECIDED
  }

  private static final Tool ABC = new Tool("yosys-abc", "yosys");
  private static final String SCRIPT =
      """
      read_verilog -defer a.v b.v pins.v twins.v
      hierarchy -top twins -chparam PORTS %d -chparam IN_W %d -chparam OUT_W %d -chparam SEEN_W %d
      proc; async2sync; flatten; opt_clean; memory_collect; memory_map; techmap
      setundef -zero -undriven -init; opt_expr; opt_clean; dffunmap; aigmap
      write_aiger -zinit twins.aig
      """;

  private Twins() {}

  /** Both are designs named {@code a}, with as many inputs as outputs. */
  static Likeness compare(FabricSpec spec, Folder original, Folder mutant) {
    try (Workspace work = Workspace.create()) {
      work.write("a.v", verilog(original));
      work.write(
          "b.v", verilog(mutant).replaceAll("(?m)^( *|module )a(?=(_\\w+)? +(#?\\(|u_))", "$1b"));
      work.write("twins.v", Resources.text("mutation/twins.v"));
      TwinPins pins = new TwinPins(spec, original.top());
      work.write("pins.v", pins.macros());
      work.write(
          "twins.ys",
          SCRIPT.formatted(spec.inputs(), pins.inBits(), pins.outBits(), pins.seenBits()));
      Tool.YOSYS.with("-q", "-s", "twins.ys").in(work.path(), "yosys.log").orFail();
      Run.Result result =
          ABC.with("-s", "-c", "read twins.aig; dprove -T 3")
              .limit(Duration.ofSeconds(30))
              .in(work.path(), "abc.log");
      if (result.output().contains("Networks are equivalent")) {
        return Likeness.SAME;
      }
      return result.output().matches("(?si).*(not equivalent|was asserted).*")
          ? Likeness.DIFFERENT
          : Likeness.UNDECIDED;
    }
  }

  private static String verilog(Folder folder) {
    return folder.rtl().stream().map(folder::text).collect(Collectors.joining());
  }
}
