package dev.switchgen.parts;

import static dev.switchgen.parts.VirtualQueuesTest.crossbar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Sim;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Schedulers inside a fabric: throughput and classes. */
class MatchingTest {
  private static final String CELLS_16 = "ports = 16; data_width = 16; framing = cell;";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pim",
        "rrm",
        "islip",
        "firm",
        "drrm",
        "edrrm",
        "rpa",
        "dpa",
        "ilqf",
        "iocf",
        "max_size"
      })
  void everySchedulerKeepsTheContract(String scheduler) {
    Sim.of(crossbar("inputs = 3; outputs = 2;", "depth = 4; scheduler = " + scheduler + ";"))
        .holdsContract(150);
  }

  @Test
  void islipCarriesAUniformLoadOf95Percent() {
    assertCarries95Percent("islip");
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(strings = {"drrm", "dpa"})
  void soDoTheOthers(String scheduler) {
    assertCarries95Percent(scheduler);
  }

  private static void assertCarries95Percent(String scheduler) {
    Sim sim = Sim.of(crossbar(CELLS_16, "depth = 128; scheduler = " + scheduler + ";")).verilator();
    Measurement run = sim.run(Traffic.uniform().load(0.95).warmup(20_000).cycles(40_000));
    assertThat(run.saturated()).isFalse();
    assertThat(run.throughput()).isCloseTo(0.95, within(0.003));
  }

  /** Each input is missed by all 16 random grants with a chance of (15/16)^16. */
  @Tag("full")
  @Test
  void oneIterationOfPimCarries64Percent() {
    Sim sim =
        Sim.of(crossbar(CELLS_16 + " queue_status = true;", "scheduler pim { iterations = 1; }"));
    Traffic backlog = Traffic.uniform().perQueue().backlogged().warmup(3000).cycles(10_000);
    assertThat(sim.verilator().run(backlog).throughput())
        .isCloseTo(1 - Math.pow(15.0 / 16, 16), within(0.005));
  }

  /** One iteration on sparse classes is no better than a random one, which carries about 2/3. */
  @Tag("full")
  @Test
  void threeClassesOfOneBeatPacketsCarry88Percent() {
    Sim sim = Sim.of(crossbar("ports = 6; priorities = 3;", "")).verilator();
    assertThat(sim.run(Traffic.uniform().warmup(5000).cycles(30_000)).throughput())
        .isGreaterThan(0.88);
  }

  /**
   * Held matches make one iteration nearly maximal, so long packets lose only what a full queue
   * costs.
   */
  @Tag("full")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "pim",
        "rrm",
        "islip",
        "firm",
        "drrm",
        "edrrm",
        "rpa",
        "dpa",
        "ilqf",
        "iocf",
        "max_size"
      })
  void everySchedulerBeatsFifoInputsWithPackets(String scheduler) {
    Sim sim =
        Sim.of(crossbar("ports = 4; data_width = 16;", "scheduler = " + scheduler + ";"))
            .verilator();
    Traffic traffic = Traffic.uniform().warmup(2000).cycles(20_000);
    // Karol, Hluchyj and Morgan: FIFO inputs carry 0.655 at 4 ports.
    for (Traffic packets : List.of(traffic.length(4), traffic.length(16), traffic.length(1, 16))) {
      assertThat(sim.run(packets).throughput()).as("%s", packets).isGreaterThan(0.655 + 0.1);
    }
  }

  /** Li, Panwar and Chao: under hot-spot traffic, DRRM keeps the hot output fully busy. */
  @Test
  void drrmKeepsAnOverloadedOutputBusy() {
    Sim sim = Sim.of(crossbar("ports = 4; framing = cell;", "scheduler = drrm;"));
    Measurement run = sim.run(Traffic.pattern("hotspot:0.5").load(1).warmup(500).cycles(1000));
    assertThat(run.outputRate(0)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "imc { policy = strict; }, 0",
    "prioritized_islip {}, 0",
    "imc { policy = limited; limit = 3; }, 0.25"
  })
  void onlyTheLimitedImcUnitLeavesTheLowClassAShare(String scheduler, double lowShare) {
    Sim sim =
        Sim.of(
            crossbar(
                "ports = 2; priorities = 2; framing = cell; queue_status = true;",
                "patience = 40; scheduler " + scheduler));
    Measurement run =
        sim.run(Traffic.pattern("incast").perQueue().backlogged().warmup(400).cycles(800));
    assertThat(run.outputRate(0)).isEqualTo(1);
    assertThat(run.classes().get(0).throughput() / run.throughput())
        .isCloseTo(lowShare, within(lowShare / 20));
  }
}
