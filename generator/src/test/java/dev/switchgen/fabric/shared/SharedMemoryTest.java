package dev.switchgen.fabric.shared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Finding;
import dev.switchgen.prove.Plan;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shared-memory switch. */
class SharedMemoryTest {
  private static final String LOSSY =
      "ports = 3; multicast = true; priorities = 2; overflow = drop; max_packet = 12; user_width = 1; bad_bit = 0;";

  private static String fabric(String options, String memory) {
    return "fabric a { %s architecture shared_memory { %s } }".formatted(options, memory);
  }

  /** The second has 35 cells of 4 beats, and the contract's packets have up to 80. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        LOSSY + "| bytes = 1024;",
        "ports = 2; multicast = true; | bytes = 560; reserve = 1; alpha = 0.5;",
        "inputs = 5; outputs = 2; priorities = 3; | bytes = 1024; packets = 18;"
      })
  void keepsTheContract(String options, String memory) {
    Lint.assertClean(fabric(options, memory));
    Sim.of(fabric(options, memory)).holdsContract();
  }

  @Test
  void carriesPacketsLongerThanTheMemory() {
    Sim sim = Sim.of(fabric("ports = 2; multicast = true;", "bytes = 512;"));
    Traffic traffic =
        Traffic.uniform().fanout(1, 2).length(200, 300).ready(0.7).cycles(1500).timeout(1000);
    assertThat(sim.run(traffic).packetsChecked()).isGreaterThan(2);
    assertThat(
            sim.mutate("shared_memory", "hungry || |(serving & generous)", "1'b0")
                .attempt(traffic)
                .measurement())
        .isEmpty();
  }

  /**
   * A port moves a cell of four beats in four cycles, so a packet of L beats takes L rounded up.
   */
  @Test
  void aPacketTakesWholeCells() {
    Sim sim = Sim.of(fabric("ports = 4;", ""));
    for (int beats : List.of(1, 4, 6)) {
      assertThat(sim.run(Traffic.pattern("permutation").length(beats).cycles(400)).throughput())
          .isCloseTo(beats / (4 * Math.ceil(beats / 4.0)), within(0.01));
    }
  }

  /** Choudhury and Hahne: one overloaded queue settles at alpha / (1 + alpha) of the cells. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2})
  void aHotQueueTakesItsShareOfThePool(double alpha) {
    Sim sim =
        Sim.of(
            fabric(
                "inputs = 2; outputs = 1; overflow = drop; max_packet = 4;",
                "bytes = 2048; alpha = " + alpha + ";"));
    Measurement run = sim.run(Traffic.uniform().length(4).warmup(800).cycles(400));
    // Of 128 cells, 23 are set aside. Each input can be a cell ahead of the threshold, and one
    // waits for its turn.
    double waiting = (run.latency().mean() - sim.subject().latency()) / 4;
    assertThat(waiting).isCloseTo((128 - 23) * alpha / (1 + alpha), within(4.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "cell_reader# read_o && !bad_q# read_o",
        "cell_writer# final_q || scarce_i# scarce_i"
      })
  void theBenchSeesABrokenCell(String cell, String from, String to) {
    assertThat(Sim.of(fabric(LOSSY, "bytes = 1024;")).mutate(cell, from, to).contractFault())
        .startsWith("FAIL");
  }

  private static List<Finding.Verdict> poolVerdicts(UnaryOperator<Folder> change, Path waves) {
    Elaborated design = Designs.elaborate(fabric("ports = 2; multicast = true;", "bytes = 512;"));
    Plan plan = Plan.of(design, change.apply(Folder.of(design)), true);
    return Designs.findings(plan, "pool", 20, waves).map(Finding::verdict).toList();
  }

  @Tag("full")
  @Test
  void noCellIsLostOrHandedOutTwiceWithinTheProofsDepth(@TempDir Path waves) {
    assertThat(poolVerdicts(folder -> folder, waves))
        .contains(Finding.Verdict.COVERED)
        .isSubsetOf(Finding.Verdict.PROVED, Finding.Verdict.BOUNDED, Finding.Verdict.COVERED);
    assertThat(
            poolVerdicts(
                folder ->
                    Designs.mutate(
                        folder, "cell_pool", "follows_q ? count_q :", "1'b0 ? count_q :"),
                waves))
        .contains(Finding.Verdict.FAILED);
  }

  /** 1024 beats of 32 bits in each of the three. */
  @Tag("full")
  @Test
  void losesLeastUnderBursts() {
    String head =
        "fabric a { ports = 4; overflow = drop; max_packet = 4; trust_length = true; architecture %s }";
    Traffic bursts = Traffic.uniform().length(4).burst(8).load(0.7).cycles(400_000);
    List<Double> losses =
        Stream.of(
                "shared_memory { bytes = 4096; }",
                "output_queued { depth = 64; }",
                "crossbar { queues = voq; depth = 64; }")
            .map(architecture -> Sim.of(head, architecture).verilator().run(bursts).loss())
            .toList();
    System.out.println("losses: " + losses);
    assertThat(losses.get(0)).isLessThan(Math.min(losses.get(1), losses.get(2)));
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"bytes = 64;| use at least", "alpha = 3;| use 2", "packets = 8;| use at least 16"})
  void refuses(String memory, String message) {
    assertThat(Designs.errors(fabric("ports = 4;", memory)))
        .singleElement()
        .asString()
        .contains(message);
  }
}
