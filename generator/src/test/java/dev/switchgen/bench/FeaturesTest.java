package dev.switchgen.bench;

import static dev.switchgen.core.Trait.CELLS;
import static dev.switchgen.core.Trait.COUNTS_DROPS;
import static dev.switchgen.core.Trait.DROPS;
import static dev.switchgen.core.Trait.MULTICAST;
import static dev.switchgen.core.Trait.QUEUE_STATUS;
import static dev.switchgen.core.Trait.REORDERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Sim;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The bench passes correct fabrics of every sort, and measures what theory says it should. */
class FeaturesTest {
  /** An ideal output-queued switch with a latency of 2. */
  private static final Sim IDEAL = new Model(4, 4, QUEUE_STATUS).priorities(2).sim().verilator();

  private static final Traffic LONG = Traffic.uniform().cycles(200_000);

  static Stream<Model> correctFabrics() {
    return Stream.of(
        new Model(1, 1).dataWidth(1),
        new Model(5, 2).dataWidth(7),
        new Model(2, 5, CELLS).dataWidth(65).sideband(),
        new Model(3, 3, REORDERS).dataWidth(16),
        new Model(3, 3, MULTICAST, QUEUE_STATUS).priorities(3),
        new Model(3, 3, DROPS, COUNTS_DROPS, REORDERS).maxPacket(6),
        new Model(2, 2).maxPacket(3).speedup(1.45));
  }

  @ParameterizedTest
  @MethodSource("correctFabrics")
  void passesACorrectFabric(Model model) {
    model.sim().holdsContract();
  }

  @Test
  void simulatorsGiveTheSameCounts() {
    Sim icarus =
        new Model(3, 5, MULTICAST, DROPS, COUNTS_DROPS, QUEUE_STATUS)
            .priorities(2)
            .dataWidth(1)
            .sideband()
            .maxPacket(12)
            .speedup(1.2)
            .sim();
    Sim verilator = icarus.verilator();
    for (Traffic traffic : ContractRuns.of(icarus.subject(), 200).values()) {
      assertThat(verilator.run(traffic.seed(7))).isEqualTo(icarus.run(traffic.seed(7)));
    }
    Traffic traffic = Traffic.uniform().cycles(200);
    assertThat(verilator.run(traffic.seed(8))).isNotEqualTo(verilator.run(traffic.seed(7)));
  }

  @Test
  void latencyIsThatOfAnOutputQueue() {
    // Karol, Hluchyj and Morgan, 1987: the mean wait is (N-1)/N * p / (2(1-p)).
    Measurement result = IDEAL.run(LONG.load(0.7));
    assertThat(result.saturated()).isFalse();
    assertThat(result.offered()).isCloseTo(0.7, within(0.003));
    assertThat(result.throughput()).isCloseTo(0.7, within(0.003));
    assertThat(result.minTransit()).isEqualTo(2);
    assertThat(result.latency().mean() - 2).isCloseTo(0.75 * 0.7 / 0.6, within(0.03));
  }

  @Test
  void latencyRunsToTheLastBeat() {
    // Store and forward: 7 cycles until the last beat is in, 2 to cross, 7 until it is out.
    Measurement result = IDEAL.run(Traffic.pattern("neighbour").load(0.3).length(8).classes(1, 0));
    assertThat(result.latency().mean()).isEqualTo(16);
    assertThat(result.latency().p99()).isEqualTo(16);
  }

  @Test
  void latencyCountsTimeAtTheSource() {
    // A sink at half speed: packet n is created in cycle n and leaves near cycle 2n.
    Measurement result =
        IDEAL.run(Traffic.flows(new Flow(0, 0, 0, 1)).ready(0.5).warmup(0).cycles(6000));
    assertThat(result.saturated()).isTrue();
    assertThat(result.latency().mean()).isCloseTo(1500, within(75.0));
    assertThat((double) result.latency().p99())
        .isCloseTo(0.99 * result.latency().max(), within(25.0));
  }

  @Test
  void marksSaturation() {
    assertThat(IDEAL.run(Traffic.pattern("incast").load(0.24).cycles(10_000)).saturated())
        .isFalse();
    assertThat(IDEAL.run(Traffic.pattern("incast").load(0.25).cycles(10_000)).saturated()).isTrue();
    Measurement permutation = IDEAL.run(Traffic.pattern("tornado"));
    assertThat(permutation.saturated()).isFalse();
    assertThat(permutation.throughput()).isEqualTo(1);
  }

  @Test
  void deliversTheRateMatrix() {
    Measurement result =
        IDEAL.run(
            Traffic.pattern("log-diagonal").load(0.45).length(1, 5).burst(3).cycles(1_000_000));
    for (int hop = 0; hop < 4; hop++) {
      assertThat(result.rate(1, (1 + hop) % 4)).isCloseTo(0.45 * (8 >> hop) / 15, within(0.006));
    }
    assertThat(result.share(2, 2)).isCloseTo(8 / 15.0, within(0.01));
  }

