package dev.switchgen.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Sim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The order of figures 9, 13 and 17a in Kim et al., 2005, and the manual's figures, which differ
 * from the paper's. Each tolerance is three standard errors of the packets counted, and the
 * rounding.
 */
@Tag("full")
class RadixSixtyFourTest {
  private static final Traffic SATURATING = Traffic.uniform().length(4).load(1);

  private static Sim fabric(String architecture) {
    return Sim.of("fabric a { ports = 64; ordered = false; architecture %s }", architecture);
  }

  private static double router(String allocation) {
    Sim sim = fabric("vc_router { vcs = 4; allocation = " + allocation + "; }").verilator();
    return sim.run(SATURATING.warmup(1000).cycles(3000)).throughput();
  }

  @Test
  void ovaIsBelowCvaAndBothAreNearOneHalf() {
    double cva = router("cva");
    double ova = router("ova");
    assertThat(cva).isCloseTo(0.48, within(0.015));
    assertThat(ova).isCloseTo(0.47, within(0.015)).isLessThanOrEqualTo(cva);
  }

  @Test
  void theHierarchicalCrossbarIsNearCapacity() {
    Sim sim = fabric("hierarchical { vcs = 4; subswitch = 16; }").verilator();
    assertThat(sim.run(SATURATING.warmup(500).cycles(2500)).throughput())
        .isCloseTo(0.96, within(0.02));
  }

  /** With shared crosspoint buffers, which are a quarter as many to compile. */
  @Test
  void theBufferedCrossbarIsWellAboveTheRouters() {
    Sim sim =
        Sim.of(
            """
            fabric a {
              ports = 64; data_width = 18; ordered = false;
              architecture buffered_crossbar {
                vcs = 4; crosspoint_depth = 16; crosspoint_buffers = shared;
              }
            }
            """);
    assertThat(sim.verilator().run(SATURATING.warmup(500).cycles(2500)).throughput())
        .isCloseTo(0.84, within(0.02));
  }
}
