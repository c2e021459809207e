package dev.switchgen.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.scene.Scene;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Outputs that drop when they are full, and the warnings where none does. */
class SheddingTest {
  private static final String MIXED =
      "fabric a { ports = 3; max_packet = 4; multicast = true; output 1 { when_full = drop; clock = b; } }";

  @ParameterizedTest
  @ValueSource(strings = {MIXED, "fabric a { ports = 2; last = false; when_full = drop; }"})
  void whatIsDroppedIsCounted(String description) {
    Lint.assertClean(description);
    Sim.of(description).holdsContract(200);
  }

  @Test
  void theBenchSeesAnUncountedLoss() {
    assertThat(
            Sim.of(MIXED).mutate("packet_fifo", "refused && !too_long_q", "1'b0").contractFault())
        .startsWith("FAIL");
  }

  /** Every port keeps sending to MAC 1, whose link is down, and MAC 0 still reaches MAC 2. */
  @Test
  void theEthernetExampleSurvivesADeadMac() throws IOException {
    String text =
        Files.readString(Path.of("examples/ethernet.sw"))
            .replace("packet_fifo = 2048", "packet_fifo = 32");
    Scene scene =
        new Scene(
            IntStream.of(0, 3, 4)
                .mapToObj(
                    input -> new Scene.Source(input, List.of(1), 0, 8, 0, input == 0 ? 24 : 0))
                .toList(),
            Optional.of(new Scene.Source(0, List.of(2), 0, 8, 0, 0)),
            600,
            List.of(new Scene.Sink(1, 1, 0)),
            0);
    assertThat(Sim.of(text).steadyFault(List.of(scene))).isEmpty();
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      multicast = true;                                         | can stop all traffic
      multicast = true; when_full = backpressure;               |
      multicast = true; when_full = drop; max_packet = 4;       |
      multicast = true; overflow = drop; max_packet = 4;        |
      input 0 { overflow = drop; packet_fifo = 512; }           | loses packets for the other outputs
      input 0 { overflow = drop; packet_fifo = 16; }            |
      output 0 { when_full = drop; }                            | more than 512 beats
      input 0 { data_width = 8; }                               | filled up with zeros
      input 0 { data_width = 64; }                              |
      memory_style = block;                                     | no such memories
      crossing_style = block; packet_fifo = 8;                  | no such memories
      user_width = 1; bad_bit = 0;                              | bad_bit has no effect
      """)
  void checkWarns(String options, String warning) {
    List<String> said = Designs.warnings("fabric a { ports = 2; " + options + " }");
    assertThat(said)
        .hasSize(warning == null ? 0 : 1)
        .allMatch(message -> message.contains(warning));
  }
}
