package dev.switchgen.fabric.hirise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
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

class HiRiseTest {
  @ParameterizedTest
  @CsvSource({
    "ports = 1;, arbitration = wlrg;",
    "ports = 3;, layers = 3; arbitration = lrg;",
    "ports = 5;, channels = 2;",
    "inputs = 5; outputs = 4;, channels = 2; allocation = output_binned; arbitration = wlrg;",
    "ports = 4;, vcs = 3; depth = 2; patience = 8;",
    "ports = 3; ordered = false;, vcs = 2; depth = 5;",
    "ports = 6;, layers = 3; channels = 2; allocation = priority;"
  })
  void keepsTheContract(String fabric, String options) {
    String description = "fabric f { %s architecture hi_rise { %s } }".formatted(fabric, options);
    Lint.assertClean(description);
    Sim.of(description).holdsContract(150);
  }

  @Tag("quick")
  @Test
  void countsThePapersVerticalWires() {
    String paper = "fabric f { ports = 64; data_width = 128; architecture = hi_rise; }";
    assertThat(Designs.fact(paper, "vertical_data_wires")).isEqualTo(6144L);
    assertThat(Designs.fact(paper, "local_switch")).isEqualTo("16 × 28");
    assertThat(Designs.fact(paper, "sub_block_inputs")).isEqualTo(13);
  }

  @ParameterizedTest
  @CsvSource({"lrg, 0.5", "wlrg, 0.2", "clrg, 0.2"})
  void sharesAnOutputBetweenFourInputsOfOneLayerAndOneOfAnother(String rule, double lone) {
    assertShares(8, 2, rule, lone, 0, 1, 2, 3, 4);
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"lrg, 0.5", "clrg, 0.2"})
  void showsThePapersExample(String rule, double lone) {
    assertShares(64, 4, rule, lone, 3, 7, 11, 15, 20);
  }

  private static void assertShares(int ports, int layers, String rule, double lone, int... inputs) {
    Flow[] flows =
        IntStream.of(inputs).mapToObj(i -> new Flow(i, ports - 1, 1)).toArray(Flow[]::new);
    Measurement run =
        Sim.of(
                "fabric f { ports = %d; architecture hi_rise { layers = %d; channels = 1; arbitration = %s; } }",
                ports, layers, rule)
            .run(Traffic.flows(flows).load(1).warmup(40).cycles(200));
    for (int n = 0; n < inputs.length; n++) {
      assertThat(run.share(inputs[n], ports - 1))
          .isCloseTo(n == 4 ? lone : (1 - lone) / 4, within(0.006));
    }
  }

  /** Two flows between the layers run at full rate unless they fall into one bin. */
  @ParameterizedTest
  @CsvSource({
    "input_binned, 2, 4, 0.5",
    "input_binned, 1, 5, 1",
    "output_binned, 2, 4, 1",
    "output_binned, 1, 5, 0.5",
    "priority, 2, 5, 1"
  })
  void allocatesChannels(String rule, int input, int output, double rate) {
    Measurement run =
        Sim.of(
                "fabric f { ports = 6; architecture hi_rise { channels = 2; allocation = %s; } }",
                rule)
            .run(
                Traffic.flows(new Flow(0, 3, 1), new Flow(input, output, 1))
                    .load(1)
                    .warmup(20)
                    .cycles(100));
    assertThat(run.rate(input, output)).isCloseTo(rate, within(0.02));
  }

  /** Two FIFO inputs carry 0.75 (Karol, Hluchyj and Morgan, 1987), and a run scatters by 0.01. */
  @Test
  void virtualChannelsLiftHeadOfLineBlocking() {
    Sim sim = Sim.of("fabric f { ports = 2; architecture hi_rise { vcs = 2; } }");
    assertThat(sim.run(Traffic.uniform().load(1).cycles(1500)).throughput())
        .isGreaterThan(0.75 + 0.03);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          layers = 5; | more layers than ports; use at most 4
          depth = 8; | 2 or more vcs
          channels = 3; | use at most 2
          allocation = priority; | 2 or more channels
          """)
  void refuses(String options, String message) {
    assertThat(Designs.errors("fabric f { ports = 4; architecture hi_rise { " + options + " } }"))
        .singleElement()
        .asString()
        .contains(message);
  }
}
