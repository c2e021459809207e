package dev.switchgen.sorter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SorterTest {
  private static final String BLOCK =
      "sorter s { lanes = %d; structure = %s; stages_per_register = %d; %s }";

  /**
   * Batcher's counts for 2^p lanes: p(p+1)/2 stages; (p²−p+4)2^(p−2)−1 and p(p+1)2^(p−2) elements.
   */
  @ParameterizedTest
  @CsvSource({
    "odd_even, 16, 10, 63",
    "bitonic, 16, 10, 80",
    "odd_even, 256, 36, 3839",
    "bitonic, 256, 36, 4608"
  })
  void hasBatchersSize(String structure, int lanes, int stages, long comparators) {
    String description = BLOCK.formatted(lanes, structure, 4, "");
    assertThat(Designs.fact(description, "comparators")).isEqualTo(comparators);
    assertThat(Designs.fact(description, "latency")).isEqualTo(stages / 4);
  }

  @ParameterizedTest
  @EnumSource
  void graphSortsAtEverySize(SorterStructure structure) {
    Random random = new Random(1);
    for (int lanes :
        IntStream.concat(IntStream.rangeClosed(1, 40), IntStream.of(100, 255)).toArray()) {
      ElementList elements = SortingNetwork.of(structure, lanes, 1).elements();
      for (int round = 0; round < 20; round++) {
        List<Integer> keys = random.ints(lanes, 0, 2 + round * lanes).boxed().toList();
        assertThat(Walk.through(elements, keys)).isEqualTo(keys.stream().sorted().toList());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, odd_even, 1, ''",
    "2, bitonic, 0, key_width = 1;",
    "5, odd_even, 1, payload_width = 3;",
    "7, bitonic, 2, key_width = 13; payload_width = 1;",
    "12, odd_even, 0, ''"
  })
  void lintsAndPassesItsBench(int lanes, String structure, int every, String options) {
    String description = BLOCK.formatted(lanes, structure, every, options);
    Lint.assertClean(description);
    Sim.of(description).passes("+cycles=60");
  }

  @Test
  void benchCatchesAPayloadLeftBehind() {
    Sim broken =
        Sim.of(BLOCK, 4, "bitonic", 1, "payload_width = 4;")
            .mutate(
                "compare_swap",
                "upper_o = crossed ? b : a",
                "upper_o = crossed ? {b[WIDTH-1:1], a[0]} : a");
    assertThat(broken.verdict().message()).contains("lost or changed");
  }

  @ParameterizedTest
  @CsvSource({"odd_even, 16, 0", "bitonic, 16, 0", "odd_even, 6, 1"})
  void zeroOnePrincipleIsProved(String structure, int lanes, int every) {
    assertThat(Cli.on(BLOCK.formatted(lanes, structure, every, ""), "prove").out())
        .contains(
            "zero-one principle on " + lanes,
            "proved    zeros and ones are sorted",
            "PASS s: 3 proved");
  }

  @Tag("full")
  @Test
  void largestLintsAndSorts() {
    String description = BLOCK.formatted(256, "odd_even", 3, "");
    Lint.assertVerilatorClean(Designs.render(description));
    Sim.of(description).passes("+cycles=4");
  }
}
