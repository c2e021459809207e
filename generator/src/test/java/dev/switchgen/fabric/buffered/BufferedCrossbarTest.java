package dev.switchgen.fabric.buffered;

import static dev.switchgen.fabric.buffered.BufferedCrossbar.bufferedCrossbar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BufferedCrossbarTest {
  private static String fabric(String shape, String options) {
    return "fabric a { %s architecture buffered_crossbar { %s } }".formatted(shape, options);
  }

  @ParameterizedTest
  @CsvSource({
    "ports = 1;, crosspoint_depth = 1;",
    "inputs = 3; outputs = 2; keep = true; user_width = 3;, crosspoint_depth = 5;",
    "inputs = 2; outputs = 3; framing = cell;, crosspoint_depth = 20; arbiter = lrg;",
    "inputs = 5; outputs = 2;, crosspoint_depth = 2; inputs_per_row = 2;",
    "ports = 2; data_width = 15;, crosspoint_depth = 130;",
    "ports = 3; optimize = speed;, crosspoint_depth = 4;",
    "ports = 2; optimize = speed; framing = cell;, crosspoint_depth = 1; arbiter = lrg;",
    "inputs = 3; outputs = 1;, crosspoint_depth = 129; inputs_per_row = 3;"
  })
  void keepsTheContractAndLintsClean(String shape, String options) {
    Lint.assertClean(fabric(shape, options));
    Sim.of(fabric(shape, options)).holdsContract();
  }

  /** A credit is away for the latency less two cycles. */
  @ParameterizedTest
  @CsvSource({"1, 8", "4, 8", "7, 9", "64, 10", "128, 11", "129, 9"})
  void oneFlowSendsItsCreditsOncePerRoundTrip(int depth, int latency) {
    String description = fabric("ports = 1;", "crosspoint_depth = " + depth + ";");
    Sim sim = Sim.of(description);
    assertThat(Designs.fact(description, "latency")).isEqualTo(latency);
    assertThat(sim.run(Traffic.uniform().load(0.02).cycles(400)).maxTransit())
        .isGreaterThanOrEqualTo(latency);
    assertThat(sim.run(Traffic.uniform().load(1).cycles(600)).throughput())
        .isCloseTo(Math.min(1, depth / (latency - 2.0)), within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, balanced",
    "3, 1, balanced",
    "1, 0.3, balanced",
    "1, 1, speed",
    "3, 0.3, speed"
  })
  void inputsShareAnOutputEquallyWithNoIdleCycle(int length, double ready, String intent) {
    Measurement run =
        Sim.of(
                fabric(
                    "inputs = 4; outputs = 1; optimize = " + intent + ";", "crosspoint_depth = 8;"))
            .run(Traffic.pattern("incast:3").length(length).ready(ready).load(1).cycles(1500));
    assertThat(run.outputRate(0)).isCloseTo(ready, within(ready == 1 ? 0.003 : 0.04));
    for (int input = 0; input < 3; input++) {
      assertThat(run.share(input, 0)).isCloseTo(1.0 / 3, within(0.005));
    }
  }

  /** Kim et al., 2005, figure 14: nearly all of the capacity, and less for long packets. */
  @Test
  void buffersLiftHeadOfLineBlocking() {
    Sim sim =
        Sim.of(Fabric.named("a").ports(4).architecture(bufferedCrossbar()).build()).verilator();
    Traffic saturating = Traffic.uniform().load(1).cycles(60_000);
    assertThat(sim.run(saturating).throughput()).isGreaterThan(0.98);
    assertThat(sim.run(saturating.length(16)).throughput()).isBetween(0.9, 0.98);
  }

  /** One row is a crossbar with FIFO inputs: Karol, Hluchyj and Morgan, 1987, table I. */
  @Test
  void inputsOfOneRowBlockEachOther() {
    Sim sim = Sim.of(fabric("ports = 2;", "inputs_per_row = 2; crosspoint_depth = 16;"));
    assertThat(sim.run(Traffic.uniform().load(1).cycles(4000)).throughput())
        .isCloseTo(0.75, within(0.015));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "crosspoint# : taken;# : take_i;",
        "crosspoint# : taken;# : taken & more_o;",
        "crosspoint_reader# |(class_o & goes_on);# 1'b0;",
        "crosspoint_reader# if (read_o)# if (1'b1)"
      })
  void theBenchSeesABrokenCell(String cell, String from, String to) {
    Sim sim = Sim.of(fabric("ports = 2;", "crosspoint_depth = 4;"));
    assertThat(sim.mutate(cell, from, to).contractFault()).startsWith("FAIL");
  }

  @Test
  void theArbiterWeighsRowsAndTheirInputsTakeTurns() {
    String options = "inputs_per_row = 2; arbiter weighted_round_robin { shares = [3, 1]; }";
    Measurement run =
        Sim.of(fabric("inputs = 4; outputs = 1;", "crosspoint_depth = 8; " + options))
            .run(Traffic.pattern("incast").load(1).cycles(800));
    for (int input = 0; input < 4; input++) {
      assertThat(run.share(input, 0)).isCloseTo(input < 2 ? 0.375 : 0.125, within(0.005));
    }
  }

  @Tag("quick")
  @Test
  void refusesARowOfMoreInputsThanThereAre() {
    assertThat(Designs.errors(fabric("ports = 4;", "inputs_per_row = 5;")))
        .singleElement()
        .asString()
        .contains("use 4 or fewer");
  }

  @Tag("full")
  @Test
  void largeSizesWork() {
    Lint.assertVerilatorClean(Designs.render(fabric("ports = 64;", "")));
    Sim.of(fabric("inputs = 11; outputs = 9;", "inputs_per_row = 3; crosspoint_depth = 8;"))
        .holdsContract();
  }
}
