package dev.switchgen.fabric.clos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fairness and throughput that Chrysos et al. report. */
class ScocTest {
  private static final String FABRIC =
      "fabric f { ports = %d; data_width = 16; queue_status = %s; architecture scoc { %s } }";

  /**
   * The paper's seven microbenchmarks, from its text. Each flow is {@code input>output=fair share},
   * and ports 4g to 4g + 3 are group g.
   */
  private static final List<String> BENCHMARKS =
      List.of(
          "0>8=1/2 0>12=1/2 4>12=1/2",
          "0>4=1/2 1>8=1/1 2>4=1/2",
          "0>4=2/3 0>8=1/3 1>8=1/3 2>8=1/3",
          "0>8=1/1 1>9=1/2 4>9=1/2",
          "0>8=1/4 1>8=1/4 2>8=1/4 4>8=1/4 3>9=1/3 5>9=1/3 6>9=1/3",
          "0>8=1/2 4>8=1/2 5>0=1/1 6>4=1/1 7>12=1/1",
          "0>4=1/2 0>5=1/2 1>5=1/2 1>6=1/2 2>6=1/2 2>4=1/2");

  private static final Sim FAIR = sixteen("");

  private static Sim sixteen(String options) {
    return Sim.of(FABRIC, 16, true, "speedup = 1.45; " + options).verilator();
  }

  /** The most by which a flow misses its fair share, as a part of that share. */
  private static double unfairness(Sim sim, int benchmark) {
    List<Flow> fair =
        Arrays.stream(BENCHMARKS.get(benchmark - 1).split(" "))
            .map(flow -> Arrays.stream(flow.split("\\D")).mapToInt(Integer::parseInt).toArray())
            .map(n -> new Flow(n[0], n[1], (double) n[2] / n[3]))
            .toList();
    Measurement run =
        sim.run(
            Traffic.flows(fair.toArray(Flow[]::new))
                .perQueue()
                .backlogged()
                .length(8)
                .cycles(300_000));
    return fair.stream()
        .mapToDouble(flow -> Math.abs(run.rate(flow.input(), flow.output()) / flow.rate() - 1))
        .max()
        .orElseThrow();
  }

  /** The paper's accuracy is 3%. The draws of the fifth have a standard error of 1%. */
  @Tag("full")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void everyFlowGetsItsFairShare(int benchmark) {
    double miss = unfairness(FAIR, benchmark);
    System.out.println("benchmark " + benchmark + ": " + miss);
    assertThat(miss).isLessThan(0.03);
  }

  @Tag("full")
  @Test
  void withoutWeightageAGroupCountsAsOneInput() {
    assertThat(unfairness(sixteen("weightage = false;"), 5)).isGreaterThan(0.5);
  }

  @Tag("full")
  @Test
  void withoutFakeRequestsBusyInputsAndGroupsLoseTheirTurn() {
    Sim selective = sixteen("fake_requests = false;");
    assertThat(Math.max(unfairness(selective, 1), unfairness(selective, 6))).isGreaterThan(0.05);
  }

  /** The paper's chip is fair in the first benchmark by this means, and so needs no booking. */
  @Tag("full")
  @Test
  void severalTransfersLetABusyInputTakeItsTurn() {
    assertThat(unfairness(sixteen("fake_requests = false; transfers = 4;"), 1)).isLessThan(0.03);
  }

  private static double overPermutations(Sim sim, int count) {
    Traffic traffic = Traffic.pattern("permutation").length(4).warmup(1000).cycles(1000);
    double mean =
        IntStream.rangeClosed(1, count)
            .mapToDouble(seed -> sim.run(traffic.seed(seed)).throughput())
            .average()
            .orElseThrow();
    System.out.println("permutations: " + mean);
    return mean;
  }

  @Test
  void aSpeedupCarriesPermutationsInFull() {
    assertThat(overPermutations(FAIR, 10)).isGreaterThan(0.95);
  }

  /**
   * The paper has 0.687 for its own way to retry, and 0.80 as the limit of any without moves.
   * Twenty permutations leave 0.02 to chance.
   */
  @Tag("full")
  @ParameterizedTest
  @CsvSource({"false, 0.667, 0.707", "true, 0.707, 0.80"})
  void permutationsReachThePapersThroughput(boolean rotate, double low, double high) {
    Sim plain =
        Sim.of(FABRIC, 64, false, "packets = 8; rotate_routes = " + rotate + ";").verilator();
    assertThat(overPermutations(plain, 20)).isBetween(low, high);
  }

  @Tag("full")
  @Test
  void thePapersChipLintsAndPassesTheBench() {
    String chip = FABRIC.formatted(136, false, "group_size = 4; speedup = 1.45;");
    Lint.assertVerilatorClean(Designs.render(chip));
    Sim sim = Sim.of(chip).verilator().holdsContract();
    assertThat(overPermutations(sim, 5)).isGreaterThan(0.95);
  }
}
