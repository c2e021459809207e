package dev.switchgen.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.scene.Scenes;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Sim;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
