package dev.switchgen.fabric.buffered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.testing.Vectors;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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

  private static void offer(Vectors.Block block, int output, int data, boolean last) {
    block.set("s_axis_tdest", output).set("s_axis_tdata", data).set("s_axis_tlast", last ? 1 : 0);
    block.set("s_axis_tvalid", 1).expect("s_axis_tready", 1).tick().set("s_axis_tvalid", 0);
  }

  private static void settle(Vectors.Block block, int ready) {
    block.set("m_axis_tready", ready);
    for (int cycle = 0; cycle < 20; cycle++) {
      block.tick();
    }
  }

  /**
   * Packets take the three channels in turn. Packet 6 waits behind one for the blocked output 1,
   * and reaches output 0 when packet 7 has it. It must let 7 finish, and then go before 8.
   */
  private static List<String> refusal(UnaryOperator<Folder> change) {
    Folder folder =
        Designs.render(fabric("inputs = 1; outputs = 2; ordered = false;", "vcs = 3;" + SHARED));
    Vectors vectors = new Vectors();
    Vectors.Block block = vectors.block(change.apply(folder)).set("s_axis_tvalid", 0).reset();
    settle(block, 0b01);
    for (int packet = 1; packet <= 7; packet++) {
      offer(block, packet <= 3 ? 1 : 0, packet, packet < 7);
    }
    settle(block, 0b01);
    settle(block, 0b11);
    offer(block, 0, 7, true);
    offer(block, 0, 8, true);
    settle(block, 0b10);
    for (int packet : List.of(7, 6, 8)) {
      block.expect("m_axis_tvalid", 0b01).expect("m_axis_tdata", packet);
      block.set("m_axis_tready", 0b11).tick();
      settle(block, 0b10);
    }
    return vectors.mismatches();
  }

  /** Kim et al., 2005, section 5.4: a beat that stays in a shared buffer can deadlock it. */
  @Test
  void aRefusedPacketIsSentAgainAndGoesNext() {
    assertThat(refusal(folder -> folder)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "shared_crosspoint# waiting && !valid_o;# 1'b0;",
        "replay_queue# nack_i ? keep_q :# 1'b0 ? keep_q :",
        "replay_row# available & ~claimed# available"
      })
  void thatTakesTheRemovalTheResendAndTheClaim(String cell, String from, String to) {
    assertThat(refusal(folder -> Designs.mutate(folder, cell, from, to))).isNotEmpty();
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

  @Tag("quick")
  @ParameterizedTest
  @CsvSource({"'', 1", "ordered = false;, 4"})
  void aCrosspointHasAQueueForEachChannelThatCanReachIt(String order, int queues) {
    assertThat(Designs.fact(fabric("ports = 2;" + order, "vcs = 4;"), "crosspoint_queues"))
        .isEqualTo(queues);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource({"vcs = 2; inputs_per_row = 2;, vcs = 1", "vcs = 2;" + SHARED + ", ordered = false"})
  void refusesAnOptionWithNoEffect(String options, String message) {
    assertThat(Designs.errors(fabric("ports = 4;", options)))
        .singleElement()
        .asString()
        .contains(message);
  }
}
