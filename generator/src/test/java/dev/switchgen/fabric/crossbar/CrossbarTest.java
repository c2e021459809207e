package dev.switchgen.fabric.crossbar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The crossbar with {@code queues = none} and {@code fifo}. */
class CrossbarTest {
  private static final String PLAIN = "fabric a { ports = 4; }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ports = 1;",
        "inputs = 5; outputs = 3; keep = true; user_width = 3; id_width = 2;",
        "inputs = 2; outputs = 5; framing = cell; architecture crossbar { arbiter = fixed; }",
        "inputs = 9; outputs = 1; architecture crossbar { queues = fifo; depth = 1; }",
        "ports = 3; queue_status = true; architecture crossbar { queues = fifo; depth = 7; }",
        "ports = 3; overflow = drop; max_packet = 4; architecture crossbar { queues = fifo; depth = 6; }"
      })
  void keepsTheContractAndLintsClean(String body) {
    String description = "fabric a { " + body + " }";
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  @ParameterizedTest
  @CsvSource({"queues = none;, 3", "queues = fifo; depth = 2;, 4", "queues = fifo; depth = 5;, 5"})
  void permutationRunsAtFullRateWithTheDeclaredLatency(String options, int latency) {
    String description = "fabric a { ports = 3; architecture crossbar { " + options + " } }";
    Measurement run = Sim.of(description).run(Traffic.pattern("neighbour").load(1).cycles(300));
    assertThat(run.throughput()).isEqualTo(1);
    assertThat(run.maxTransit()).isEqualTo(latency);
    assertThat(Designs.fact(description, "latency")).isEqualTo(latency);
  }

  @Test
  void threeOfFourInputsShareAnOutputEquallyWithNoIdleCycle() {
    Measurement run = Sim.of(PLAIN).run(Traffic.pattern("incast:3").length(3).load(1).cycles(900));
    assertThat(run.outputRate(0)).isCloseTo(1, within(0.004));
    for (int input = 0; input < 3; input++) {
      assertThat(run.share(input, 0)).isCloseTo(1.0 / 3, within(0.005));
    }
  }

  @Test
  void stallsCostNoInputItsTurn() {
    Traffic stalling = Traffic.pattern("incast:3").load(1).ready(0.3).cycles(1500);
    Measurement run = Sim.of(PLAIN).run(stalling);
    for (int input = 0; input < 3; input++) {
      assertThat(run.share(input, 0)).isCloseTo(1.0 / 3, within(0.005));
    }
  }

  @Test
  void fixedPriorityServesTheFirstInputOnly() {
    Sim fixed = Sim.of("fabric a { ports = 3; architecture crossbar { arbiter = fixed; } }");
    assertThat(fixed.run(Traffic.pattern("incast").load(1).cycles(300)).share(0, 0)).isEqualTo(1);
  }

  @Test
  void droppingFifosLoseWhatTheOutputCannotCarry() {
    Sim sim =
        Sim.of(
            "fabric a { ports = 2; overflow = drop; max_packet = 3;"
                + " architecture crossbar { queues = fifo; } }");
    Measurement run = sim.run(Traffic.pattern("incast").length(3).load(1).cycles(3000));
    assertThat(run.outputRate(0)).isCloseTo(1, within(0.002));
    assertThat(run.loss()).isCloseTo(0.5, within(0.02));
    assertThat(run.saturated()).as("the sources are held up").isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "packet_arbiter# ~|owner_d;# 1'b1;",
        "switch# && !(moving_q && out_valid_o[o])# && 1'b1",
        "request_stage# if (advanced_q)# if (1'b1)"
      })
  void theBenchSeesABrokenCell(String cell, String from, String to) {
    assertThat(Sim.of(PLAIN).mutate(cell, from, to).contractFault()).startsWith("FAIL");
  }

  @Tag("full")
  @Test
  void largeSizesWork() {
    Lint.assertVerilatorClean(Designs.render("fabric a { ports = 256; data_width = 16; }"));
    Sim.of("fabric a { inputs = 33; outputs = 18; }").holdsContract();
  }
}
