package dev.switchgen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.Subject;
import dev.switchgen.bench.scene.Scenes;
import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.render.Folder;
import dev.switchgen.spec.Spec;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Overrides;
import dev.switchgen.testing.RandomSpecs;
import dev.switchgen.testing.Sim;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the checks accept must work. */
class RandomDescriptionsTest {
  private static final int FEW = 4;
  private static final int SCENES = 12;
  private static final int SLOWEST = 12;

  static IntStream few() {
    return IntStream.range(0, FEW);
  }

  /** {@code -Dfrom=140 -Dto=141} tries one seed again. */
  static IntStream many() {
    return IntStream.range(Integer.getInteger("from", FEW), Integer.getInteger("to", 500));
  }

  @ParameterizedTest
  @MethodSource("few")
  void drawWorks(int seed) {
    Spec spec = RandomSpecs.draw(seed);
    try {
      assertWorks(spec);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError("seed " + seed + " drew\n" + spec + e.getMessage(), e);
    }
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("many")
  void furtherDrawWorks(int seed) {
    drawWorks(seed);
  }

  /** Draws that once failed, cut down. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ports = 3; multicast = true; max_packet = 1; overflow = drop; input 0 { clock = a; }",
        "inputs = 1; outputs = 2; architecture crossbar { scheduler = max_size; }",
        "ports = 1; max_packet = 13; packet_fifo = 5;",
        "ports = 2; static_routes = true; hairpin = false;",
        "ports = 2; architecture crossbar { scheduler drrm { visits = 5; } }",
        "ports = 3; hairpin = false; architecture swizzle { arbiter = round_robin_down; }"
      })
  void awkwardFabricWorks(String options) {
    assertWorks(Designs.elaborate("fabric f { " + options + " }").spec());
  }

  @Test
  void queuesBeforeANetworkAndInsideItsRoutersAreTwoThings() {
    Lint.assertVerilatorClean(
        Designs.render(
            "fabric f { ports = 2; priorities = 2; queue_status = true; architecture mesh { router = sorting; } }"));
  }

  static void assertWorks(Spec spec) {
    Elaborated design = Designs.elaborate(spec.toString());
    Folder folder = Folder.of(design);
    Lint.assertClean(folder);
    // The linker refuses a binding that nothing uses, and a port that a cell lacks.
    for (Proof proof : Plan.of(design, folder, true).proofs()) {
      Designs.link(design.name(), proof.standIn().orElseGet(design.design()::top), proof.harness());
    }
    new Overrides(spec).assertEachWorksOrIsRefused(spec.toString().hashCode());
    if (Subject.of(design.design()).isPresent()) {
      Sim sim = Sim.of(spec);
      // More inputs send as many beats in fewer cycles.
      int cycles = Math.max(40, 400 / (1 + sim.subject().shape().inputs()));
      Optional<String> fault = sim.fault(cycles);
      // A slow fabric needs longer to deliver anything.
      if (fault.orElse("").startsWith("FAIL idle")) {
        fault = sim.fault(10 * cycles);
      }
      assertThat(fault).isEmpty();
      assertThat(
              sim.steadyFault(
                  Scenes.draw(sim.subject(), spec.toString().hashCode(), SCENES, SLOWEST)))
          .isEmpty();
    } else {
      Sim.of(spec).passes();
    }
  }
}
