package dev.switchgen.fabric.buffered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.fabric.bench.Measurement;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.traffic.Traffic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelCrosspointsTest {
  private static final String SHARED = "crosspoint_buffers = shared;";

  private static String fabric(String shape, String options) {
    return "fabric a { data_width = 16; %s architecture buffered_crossbar { %s } }"
        .formatted(shape, options);
  }

  private static void assertSound(String shape, String options) {
    String description = fabric(shape, options);
    Lint.assertClean(description);
    Sim sim = Sim.of(description).holdsContract();
    assertThat(sim.run(Traffic.uniform().load(0.02).cycles(300)).minTransit())
        .isEqualTo(sim.subject().latency());
  }

  @ParameterizedTest
  @CsvSource({
    "inputs = 1; outputs = 3;, vcs = 2; crosspoint_depth = 3;",
    "inputs = 2; outputs = 1; ordered = false;, vcs = 2; crosspoint_depth = 2;",
    "ports = 2; ordered = false;, vcs = 2; crosspoint_depth = 3;" + SHARED
  })
  void keepsTheContractAndLintsClean(String shape, String options) {
    assertSound(shape, options);
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({
    "inputs = 3; outputs = 2; ordered = false;, vcs = 3; crosspoint_depth = 5; arbiter = lrg;",
    "ports = 1; ordered = false;, vcs = 8; crosspoint_depth = 1;" + SHARED,
    "inputs = 2; outputs = 3; framing = cell; ordered = false;, vcs = 3;" + SHARED
  })
  void otherShapesKeepTheContract(String shape, String options) {
    assertSound(shape, options);
  }

  /** Kim et al., 2005, section 5.4: a beat that stays in a shared buffer can deadlock it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "shared_crosspoint# waiting && !valid_o;# 1'b0;",
        "replay_queue# nack_i ? keep_q :# 1'b0 ? keep_q :"
      })
  void aSharedBufferNeedsItsRefusalsAndResends(String cell, String from, String to) {
    String options = "vcs = 3; crosspoint_depth = 4;" + SHARED;
    Sim sim = Sim.of(fabric("inputs = 1; outputs = 2; ordered = false;", options));
    Traffic halting =
        Traffic.uniform().length(1, 3).gaps(0.5).ready(0.5).stall(12).cycles(800).timeout(500);
    assertThat(sim.run(halting).packetsChecked()).isPositive();
    assertThat(sim.mutate(cell, from, to).attempt(halting).verdict().message()).startsWith("FAIL");
  }

  /** An answer takes four cycles, and each channel waits for its own. */
  @ParameterizedTest
  @CsvSource({"2, 0.5", "4, 1"})
  void aSharedBufferStartsAPacketPerChannelAndAnswer(int vcs, double rate) {
    String options = "vcs = %d; crosspoint_depth = 4; %s".formatted(vcs, SHARED);
    Sim sim = Sim.of(fabric("ports = 1; ordered = false;", options));
    assertThat(sim.run(Traffic.uniform().load(1).cycles(300)).throughput())
        .isCloseTo(rate, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"'', ''", "ordered = false;," + SHARED})
  void theArbiterWeighsTheInputs(String order, String buffers) {
    String options = "vcs = 2; arbiter weighted_round_robin { shares = [3, 1]; }" + buffers;
    Measurement run =
        Sim.of(fabric("inputs = 2; outputs = 1;" + order, options))
            .run(Traffic.pattern("incast").length(4).load(1).cycles(640));
    assertThat(run.share(0, 0)).isCloseTo(0.75, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "ordered = false;, 4"})
  void aCrosspointHasAQueueForEachChannelThatCanReachIt(String order, int queues) {
    assertThat(Designs.fact(fabric("ports = 2;" + order, "vcs = 4;"), "crosspoint_queues"))
        .isEqualTo(queues);
  }

  @ParameterizedTest
  @CsvSource({"vcs = 2; inputs_per_row = 2;, vcs = 1", "vcs = 2;" + SHARED + ", ordered = false"})
  void refusesAnOptionWithNoEffect(String options, String message) {
    assertThat(Designs.errors(fabric("ports = 4;", options)))
        .singleElement()
        .asString()
        .contains(message);
  }
}
