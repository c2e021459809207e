package dev.switchgen.fabric.sdmg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SdmgTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1, ''",
    "3, 3, depth = 1; output_depth = 2;",
    "3, 3, group_size = 2; connections = 2; composite = 3; depth = 6; output_depth = 3; scheduler = kdrr_rga;",
    "4, 3, depth = 5; output_depth = 4; scheduler kfrr { iterations = 2; slotted = true; }",
    "5, 3, group_size = 2; connections = 3; depth = 5; output_depth = 3; scheduler = kdrr_rg;",
    "4, 5, group_size = 3; connections = 2; depth = 2; output_depth = 5; scheduler kdrr_rga { iterations = 2; }"
  })
  void keepsTheContract(int inputs, int outputs, String options) {
    String description =
        "fabric f { inputs = %d; outputs = %d; data_width = 16; architecture sdmg { %s } }"
            .formatted(inputs, outputs, options);
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  @Test
  void benchCatchesAnOutputThatIgnoresTheOrderOfGrants() {
    assertThat(
            Sim.of("fabric f { ports = 3; architecture = sdmg; }")
                .mutate("link_queues", "began & ~done_q", "valid")
                .contractFault())
        .startsWith("FAIL");
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"kfrr, 1", "kfrr, 2", "kdrr_rga, 2", "kdrr_rg, 2"})
  void expansion2Carries99Percent(String scheduler, int group) {
    Sim sim =
        Sim.of(
                "fabric f { ports = 8; framing = cell; architecture sdmg { group_size = %d;"
                    + " depth = 512; output_depth = 2048; scheduler = %s; } }",
                group, scheduler)
            .verilator();
    for (Traffic traffic :
        List.of(Traffic.uniform(), Traffic.pattern("polarized"), Traffic.uniform().burst(16))) {
      assertThat(sim.run(traffic.load(0.99).warmup(100_000).cycles(200_000)).throughput())
          .as("%s", traffic)
          .isCloseTo(0.99, within(0.004));
    }
  }

  /** Yang, Zheng and Verchere: with two iterations and no spare links, kDRR carries any load. */
  @Tag("full")
  @Test
  void compositePacketsCarry98PercentWithoutExpansion() {
    Sim sim =
        Sim.of(
                "fabric f { ports = 16; data_width = 16; framing = cell; architecture sdmg { group_size = 4; connections = 4;"
                    + " composite = 4; depth = 512; output_depth = 1024; scheduler kdrr_rga { iterations = 2; } } }")
            .verilator();
    Traffic traffic = Traffic.uniform().warmup(20_000).cycles(40_000);
    assertThat(sim.run(traffic.load(0.98)).throughput()).isCloseTo(0.98, within(0.003));
  }

  /** The only link waits 4 cycles for each match, and the scheduler looks once in 4 cycles. */
  @ParameterizedTest
  @CsvSource({"1, 0.125", "4, 0.5", "12, 0.75"})
  void compositePacketSpreadsTheFourCyclesOfASlottedMatch(int beats, double throughput) {
    Sim sim =
        Sim.of(
            "fabric f { inputs = 2; outputs = 1; framing = cell; optimize = speed; architecture sdmg {"
                + " connections = 1; composite = %d; } }",
            beats);
    assertThat(sim.run(Traffic.pattern("incast").warmup(200).cycles(480)).outputRate(0))
        .isCloseTo(throughput, within(0.005));
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          group_size = 5;    | a group cannot be larger than the fabric; use 1 to 4
          connections = 5;   | a group has 4 queues to read at once; use 1 to 4
          scheduler = islip; | islip gives a port one match; use kfrr, kdrr_rga or kdrr_rg
          """)
  void refuses(String options, String message) {
    assertThat(Designs.errors("fabric f { ports = 4; architecture sdmg { " + options + " } }"))
        .singleElement()
        .asString()
        .endsWith(message);
  }
}
