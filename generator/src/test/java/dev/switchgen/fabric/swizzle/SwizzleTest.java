package dev.switchgen.fabric.swizzle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Finding;
import dev.switchgen.prove.Plan;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwizzleTest {
  @TempDir Path waves;

  @ParameterizedTest
  @CsvSource({
    "ports = 1;, run_time = true;",
    "ports = 2; multicast = true;, arbiter = round_robin_down;",
    "inputs = 5; outputs = 3; multicast = true; priorities = 4;, ''",
    "ports = 3; priorities = 3;, arbiter = swap; reference = 2;"
  })
  void keepsTheContract(String fabric, String options) {
    String description = "fabric f { %s architecture swizzle { %s } }".formatted(fabric, options);
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  /** The shares follow by hand from the order 0, 1, 2, with all three always asking. */
  @ParameterizedTest
  @CsvSource({
    "lrg;, 2, 2, 2",
    "mrg;, 6, 0, 0",
    "round_robin_up;, 2, 2, 2",
    "reverse;, 3, 0, 3",
    "selective_lrg; reference = 1;, 0, 6, 0",
    "swap; reference = 2;, 0, 0, 6"
  })
  void sharesAnOutputAsItsUpdateSays(String arbiter, int first, int second, int third) {
    Measurement run =
        Sim.of(
                "fabric f { inputs = 3; outputs = 1; architecture swizzle { arbiter = %s } }",
                arbiter)
            .run(Traffic.uniform().load(1).backlogged().warmup(60).cycles(300));
    int[] sixths = {first, second, third};
    for (int input = 0; input < sixths.length; input++) {
      assertThat(run.share(input, 0)).isCloseTo(sixths[input] / 6.0, within(0.01));
    }
  }

  @Test
  void pinsChangeOneOutputsUpdateWhileItRuns() {
    String description =
        "fabric f { inputs = 4; outputs = 2; wrapper = true; slice = true;"
            + " architecture swizzle { run_time = true; } }";
    Folder folder = Designs.render(description);
    Lint.assertClean(folder, "f_ports");
    String bench = folder.text("tb/f_tb.v");
    String steered =
        bench
            .replace("(6'd0)", "(age > 150 ? 6'o40 : 6'o00)")
            .replace(".priority_reference (4'd0)", ".priority_reference (4'b1100)")
            .replace(
                "  wire [INPUTS-1:0] s_tvalid",
                "  integer age = 0;\n  always @(posedge clk) age <= age + 1;\n  wire [INPUTS-1:0] s_tvalid");
    Traffic traffic =
        Traffic.flows(new Flow(0, 0, 1), new Flow(1, 0, 1), new Flow(2, 1, 1), new Flow(3, 1, 1))
            .load(1)
            .warmup(0)
            .cycles(300);
    Measurement run =
        Sim.of(folder.with("tb/f_tb.v", steered), Sim.of(description).subject()).run(traffic);
    assertThat(run.share(1, 0)).isCloseTo(0.5, within(0.01));
    // Half of the first half under LRG. Then swap lifts input 3 to the top, where it stays.
    assertThat(run.share(3, 1)).isCloseTo(0.75, within(0.04));
  }

  @Test
  void prioritiesAreProvedToFollowThePaper() {
    assertThat(prove("lrg", "~read", "~read"))
        .extracting(Finding::verdict)
        .containsOnly(Finding.Verdict.PROVED, Finding.Verdict.COVERED);
  }

  @Test
  void proofFindsAnUpdateThatBreaksTheOrder() {
    assertThat(prove("lrg", "offer_o ^ pivot", "pivot"))
        .extracting(Finding::verdict)
        .contains(Finding.Verdict.FAILED);
  }

  @Test
  void pointerIsProvedToRotateTheOrder() {
    assertThat(prove("round_robin_up", "ahead_q >> 1", "ahead_q >> 1"))
        .extracting(Finding::verdict)
        .containsOnly(Finding.Verdict.PROVED, Finding.Verdict.COVERED);
    assertThat(prove("round_robin_up", "ahead_q >> 1", "ahead_q"))
        .extracting(Finding::verdict)
        .contains(Finding.Verdict.FAILED);
  }

  private List<Finding> prove(String arbiter, String from, String to) {
    Elaborated design =
        Designs.elaborate(
            "fabric f { ports = 3; architecture swizzle { arbiter = " + arbiter + "; } }");
    Plan plan =
        Plan.of(design, Designs.mutate(Folder.of(design), "swizzle_column", from, to), true);
    return Designs.findings(plan, "priorities", 60, waves).toList();
  }

  @Tag("full")
  @Test
  void thePapersSizeLintsAndPasses() {
    String description =
        "fabric f { ports = 64; data_width = 128; priorities = 4; architecture = swizzle; }";
    Lint.assertVerilatorClean(Designs.render(description));
    Traffic traffic = Traffic.uniform().load(0.4).length(1, 4).ready(0.9).cycles(2000);
    assertThat(Sim.of(description).verilator().run(traffic).packetsChecked()).isGreaterThan(10_000);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          arbiter = swap; reference = 4; | there is no input 4; use 0 to 3
          reference = 1; | arbiter = swap, selective_lrg or selective_mrg
          """)
  void refuses(String options, String message) {
    assertThat(Designs.errors("fabric f { ports = 4; architecture swizzle { " + options + " } }"))
        .singleElement()
        .asString()
        .contains(message);
  }
}
