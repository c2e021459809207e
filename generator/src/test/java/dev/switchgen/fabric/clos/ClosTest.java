package dev.switchgen.fabric.clos;

import static dev.switchgen.fabric.clos.Clos.clos;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The three families' shapes and contract, and the dispatching of Song et al. */
class ClosTest {
  private static final String FABRIC = "fabric f { %s data_width = 16; architecture %s }";
  private static final Traffic CONFLICT_FREE = Traffic.pattern("conflict-free");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ports = 1;                       | clos { edge_radix = 1; }
          ports = 3;                       | clos { patience = 64; }
          inputs = 6; outputs = 3;         | clos { dispatch = ad; edge_radix = 3; middle_switches = 2; iterations = 2; }
          inputs = 2; outputs = 5;         | clos { dispatch = rearrange; middle_switches = 3; }
          inputs = 3; outputs = 2;         | clos { spare_switches = 2; }
          ports = 1;                       | benes {}
          ports = 3; framing = cell;       | benes {}
          ports = 5; queue_status = true;  | scoc { packets = 4; depth = 4; patience = 64; }
          inputs = 2; outputs = 4;         | scoc { group_size = 2; packets = 5; speedup = 1.45; output_depth = 8; fake_requests = false; }
          """)
  void awkwardShapesLintAndKeepTheContract(String ports, String architecture) {
    Lint.assertClean(FABRIC.formatted(ports, architecture));
    Sim.of(FABRIC, ports, architecture).holdsContract(150);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clos {}                        | clos_middle   | gnt_i & ~last | gnt_i & last
          clos {}                        | clos          | < 2'd2        | < 2'd3
          clos { dispatch = rearrange; } | clos_circuits | (busy_q       | (yield_q & busy_q
          scoc { packets = 4; }          | scoc_buffer   | left < 4      | left < 6
          """)
  void theBenchCatchesBrokenControl(String architecture, String cell, String from, String to) {
    assertThat(Sim.of(FABRIC, "ports = 4;", architecture).mutate(cell, from, to).contractFault())
        .startsWith("FAIL");
  }

  /** C(n, k, m) has km(2n + k) crosspoints, and a Beneš network 4N log N - 2N. */
  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          32  | clos {}                       | rearrangeable         | 512
          32  | clos { middle_switches = 3; } | blocking              | 384
          32  | clos { middle_switches = 6; } | rearrangeable         | 768
          32  | clos { middle_switches = 7; } | strictly non-blocking | 896
          256 | clos {}                       | rearrangeable         | 12288
          136 | scoc {}                       | rearrangeable         | 5712
          64  | benes {}                      | rearrangeable         | 1408
          """)
  void theDatasheetClassifiesTheShape(
      int ports, String architecture, String kind, int crosspoints) {
    String text = FABRIC.formatted("ports = " + ports + ";", architecture);
    assertThat(Designs.fact(text, "blocking")).isEqualTo(kind);
    assertThat(Designs.fact(text, "crosspoints")).isEqualTo(crosspoints);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ports = 16;              | clos { edge_radix = 5; }      | edge_radix 5 does not divide ports 16; try 1, 2, 4, 8 or 16, or leave it out
          inputs = 4; outputs = 7; | scoc { group_size = 4; }      | group_size 4 does not divide both inputs 4 and outputs 7; leave it out
          ports = 8;               | scoc { depth = 24; }          | depth 24 is not a power of two; try 16 or 32
          ports = 8;               | clos { dispatch = rearrange; middle_switches = 1; } | dispatch = rearrange needs 2 or more
          ports = 8;               | clos { dispatch = rearrange; iterations = 2; }      | dispatch = crrd or ad
          ports = 8;               | clos { dispatch = ad; spare_switches = 1; }         | dispatch = rearrange
          """)
  void mistakesAreRefused(String ports, String architecture, String message) {
    assertThat(Designs.errors(FABRIC.formatted(ports, architecture)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void conflictFreeTrafficFillsAFabricThatNeverBlocks() {
    Sim sim = Sim.of(Fabric.named("f").ports(4).architecture(clos().edgeRadix(1)).build());
    Measurement run = sim.run(CONFLICT_FREE.cycles(200));
    assertThat(run.throughput()).isEqualTo(1.0);
    assertThat(run.flows()).hasSize(16);
  }

  @Test
  void feedbackFindsThePathsThatBlindDispatchingMisses() {
    String shape = "clos { middle_switches = 3; dispatch = %s; }";
    Traffic traffic = CONFLICT_FREE.cycles(100);
    assertThat(Sim.of(FABRIC, "ports = 4;", shape.formatted("ad")).run(traffic).throughput())
        .isEqualTo(1.0);
    assertThat(Sim.of(FABRIC, "ports = 4;", shape.formatted("crrd")).run(traffic).throughput())
        .isLessThan(0.95);
  }

  /** Input 0 needs one link that input 1 keeps taking, and one that input 2 does. */
  @Test
  void patienceEndsAWaitForTwoLinks() {
    String shape = "clos { middle_switches = 1; dispatch = ad; iterations = 1; patience = %d; }";
    Traffic traffic =
        Traffic.flows(new Flow(0, 2, 1), new Flow(1, 0, 1), new Flow(2, 3, 1))
            .length(30, 50)
            .cycles(2500);
    // The token may wait at each of the three inputs, and then two packets must end.
    int bound = 3 * (64 + 2 * 50);
    assertThat(Sim.of(FABRIC, "ports = 4;", shape.formatted(64)).run(traffic).maxTransit())
        .isLessThan(bound);
    assertThat(Sim.of(FABRIC, "ports = 4;", shape.formatted(0)).run(traffic).maxTransit())
        .isGreaterThan(bound);
  }

  /** The paper's C(4, 8, m). Its uniform figures with 7 middle switches are 0.538 and 0.554. */
  @Tag("full")
  @ParameterizedTest
  @CsvSource({
    "crrd, 4, 4, 0.68, 0.72, 0.47, 0.51",
    "crrd, 4, 1, 0.50, 0.62, 0.35, 0.45",
    "ad,   4, 4, 0.74, 0.85, 0.49, 0.54",
    "crrd, 7, 4, 0.72, 0.90, 0.52, 0.56",
    "ad,   7, 4, 0.999, 1.0, 0.55, 0.60"
  })
  void throughputsAreThePapers(
      String dispatch,
      int middles,
      int iterations,
      double low,
      double high,
      double least,
      double most) {
    String shape = "clos { edge_radix = 4; middle_switches = %d; dispatch = %s; iterations = %d; }";
    Sim sim =
        Sim.of(FABRIC, "ports = 32;", shape.formatted(middles, dispatch, iterations)).verilator();
    double free = sim.run(CONFLICT_FREE.cycles(10_000)).throughput();
    double uniform = sim.run(Traffic.uniform().cycles(10_000)).throughput();
    sim.holdsContract(2000);
    assertThat(free).isBetween(low, high);
    assertThat(uniform).isBetween(least, most);
  }
}
