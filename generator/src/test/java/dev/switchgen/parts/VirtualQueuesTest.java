package dev.switchgen.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.synth.Synthesis;
import dev.switchgen.synth.Target;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Progress;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The queues of {@code voq} and {@code shared_voq}, whatever the scheduler. */
class VirtualQueuesTest {
  static String crossbar(String fabric, String architecture) {
    return "fabric a { " + fabric + " architecture crossbar { " + architecture + " } }";
  }

  @ParameterizedTest
  @CsvSource({
    "ports = 1;, queues = voq; depth = 1;",
    "ports = 1;, queues = shared_voq; depth = 1;",
    "inputs = 2; outputs = 5; framing = cell;, queues = voq; depth = 4;",
    "inputs = 3; outputs = 2; priorities = 3; queue_status = true;, depth = 5; patience = 3;",
    "ports = 3;, queues = shared_voq; depth = 3; reserved = 1; limit = 7; scheduler = iocf;",
    "ports = 2; priorities = 2;, queues = shared_voq; depth = 1; scheduler = ilqf;",
    "ports = 3; overflow = drop; max_packet = 4;, queues = voq; depth = 6; patience = 0;",
    "ports = 2; overflow = drop; max_packet = 3; queue_status = true;, queues = shared_voq; depth = 4;",
    "ports = 2; overflow = drop; framing = cell;, queues = shared_voq; depth = 3;"
  })
  void keepsTheContractAndLintsClean(String fabric, String architecture) {
    Lint.assertClean(crossbar(fabric, architecture));
    Sim.of(crossbar(fabric, architecture)).holdsContract();
  }

  @ParameterizedTest
  @ValueSource(strings = {"voq", "shared_voq"})
  void oneQueueIsWrittenAndReadInEveryCycle(String queues) {
    String description = crossbar("ports = 2;", "queues = " + queues + ";");
    Measurement run =
        Sim.of(description).run(Traffic.pattern("neighbour").length(1, 3).load(1).cycles(300));
    assertThat(run.throughput()).isEqualTo(1);
    assertThat(Designs.fact(description, "latency")).isEqualTo((int) run.maxTransit());
  }

  @ParameterizedTest
  @ValueSource(strings = {"voq", "shared_voq"})
  void noCycleIsLostBetweenPacketsOfDifferentQueues(String queues) {
    Sim spreading = Sim.of(crossbar("inputs = 1; outputs = 3;", "queues = " + queues + ";"));
    Traffic mixed = Traffic.uniform().length(1, 4).load(1).cycles(600);
    assertThat(spreading.run(mixed).inputRate(0)).isCloseTo(1, within(0.007));
    Sim merging = Sim.of(crossbar("inputs = 3; outputs = 1;", "queues = " + queues + ";"));
    assertThat(merging.run(mixed).throughput()).isEqualTo(1);
  }

  @Test
  void anInputHasOneMemoryForAllItsQueues() {
    // Eight queues of 32 beats, of 15 bits and tlast, fill one 256 x 16 block.
    String description =
        crossbar("inputs = 2; outputs = 8; data_width = 15; framing = cell;", "queues = voq;");
    Synthesis area = new Synthesis(Target.ICE40, 0);
    assertThat(area.run(Designs.render(description), Progress.none()).area().brams()).isEqualTo(2);
  }

  /** By Little's law, beats held = rate × wait; the two are in the output's buffer. */
  @ParameterizedTest
  @CsvSource({
    "queues = voq; depth = 8;, 8",
    "queues = shared_voq; depth = 8; reserved = 2; limit = 13;, 13",
    "queues = shared_voq; depth = 8; reserved = 2; limit = 26;, 26"
  })
  void aBusyQueueGrowsToItsLimitAndNoFurther(String architecture, int limit) {
    Sim sim =
        Sim.of(crossbar("inputs = 1; outputs = 4; framing = cell; overflow = drop;", architecture));
    Measurement run = sim.run(Traffic.flows(new Flow(0, 2, 1)).load(1).ready(0.25).cycles(2000));
    assertThat(run.rate(0, 2) * run.latency().mean()).isCloseTo(limit + 2, within(1.0));
  }

