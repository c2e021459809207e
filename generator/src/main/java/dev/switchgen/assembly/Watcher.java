package dev.switchgen.assembly;

import dev.switchgen.core.Core;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Templates;
import dev.switchgen.sim.Simulation;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Watches a fabric's queues, and the links of a network. It names wires inside the design, so it is
 * no part of the generated bench.
 */
public record Watcher(List<Core.Link> links) {
  /** The comment with which a cell says how full its queue is, or that it has none. */
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^ *// Gauge: (?:the fill (is|changes by) (.+)|.+)\\.$");

  /** One queue's fill, or its change in each cycle. Public for its template. */
  public record Gauge(String watcher, boolean changes, String expression) {}

  /** Verilog for a module in which the bench is {@code tb}. */
  static String of(FabricDesign fabric) {
    String path =
        "u_dut"
            + (fabric.spec().edge().wrapper() ? ".u_fabric" : "")
            + (fabric.spec().shelled() ? ".u_switch" : "")
            + ".u_core";
    return Templates.render(
        "testbench/fabric/watcher.v.ftl",
        new Watcher(fabric.core().links().stream().map(link -> link.below(path)).toList()));
  }

  /**
   * The folder with counters in place of those comments. A cell with any of them also reports its
   * own instance.
   */
  static Folder withGauges(Folder folder) {
    String watcher = Simulation.watcherOf(folder);
    Folder gauged = folder;
    for (String path : folder.rtl()) {
      Matcher comments = COMMENT.matcher(folder.text(path));
      if (comments.find()) {
        String text =
            comments.replaceAll(comment -> Matcher.quoteReplacement(gauge(watcher, comment)));
        String report =
            "  always @(posedge %s.told) $display(\"data cell %%m\");\n".formatted(watcher);
        gauged =
            gauged.with(
                path, text.replaceFirst("(?m)^(?=endmodule)", Matcher.quoteReplacement(report)));
      }
    }
    return gauged;
  }

  private static String gauge(String watcher, MatchResult comment) {
    return comment.group(1) == null
        ? ""
        : Templates.render(
            "testbench/fabric/gauge.v.ftl",
            new Gauge(watcher, !comment.group(1).equals("is"), comment.group(2)));
  }
}
