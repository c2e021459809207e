package dev.switchgen.fabric.crossbar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The weighted output queues of prioritized iSLIP. */
class ClassQueuesTest {
  private static final String FABRIC =
      "fabric f { inputs = 2; priorities = 3; %s architecture crossbar { %s } }";
  private static final Traffic BACKLOG =
      Traffic.pattern("incast").perQueue().backlogged().warmup(600).cycles(1200);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          outputs = 2;                   | depth = 4; output_depth = 2; output_weights = [1, 3, 0];
          outputs = 1; optimize = speed; | depth = 8; output_depth = 9; output_weights = [2, 1, 1]; speedup = 2;
          """)
  void keepsTheContract(String fabric, String options) {
    String description = FABRIC.formatted(fabric, options);
    Lint.assertClean(description);
    Sim.of(description).holdsContract(200);
  }

  /** The window may cut one round of 6 packets, among 600. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          balanced | 1, 2, 3 | 1 | 2 | 3
          speed    | 3, 1, 2 | 3 | 1 | 2
          balanced | 4, 0, 2 | 0 | 6 | 0
          """)
  void backloggedClassesShareAnOutputByWeight(
      String optimize, String weights, int low, int middle, int high) {
    Measurement run = weighted(optimize, weights).run(BACKLOG);
    List<Integer> sixths = List.of(low, middle, high);
    for (int c = 0; c < sixths.size(); c++) {
      assertThat(run.classes().get(c).throughput()).isCloseTo(sixths.get(c) / 6.0, within(0.01));
    }
  }

  @Test
  void withoutThePausesTheHighestClassTakesAll() {
    Measurement run =
        weighted("balanced", "1, 2, 3")
            .mutate("class_queues", "!rst_i && level >=", "1'b0 && level >=")
            .run(BACKLOG);
    assertThat(run.classes().get(2).throughput()).isCloseTo(1, within(0.01));
  }

  @Tag("quick")
  @Test
  void refusesWeightsThatAreNotOneForEachClass() {
    assertThat(Designs.errors(FABRIC.formatted("outputs = 2;", "output_weights = [1, 2];")))
        .singleElement()
        .asString()
        .endsWith("each of the 3 priorities");
  }

  private static Sim weighted(String optimize, String weights) {
    return Sim.of(
        FABRIC,
        "outputs = 1; framing = cell; queue_status = true; optimize = " + optimize + ";",
        "speedup = 2; depth = 12; output_depth = 32; output_weights = [" + weights + "];");
  }
}
