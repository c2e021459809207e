package dev.switchgen.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.bench.scene.Scenes;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Sim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that compete for one output share it equally. SCOC draws lots, and has its own test. */
class SharesTest {

  /** Every single switch. In a network, an input gets a share by its place. */
  static Stream<String> architectures() {
    return Designs.architectures().stream()
        .filter(architecture -> architecture.mostPorts() <= Architecture.MOST_IN_ONE_SWITCH)
        .map(Architecture::keyword)
        .filter(keyword -> !keyword.equals("scoc"));
  }

  @ParameterizedTest
  @MethodSource("architectures")
  void defaultArbitrationIsFair(String architecture) {
    Sim sim = Sim.of("fabric a { ports = 4; architecture = %s; }", architecture);
    assertThat(sim.unfairness()).isEmpty();
  }

  /** Round robin would give the input with the long packets 8 beats in 9. */
  @ParameterizedTest
  @ValueSource(strings = {"", "vcs = 2;"})
  void deficitsShareBeatsWhateverTheLengths(String form, @TempDir Path folder) throws IOException {
    Path trace = folder.resolve("trace.csv");
    Files.write(
        trace,
        IntStream.range(0, 600)
            .mapToObj(t -> t + ",0,0,1" + (t % 8 == 0 ? "\n" + t + ",1,0,8" : ""))
            .toList());
    JsonNode flows =
        Cli.on(
                "fabric a { ports = 2; architecture buffered_crossbar { arbiter = deficit_round_robin; "
                    + form
                    + " } }",
                "sim",
                "--json",
                "--simulator",
                "icarus",
                "--trace",
                trace)
            .json()
            .at("/designs/0/points/0/flows");
    // With equal shares of the beats, both backlogs grow alike, and so do the waits.
    assertThat(flows.at("/0/latency").asDouble() / flows.at("/1/latency").asDouble())
        .isBetween(0.8, 1.25);
  }

  /** The rescue of old packets hides this fault from the check for starvation. */
  @Test
  void stuckPointerIsCaught() {
    Sim stuck =
        Sim.of("fabric a { ports = 2; architecture vc_router { patience = 64; } }")
            .mutate("rotating_pick", "({N{1'b1}} << 1)", "{N{1'b0}}");
    assertThat(stuck.steadyFault(List.of(Scenes.incast(stuck.subject(), false)))).isEmpty();
    assertThat(stuck.unfairness()).get().asString().contains("unfair: ");
  }
}