  @Test
  void burstsMakeQueuesLonger() {
    double smooth = IDEAL.run(LONG.load(0.5)).latency().mean() - 2;
    double bursty = IDEAL.run(LONG.load(0.5).burst(8)).latency().mean() - 2;
    assertThat(bursty).isGreaterThan(8 * smooth);
  }

  @Test
  void measuresEachClass() {
    Measurement result = IDEAL.run(LONG.load(0.8).classes(3, 1));
    assertThat(result.classes().get(0).throughput()).isCloseTo(0.6, within(0.005));
    assertThat(result.classes().get(1).throughput()).isCloseTo(0.2, within(0.005));
    // The higher class sees an output queue at its own load.
    assertThat(result.classes().get(1).latency().mean() - 2)
        .isCloseTo(0.75 * 0.2 / 1.6, within(0.01));
  }

  @Test
  void aPerQueueSourcePassesABlockedQueue() {
    // Input 1's higher class fills output 0, so input 0 gets nothing through there.
    Traffic traffic =
        Traffic.flows(new Flow(0, 0, 0, 0.5), new Flow(0, 1, 0, 0.5), new Flow(1, 0, 1, 1))
            .cycles(20_000);
    assertThat(IDEAL.run(traffic).rate(0, 1)).isZero();
    assertThat(IDEAL.run(traffic.perQueue()).rate(0, 1)).isCloseTo(0.5, within(0.01));
    assertThat(IDEAL.run(traffic.perQueue().backlogged()).rate(0, 1)).isEqualTo(1);
  }

  @Test
  void sinksAndSourcesKeepTheirRates() {
    Traffic permutation = Traffic.pattern("neighbour").cycles(100_000);
    assertThat(IDEAL.run(permutation.ready(0.3).stall(5)).throughput())
        .isCloseTo(0.3, within(0.01));
    assertThat(IDEAL.run(permutation.gaps(0.25)).throughput()).isCloseTo(0.75, within(0.01));
  }

  @Test
  void unroutablePacketsAreNotOffered() {
    Measurement result = new Model(3, 3).sim().run(Traffic.uniform().load(0.5).unroutable(0.4));
    assertThat(result.offered()).isCloseTo(0.3, within(0.02));
    assertThat(result.throughput()).isCloseTo(0.3, within(0.02));
  }

  @Test
  void measuresLoss() {
    Measurement result =
        new Model(4, 2, DROPS, COUNTS_DROPS).sim().run(Traffic.pattern("incast").cycles(1000));
    assertThat(result.loss()).isCloseTo(0.75, within(0.005));
    assertThat(result.saturated()).isFalse();
  }

  @Test
  void countsEveryCopy() {
    Measurement result =
        new Model(4, 4, MULTICAST).sim().run(Traffic.uniform().load(0.2).fanout(3));
    assertThat(result.offered()).isCloseTo(0.6, within(0.04));
    assertThat(result.throughput()).isCloseTo(result.offered(), within(0.005));
  }

  @Test
  void speedupPacesBothSides() {
    Sim sim = new Model(2, 2).speedup(1.45).sim();
    Traffic traffic = Traffic.pattern("neighbour").warmup(100).cycles(1450);
    assertThat(sim.run(traffic).throughput()).isCloseTo(1, within(0.002));
    assertThat(sim.run(traffic).latency().packets()).isCloseTo(2000, within(2L));
    assertThat(sim.run(Traffic.pattern("incast")).outputRate(0)).isCloseTo(1, within(0.002));
  }

  @Test
  @Tag("full")
  void scalesTo256Ports() {
    Sim sim = new Model(256, 256, MULTICAST).dataWidth(16).sim().verilator();
    Measurement result =
        sim.run(Traffic.uniform().load(0.2).fanout(1, 3).length(1, 3).cycles(1000));
    assertThat(result.throughput()).isCloseTo(0.4, within(0.01));
    assertThat(result.saturated()).isFalse();
  }

  @Tag("quick")
  @Test
  void refusesTrafficThatTheFabricCannotTake() {
    Subject plain = new Model(2, 2).sim().subject();
    assertThatThrownBy(() -> Trial.check(plain, Traffic.uniform().fanout(2)))
        .hasMessage("a fanout needs multicast = true");
    assertThatThrownBy(() -> Trial.check(plain, Traffic.uniform().perQueue()))
        .hasMessage("a per_queue source needs queue_status = true");
  }

  @Test
  void refusesBadPlusargs() {
    Sim sim = new Model(2, 2).sim();
    for (String bad :
        new String[] {
          "+ready=0", "+gaps=1", "+min_length=0", "+cycles=0", "+flows=none", "+per_queue=1"
        }) {
      assertThat(sim.verdict(bad).message()).as(bad).startsWith("FAIL cycle 0: usage");
    }
  }
}
