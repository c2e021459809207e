package dev.switchgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Sim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code sim} sends what was asked for, and says what became of it. */
class HonestSimTest {
  private static Cli sim(String options, Object... flags) {
    List<Object> all = new ArrayList<>(List.of("--simulator", "icarus"));
    all.addAll(List.of(flags));
    return Cli.on("fabric a { ports = 2; " + options + " }", "sim", all.toArray());
  }

  /** Of the four packets, the one of 17 beats for output 1 cannot fit. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "keep = true;",
        "keep = true; data_width = 64; input 0 { data_width = 32; } output 1 { data_width = 32; }"
      })
  void packetTooLongForAnOutputsFifoIsLost(String options, @TempDir Path folder)
      throws IOException {
    Path trace =
        Files.writeString(folder.resolve("t.csv"), "0,0,1,16\n20,0,1,17\n40,0,0,40\n90,0,1,1\n");

    Cli run = sim(options + " port 1 { packet_fifo = 16; }", "--trace", trace, "--json");

    assertThat(run.json().at("/designs/0/points/0/loss/mean").asDouble()).isEqualTo(0.25);
    assertThat(run.err()).contains("PASS 3 packets checked, with a loss of 25.0% at load 1");
  }

  @Test
  void runThatDeliveredNothingSaysSo() {
    assertThat(
            sim(
                    "output 0 { packet_fifo = 8; } output 1 { packet_fifo = 8; }",
                    "--length",
                    9,
                    "--cycles",
                    200)
                .out())
        .contains("NOTHING WAS DELIVERED at load 1: the packets were dropped");
  }

  @Test
  void timeoutCountsTheCyclesOfAStalledSink() {
    Cli run = sim("", "--ready", 0.001, "--timeout", 20, "--cycles", 200);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("timeout: no beat has entered or left for 20 cycles");
  }

  @Test
  void idleFabricDoesNotTimeOut() {
    assertThat(sim("", "--load", 0.005, "--timeout", 10, "--cycles", 2000).out()).contains("PASS");
  }

  @Test
  void miscountedDiscardsAreCaught() {
    Sim broken =
        Sim.of("fabric a { ports = 1; output 0 { packet_fifo = 8; } }")
            .mutate("packet_fifo", "bad && !refused, too_long_q,", "bad && !refused, 1'b0,");

    assertThat(broken.contractFault()).contains("drop_count: the outputs had to discard");
  }

  @Test
  void searchPrintsItsVerdict() {
    assertThat(sim("", "--search", 5).out()).contains("a: PASS");
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                       | --search 0            | from 1 to 100000
          ''                                       | --search 5 --load 0.5 | leave out --load
          architecture crossbar { arbiter = fixed; } | --search 5          | can starve an input by design
          ''                                       | --hosts 1.2.3.4=0     | --hosts needs a capture
          max_packet = 4; trust_length = true; overflow = drop; keep = true; input 0 { data_width = 64; packet_fifo = 8; } | --length 3 | longer than max_packet
          """)
  void refusesWhatItCouldNotDoAsAsked(String options, String flags, String message) {
    assertThat(sim(options, (Object[]) flags.split(" ")).err()).contains(message);
  }
}
