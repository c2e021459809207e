package dev.switchgen.fabric.sorting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortingTest {
  @ParameterizedTest
  @CsvSource({
    "ports = 1;, ''",
    "inputs = 3; outputs = 5;, depth = 2; reassembly_depth = 3; stages_per_register = 2;",
    "inputs = 5; outputs = 2; framing = cell;, depth = 5; sorter = bitonic;",
    "ports = 4; overflow = drop; max_packet = 5;, depth = 4; reassembly_depth = 7; stages_per_register = 0;"
  })
  void keepsTheContract(String fabric, String options) {
    String description = "fabric f { " + fabric + " architecture sorting { " + options + " } }";
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  @Test
  void benchCatchesARotatorThatIgnoresThePrefixSums() {
    assertThat(
            Sim.of("fabric f { ports = 3; architecture = sorting; }")
                .mutate("bank_offsets", "counts << LANE_W", "{ROW_W{1'b0}}")
                .contractFault())
        .startsWith("FAIL");
  }

  /** Four inputs fill the banks to their last place, since nothing but the count stops them. */
  @ParameterizedTest
  @CsvSource({"2, true", "5, true", "4, false"})
  void banksHoldAllThatTheirCountLetsIn(int depth, boolean sound) {
    Sim sim =
        Sim.of("fabric f { inputs = 4; outputs = 1; architecture sorting { depth = %d; } }", depth);
    Sim tried = sound ? sim : sim.mutate("banked_queue", "- 2*WRITERS +", "- WRITERS +");
    assertThat(
            tried
                .attempt(Traffic.uniform().length(1, 5).cycles(200).timeout(500))
                .verdict()
                .message())
        .startsWith(sound ? "PASS" : "FAIL");
  }

  @Test
  void benchCatchesAnOutputThatMixesPackets() {
    assertThat(
            Sim.of("fabric f { inputs = 2; outputs = 1; architecture = sorting; }")
                .mutate("reassembly", "(offered || !free_q)", "offered")
                .contractFault())
        .startsWith("FAIL");
  }

  /** FIFO inputs would carry 0.62. */
  @Tag("full")
  @Test
  void packetsPassWithoutHeadOfLineBlocking() {
    Sim sim = Sim.of("fabric f { ports = 8; architecture = sorting; }").verilator();
    Traffic saturating = Traffic.uniform().warmup(3000).cycles(100_000);
    assertThat(sim.run(saturating.length(4)).throughput()).isGreaterThan(0.94);
    assertThat(sim.run(saturating.length(1, 9)).throughput()).isGreaterThan(0.895);
  }

  /** The paper's table 1. */
  @Tag("quick")
  @ParameterizedTest
  @CsvSource({"2, 4", "4, 7", "8, 10", "16, 14", "32, 20"})
  void pipelineIsNoLongerThanThePapers(int ports, int stages) {
    assertThat(
            (Integer)
                Designs.fact(
                    "fabric f { ports = " + ports + "; architecture = sorting; }", "stages"))
        .isLessThanOrEqualTo(stages);
  }

  @Tag("full")
  @Test
  void cellsTrackTheOutputQueuedSwitch() {
    String fabric = "fabric f { ports = 8; framing = cell; architecture %s { depth = 32; } }";
    Sim sorting = Sim.of(fabric, "sorting").verilator();
    Sim ideal = Sim.of(fabric, "output_queued").verilator();
    for (Traffic traffic :
        List.of(
            Traffic.uniform(),
            Traffic.pattern("unbalanced"),
            Traffic.uniform().burst(8).load(0.8))) {
      Traffic run = traffic.warmup(5000).cycles(40_000);
      assertThat(sorting.run(run).throughput())
          .isCloseTo(ideal.run(run).throughput(), withinPercentage(2));
    }
  }

  @Tag("full")
  @Test
  void losesLessUnderBurstsThanVoqsWithTwiceTheMemory() {
    String fabric = "fabric f { ports = 8; framing = cell; overflow = drop; architecture %s }";
    Traffic bursts = Traffic.uniform().burst(32).load(0.8).warmup(5000).cycles(100_000);
    double sorting = Sim.of(fabric, "sorting { depth = 32; }").verilator().run(bursts).loss();
    double voq =
        Sim.of(fabric, "crossbar { depth = 64; scheduler islip { iterations = 3; } }")
            .verilator()
            .run(bursts)
            .loss();
    assertThat(sorting).isPositive().isLessThan(voq);
  }
}
