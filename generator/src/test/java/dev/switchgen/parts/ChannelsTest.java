package dev.switchgen.parts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Finding;
import dev.switchgen.prove.Finding.Verdict;
import dev.switchgen.prove.Plan;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.testing.Vectors;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelsTest {
  @TempDir Path waves;

  /** One tile. Its two outputs are on different channels, if there are two. */
  private static String tile(String name, String shape, String options) {
    return ("fabric %s { inputs = 1; outputs = 2; data_width = 8; %s"
            + " architecture tiled { ports_per_tile = 2; depth = 4; %s } }")
        .formatted(name, shape, options);
  }

  /** Offers one-beat packets to one output, slowly, and expects each to be taken. */
  private static void send(Vectors.Block block, int output, int packets) {
    for (int packet = 0; packet < packets; packet++) {
      block.set("s_axis_tdest", output).set("s_axis_tvalid", 1).expect("s_axis_tready", 1).tick();
      block.set("s_axis_tvalid", 0).tick().tick();
    }
    for (int cycle = 0; cycle < 30; cycle++) {
      block.tick();
    }
  }

  /** A tile whose outputs take nothing. */
  private static Vectors.Block blocked(Vectors vectors, String shape, String options) {
    return blocked(vectors, tile("%s", shape, options));
  }

  private static Vectors.Block blocked(Vectors vectors, String description) {
    return vectors
        .block(description)
        .set("m_axis_tready", 0)
        .set("s_axis_tvalid", 0)
        .set("s_axis_tdata", 0)
        .set("s_axis_tlast", 1)
        .reset();
  }

  /**
   * The way to an output holds 4 beats at the exit, 4 in the column buffer, and a channel's space
   * in the row buffer and in the input buffer: 4 each, or 7 with all that is shared. Two more fill
   * the entry.
   */
  @Test
  void aBlockedChannelStopsNoOtherAndMayFillTheSharedSpace() {
    Vectors vectors = new Vectors();
    for (String options : List.of("vcs = 1;", "vcs = 2;", "private_depth = 1;")) {
      Vectors.Block block = blocked(vectors, "", options);
      boolean single = options.equals("vcs = 1;");
      send(block, 0, options.startsWith("vcs") ? 16 : 22);
      send(block, 1, 1);
      block.expect("m_axis_tvalid", single ? 0b01 : 0b11).tick();
      send(block, 0, single ? 1 : 2);
      block.expect("s_axis_tready", 0).tick();
    }
    vectors.assertMatch();
  }

  /**
   * The same count for vc_router has no row buffer, and 2 beats at the exit. A shared crosspoint
   * stops a channel at the first packet that the exit cannot take.
   */
  @ParameterizedTest
  @CsvSource({
    "architecture hierarchical { depth = 4; }, 16",
    "architecture buffered_crossbar { vcs = 2; crosspoint_depth = 4; }, 16",
    "architecture vc_router { vcs = 2; depth = 4; }, 10",
    "ordered = false; architecture buffered_crossbar { vcs = 2; crosspoint_buffers = shared; }, 3"
  })
  void aBlockedChannelStopsNoOtherInAnyArchitecture(String architecture, int held) {
    Vectors vectors = new Vectors();
    Vectors.Block block =
        blocked(vectors, "fabric %s { inputs = 1; outputs = 2; " + architecture + " }");
    send(block, 0, held);
    send(block, 1, 1);
    block.expect("m_axis_tvalid", 0b11).tick();
    vectors.assertMatch();
  }

  /** Both channels of the input and row buffers fill, where an ordered flow has one. */
  @Test
  void anUnorderedFlowSpillsIntoAnotherChannel() {
    Vectors vectors = new Vectors();
    Vectors.Block block = blocked(vectors, "ordered = false;", "");
    send(block, 0, 4 + 4 + 2 * (4 + 4) + 2);
    block.expect("s_axis_tready", 0).tick();
    vectors.assertMatch();
  }

  /**
   * Dai et al., 2019, section 4.1. A stopped flow fills the row buffer's two shared places and its
   * channel's three private ones, and then one of its beats leaves. With the threshold that place
   * is shared again, so the other channel holds one beat more.
   */
  @Test
  void aChannelAboveTheThresholdGivesBackSharedCreditsFirst() {
    Vectors vectors = new Vectors();
    for (String threshold : List.of("", "shared_threshold = 1;")) {
      Vectors.Block block = blocked(vectors, "", "private_depth = 3;" + threshold);
      send(block, 0, 4 + 4 + 5);
      block.set("m_axis_tready", 0b01).tick().set("m_axis_tready", 0);
      send(block, 1, 4 + 4 + (threshold.isEmpty() ? 3 : 4) + 5 + 2);
      block.expect("s_axis_tready", 0).tick();
    }
    vectors.assertMatch();
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "tiled { depth = 3; }",
        "hierarchical { depth = 3; private_depth = 1; }",
        "buffered_crossbar { vcs = 2; crosspoint_depth = 3; }"
      })
  void servesAsTheRouterOfANetwork(String router) {
    String description =
        "fabric a { ports = 3; data_width = 16; architecture network { links = [[0, 1]]; endpoints = [2, 1]; router %s } }"
            .formatted(router);
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  /** A packet of up to 3 beats starts only into 3 free places, so buffers of 4 stop at 2. */
  @Test
  void cutThroughWaitsForRoomForAWholePacket() {
    Vectors vectors = new Vectors();
    Vectors.Block block =
        blocked(vectors, "max_packet = 3; trust_length = true;", "flow_control = cut_through;");
    send(block, 0, 4 + 2 + 2 + 4 + 2);
    block.expect("s_axis_tready", 0).tick();
    vectors.assertMatch();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"subswitch# column_credit_i;# 0;", "channel_credits# available || shared;# 1'b1;"})
  void theBenchSeesABrokenCell(String cell, String from, String to) {
    assertThat(Sim.of(tile("a", "", "")).mutate(cell, from, to).contractFault()).startsWith("FAIL");
  }

  private List<Verdict> prove(String threshold, UnaryOperator<Folder> change) {
    Elaborated design = Designs.elaborate(tile("a", "", "private_depth = 2;" + threshold));
    Plan plan = Plan.of(design, change.apply(Folder.of(design)), true);
    return Designs.findings(plan, "shared credits", 60, waves).map(Finding::verdict).toList();
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(strings = {"", "shared_threshold = 1;"})
  void sharedCreditsAreConservedWithoutBound(String threshold) {
    assertThat(prove(threshold, folder -> folder)).containsOnly(Verdict.PROVED, Verdict.COVERED);
    assertThat(
            prove(
                threshold,
                f -> Designs.mutate(f, "channel_credits", "return_i & whole", "return_i")))
        .contains(Verdict.FAILED);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource({
    "'', private_depth = 5;, use 4 or less",
    "'', private_depth = 3; shared_threshold = 3;, use 2 or less",
    "'', shared_threshold = 1;, a private_depth below depth",
    "'', link_registers = true;, 3 or more rows or columns",
    "'', vcs = 1; private_depth = 2;, none to share with",
    "'', flow_control = cut_through;, max_packet of 2 or more",
    "max_packet = 5;, flow_control = cut_through;, 'depth is 4, but'",
    "max_packet = 3;, flow_control = cut_through; private_depth = 2;, private_depth is 2"
  })
  void refusesOptionsThatCannotWork(String shape, String options, String message) {
    assertThat(Designs.errors(tile("a", shape, options)))
        .singleElement()
        .asString()
        .contains(message);
  }
}
