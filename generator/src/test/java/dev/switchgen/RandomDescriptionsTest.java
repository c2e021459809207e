package dev.switchgen;

import org.junit.jupiter.params.provider.ValueSource;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.spec.Spec;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.RandomSpecs;
import dev.switchgen.testing.Sim;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the checks accept must work. */
class RandomDescriptionsTest {
  private static final int FEW = 10;

  static IntStream few() {
    return IntStream.range(0, FEW);
  }

  static IntStream many() {
    return IntStream.range(FEW, 500);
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
        "ports = 1; max_packet = 13; packet_fifo = 5;"
      })
  void awkwardFabricWorks(String options) {
    assertWorks(Designs.elaborate("fabric f { " + options + " }").spec());
  }

  static void assertWorks(Spec spec) {
    Lint.assertClean(Designs.render(spec.toString()));
    if (spec.kind().equals("fabric")) {
      Sim sim = Sim.of(spec);
      // More inputs send as many beats in fewer cycles.
      int cycles = Math.max(40, 400 / (1 + sim.subject().shape().inputs()));
      // A slow fabric needs longer before every input has had a packet delivered.
      Optional<String> fault = sim.fault(cycles);
      boolean early = fault.filter(text -> text.matches("FAIL (idle|starved):.*")).isPresent();
      assertThat(early ? sim.fault(10 * cycles) : fault).isEmpty();
    } else {
      Sim.of(spec).passes();
    }
  }
}
