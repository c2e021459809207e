package dev.switchgen.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for whatever is in the list of architectures. */
class EveryArchitectureTest {
  static List<String> architectures() {
    return Designs.keywords();
  }

  static Stream<String> timings() {
    return Stream.concat(
        architectures().stream().map(keyword -> keyword + " {}"),
        Stream.of(
            "crossbar { scheduler = pmm; speedup = 1; }",
            "crossbar { scheduler pipelined { scheduler islip { iterations = 3; } } }",
            "batcher_banyan { contention = ring; }",
            "batcher_banyan { queues = voq; stages_per_register = 2; }"));
  }

  @ParameterizedTest
  @MethodSource("architectures")
  void defaultsSuitAnySize(String keyword) {
    int most = Math.min(256, Architecture.CATALOG.find(keyword).orElseThrow().mostPorts());
    for (int ports : List.of(1, 2, 3, 5, 7, 12, 17, Math.min(64, most), most)) {
      assertThat(
              Designs.errors(
                  "fabric f { ports = %d; architecture %s {} }".formatted(ports, keyword)))
          .isEmpty();
    }
    Lint.assertVerilatorClean(
        Designs.render("fabric f { ports = 7; data_width = 1; architecture = " + keyword + "; }"));
  }

  /** The figure is for a beat on its own, so the traffic is sparse. */
  @ParameterizedTest
  @MethodSource("timings")
  void datasheetsLatencyIsTheMeasuredOne(String architecture) {
    Sim sim = Sim.of("fabric f { ports = 3; architecture " + architecture + " }");
    assertThat(sim.run(Traffic.uniform().load(0.004).warmup(0).cycles(2000)).minTransit())
        .isEqualTo(sim.subject().latency());
  }
}
