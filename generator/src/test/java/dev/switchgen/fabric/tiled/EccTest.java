package dev.switchgen.fabric.tiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.testing.Vectors;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EccTest {
  private static final int LATENCY = 17;
  private static final int DATA = 0xa5;
  private static final String FLIP =
      "reg [%1$s-1:0] flip = 1; always @(posedge clk_i) flip <= 1 << $unsigned($random) %% %1$s;\n";

  private static String fabric(String name, String shape, boolean ecc) {
    return "fabric %s { %s data_width = 8; architecture tiled { depth = 5; ecc = %s; } }"
        .formatted(name, shape, ecc);
  }

  private static List<String> verdicts(String cell) {
    try (Workspace work = Workspace.create()) {
      work.write("all.v", cell + Resources.text("cells/secded_tb.v"));
      Tool.IVERILOG.with("-g2005", "all.v").in(work.path(), "build.log").orFail();
      return Tool.VVP
          .with("-n", "a.out")
          .in(work.path(), "run.log")
          .orFail()
          .output()
          .lines()
          .toList();
    }
  }

  @Test
  void theCodeCorrectsEveryBitAndDetectsEveryPair() {
    String cell = Resources.text("templates/parts/channels/sg_secded.v");
    assertThat(verdicts(cell)).containsOnly("PASS");
    assertThat(verdicts(cell.replace("data_bit + 1 +", "data_bit +"))).contains("FAIL 1 flipped");
  }

  /** Every word that goes into any memory has one bit flipped, a different one each time. */
  private static Sim withBadMemories(boolean ecc) {
    return Sim.of(fabric("a", "ports = 2;", ecc))
        .mutate("channel_front", "(new_word),\n    .out", "(new_word ^ flip),\n    .out")
        .mutate(
            "channel_front",
            "  wire             advance",
            FLIP.formatted("CODE_W") + "wire advance")
        .mutate("channel_buffer", "(new_word),\n    .waiting", "(new_word ^ flip),\n    .waiting")
        .mutate("channel_buffer", "  genvar v,", FLIP.formatted("DATA_CODE_W") + "genvar v,");
  }

  @Test
  void trafficSurvivesAFlippedBitInEveryStoredWord() {
    Traffic traffic = Traffic.uniform().length(1, 5).ready(0.6).cycles(300).timeout(500);
    assertThat(withBadMemories(true).run(traffic).packetsChecked()).isGreaterThan(50);
    assertThat(withBadMemories(false).attempt(traffic).verdict().message()).startsWith("FAIL");
  }

  @Test
  void thePinsPassThroughTheShellAndTheWrapper() {
    Folder folder = Designs.render(fabric("a", "ports = 2; status = true; wrapper = true;", true));
    Lint.assertClean(folder, "a_ports");
    assertThat(folder.text("README.md")).contains("ecc_corrected", "ecc_failed");
  }

  /**
   * One beat's tag is fetched from the input buffer in cycle 3, the row buffer in 8 and the column
   * buffer in 13. Its data follows three cycles later, and a report takes a cycle.
   */
  @Test
  void everyBufferReportsOneFlipAsCorrectedAndTwoAsFailed() {
    Vectors vectors = new Vectors();
    for (int flips = 0; flips <= 2; flips++) {
      send(vectors, "channel_front", "in_data_i   (new_word", flips, Set.of(4, 9, 14));
      send(vectors, "channel_buffer", "data_i     (new_word", flips, Set.of(7, 12, 17));
    }
    vectors.assertMatch();
  }

  private static void send(
      Vectors vectors, String cell, String pin, int flips, Set<Integer> reports) {
    int mask = (1 << flips) - 1;
    Folder folder = Designs.render(fabric(cell + flips, "ports = 1;", true));
    Vectors.Block block =
        vectors
            .block(Designs.mutate(folder, cell, pin, pin + " ^ 3'd" + mask))
            .set("s_axis_tdata", DATA)
            .set("s_axis_tdest", 0)
            .set("s_axis_tlast", 1)
            .set("s_axis_tvalid", 0)
            .set("m_axis_tready", 1)
            .reset();
    for (int cycle = 0; cycle <= LATENCY + 2; cycle++) {
      boolean due = reports.contains(cycle);
      if (cycle == LATENCY && flips < 2) {
        block.expect("m_axis_tvalid", 1).expect("m_axis_tdata", DATA).expect("m_axis_tlast", 1);
      }
      block
          .set("s_axis_tvalid", cycle == 0 ? 1 : 0)
          .expect("ecc_corrected", due && flips == 1 ? 1 : 0)
          .expect("ecc_failed", due && flips == 2 ? 1 : 0)
          .tick();
    }
  }
}
