package dev.switchgen.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.render.Folder;
import dev.switchgen.scheduler.Requests.Request;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchedulerTest {
  static List<String> algorithms() {
    return List.of(
        "algorithm pim { iterations = 2; }",
        "algorithm = rrm;",
        "algorithm islip { iterations = 2; }",
        "algorithm = firm;",
        "algorithm drrm { visits = 3; }",
        "algorithm = edrrm;",
        "algorithm ilqf { weight_width = 2; }",
        "algorithm iocf { weight_width = 1; iterations = 2; }",
        "algorithm = rpa;",
        "algorithm dpa { dither = true; }",
        "algorithm = max_size;",
        "priorities = 3;",
        "priorities = 2; algorithm = imc;",
        "priorities = 2; algorithm imc { selection = separated; scheduler = dpa; }",
        "algorithm custom { file = \"examples/custom_scheduler.v\"; }");
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void lintsPassesItsBenchAndIsProvedAMatching(String options) {
    String description = "scheduler s { inputs = 2; outputs = 3; " + options + " }";
    Lint.assertClean(description);
    Sim.of(description).passes("+cycles=100");
    Cli prove =
        Cli.on(
            description.replace("examples/", Path.of("examples").toAbsolutePath() + "/"), "prove");
    assertThat(prove.status()).as(prove.out() + prove.err()).isZero();
    assertThat(prove.out()).contains("matching of 2x3 ports").doesNotContain("bounded");
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("algorithms")
  void lintsAt64PortsAndPassesOnVerilatorAt17(String options) {
    String description = "scheduler s { ports = 64; " + options + " }";
    Lint.assertVerilatorClean(Designs.render(description));
    Sim.of(description.replace("64", "17")).verilator().passes();
  }

  @Test
  void benchCatchesAnInputMatchedTwice() {
    Sim broken =
        Sim.of("scheduler s { ports = 3; algorithm = dpa; }")
            .mutate("dpa_scheduler", " && west[i] &&", " &&");
    assertThat(broken.verdict().message()).contains("an input is matched twice");
  }

  /** One round of PIM leaves an input ungranted with probability (15/16)^16. */
  @ParameterizedTest
  @CsvSource({
    "pim, 0.6439, 0.012",
    "islip, 1, 0",
    "drrm, 1, 0",
    "firm, 1, 0",
    "dpa, 1, 0",
    "rrm, 0.0625, 0"
  })
  void backloggedOn16Ports(String algorithm, double expected, double tolerance) {
    List<String> lines =
        Sim.of("scheduler s { ports = 16; algorithm = %s; }", algorithm)
            .passes("+cycles=0", "+backlog=" + (tolerance > 0 ? 400 : 40));
    String verdict =
        lines.stream().filter(line -> line.startsWith("PASS")).findFirst().orElseThrow();
    assertThat(Double.parseDouble(verdict.replaceAll(".* uses ([\\d.]+) .*", "$1")))
        .isCloseTo(expected, within(tolerance));
  }

  @Test
  void maxSizeMatchesAsManyAsEdmondsInEveryCycle() {
    MatchSize size = new MatchSize(6, 7, 1, false);
    Random random = new Random(1);
    List<Requests> cycles = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      cycles.add(Requests.random(size, 1, 0.4 * random.nextDouble(), random));
    }
    Folder folder =
        Designs.render("scheduler s { inputs = 6; outputs = 7; algorithm = max_size; }");
    String steps =
        cycles.stream()
            .map(r -> "req = 42'h" + r.bits(r.all()).toString(16) + "; step;\n")
            .collect(Collectors.joining());
    try (Workspace work = Workspace.create().write(folder.files())) {
      work.write(
          "t.v",
          """
          module t;
            reg clk = 0, rst = 1; reg [41:0] req; wire [41:0] match;
            s s (clk, rst, req, 42'd0, match);
            task step; begin #1 if (!rst) $display("%%h", match); clk = 1; #1 clk = 0; end endtask
            initial begin step; rst = 0; %s end
          endmodule
          """
              .formatted(steps));
      Tool.IVERILOG.with("-f", "files.f", "t.v").in(work.path(), "log").orFail();
      String output = Tool.VVP.with("a.out").in(work.path(), "log").orFail().output();
      assertThat(output.lines().map(hex -> new BigInteger(hex, 16).bitCount()))
          .isEqualTo(cycles.stream().map(SchedulerTest::largestMatching).toList());
    }
    assertThat(folder.text("README.md")).contains("For simulation only");
    assertThat(Cli.on("scheduler s { ports = 2; algorithm = max_size; }", "synth").status())
        .isEqualTo(2);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          algorithm islip { iterations = 5; }   | nothing is left to match after 4 iterations
          priorities = 2; algorithm prioritized_islip { iterations = 5; } | nothing is left to match after 4
          algorithm dpa { iterations = 2; }     | dpa has no option `iterations`
          algorithm = prioritized_islip;        | needs 2 priorities or more
          algorithm = imc;                      | needs 2 priorities or more
          algorithm drrm { weighted = inputs; } | it needs visits above 1
          algorithm drrm { visits = 2; hot_outputs = [0, 0, 1, 2]; } | each of the 4 outputs once
          algorithm = custom;                   | file is missing
          algorithm custom { file = "no.v"; }   | cannot read no.v: no such file
          """)
  void refuses(String options, String message) {
    assertThat(Designs.errors("scheduler s { ports = 4; " + options + " }"))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nothing here                                   | its top modules are []
          module a; endmodule module b; endmodule        | its top modules are [a, b]
          module a (input clk_i); /* req_i */ endmodule  | lacks INPUTS, OUTPUTS, CLASSES, WEIGHT_W, rst_i, req_i,
          `include "x.vh" module a; endmodule            | must stand alone
          module a; PORTS sg_core u (); endmodule        | instantiates sg_core
          """)
  void refusesACustomFile(String verilog, String message) {
    String ports =
        "wire INPUTS, OUTPUTS, CLASSES, WEIGHT_W, clk_i, rst_i, req_i, weight_i, match_o;";
    try (Workspace work = Workspace.create()) {
      work.write("mine.v", verilog.replace("PORTS ", ports));
      var file =
          work.write("s.sw", "scheduler s { ports = 4; algorithm custom { file = \"mine.v\"; } }");
      assertThat(Cli.run("check", file).err()).contains("s.sw:1:52: error", message);
    }
  }

  private static int largestMatching(Requests requests) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    graph.addVertex(0);
    for (Request r : requests.all()) {
      graph.addVertex(r.input());
      graph.addVertex(-1 - r.output());
      graph.addEdge(r.input(), -1 - r.output());
    }
    return new SparseEdmondsMaximumCardinalityMatching<>(graph).getMatching().getEdges().size();
  }
}
