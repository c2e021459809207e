package dev.switchgen.fabric.outputqueued;

import static dev.switchgen.fabric.outputqueued.OutputQueued.outputQueued;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.fabric.Framing;
import dev.switchgen.synth.Synthesis;
import dev.switchgen.synth.Target;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputQueuedTest {
  @ParameterizedTest
  @CsvSource({
    "ports = 1;, 1",
    "inputs = 2; outputs = 3; priorities = 3; queue_status = true;, 6",
    "inputs = 5; outputs = 2; overflow = drop; max_packet = 3;, 4"
  })
  void keepsTheContractAndLintsClean(String body, int depth) {
    String description =
        "fabric a { %s architecture output_queued { depth = %d; } }".formatted(body, depth);
    Lint.assertClean(description);
    Measurement idle =
        Sim.of(description).holdsContract().run(Traffic.uniform().load(0.1).cycles(200));
    assertThat(Designs.fact(description, "latency")).isEqualTo((int) idle.minTransit());
  }

  /** An iCE40's block RAM is 16 bits wide. */
  @ParameterizedTest
  @CsvSource({"16, output_queued {}", "15, buffered_crossbar { crosspoint_depth = 256; }"})
  void theLastFlagCostsNoBlockRam(int width, String architecture) {
    String description =
        "fabric a { ports = 1; data_width = %d; architecture %s }".formatted(width, architecture);
    Synthesis area = new Synthesis(Target.ICE40, 0);
    assertThat(area.run(Designs.render(description), Progress.none()).area().brams()).isEqualTo(1);
  }

  /** Karol, Hluchyj and Morgan, 1987: (N-1)/N times the wait of an M/D/1 queue. */
  @Test
  void waitsAsTheoryPredicts() {
    int ports = 8;
    Sim sim =
        Sim.of(
                Fabric.named("a")
                    .ports(ports)
                    .framing(Framing.CELL)
                    .architecture(outputQueued().depth(64))
                    .build())
            .verilator();
    for (double load : new double[] {0.3, 0.6, 0.9}) {
      Measurement run = sim.run(Traffic.uniform().load(load).cycles(100_000));
      // The relative standard error of a mean wait, in a queue that forgets in 1 / (1 - load)^2
      // cycles.
      double error = Math.sqrt(2.0 / (run.latency().packets() * load)) / (1 - load);
      assertThat(run.latency().mean() - run.minTransit())
          .isCloseTo(
              (ports - 1.0) / ports * load / (2 * (1 - load)), withinPercentage(300 * error));
    }
  }

  @Test
  void theHigherClassTakesAnOverloadedOutput() {
    Sim sim =
        Sim.of(
            "fabric a { ports = 2; priorities = 2; queue_status = true;"
                + " architecture = output_queued; }");
    Measurement run = sim.run(Traffic.pattern("incast").perQueue().backlogged().cycles(500));
    assertThat(run.outputRate(0)).isCloseTo(1, within(0.003));
    assertThat(run.classes().get(0).throughput()).isZero();
  }
}
