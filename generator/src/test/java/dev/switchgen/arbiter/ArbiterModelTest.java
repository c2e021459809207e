package dev.switchgen.arbiter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.arbiter.Model.Move;
import dev.switchgen.design.Bits;
import dev.switchgen.testing.Vectors;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every arbiter's Verilog against its model, cycle by cycle. */
class ArbiterModelTest {
  private static final String ARBITER = "arbiter %s { requesters = %d; policy %s }";

  private record Case(String policy, int size, int weightBits, Model model) {}

  private record Input(BigInteger req, List<Integer> weights, boolean accept) {
    List<Integer> requesters() {
      return IntStream.range(0, req.bitLength()).filter(req::testBit).boxed().toList();
    }

    Model next(Model state) {
      return accept && req.signum() > 0
          ? state.after(requesters(), state.winner(requesters(), weights))
          : state;
    }
  }

  /** The policies whose states are few enough to visit. */
  private static List<Case> cases(int size, int bits) {
    Model turns = Model.ranked(size, Move.ROTATE);
    List<Integer> shares =
        IntStream.range(0, size).mapToObj(i -> 1 + (i + 2) * (i + 1) % 5).toList();
    List<Case> cases = new ArrayList<>();
    cases.add(new Case("fixed {}", size, 0, Model.fixed(size)));
    cases.add(new Case("lrg {}", size, 0, Model.ranked(size, Move.TO_BACK)));
    cases.add(new Case("mrg {}", size, 0, Model.ranked(size, Move.TO_FRONT)));
    cases.add(
        new Case(
            "weighted_round_robin { shares = " + shares + "; }", size, 0, Model.shares(shares)));
    for (String structure : List.of("prefix", "carry_chain", "tree")) {
      cases.add(new Case("round_robin { structure = " + structure + "; }", size, 0, turns));
    }
    for (String structure : List.of("wa", "pwa", "comparator_tree")) {
      Model ties = structure.equals("pwa") ? turns : Model.fixed(size);
      String policy = "max_weight { structure = " + structure + "; weight_width = " + bits + ";";
      cases.add(new Case(policy + " }", size, bits, new Model.Heaviest(ties)));
      cases.add(
          new Case(
              policy + " weights = waiting_time; }",
              size,
              0,
              Model.oldest(size, (1 << bits) - 1, ties)));
    }
    return cases;
  }

  @Test
  void everyInputInEveryStateAtSmallSizes() {
    Vectors vectors = new Vectors();
    for (int size = 1; size <= 4; size++) {
      cases(size, size < 4 ? 2 : 1).forEach(c -> tour(c, start(vectors, c)));
    }
    // Five is the first size at which the tree has groups of unequal size.
    cases(5, 1).stream()
        .filter(c -> c.policy().startsWith("round"))
        .forEach(c -> tour(c, start(vectors, c)));
    vectors.assertMatch();
  }

  @Test
  void randomInputsAtLargerSizes() {
    randomInputs(List.of(1, 2, 7, 16, 37), 300);
  }

  @Test
  @Tag("full")
  void randomInputsAtTheLargestSizes() {
    randomInputs(List.of(255, 256), 100);
  }

  @Test
  void randomGrantsAreEvenAmongUnevenlySpreadRequesters() {
    Case c = new Case("random { seed = 3; }", 8, 0, Model.random(8, 3));
    Vectors vectors = new Vectors();
    Vectors.Block block = start(vectors, c);
    Input input = new Input(BigInteger.valueOf(0b1000_0011), List.of(), true);
    Map<Integer, Integer> wins = new TreeMap<>();
    Model state = c.model();
    for (int cycle = 0; cycle < 3000; cycle++) {
      wins.merge(state.winner(input.requesters(), List.of()), 1, Integer::sum);
      state = apply(block, c, state, input);
    }
    vectors.assertMatch();
    // Each count is binomial, with a mean of 1000 and a standard deviation of 26.
    assertThat(wins.keySet()).containsExactly(0, 1, 7);
    assertThat(wins.values()).allSatisfy(count -> assertThat(count).isBetween(900, 1100));
  }

