package dev.switchgen.fabric.vcrouter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcRouterTest {
  private static String fabric(String shape, String options) {
    return "fabric a { data_width = 16; %s architecture vc_router { %s } }"
        .formatted(shape, options);
  }

  private static void assertSound(String description) {
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  @ParameterizedTest
  @CsvSource({
    "ports = 1;, vcs = 1; depth = 1;",
    "inputs = 3; outputs = 2; ordered = false;, vcs = 2; depth = 3; group_size = 2; allocation = ova;"
  })
  void keepsTheContractAndLintsClean(String shape, String options) {
    assertSound(fabric(shape, options));
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({
    "inputs = 5; outputs = 3;, vcs = 3; depth = 5; group_size = 2; prioritized = true; patience = 1;",
    "inputs = 2; outputs = 3; framing = cell;, vcs = 2; depth = 2; allocation = ova;"
  })
  void otherShapesKeepTheContract(String shape, String options) {
    assertSound(fabric(shape, options));
  }

  /** With one channel, each first beat waits three cycles for its answer. */
  @Test
  void aFirstBeatAsksOncePerPassThroughTheAllocator() {
    Sim sim = Sim.of(fabric("ports = 1;", "vcs = 1;"));
    assertThat(sim.run(Traffic.uniform().load(1).cycles(600)).throughput())
        .isCloseTo(1.0 / 3, within(0.01));
  }

  /** The paper's figure 11a: with one channel, failing first beats take cycles from a packet. */
  @Tag("full")
  @Test
  void prioritizingPacketsUnderWaySavesCycles() {
    Traffic traffic = Traffic.pattern("incast").length(10).load(1).cycles(1000);
    String shape = "inputs = 3; outputs = 1;";
    String options = "vcs = 1; allocation = ova; backoff = 0;";
    assertThat(Sim.of(fabric(shape, options + "prioritized = true;")).run(traffic).throughput())
        .isGreaterThan(Sim.of(fabric(shape, options)).run(traffic).throughput() + 0.05);
  }

  /** The order of the paper's figures 9, 13 and 17a. RadixSixtyFourTest has its size. */
  @Test
  void ovaIsBelowCvaAndBothAreFarBelowBufferedCrossbars() {
    double cva = saturation("vc_router { allocation = cva; }");
    assertThat(saturation("vc_router { allocation = ova; }")).isLessThanOrEqualTo(cva);
    assertThat(saturation("hierarchical { vcs = 4; }")).isGreaterThan(cva + 0.2);
    assertThat(saturation("buffered_crossbar { vcs = 4; }")).isGreaterThan(cva + 0.2);
  }

  private static double saturation(String architecture) {
    return Sim.of("fabric a { ports = 4; ordered = false; architecture %s }", architecture)
        .run(Traffic.uniform().length(4).load(1).warmup(100).cycles(400))
        .throughput();
  }

  /** Inputs ask every third cycle, so some are always out of step with a free channel. */
  @Tag("full")
  @Test
  void theRescueServesAnInputThatWouldStarve() {
    Sim sim =
        Sim.of(
            fabric(
                "inputs = 4; outputs = 1;",
                "vcs = 1; allocation = ova; patience = 8; backoff = 0;"));
    Sim without = sim.mutate("starvation_guard", "overdue_d | crowded", "crowded");
    assertThat(leastRate(sim)).isGreaterThan(0.01);
    assertThat(leastRate(without)).isZero();
  }

  private static double leastRate(Sim sim) {
    return IntStream.of(1, 2, 3, 4)
        .mapToObj(beats -> sim.run(Traffic.pattern("incast").length(beats).load(1).cycles(500)))
        .flatMapToDouble(run -> IntStream.range(0, 4).mapToDouble(run::inputRate))
        .min()
        .orElseThrow();
  }

  @Test
  void theBenchSeesAChannelGivenTwice() {
    Sim sim = Sim.of(fabric("inputs = 2; outputs = 1;", "vcs = 1; depth = 4;"));
    assertThat(sim.mutate("vc_output", "taken_q | sent", "taken_q").contractFault())
        .startsWith("FAIL");
  }
}
