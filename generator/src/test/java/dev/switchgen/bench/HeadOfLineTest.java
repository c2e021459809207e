package dev.switchgen.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Sim;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Karol, Hluchyj and Morgan, "Input Versus Output Queueing...", 1987, table I. */
class HeadOfLineTest {
  @ParameterizedTest
  @CsvSource({"2, 0.750", "4, 0.655", "8, 0.618"})
  void fifoInputsSaturateWhereTheorySays(int ports, double limit) {
    Sim sim =
        Sim.of(
                "fabric a { ports = %d; framing = cell; architecture crossbar { queues = fifo; } }",
                ports)
            .verilator();
    Traffic traffic = Traffic.uniform().cycles(100_000);
    assertThat(sim.run(traffic).throughput()).isCloseTo(limit, within(0.003));
    assertThat(sim.run(traffic.load(limit - 0.02)).saturated()).isFalse();
    assertThat(sim.run(traffic.load(limit + 0.02)).saturated()).isTrue();
    assertThat(sim.run(traffic.load(0.01)).minTransit()).isEqualTo(sim.subject().latency());
  }
}
