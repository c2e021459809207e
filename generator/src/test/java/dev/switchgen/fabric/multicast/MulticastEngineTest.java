package dev.switchgen.fabric.multicast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MulticastEngineTest {
  @ParameterizedTest
  @CsvSource({
    "ports = 1; multicast = true;, depth = 1;",
    "ports = 3;, waiting_queues = 2; grants_per_cycle = 2;",
    "inputs = 3; outputs = 5; multicast = true;, depth = 2; waiting_queues = 3; waiting_depth = 5; grants_per_cycle = 3;",
    "ports = 3; multicast = true; max_packet = 6;, split = true;",
    "ports = 4; multicast = true; framing = cell;, split = true; waiting_queues = 2; grants_per_cycle = 2;"
  })
  void keepsTheContract(String fabric, String options) {
    String description =
        "fabric f { %s architecture multicast_engine { %s } }".formatted(fabric, options);
    Lint.assertClean(description);
    Sim.of(description).holdsContract(200);
  }

  @Test
  void benchCatchesAPacketThatPassesOneForTheSameOutput() {
    assertThat(
            Sim.of(
                    "fabric f { ports = 3; multicast = true; architecture multicast_engine { waiting_queues = 3; } }")
                .mutate("packet_scheduler", "QUEUES > 1 &&", "1'b0 &&")
                .contractFault())
        .startsWith("FAIL");
  }

  @Tag("full")
  @Test
  void eachImprovementRaisesTheThroughput() {
    double basic = throughput("", "", 2, 8);
    assertThat(throughput("", "waiting_queues = 3;", 2, 8)).isGreaterThan(basic + 0.03);
    assertThat(throughput("max_packet = 8; trust_length = true;", "split = true;", 4, 8))
        .isGreaterThan(throughput("", "", 4, 8) + 0.05);
    // One grant in a cycle starts one beat for one of the 8 outputs.
    assertThat(throughput("", "grants_per_cycle = 1;", 1, 1)).isCloseTo(0.125, within(0.001));
    assertThat(throughput("", "grants_per_cycle = 3;", 1, 1)).isGreaterThan(0.18);
  }

  /** Karol, Hluchyj and Morgan, 1987, table I. The runs scatter by 0.005. */
  @ParameterizedTest
  @CsvSource({"ports = 4;, 1", "ports = 4; multicast = true;, 2"})
  void unicastMeetsOnlyHeadOfLineBlocking(String fabric, int length) {
    Sim sim = Sim.of("fabric f { %s architecture multicast_engine { depth = 2; } }", fabric);
    assertThat(
            sim.run(Traffic.uniform().load(1).fanout(1).length(length).cycles(1500 * length))
                .throughput())
        .isCloseTo(0.655, within(0.015));
  }

  /** Over 20,000 packet times, which scatter by less than 0.002. */
  private static double throughput(String fabric, String options, int fanout, int length) {
    return Sim.of(
            "fabric f { ports = 8; multicast = true; %s architecture multicast_engine { depth = 2; %s } }",
            fabric, options)
        .verilator()
        .run(
            Traffic.uniform()
                .load(1)
                .fanout(fanout)
                .length(length)
                .warmup(100)
                .cycles(20_000 * length))
        .throughput();
  }

  @Tag("full")
  @Test
  void basicEngineHasThePapersUShape() {
    Sim sim = paper("", "");
    double dip = saturation(sim, 16);
    assertThat(saturation(sim, 2)).isGreaterThan(dip + 0.15);
    // Two sets of 32 almost never fit side by side, so one packet goes at a time.
    assertThat(saturation(sim, 32)).isCloseTo(0.5, within(0.005)).isGreaterThan(dip + 0.15);
    assertThat(saturation(sim, 64)).isCloseTo(1, within(0.005));
  }

  @Tag("full")
  @Test
  void splittingReachesThePapersThroughput() {
    Sim sim = paper("max_packet = 64; trust_length = true;", "split = true;");
    // The paper gives lower limits. A run of 300 packet times scatters by about 0.005.
    assertThat(saturation(sim, 16)).isGreaterThan(0.85 - 0.01);
    assertThat(saturation(sim, 32)).isGreaterThan(0.90 - 0.01);
  }

  /** The designs that `make bench` measures. */
  private static Sim paper(String fabric, String options) {
    return Sim.of(
            "fabric a { ports = 64; multicast = true; %s architecture multicast_engine {"
                + " grants_per_cycle = 1; %s } }",
            fabric, options)
        .verilator();
  }

  private static double saturation(Sim sim, int fanout) {
    return sim.run(Traffic.uniform().load(1).fanout(fanout).length(64).warmup(8000).cycles(20_000))
        .throughput();
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          split = true; | add `max_packet = ...;`
          grants_per_cycle = 5; | more grants than ports; use at most 4
          waiting_depth = 8; | 2 or more waiting_queues
          """)
  void refuses(String options, String message) {
    assertThat(
            Designs.errors(
                "fabric f { ports = 4; multicast = true; architecture multicast_engine { "
                    + options
                    + " } }"))
        .singleElement()
        .asString()
        .contains(message);
  }
}
