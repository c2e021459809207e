package dev.switchgen.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routing by a packet's first bytes. */
class LookupTest {
  private static final String TABLE =
      "fabric a { ports = 3; data_width = 16; keep = true; multicast = true; hairpin = false; max_packet = 12; input 1 { data_width = 8; }"
          + " lookup table { fields = [2..3, 7]; rule 0 { values = [0x1234, 5]; to = 0..2; } rule 1 { values = [0x1200, 0]; masks = [0xff00, 0]; from = 1; to = 2; }"
          + " rule 3 { to = 0; } } }";
  private static final String BRIDGE =
      "fabric a { ports = 3; data_width = 256; keep = true; multicast = true; lookup mac_learning { entries = 16; } }";

  @ParameterizedTest
  @ValueSource(strings = {TABLE, BRIDGE})
  void packetsGoWhereTheDescriptionSays(String description) {
    Lint.assertClean(description);
    Sim.of(description).passes();
  }

  @Test
  void theBenchSeesABrokenLookup() {
    assertThat(
            Sim.of(TABLE)
                .mutate("table_lookup", "matches_q & ~beaten", "matches_q")
                .verdict()
                .passed())
        .isFalse();
    assertThat(Sim.of(BRIDGE).mutate("mac_lookup", " & ~OWN", "").verdict().passed()).isFalse();
    assertThat(
            Sim.of(BRIDGE)
                .mutate("mac_lookup", "single_q && known_q[index_q]", "1'b0")
                .verdict()
                .passed())
        .isFalse();
  }

  @Test
  void theBenchAsksAUsersLookupWhatIsDue() {
    Sim sim =
        Sim.of(
            "fabric a { ports = 3; data_width = 8; lookup custom { file = \"examples/custom_lookup.v\"; bytes = 1; } }");
    sim.passes();
    assertThat(
            sim.mutate("lookup_stage", "beat[8*(b % LANES) +: 8]", "~beat[8*(b % LANES) +: 8]")
                .verdict()
                .passed())
        .isFalse();
  }

  @Test
  void softwareRewritesARule() {
    Folder folder =
        Designs.render(
            "fabric r { ports = 2; keep = true; user_width = 1; counters = false; lookup table { fields = 0; writable = true; rules = 2; rule 1 { to = 0; } } }");
    assertThat(Benches.verdicts("registers_tb", Benches.offsets(folder) + Benches.rtl(folder)))
        .containsExactly("PASS");
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      lookup = mac_learning;                                         | needs `multicast = true;`
      multicast = true; lookup mac_learning { entries = 100; }       | try 128
      last = false; lookup table { fields = 0; rule 0 {} }           | needs framing = packet
      route_table = true; lookup table { fields = 0; rule 0 {} }     | names the outputs itself
      static_routes = true; lookup table { fields = 0; rule 0 {} }   | static routes have no lookup
      lookup table { fields = 0; }                                   | add `rule 0
      lookup table { fields = 0..9; rule 0 {} }                      | up to 7 bytes
      lookup table { fields = 0; rule 0 { values = 256; } }          | 256 is no number of 8 bits
      lookup table { fields = 0; rule 0 { to = [0, 1]; } }           | several outputs need
      lookup table { fields = 0; rule 0 { to = 3; } }                | numbered 0 to 2
      lookup table { fields = 0; rule 99 {} }                        | numbered 0 to 63
      """)
  void refuses(String options, String message) {
    assertThat(Designs.errors("fabric a { ports = 3; " + options + " }"))
        .singleElement()
        .asString()
        .contains(message);
  }
}
