package dev.switchgen.parts;

import static dev.switchgen.parts.VirtualQueuesTest.crossbar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Schedulers that answer late, slotted or pipelined, with packets. */
class BookingTest {
  private static final String SPEED = "optimize = speed;";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          inputs = 3; outputs = 2;   | depth = 11; scheduler = islip;
          ports = 2; priorities = 2; | queues = shared_voq; depth = 5; scheduler imc { scheduler = iocf; }
          ports = 2; framing = cell; | depth = 1; scheduler drrm { iterations = 2; visits = 2; }
          """)
  void slottedCrossbarKeepsTheContract(String fabric, String options) {
    String description = crossbar(SPEED + fabric, options);
    Lint.assertClean(description);
    Sim.of(description).holdsContract(200);
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(strings = {"pim", "rrm", "firm", "drrm", "edrrm", "ilqf", "iocf"})
  void soDoesEveryIterativeScheduler(String scheduler) {
    String description =
        crossbar(
            "inputs = 2; outputs = 3;",
            "depth = 8; scheduler " + scheduler + " { slotted = true; }");
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  @ParameterizedTest
  @CsvSource({
    "outlook, fetched_q <= read_i & deep_i, fetched_q <= 0",
    "booking_matcher, booked | held_q & ~ending_i, held_q & ~ending_i"
  })
  void benchCatches(String cell, String from, String to) {
    assertThat(
            Sim.of(crossbar(SPEED + "ports = 3;", "queues = voq;"))
                .mutate(cell, from, to)
                .contractFault())
        .startsWith("FAIL");
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(strings = {"islip", "imc { scheduler = drrm; }"})
  void slottedSchedulerIsProved(String scheduler) {
    String description =
        scheduler.equals("islip")
            ? crossbar(SPEED + "ports = 2;", "queues = voq;")
            : crossbar(SPEED + "ports = 2; priorities = 2;", "scheduler " + scheduler);
    assertThat(Cli.on(description, "prove").out()).contains("matching of 2x2 ports", "PASS a:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"islip { slotted = true; }", "pmm {}"})
  void trafficWithoutConflictsRunsAtFullRate(String scheduler) {
    Traffic traffic = Traffic.pattern("neighbour").length(1, 12).warmup(300).cycles(400);
    assertThat(Sim.of(crossbar("ports = 2;", "scheduler " + scheduler)).run(traffic).throughput())
        .isEqualTo(1);
  }

  /** Refused matches move the pointers too, and with four beats they once skipped an input. */
  @ParameterizedTest
  @ValueSource(strings = {"islip { slotted = true; }", "pmm {}", "pipelined {}"})
  void inputsShareAnOutputEqually(String scheduler) {
    Measurement run =
        Sim.of(crossbar("inputs = 4; outputs = 1;", "scheduler " + scheduler))
            .run(Traffic.pattern("incast").length(4).warmup(100).cycles(800));
    // The window may cut two packets of 4 beats in 800.
    IntStream.range(0, 4)
        .forEach(input -> assertThat(run.inputRate(input)).isCloseTo(0.25, within(0.0101)));
  }

  @ParameterizedTest
  @CsvSource({"prioritized_islip {}, 0", "imc { policy = limited; limit = 3; }, 0.25"})
  void classesKeepTheirSharesWhenSlotted(String scheduler, double lowShare) {
    Measurement run =
        Sim.of(
                crossbar(
                    SPEED
                        + "inputs = 2; outputs = 1; priorities = 2; queue_status = true; max_packet = 4;",
                    "scheduler " + scheduler))
            .run(
                Traffic.pattern("incast")
                    .length(4)
                    .perQueue()
                    .backlogged()
                    .warmup(300)
                    .cycles(960));
    assertThat(run.outputRate(0)).isEqualTo(1);
    assertThat(run.classes().get(0).throughput() / run.throughput())
        .isCloseTo(lowShare, within(lowShare / 20));
  }

  /** For packets of any one length, and for mixed ones. */
  @Tag("full")
  @ParameterizedTest
  @CsvSource({"islip { slotted = true; }, 0.85", "pmm {}, 0.85", "pipelined {}, 0.82"})
  void eightPortsCarryPacketsOfAnyLength(String scheduler, double least) {
    Sim sim = Sim.of(crossbar("ports = 8; data_width = 16;", "scheduler " + scheduler)).verilator();
    Traffic traffic = Traffic.uniform().warmup(3000).cycles(30_000);
    for (int length : new int[] {1, 2, 3, 4, 5, 8, 16}) {
      assertThat(sim.run(traffic.length(length)).throughput())
          .as("%d beats", length)
          .isGreaterThan(least);
    }
    assertThat(sim.run(traffic.length(1, 16)).throughput()).isGreaterThan(0.81);
  }

  @Tag("quick")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "scheduler s { ports = 4; algorithm islip { slotted = true; } }",
        "fabric a { ports = 4; architecture crossbar { scheduler pmm { scheduler drrm { slotted = true; } } } }"
      })
  void slottedIsRefusedWhereItWouldDoNothing(String description) {
    assertThat(Designs.errors(description))
        .singleElement()
        .asString()
        .contains("slotted", "a fabric");
  }
}
