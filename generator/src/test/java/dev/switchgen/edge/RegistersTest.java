package dev.switchgen.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What software sees of a stall, and how it changes static routes. */
class RegistersTest {
  private static final Folder WATCHED =
      Designs.render(
          """
          fabric r {
            ports = 2; keep = true; user_width = 1; bad_bit = 0; interrupt = true;
            output 0 { packet_fifo = 16; }
            architecture crossbar { queues = fifo; depth = 32; }
          }
          """);
  private static final Folder STATIC =
      Designs.render(
          "fabric r { ports = 2; keep = true; user_width = 1; static_routes = true; counters = false; }");

  private static List<String> play(Folder folder) {
    return Benches.verdicts("registers_tb", Benches.offsets(folder) + Benches.rtl(folder));
  }

  @Test
  void theyShowWhoIsStuckAndDisablingAnOutputFreesIt() {
    assertThat(play(WATCHED)).containsExactly("PASS");
    assertThat(play(Designs.mutate(WATCHED, "sink_timeout", "|| given_up", "")).get(0))
        .startsWith("FAIL freed");
  }

  @Test
  void aCommitChangesAllRoutesAtOnceBetweenPackets() {
    assertThat(play(STATIC)).containsExactly("PASS");
    assertThat(
            play(Designs.mutate(STATIC, "static_switch", "~|(concerned & inside_q)", "1'b1"))
                .get(0))
        .startsWith("FAIL");
  }

  @Tag("quick")
  @Test
  void staticRoutesHaveNoTdestNoArbiterAndNoCounter() {
    assertThat(STATIC.text("README.md")).doesNotContain("axis_tdest", "_PACKETS");
    assertThat(STATIC.rtl())
        .noneMatch(path -> path.contains("arbiter") || path.contains("counter"));
  }
}
