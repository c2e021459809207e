package dev.switchgen.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.scheduler.Requests.Request;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.testing.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KSchedulerTest {
  private static final String BLOCK =
      "scheduler %s { inputs = %d; outputs = %d; connections = %d; algorithm %s { iterations = %d; } }";

  /** One side of the papers' algorithms, with numbers for pointers. */
  private record Side(
      int[] pointers, int partners, ToIntFunction<Request> own, ToIntFunction<Request> other) {
    long used(int port, List<Request> matching) {
      return matching.stream().filter(r -> own.applyAsInt(r) == port).count();
    }

    List<Request> pick(int port, List<Request> candidates, long free) {
      return candidates.stream()
          .filter(r -> own.applyAsInt(r) == port)
          .sorted(
              Comparator.comparingInt(
                  r -> Math.floorMod(other.applyAsInt(r) - pointers[port], partners)))
          .limit(free)
          .toList();
    }

    void movePast(int port, List<Request> picks) {
      pointers[port] = other.applyAsInt(picks.get(picks.size() - 1)) + 1;
    }
  }

  private record Model(String algorithm, int links, int iterations, Side offering, Side answering) {
    static Model of(String algorithm, int inputs, int outputs, int links, int iterations) {
      Side in = new Side(new int[inputs], outputs, Request::input, Request::output);
      Side out = new Side(new int[outputs], inputs, Request::output, Request::input);
      boolean inputsFirst = algorithm.equals("kdrr_rg");
      return new Model(
          algorithm, links, iterations, inputsFirst ? in : out, inputsFirst ? out : in);
    }

    List<Request> match(Requests requests) {
      List<Request> matching = new ArrayList<>();
      List<Runnable> moves = new ArrayList<>();
      for (int iteration = 0; iteration < iterations; iteration++) {
        List<Request> open =
            requests.all().stream()
                .filter(r -> !matching.contains(r))
                .filter(r -> answering.used(answering.own().applyAsInt(r), matching) < links)
                .toList();
        List<List<Request>> offers = picks(offering, open, matching);
        List<List<Request>> answers =
            picks(answering, offers.stream().flatMap(List::stream).toList(), matching);
        answers.forEach(matching::addAll);
        List<Request> soFar = List.copyOf(matching);
        moves.add(() -> move(offers, answers, soFar));
      }
      moves.get(0).run();
      return matching;
    }

    private List<List<Request>> picks(Side side, List<Request> candidates, List<Request> matching) {
      List<List<Request>> picks = new ArrayList<>();
      for (int port = 0; port < side.pointers().length; port++) {
        picks.add(side.pick(port, candidates, links - side.used(port, matching)));
      }
      return picks;
    }

    private void move(
        List<List<Request>> offers, List<List<Request>> answers, List<Request> taken) {
      for (int port = 0; port < offers.size(); port++) {
        List<Request> refused = offers.get(port).stream().filter(r -> !taken.contains(r)).toList();
        if (algorithm.equals("kfrr") && !refused.isEmpty()) {
          offering.pointers()[port] = refused.get(0).input();
        } else if (refused.size() < offers.get(port).size()) {
          offering.movePast(port, offers.get(port));
        }
      }
      for (int port = 0; port < answers.size(); port++) {
        if (!answers.get(port).isEmpty()) {
          answering.movePast(port, answers.get(port));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1, 1", "4, 4, 2, 1", "3, 5, 2, 2", "6, 3, 4, 2"})
  void equalsItsModel(int inputs, int outputs, int links, int iterations) {
    Vectors vectors = new Vectors();
    for (String algorithm : List.of("kfrr", "kdrr_rga", "kdrr_rg")) {
      Vectors.Block block =
          vectors.block(BLOCK, inputs, outputs, links, algorithm, iterations).reset();
      Model model = Model.of(algorithm, inputs, outputs, links, iterations);
      Random random = new Random(1);
      for (int cycle = 0; cycle < 80; cycle++) {
        Requests requests =
            Requests.random(
                new MatchSize(inputs, outputs, 1, false), 1, 0.2 + random.nextDouble(), random);
        block
            .set("req", requests.bits(requests.all()))
            .expect("match", requests.bits(model.match(requests)))
            .tick();
      }
    }
    vectors.assertMatch();
  }

  /**
   * Both papers' saturated 4×4 switch with k = 2. The first slot joins ports 0 and 1, whose
   * pointers move on by two while the others stay; from then on every link is used.
   */
  @ParameterizedTest
  @ValueSource(strings = {"kfrr", "kdrr_rga"})
  void repeatsThePapersPointerExample(String algorithm) {
    Vectors vectors = new Vectors();
    Vectors.Block block = vectors.block(BLOCK, 4, 4, 2, algorithm, 1).set("req", 0xffff).reset();
    for (int slot : new int[] {0x0033, 0x33cc, 0xcc33, 0x33cc, 0xcc33}) {
      block.expect("match", slot).tick();
    }
    vectors.assertMatch();
  }

  /** The papers' saturated 8×8 switch with k = 2 needs 4, 3, 2 and then 1 iteration. */
  @Test
  void repeatsThePapersIterationCounts() {
    Requests all = Requests.random(new MatchSize(8, 8, 1, false), 1, 1, new Random(1));
    Vectors vectors = new Vectors();
    for (int iterations = 1; iterations <= 4; iterations++) {
      Vectors.Block block =
          vectors.block(BLOCK, 8, 8, 2, "kfrr", iterations).set("req", all.bits(all.all())).reset();
      Model model = Model.of("kfrr", 8, 8, 2, iterations);
      for (int needed : new int[] {4, 3, 2, 1, 1}) {
        BigInteger match = all.bits(model.match(all));
        assertThat(match.bitCount() == 16).isEqualTo(iterations >= needed);
        block.expect("match", match).tick();
      }
    }
    vectors.assertMatch();
  }

  @ParameterizedTest
  @ValueSource(strings = {"kfrr", "kdrr_rga", "kdrr_rg"})
  void isProvedAKMatchingAndMaximalWithinTheBoundOnIterations(String algorithm) {
    String description = BLOCK.formatted("s", 4, 4, 2, algorithm, 3);
    Lint.assertClean(description);
    Sim.of(description).passes("+cycles=100", "+backlog=10");
    assertProved(BLOCK.formatted("s", 3, 3, 2, algorithm, 2));
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(strings = {"kfrr", "kdrr_rga", "kdrr_rg"})
  void isProvedAtFourPortsToo(String algorithm) {
    assertProved(BLOCK.formatted("s", 4, 4, 2, algorithm, 3));
  }

  private static void assertProved(String description) {
    assertThat(Cli.on(description, "prove").out())
        .contains("proved    match is maximal", "PASS s: 3 proved");
  }

  @Test
  void benchCatchesLinksThatAreNeverUsedUp() {
    Sim broken =
        Sim.of(BLOCK, "s", 4, 4, 2, "kfrr", 2)
            .mutate("k_side", "left[FREE_W-1:0]", "free[FREE_W-1:0]");
    assertThat(broken.verdict().message()).contains("more matches than links");
  }

  @Tag("quick")
  @Test
  void aCrossbarCannotUseIt() {
    assertThat(
            Designs.errors("fabric f { ports = 4; architecture crossbar { scheduler = kfrr; } }"))
        .containsExactly(
            "1:59: kfrr gives a port several matches at once; use it in `architecture sdmg`");
  }
}
