package dev.switchgen.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A packet that the reset of one clock cuts short never looks like a good one in silence. */
class TornPacketsTest {
  private static final String STORED =
      "fabric a { ports = 1; data_width = 8; input 0 { clock = rx; } output 0 { clock = tx; packet_fifo = 16; } }";

  private static String delivered(Folder folder, String plusarg) {
    try (Workspace work = Workspace.create().write(folder.files())) {
      work.write("torn_tb.v", Resources.text("edge/torn_tb.v"));
      Tool.IVERILOG
          .with("-g2005", "-o", "tb.vvp", "-f", "files.f", "torn_tb.v")
          .in(work.path(), "build.log")
          .orFail();
      return Tool.VVP
          .with("-n", "tb.vvp", plusarg)
          .in(work.path(), "run.log")
          .orFail()
          .output()
          .strip();
    }
  }

  /** The fabric's own reset empties the FIFO, and clears the count. */
  @ParameterizedTest
  @CsvSource({"+input, 1", "+core, 0"})
  void anOutputsFifoDropsItWithoutABadBit(String reset, int counted) {
    assertThat(delivered(Designs.render(STORED), reset)).isEqualTo("5 6 discarded " + counted);
  }

  @Test
  void withoutTheMarkItLeavesWithAnInventedBeat() {
    Folder unmarked = Designs.mutate(Designs.render(STORED), "packet_closer", " | MARK", "");

    assertThat(delivered(unmarked, "+input")).isEqualTo("1 2 3 0 5 6 discarded 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max_packet = 8; registers = true; input 0 { clock = rx; } output 1 { packet_fifo = 16; }",
        "keep = true; output 0 { data_width = 8; sink_timeout = 256; packet_fifo = 32; }"
      })
  void theMarkDisturbsNothing(String options) {
    String description = "fabric a { ports = 2; user_width = 2; " + options + " }";

    Lint.assertClean(description);
    Sim.of(description).holdsContract(100);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          input 0 { clock = rx; }                                                  | true
          input 0 { clock = rx; packet_fifo = 16; } output 0 { packet_fifo = 16; } | false
          output 1 { clock = tx; }                                                 | true
          sink_timeout = 64;                                                       | true
          input 0 { clock = rx; } user_width = 1; bad_bit = 0;                     | false
          input 0 { clock = rx; } packet_fifo = 16;                                | false
          input 0 { clock = rx; } framing = cell;                                  | false
          """)
  void checkWarnsWhereNothingMarksOrDropsIt(String options, boolean warns) {
    assertThat(
            Designs.warnings("fabric a { ports = 2; " + options + " }").stream()
                .anyMatch(said -> said.contains("as a good one")))
        .isEqualTo(warns);
  }
}
