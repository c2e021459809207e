package dev.switchgen.selector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Bits;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.testing.Vectors;
import dev.switchgen.testing.Xorshift;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The selectors against a model, the paper's example, the linters and their own bench. */
class SelectorTest {
  private static final String SELECTOR = "selector %s { requesters = %d; structure = %s; %s }";
  private static final List<String> STRUCTURES = List.of("shift", "double", "convert");
  private static final List<String> POINTERS =
      List.of("regular", "random", "priority", "round_robin");

  /** The requesters that are granted, in the order in which they are met. */
  private static List<Integer> select(int size, BigInteger req, int k, int pointer) {
    int start = pointer < size ? pointer : 0;
    return IntStream.range(start, start + size)
        .map(i -> i % size)
        .filter(req::testBit)
        .limit(k)
        .boxed()
        .toList();
  }

  private static BigInteger mask(List<Integer> positions) {
    return positions.stream().reduce(BigInteger.ZERO, BigInteger::setBit, BigInteger::or);
  }

  private static void check(
      Vectors.Block block, int size, int grants, BigInteger req, int k, int pointer) {
    block.set("req", req).set("k", k).set("pointer", pointer);
    block.expect("gnt", mask(select(size, req, Math.min(k, grants), pointer))).tick();
  }

  @Test
  void thePapersExampleGrants3And4And6() {
    Vectors vectors = new Vectors();
    for (String structure : STRUCTURES) {
      Vectors.Block block = vectors.block(SELECTOR, 8, structure, "");
      block.set("req", 0b1101_1010).set("k", 3).set("pointer", 2).expect("gnt", 0b0101_1000).tick();
    }
    vectors.assertMatch();
  }

  @Test
  void everyInputAtSmallSizes() {
    Vectors vectors = new Vectors();
    for (String structure : STRUCTURES) {
      for (int size = 1; size <= 6; size++) {
        int grants = size == 5 ? 2 : size;
        Vectors.Block block = vectors.block(SELECTOR, size, structure, "grants = " + grants + ";");
        for (int req = 0; req < 1 << size; req++) {
          for (int k = 0; k < 1 << Bits.clog2(grants + 1); k++) {
            for (int pointer = 0; pointer < 1 << Bits.indexWidth(size); pointer++) {
              check(block, size, grants, BigInteger.valueOf(req), k, pointer);
            }
          }
        }
      }
    }
    vectors.assertMatch();
  }

  @Test
  void randomInputsAtLargeSizes() {
    Random random = new Random(1);
    Vectors vectors = new Vectors();
    for (String structure : STRUCTURES) {
      for (int size : List.of(16, 37, 256)) {
        Vectors.Block block = vectors.block(SELECTOR, size, structure, "");
        check(block, size, size, Bits.ones(size), size - 1, 1);
        for (int cycle = 0; cycle < 4000 / size; cycle++) {
          check(
              block,
              size,
              size,
              new BigInteger(size, random),
              random.nextInt(size * 2 / 3),
              random.nextInt(size));
        }
      }
    }
    vectors.assertMatch();
  }

  @Test
  void eachPointerRuleMovesAsThePaperSays() {
    Vectors vectors = new Vectors();
    for (String rule : POINTERS) {
      for (int size : List.of(1, 2, 5, 8, 13)) {
        int step = Math.max(1, size - 2);
        String options =
            "pointer = " + rule + (rule.equals("regular") ? "; step = " + step + ";" : ";");
        follow(vectors.block(SELECTOR, size, STRUCTURES.get(size % 3), options), rule, size, step);
      }
    }
    vectors.assertMatch();
  }

  private static void follow(Vectors.Block block, String rule, int size, int step) {
    Random random = new Random(size);
    Xorshift draws = new Xorshift(1);
    int pointer = 0;
    block.reset();
    for (int cycle = 0; cycle < 200; cycle++) {
      BigInteger req = new BigInteger(size, random);
      int k = random.nextInt(size / 2 + 2);
      boolean accept = random.nextInt(4) > 0;
      List<Integer> granted = select(size, req, Math.min(k, size), pointer);
      block.set("req", req).set("k", Math.min(k, size)).set("accept", accept ? 1 : 0);
      block.expect("gnt", mask(granted)).expect("pointer", pointer).tick();
      if (accept && !granted.isEmpty()) {
        int next =
            switch (rule) {
              case "regular" -> pointer + step;
              case "random" -> draws.below(size, Math.max(2, size));
              case "priority" -> Collections.max(granted) + 1;
              default -> granted.get(granted.size() - 1) + 1;
            };
        pointer = next % size;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5})
  void everyFormIsCleanAndPassesItsBench(int size) {
    for (String description : forms(size)) {
      Lint.assertClean(description);
      Sim.of(description).passes("+cycles=300");
    }
  }

  @ParameterizedTest
  @Tag("full")
  @ValueSource(ints = {2, 3, 256})
  void everyFormIsCleanAtOtherSizes(int size) {
    forms(size).forEach(Lint::assertClean);
  }

  private static List<String> forms(int size) {
    return Stream.concat(
            STRUCTURES.stream().map(structure -> SELECTOR.formatted("s", size, structure, "")),
            POINTERS.stream()
                .map(
                    rule ->
                        SELECTOR.formatted(
                            "s", size, "shift", "grants = 1; pointer = " + rule + ";")))
        .toList();
  }

  @Test
  void bothSimulatorsGiveTheSameVerdict() {
    String description = SELECTOR.formatted("s", 6, "double", "pointer = round_robin;");
    assertThat(Sim.of(description).verilator().passes()).containsAll(Sim.of(description).passes());
  }

  @Test
  void theBenchCatchesThePapersMissingSubtraction() {
    Sim asPrinted =
        Sim.of(SELECTOR, "s", 8, "convert", "")
            .mutate("convert_selector", "total - total_behind", "total");
    assertThat(asPrinted.verdict().toString()).contains("wrong grants");
  }

  @Tag("quick")
  @Test
  void mistakesAreRefused() {
    assertThat(Designs.errors("selector s { requesters = 4; grants = 5; seed = 2; }"))
        .containsExactly(
            "1:39: grants 5 is more than the requesters; use 1 to 4",
            "1:42: seed has no effect here; it needs pointer = random");
  }
}
