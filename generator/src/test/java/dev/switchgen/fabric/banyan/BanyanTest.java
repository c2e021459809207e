package dev.switchgen.fabric.banyan;

import static dev.switchgen.sorter.Walk.IDLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.sorter.ElementList;
import dev.switchgen.sorter.LaneGraph;
import dev.switchgen.sorter.SorterStructure;
import dev.switchgen.sorter.Walk;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BanyanTest {
  private static final String FABRIC =
      "fabric f { inputs = %d; outputs = %d; data_width = 16; architecture batcher_banyan { %s } }";

  /** There are Σ C(8,k)² k! = 1,441,729 of them. */
  @ParameterizedTest
  @CsvSource({"BITONIC, NARROW_SENSE", "ODD_EVEN, OMEGA"})
  void everyPartialPermutationOf8PortsGetsThrough(SorterStructure sorter, Banyan banyan) {
    ElementList elements = ElementList.of(BanyanArchitecture.network(8, 8, sorter, banyan), 1);
    assertThat(tryAll(elements, new ArrayList<>())).isEqualTo(1_441_729);
  }

  @ParameterizedTest
  @EnumSource
  void randomPartialPermutationsGetThrough(Banyan banyan) {
    Random random = new Random(1);
    for (int[] size : new int[][] {{128, 128}, {11, 5}, {3, 13}}) {
      ElementList elements =
          ElementList.of(
              BanyanArchitecture.network(size[0], size[1], SorterStructure.BITONIC, banyan), 1);
      for (int round = 0; round < 300; round++) {
        double busy = 1.1 * random.nextDouble();
        List<Integer> keys =
            new ArrayList<>(
                IntStream.range(0, Math.max(size[0], size[1]))
                    .mapToObj(n -> n < size[1] && random.nextDouble() < busy ? n : IDLE)
                    .toList());
        Collections.shuffle(keys, random);
        assertThat(delivers(elements, keys.subList(0, size[0]))).isTrue();
      }
    }
  }

  @Tag("quick")
  @Test
  void graphCheckRefusesTheBaselineNetwork() {
    LaneGraph baseline = new LaneGraph(8);
    for (int bit = 2; bit >= 0; bit--) {
      baseline.nextStage();
      for (int lane = 0; lane < 8; lane += 2) {
        baseline.join(lane, lane + 1, bit);
      }
      int top = bit;
      int mask = (2 << bit) - 1;
      baseline.permute(lane -> (lane & ~mask) | (lane & mask) >> 1 | (lane & 1) << top);
    }
    baseline.finish(8);
    assertThat(BanyanCheck.fault(baseline)).hasValue("two sorted words can meet on one link");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, ''",
    "7, 3, depth = 2;",
    "3, 5, contention = ring; depth = 1;",
    "5, 3, depth = 1; stages_per_register = 0;",
    "2, 5, banyan = omega; sorter = odd_even; stages_per_register = 2;",
    "4, 4, scheduler = dpa; depth = 4;",
    "3, 3, queues = shared_voq; depth = 3; scheduler = pmm;"
  })
  void keepsTheContract(int inputs, int outputs, String options) {
    String description = FABRIC.formatted(inputs, outputs, options);
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  @Test
  void benchCatchesAMissingSorterBanyanOrCredits() {
    Sim sim = Sim.of(FABRIC, 4, 4, "");
    assertThat(
            sim.mutate("compare_swap", "wire crossed = ", "wire crossed = 1'b0 && ")
                .contractFault())
        .startsWith("FAIL");
    assertThat(
            sim.mutate("banyan_node", "wire crossed = ", "wire crossed = 1'b0; wire unused = ")
                .contractFault())
        .startsWith("FAIL");
    assertThat(sim.mutate("banyan_path", ".CREDITS(DEPTH)", ".CREDITS(DEPTH + 4)").contractFault())
        .startsWith("FAIL");
  }

  @Test
  void benchCatchesTwoWinnersInAGroup() {
    assertThat(Sim.of(FABRIC, 4, 4, "").mutate("input_group", "~|rivals", "1'b1").contractFault())
        .startsWith("FAIL");
  }

  /** Karol, Hluchyj and Morgan, 1987, give 0.6184 for 8 FIFO inputs. */
  @Tag("full")
  @Test
  void arbitersReachTheLimitOfFifoInputsAtEveryLength() {
    Sim sim = Sim.of(FABRIC, 8, 8, "").verilator();
    for (int beats : new int[] {1, 4, 16}) {
      assertThat(sim.run(Traffic.uniform().length(beats).cycles(20_000 * beats)).throughput())
          .isCloseTo(0.6184, within(0.005));
    }
  }

  /** A permutation has no contention, so only the round of 4 cycles limits it. */
  @ParameterizedTest
  @CsvSource({"1, 0.25", "2, 0.5", "4, 1"})
  void packetsOfNBeatsHideTheRingsRound(int beats, double throughput) {
    assertThat(
            Sim.of(FABRIC, 4, 4, "contention = ring;")
                .run(Traffic.pattern("neighbour").length(beats).warmup(60).cycles(200))
                .throughput())
        .isCloseTo(throughput, within(0.006));
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(strings = {"contention = ring;", "scheduler = dpa; depth = 2; patience = 0;"})
  void theThesisRoutersOf128PortsLintAndPass(String options) {
    String description =
        "fabric f { ports = 128; architecture batcher_banyan { " + options + " } }";
    Lint.assertVerilatorClean(Designs.render(description));
    assertThat(
            Sim.of(description)
                .verilator()
                .run(Traffic.uniform().length(1, 130).ready(0.8).warmup(0).cycles(1500))
                .throughput())
        .isPositive();
  }

  private static int tryAll(ElementList elements, List<Integer> keys) {
    if (keys.size() == 8) {
      return delivers(elements, keys) ? 1 : 0;
    }
    int delivered = 0;
    for (int key : List.of(0, 1, 2, 3, 4, 5, 6, 7, IDLE)) {
      if (key == IDLE || !keys.contains(key)) {
        keys.add(key);
        delivered += tryAll(elements, keys);
        keys.remove(keys.size() - 1);
      }
    }
    return delivered;
  }

  private static boolean delivers(ElementList elements, List<Integer> keys) {
    List<Integer> out = Walk.through(elements, keys);
    return IntStream.range(0, out.size())
        .allMatch(n -> out.get(n) == (keys.contains(n) ? n : IDLE));
  }
}
