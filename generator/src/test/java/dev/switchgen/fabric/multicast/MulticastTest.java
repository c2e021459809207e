package dev.switchgen.fabric.multicast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Multicast on every architecture that offers it. */
class MulticastTest {
  /**
   * Inputs always want overlapping sets of outputs, with packets longer than all buffers together.
   */
  private static final Traffic CROSSED =
      Traffic.uniform()
          .fanout(1, 3)
          .load(1)
          .length(12, 20)
          .ready(0.7)
          .stall(6)
          .warmup(0)
          .cycles(2500)
          .timeout(500);

  private static String describe(String fabric, String architecture) {
    return "fabric f { multicast = true; %s architecture %s }".formatted(fabric, architecture);
  }

  @ParameterizedTest
  @CsvSource({
    "ports = 1;, crossbar { queues = voq; }",
    "inputs = 3; outputs = 5;, crossbar {}",
    "ports = 3; hairpin = false;, crossbar { queues = fifo; depth = 3; }",
    "ports = 3; priorities = 2; queue_status = true;, crossbar { queues = shared_voq; depth = 8; }",
    "inputs = 2; outputs = 3; overflow = drop; max_packet = 4; priorities = 2;, crossbar { depth = 6; }",
    "inputs = 2; outputs = 3; priorities = 2;, output_queued { depth = 3; }",
    "inputs = 2; outputs = 3; overflow = drop; max_packet = 4;, output_queued { depth = 5; }"
  })
  void keepsTheContract(String fabric, String architecture) {
    Lint.assertClean(describe(fabric, architecture));
    Sim.of(describe(fabric, architecture)).holdsContract(200);
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({
    "ports = 1;, crossbar {}",
    "ports = 1;, output_queued {}",
    "ports = 1; overflow = drop; framing = cell;, crossbar {}",
    "ports = 4;, crossbar { depth = 1; scheduler = drrm; patience = 8; }",
    "ports = 3;, crossbar { depth = 4; scheduler = pmm; }",
    "ports = 3;, crossbar { depth = 4; scheduler = ilqf; speedup = 1.5; output_depth = 4; }",
    "ports = 3; framing = cell; overflow = drop; queue_status = true;, crossbar { queues = fifo; depth = 4; }",
    "ports = 3; max_packet = 5; queue_status = true;, output_queued { depth = 6; }",
    "ports = 3; output 0 { routes = 0..1; } output 1 { routes = 1..2; } output 2 { routes = 0..3; } hairpin = false;, crossbar { queues = voq; depth = 4; }",
    "ports = 3; hairpin = false;, output_queued { depth = 2; }",
    "ports = 3; hairpin = false;, swizzle {}",
    "ports = 3; hairpin = false;, multicast_engine {}"
  })
  void keepsTheContractWithOtherOptions(String fabric, String architecture) {
    keepsTheContract(fabric, architecture);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "crossbar {}",
        "crossbar { queues = voq; depth = 2; }",
        "output_queued { depth = 2; }",
        "swizzle {}",
        "multicast_engine { depth = 2; waiting_queues = 2; waiting_depth = 2; }"
      })
  void crossedRequestsDoNotDeadlock(String architecture) {
    assertThat(Sim.of(describe("ports = 4;", architecture)).run(CROSSED).packetsChecked())
        .isGreaterThan(10);
  }

  /** Without the token, what is left is a plain arbiter at each output. */
  @ParameterizedTest
  @CsvSource({
    "crossbar {}, fanout_inputs, !want[i] || token[i]",
    "output_queued { depth = 2; }, admission, token_i && !ended_q"
  })
  void crossedRequestsHangNaiveArbiters(String architecture, String cell, String guard) {
    Sim naive = Sim.of(describe("ports = 4;", architecture)).mutate(cell, guard, "1'b1");
    assertThat(naive.attempt(CROSSED).verdict().message()).contains("timeout: nothing has moved");
  }

  @Test
  void benchCatchesMulticastThatDoesNotLetTheQueuesDrain() {
    Sim sim = Sim.of(describe("ports = 3;", "crossbar { queues = voq; depth = 4; }"));
    assertThat(sim.mutate("cast_sorter", " && queued_q == 0", "").contractFault())
        .startsWith("FAIL");
  }

  /**
   * Two inputs broadcast without pause. The third reaches one output, so its packets are unicast.
   */
  @Test
  void unicastTakesTurnsWithEndlessMulticast() {
    Sim sim =
        Sim.of(
            describe(
                "inputs = 3; outputs = 2; output 1 { from = [0, 1]; }",
                "crossbar { queues = voq; depth = 4; }"));
    Traffic broadcasts = Traffic.uniform().fanout(2).cycles(300);
    assertThat(sim.run(broadcasts).share(2, 0)).isCloseTo(0.5, within(0.02));
    Sim greedy = sim.mutate("cast_arbiter", " && !(owed_q && waiting_i)", "");
    assertThat(greedy.run(broadcasts).share(2, 0)).isZero();
  }
}