  @Test
  void reservedSpaceSurvivesAQueueThatTakesTheWholePool() {
    Sim sim =
        Sim.of(
            crossbar(
                "ports = 2; framing = cell; overflow = drop;",
                "queues = shared_voq; depth = 16; reserved = 4; limit = 28;"));
    Traffic traffic =
        Traffic.flows(new Flow(0, 0, 0.8), new Flow(1, 0, 1), new Flow(0, 1, 0.2)).load(1);
    Measurement run = sim.run(traffic.cycles(3000));
    assertThat(run.rate(0, 0)).as("the greedy flow overflows").isLessThan(0.52);
    assertThat(run.rate(0, 1)).isCloseTo(0.2, within(0.02));
  }

  @Test
  void aSourceThatReadsQueueStatusIsNotStoppedByAFullQueue() {
    Sim sim = Sim.of(crossbar("ports = 3; queue_status = true;", "depth = 8;"));
    Traffic traffic =
        Traffic.flows(
                new Flow(0, 0, 0.5), new Flow(0, 1, 0.5), new Flow(1, 0, 1), new Flow(2, 0, 1))
            .load(1)
            .cycles(2000);
    assertThat(sim.run(traffic.perQueue()).rate(0, 1)).isCloseTo(0.5, within(0.03));
    // In one line, the flow to output 1 gets no more than the third that output 0 gives.
    assertThat(sim.run(traffic).rate(0, 1)).isLessThan(0.37);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "queue_heads# |(write_i & waiting_i)# |write_i",
        "free_list# latest_valid_q && !take_i),# latest_valid_q),",
        "matcher# room_i & ~output_busy_q# room_i"
      })
  void theBenchSeesABrokenCell(String cell, String from, String to) {
    Sim sim = Sim.of(crossbar("ports = 3;", "queues = shared_voq; depth = 4;"));
    assertThat(sim.mutate(cell, from, to).contractFault()).startsWith("FAIL");
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "overflow = drop;| queues = voq;| add `max_packet = ...;`",
        "overflow = drop; max_packet = 9;| depth = 8;| every packet would be dropped; raise depth",
        "overflow = drop; max_packet = 9;| queues = shared_voq; reserved = 2; limit = 8;| raise limit",
        "keep = false;| queues = shared_voq; depth = 4; reserved = 5;| reserved 5 is more than",
        "keep = false;| queues = shared_voq; depth = 8; limit = 21;| from 4 (reserved) to 20",
        "keep = false;| queues = voq; limit = 8;| it needs queues = shared_voq",
        "keep = false;| queues = voq; arbiter = fixed;| it needs queues = none or fifo",
        "keep = false;| queues = fifo; scheduler = dpa;| it needs queues = voq or shared_voq",
        "outputs = 256; priorities = 8;| depth = 65536;| use a depth up to 8192"
      })
  void impossibleOptionsAreExplained(String fabric, String architecture, String message) {
    assertThat(Designs.errors(crossbar("ports = 4; " + fabric, architecture)))
        .singleElement()
        .asString()
        .contains(message);
  }

  /** Input 0 reaches only output 1, and nothing reaches output 2. */
  @ParameterizedTest
  @CsvSource({
    "crossbar { queues = fifo; }, fifo_crossbar",
    "crossbar { queues = voq; }, voq_switch",
    "output_queued {}, output_queued"
  })
  void connectLeavesOutPathsAndKeepsTheRest(String architecture, String core) {
    String description =
        "fabric a { ports = 3; data_width = 8; architecture " + architecture + " }";
    String all = "{INPUTS{{OUTPUTS{1'b1}}}}";
    String some = "9'b011_011_010";
    Lint.assertClean(Designs.mutate(Designs.render(description), core, all, some));
    Sim sim = Sim.of(description).mutate(core, all, some);
    Traffic allowed =
        Traffic.flows(
            new Flow(0, 1, 0.3), new Flow(2, 1, 0.3), new Flow(1, 0, 0.3), new Flow(2, 0, 0.3));
    assertThat(sim.run(allowed.load(1).length(1, 4).cycles(400)).flows()).hasSize(4);
    Traffic forbidden = Traffic.flows(new Flow(0, 0, 0.3)).load(1).cycles(50).timeout(200);
    assertThat(sim.attempt(forbidden).verdict().passed()).isFalse();
  }
}
