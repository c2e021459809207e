package dev.switchgen.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Shape;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Finding;
import dev.switchgen.prove.Plan;
import dev.switchgen.prove.Proof;
import dev.switchgen.prove.Prover;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Requests and replies on virtual networks. */
class VirtualNetworksTest {
  private static List<Finding.Verdict> verdicts(boolean linked, int networks, Path waves) {
    Elaborated design = Designs.elaborate("fabric a { ports = 2; }");
    Plan plan = Plan.of(design, Folder.of(design), true);
    ReplyProof.of(linked, networks).addProofs(plan);
    Proof proof = plan.proofs().get(plan.proofs().size() - 1);
    return new Prover(15, waves)
        .prove(plan, proof).findings().stream().map(Finding::verdict).toList();
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void requestsAndRepliesDeadlockOnOneNetworkAndNeverOnTwo(boolean linked, @TempDir Path waves) {
    List<Finding.Verdict> apart = verdicts(linked, 2, waves);
    assertThat(apart).hasSize(2).endsWith(Finding.Verdict.COVERED);
    // With routers the solver finds no invariant, and searches to the proof's depth.
    assertThat(apart.get(0))
        .isIn(Finding.Verdict.PROVED, linked ? Finding.Verdict.BOUNDED : Finding.Verdict.PROVED);
    assertThat(verdicts(linked, 1, waves)).contains(Finding.Verdict.FAILED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ports = 3; virtual_networks = 3; input_id = true; multicast = true; priorities = 2; queue_status = true; when_full = backpressure;",
        "ports = 2; virtual_networks = 2; overflow = drop; max_packet = 6; hairpin = false; port 0 { name = cpu; routes = [4..9]; }",
        "ports = 4; virtual_networks = 2; input_id = true; architecture mesh {}",
        "inputs = 2; outputs = 3; virtual_networks = 2; architecture mesh { router = crossbar; }"
      })
  void keepTheContract(String options) {
    Lint.assertClean("fabric a { " + options + " }");
    Sim.of("fabric a { %s }", options).holdsContract(150);
  }

  /** Interfaces 0 and 1 are endpoint 0, and 4 and 5 are endpoint 2, two links away. */
  @Test
  void aStalledOutputLeavesTheLinksToTheOtherNetwork() {
    Measurement run =
        Sim.of("fabric a { ports = 3; virtual_networks = 2; architecture mesh { shape = [3]; } }")
            .run(
                Traffic.flows(new Flow(0, 4, 1), new Flow(1, 5, 1))
                    .length(20)
                    .ready(4, 0.02)
                    .warmup(100)
                    .cycles(400));
    assertThat(run.rate(0, 4)).isLessThan(0.06);
    assertThat(run.rate(0, 4) + run.rate(1, 5)).isCloseTo(1, within(0.02));
  }

  @Tag("quick")
  @Test
  void aPortsNameAndAPatternServeEveryNetwork() {
    String text = "fabric a { ports = 2; virtual_networks = 2; port 1 { name = cpu; } }";
    assertThat(Designs.render(text).text("rtl/a_ports.v")).contains("cpu_vn0", "cpu_vn1");
    assertThat(Traffic.pattern("neighbour").flowsFor(new Shape(4, 4, 1, 2, List.of())))
        .extracting(Flow::output)
        .containsExactly(2, 3, 0, 1);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ports = 4; route_table = true; | knows only one network",
        "ports = 600; architecture = mesh; | 1024 interfaces"
      })
  void refuses(String options, String message) {
    assertThat(Designs.errors("fabric a { virtual_networks = 2; " + options + " }"))
        .singleElement()
        .asString()
        .contains(message);
  }
}
