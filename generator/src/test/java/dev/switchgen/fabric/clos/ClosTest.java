package dev.switchgen.fabric.clos;

import static dev.switchgen.fabric.clos.Clos.clos;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.render.Folder;
import dev.switchgen.sim.Simulator;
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
  private static final Sim TWO_PORTS = Sim.of(FABRIC, "ports = 2;", "clos {}");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ports = 1;                       | clos { edge_radix = 1; }
          ports = 3;                       | clos { patience = 64; }
          inputs = 6; outputs = 3;         | clos { dispatch = ad; edge_radix = 3; middle_switches = 2; iterations = 2; }
          inputs = 6; outputs = 3;         | clos { dispatch = ad; edge_radix = 3; middle_switches = 2; pipelined = false; }
          ports = 3; optimize = area;      | clos { patience = 64; }
          ports = 5; optimize = speed;     | benes { load_port = true; }
          ports = 3; optimize = area;      | benes {}
          ports = 3;                       | scoc { group_size = 3; transfers = 3; packets = 4; depth = 4; }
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
          clos {}                        | slotted_middle | {!tag_o[      | {tag_o[
          clos {}                        | slotted_clos  | >> 2 == 0     | >> 4 == 0
          clos { pipelined = false; }    | clos_middle   | gnt_i & ~last | gnt_i & last
          clos { pipelined = false; }    | clos          | ROOM_W == 0   | 2 == 0
          clos { dispatch = rearrange; } | clos_circuits | owner_q & (busy_q | owner_q & (0
          scoc { packets = 4; }          | scoc_transfer | CLOSING = 6   | CLOSING = 8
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
          ports = 8;               | scoc { transfers = 5; }       | a group has only 4 routes for 5 transfers; try 4
          ports = 8;               | clos { dispatch = ad; load_port = true; }           | dispatch = rearrange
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
    Sim sim =
        Sim.of(
            Fabric.named("f").ports(4).architecture(clos().edgeRadix(1).pipelined(false)).build());
    Measurement run = sim.run(CONFLICT_FREE.cycles(200));
    assertThat(run.throughput()).isEqualTo(1.0);
    assertThat(run.flows()).hasSize(16);
  }

  @Test
  void feedbackFindsThePathsThatBlindDispatchingMisses() {
    String shape = "clos { middle_switches = 3; dispatch = %s; pipelined = false; }";
    Traffic traffic = CONFLICT_FREE.cycles(100);
    assertThat(Sim.of(FABRIC, "ports = 4;", shape.formatted("ad")).run(traffic).throughput())
        .isEqualTo(1.0);
    assertThat(Sim.of(FABRIC, "ports = 4;", shape.formatted("crrd")).run(traffic).throughput())
        .isLessThan(0.95);
  }

  /** A packet takes whole slots of four cycles, and a path that is free costs it no more. */
  @ParameterizedTest
  @CsvSource({"1, 0.25", "4, 1", "5, 0.625", "16, 1"})
  void slotsFollowEachOtherWithoutAGap(int beats, double expected) {
    Traffic traffic = Traffic.pattern("permutation:1,0").length(beats).warmup(80).cycles(160);
    assertThat(TWO_PORTS.run(traffic).throughput()).isEqualTo(expected);
  }

  /** Input 0 needs one link that input 1 keeps taking, and one that input 2 does. */
  @Test
  void patienceEndsAWaitForTwoLinks() {
    String shape =
        "clos { middle_switches = 1; dispatch = ad; iterations = 1; pipelined = false; patience = %d; }";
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

  /** Each fabric gets through, and is stuck once the change of route is taken out. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clos { %s }                    | slotted_first | turn_q <= turn_q << 1 | turn_q <= FIRST; //
          clos { %s pipelined = false; } | clos_first    | & ~taken_o;           | & 0;
          scoc { %s group_size = 2; packets = 4; depth = 4; rotate_routes = false; } | scoc_grant | !kept_i[n] | 1
          """)
  void aSeniorAvoidsTheMiddleSwitchThatADeadSinkHolds(
      String architecture, String cell, String from, String to) {
    Folder sound =
        Designs.render(
            "fabric f { ports = 4; data_width = 1; architecture %s }"
                .formatted(architecture.formatted("patience = 16;")));
    OwnBench bench = OwnBench.named("dead_sink_tb");
    assertThat(bench.run(sound, Simulator.ICARUS, "").verdict().message()).startsWith("PASS 48");
    assertThat(
            bench
                .run(Designs.mutate(sound, cell, from, to), Simulator.ICARUS, "")
                .verdict()
                .message())
        .contains("never reaches");
  }

  /** The paper's C(4, 8, m), with its four iterations. */
  private static Sim song(String dispatch, int middles) {
    String shape =
        "clos { edge_radix = 4; middle_switches = %d; dispatch = %s; pipelined = false; }";
    return Sim.of(FABRIC, "ports = 32;", shape.formatted(middles, dispatch))
        .verilator()
        .holdsContract(2000);
  }

  private static double throughput(Sim sim, Traffic traffic) {
    double throughput = sim.run(traffic.cycles(10_000)).throughput();
    System.out.println(sim.subject().latency() + " " + traffic + ": " + throughput);
    return throughput;
  }

  /** The paper's model has random arbiters where ours take turns, which is allowed 0.015. */
  @Tag("full")
  @Test
  void blindDispatchingHasThePapersThroughput() {
    Sim four = song("crrd", 4);
    assertThat(throughput(four, CONFLICT_FREE)).isCloseTo(0.70, within(0.015));
    assertThat(throughput(four, Traffic.uniform())).isCloseTo(0.489, within(0.015));
    Sim seven = song("crrd", 7);
    assertThat(throughput(seven, CONFLICT_FREE)).isStrictlyBetween(0.715, 1.0);
    assertThat(throughput(seven, Traffic.uniform())).isCloseTo(0.538, within(0.015));
  }

  /**
   * Ours differs from the paper's, and carries more. Where nothing blocks, it is a crossbar with
   * one queue at each input, for which Karol, Hluchyj and Morgan's model gives 0.593 at 32 ports.
   */
  @Tag("full")
  @Test
  void feedbackCarriesMoreThanInThePaper() {
    Sim four = song("ad", 4);
    assertThat(throughput(four, CONFLICT_FREE)).isGreaterThan(0.76);
    assertThat(throughput(four, Traffic.uniform())).isGreaterThan(0.497);
    Sim seven = song("ad", 7);
    assertThat(throughput(seven, CONFLICT_FREE)).isGreaterThan(0.999);
    assertThat(throughput(seven, Traffic.uniform())).isCloseTo(0.593, within(0.01));
  }
}
