package dev.switchgen.fabric.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Pattern;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Sim;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of Kim's chapter 4, on ideal routers with one-beat packets. */
@Tag("full")
class NetworkTrafficTest {
  private static final int K = 4;

  /**
   * On the next-router pattern the k endpoints of a router share one link under minimal routing. A
   * detour takes two links of the k − 1, so Valiant's method carries half, on any traffic.
   */
  @ParameterizedTest
  @CsvSource({
    "deterministic, 0.25, 1",
    "valiant, 0.5, 0.5",
    "ugal, 0.5, 1",
    "ugal_s, 0.5, 1",
    "clos_ad, 0.5, 1"
  })
  void flattenedButterfly(String routing, double worst, double uniform) {
    Sim sim =
        Sim.of(
                "fabric f { ports = %d; framing = cell; ordered = %s; architecture flattened_butterfly {"
                    + " routing = %s; router output_queued { depth = 256; } } }",
                K * K, routing.equals("deterministic"), routing)
            .verilator();
    Traffic next = between(K, K, (from, to) -> to == (from + 1) % K ? 1 : 0);
    // Three standard errors of 160,000 cells are 0.004, and queues of 256 lose about as much.
    assertThat(sim.run(settled(next)).throughput()).isCloseTo(worst, within(0.01));
    assertThat(sim.run(settled(Traffic.uniform())).throughput()).isCloseTo(uniform, within(0.01));
  }

  /** BookSim 2 carries 0.731 and 0.394 with four channels of four beats. */
  @ParameterizedTest
  @CsvSource({"16, 13, 0.71", "64, 20, 0.385"})
  void aMeshIsQuickerThanBookSimsAndCarriesAsMuch(int ports, double latency, double saturation) {
    Sim sim =
        Sim.of(
                "fabric f { ports = %d; ordered = false; architecture mesh { vcs = 4; link_depth = 4; } }",
                ports)
            .verilator();
    assertThat(sim.run(settled(Traffic.uniform().length(4).load(0.02))).latency().mean())
        .isLessThan(latency);
    assertThat(sim.run(settled(Traffic.uniform().length(4))).throughput())
        .isGreaterThan(saturation);
  }

  /**
   * In dimension order, three flows of a 4×4 transpose share one link. With a choice, they need
   * not.
   */
  @ParameterizedTest
  @CsvSource({"deterministic, true", "o1turn, false", "odd_even, false", "adaptive, false"})
  void aChoiceOfPathsCarriesMoreOfATranspose(String routing, boolean saturated) {
    Sim sim =
        Sim.of(
                "fabric f { ports = 16; ordered = false; architecture mesh { routing = %s; } }",
                routing)
            .verilator();
    assertThat(sim.run(settled(Traffic.pattern("transpose").length(4).load(0.38))).saturated())
        .isEqualTo(saturated);
  }

  @Test
  void greedyFallsBelowSequentialAsTheRadixGrows() {
    double small = saturation(2, "greedy") / saturation(2, "sequential");
    double large = saturation(8, "greedy") / saturation(8, "sequential");
    assertThat(large).isLessThan(small).isLessThan(1);
  }

  /** Two uplinks for 16 endpoints carry 0.125, so this load is a third of the limit. */
  @Test
  void simulates256Endpoints() {
    Sim sim = Sim.of("fabric f { ports = 256; architecture folded_clos { uplinks = 2; } }");
    assertThat(sim.run(Traffic.uniform().load(0.04).warmup(20).cycles(100)).throughput())
        .isCloseTo(0.04, within(0.005));
  }

  @Test
  void generates4096Endpoints() {
    String description = "fabric f { ports = 4096; architecture = folded_clos; }";
    assertThat(Designs.render(description).text("README.md"))
        .contains("| Routers | 768 |", "| Diameter, in links | 4 |");
  }

  /** Every packet goes through the top of the tree. */
  private static double saturation(int arity, String allocator) {
    return Sim.of(
            "fabric f { ports = %d; framing = cell; ordered = false; architecture folded_clos { arity = %d;"
                + " routing = adaptive; allocator = %s; router output_queued { depth = 2; } } }",
            2 * arity, arity, allocator)
        .verilator()
        .run(settled(between(2, arity, (from, to) -> from == to ? 0 : 1)))
        .throughput();
  }

  /** Each endpoint sends evenly to those of the one router that the function picks for its own. */
  private static Traffic between(int routers, int each, IntBinaryOperator sends) {
    List<Flow> flows = new ArrayList<>();
    for (int input = 0; input < routers * each; input++) {
      for (int output = 0; output < routers * each; output++) {
        if (sends.applyAsInt(input / each, output / each) != 0) {
          flows.add(new Flow(input, output, 0, 1.0 / each));
        }
      }
    }
    return Traffic.pattern(Pattern.of(flows));
  }

  private static Traffic settled(Traffic traffic) {
    return traffic.warmup(4000).cycles(10_000);
  }
}