  @Test
  void sharesComeOutAsWritten() {
    Vectors vectors = new Vectors();
    Vectors.Block block = vectors.block(ARBITER, 3, "weighted_round_robin { shares = [3, 1, 2]; }");
    block.set("req", 0b111).set("accept", 1).reset();
    List.of(0, 0, 0, 1, 2, 2, 0, 0, 0, 1)
        .forEach(winner -> block.expect("gnt", 1 << winner).tick());
    vectors.assertMatch();
  }

  @Test
  void theComparisonNoticesAnotherPolicy() {
    Case c = new Case("lrg {}", 3, 0, Model.ranked(3, Move.ROTATE));
    Vectors vectors = new Vectors();
    tour(c, start(vectors, c));
    assertThat(vectors.mismatches()).singleElement().asString().contains("gnt is");
  }

  private static void randomInputs(List<Integer> sizes, int cycles) {
    Random random = new Random(1);
    Vectors vectors = new Vectors();
    for (int size : sizes) {
      List<Case> cases = cases(size, 3);
      cases.add(new Case("random { seed = " + size + "; }", size, 0, Model.random(size, size)));
      for (Case c : cases) {
        Vectors.Block block = start(vectors, c);
        Model state = c.model();
        for (int cycle = 0; cycle < cycles; cycle++) {
          double load = List.of(1.5 / size, 0.5, 0.97).get(cycle / 20 % 3);
          BigInteger req = BigInteger.ZERO;
          for (int i = 0; i < size; i++) {
            req = random.nextDouble() < load ? req.setBit(i) : req;
          }
          List<Integer> weights = random.ints(size, 0, 1 << c.weightBits()).boxed().toList();
          state = apply(block, c, state, new Input(req, weights, random.nextInt(5) > 0));
        }
      }
    }
    vectors.assertMatch();
  }

  /** Visits every reachable state from reset, tries each input there, and looks where it led. */
  private static void tour(Case c, Vectors.Block block) {
    List<Input> inputs = allInputs(c);
    Input probe = new Input(Bits.ones(c.size()), inputs.get(0).weights(), true);
    Map<Model, List<Input>> paths = new HashMap<>(Map.of(c.model(), List.of()));
    for (Deque<Model> open = new ArrayDeque<>(paths.keySet()); !open.isEmpty(); ) {
      Model state = open.remove();
      for (Input input : inputs) {
        List<Input> path = Stream.concat(paths.get(state).stream(), Stream.of(input)).toList();
        if (paths.putIfAbsent(input.next(state), path) == null) {
          open.add(input.next(state));
        }
        block.reset();
        Model now = c.model();
        for (Input step : path) {
          now = apply(block, c, now, step);
        }
        apply(block, c, now, probe);
      }
    }
  }

  private static List<Input> allInputs(Case c) {
    List<Input> inputs = new ArrayList<>();
    for (int code = 0; code < 2 << c.size() * (1 + c.weightBits()); code++) {
      int packed = code >> 1 + c.size();
      List<Integer> weights =
          IntStream.range(0, c.size())
              .mapToObj(i -> (packed >> i * c.weightBits()) % (1 << c.weightBits()))
              .toList();
      inputs.add(
          new Input(BigInteger.valueOf((code >> 1) % (1 << c.size())), weights, code % 2 == 1));
    }
    return inputs;
  }

  private static Vectors.Block start(Vectors vectors, Case c) {
    return vectors.block(ARBITER, c.size(), c.policy()).reset();
  }

  private static Model apply(Vectors.Block block, Case c, Model state, Input input) {
    BigInteger weight = BigInteger.ZERO;
    for (int i = 0; i < input.weights().size(); i++) {
      weight = weight.or(BigInteger.valueOf(input.weights().get(i)).shiftLeft(i * c.weightBits()));
    }
    List<Integer> requesters = input.requesters();
    block
        .set("req", input.req())
        .set("weight", weight)
        .set("accept", input.accept() ? 1 : 0)
        .expect(
            "gnt",
            requesters.isEmpty()
                ? BigInteger.ZERO
                : BigInteger.ONE.shiftLeft(state.winner(requesters, input.weights())))
        .tick();
    return input.next(state);
  }
}
