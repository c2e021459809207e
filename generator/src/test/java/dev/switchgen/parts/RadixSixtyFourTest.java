package dev.switchgen.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Sim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Figures 9, 13 and 17a in Kim et al., 2005. A value can be read off them to about 0.025, and three
 * standard errors of the packets counted are 0.015. The designs are those of `make bench`, whose
 * builds they share.
 */
@Tag("full")
class RadixSixtyFourTest {
  private static double carried(String architecture) {
    return Sim.of(
            "fabric a { ports = 64; data_width = 18; ordered = false; architecture %s }",
            architecture)
        .verilator()
        .shortRuns()
        .run(Traffic.uniform().length(4).load(1).warmup(500).cycles(2500))
        .throughput();
  }

  @Test
  void ovaIsBelowCvaAndBothAreNearOneHalf() {
    double cva = carried("vc_router { vcs = 4; allocation = cva; }");
    assertThat(cva).isCloseTo(0.50, within(0.04));
    assertThat(carried("vc_router { vcs = 4; allocation = ova; }"))
        .isCloseTo(0.45, within(0.04))
        .isLessThanOrEqualTo(cva);
  }

  /** The paper's is near 1. Its outputs interleave packets, where ours wait for each one's end. */
  @Test
  void theHierarchicalCrossbarIsNearCapacity() {
    assertThat(carried("hierarchical { vcs = 4; subswitch = 16; }")).isGreaterThan(0.9);
  }

  /**
   * With shared crosspoint buffers, which are a quarter as many to compile. No FIFO inputs pass 2 −
   * √2.
   */
  @Test
  void theBufferedCrossbarIsFreeOfHeadOfLineBlocking() {
    assertThat(
            carried(
                "buffered_crossbar { vcs = 4; crosspoint_depth = 16; crosspoint_buffers = shared; }"))
        .isGreaterThan(1.25 * (2 - Math.sqrt(2)));
  }
}
