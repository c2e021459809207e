package dev.switchgen.fabric.hierarchical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HierarchicalTest {
  private static String fabric(String shape, String options) {
    return "fabric a { %s architecture hierarchical { %s } }".formatted(shape, options);
  }

  @Test
  void keepsTheContractAndLintsClean() {
    String description = fabric("ports = 3; data_width = 8;", "depth = 2;");
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({
    "ports = 1;, ''",
    "ports = 3; ordered = false;, vcs = 3; depth = 2;",
    "inputs = 2; outputs = 3;, subswitch = 1; vcs = 1;",
    "inputs = 5; outputs = 4; max_packet = 3;, flow_control = cut_through; private_depth = 3;"
  })
  void otherShapesKeepTheContract(String shape, String options) {
    Lint.assertClean(fabric(shape, options));
    Sim.of(fabric(shape, options)).holdsContract();
  }

  /**
   * Kim et al., 2005, figure 17: uniform traffic passes, while traffic that stays in one subswitch
   * per row meets its head-of-line limit, 0.75 for two ports.
   */
  @Tag("full")
  @Test
  void onlyConcentratedTrafficSaturatesASubswitch() {
    Sim sim = Sim.of(fabric("ports = 4; data_width = 8;", "vcs = 1; depth = 32;"));
    Flow[] concentrated =
        IntStream.range(0, 8)
            .mapToObj(n -> new Flow(n / 2, n / 4 * 2 + n % 2, 0.5))
            .toArray(Flow[]::new);
    assertThat(sim.run(Traffic.uniform().load(1).cycles(3000)).throughput()).isGreaterThan(0.95);
    assertThat(sim.run(Traffic.flows(concentrated).load(1).cycles(3000)).throughput())
        .isCloseTo(0.75, within(0.015));
  }

  @Tag("quick")
  @Test
  void refusesMoreBuffersThanTheLimit() {
    assertThat(Designs.errors(fabric("ports = 65;", "subswitch = 1;")))
        .singleElement()
        .asString()
        .contains("8450 row and column buffers", "raise subswitch");
  }

  @Tag("quick")
  @Test
  void refusesASubswitchLargerThanTheSwitch() {
    assertThat(Designs.errors(fabric("ports = 4;", "subswitch = 5;")))
        .singleElement()
        .asString()
        .contains("use 4 or less");
  }
}
