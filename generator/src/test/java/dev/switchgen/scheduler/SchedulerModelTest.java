package dev.switchgen.scheduler;

import static dev.switchgen.scheduler.Models.Move.AT;
import static dev.switchgen.scheduler.Models.Move.PAST;
import static dev.switchgen.scheduler.Models.Move.STAY;
import static dev.switchgen.scheduler.Models.imc;
import static dev.switchgen.scheduler.Models.inOrder;
import static dev.switchgen.scheduler.Models.iterative;
import static dev.switchgen.scheduler.Models.turns;
import static dev.switchgen.scheduler.Models.wavefront;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.scheduler.Models.Model;
import dev.switchgen.scheduler.Models.Move;
import dev.switchgen.scheduler.Models.Side;
import dev.switchgen.scheduler.Requests.Request;
import dev.switchgen.testing.Vectors;
import dev.switchgen.testing.Xorshift;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each scheduler's RTL against its model, cycle by cycle. */
class SchedulerModelTest {
  private static final int WEIGHT_BITS = 2;

  private final Vectors vectors = new Vectors();
  private MatchSize size;

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 2, 2", "4, 4, 1", "3, 5, 3", "7, 4, 2"})
  void classlessSchedulersEqualTheirModels(int inputs, int outputs, int rounds) {
    size = new MatchSize(inputs, outputs, 1, false);
    String it = " { iterations = " + rounds + "; }";
    String weighted = " { iterations = " + rounds + "; weight_width = 2; }";
    compare("rrm" + it, () -> roundRobin(rounds, false, false, PAST, PAST));
    compare("islip" + it, () -> roundRobin(rounds, false, false, PAST, STAY));
    compare("firm" + it, () -> roundRobin(rounds, false, false, PAST, AT));
    compare("drrm" + it, () -> roundRobin(rounds, true, false, PAST, AT));
    compare("edrrm" + it, () -> roundRobin(rounds, true, false, AT, PAST));
    compare("ilqf" + weighted, () -> roundRobin(rounds, false, true, PAST, STAY));
    compare("iocf" + weighted, () -> roundRobin(rounds, false, true, PAST, STAY));
    compare("pim" + it, () -> iterative(rounds, false, atRandom(true), atRandom(false)));
    for (String kind : List.of("rpa", "dpa")) {
      compare(kind + " {}", () -> wavefront(kind.equals("dpa"), () -> true));
      compare(
          kind + " { dither = true; }",
          () -> {
            Xorshift dither = new Xorshift(1);
            return wavefront(kind.equals("dpa"), () -> dither.next(4) != 0);
          });
    }
    vectors.assertMatch();
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 2, 1", "4, 4, 2, 1", "3, 4, 3, 2", "2, 2, 8, 1"})
  void classSchedulersEqualTheirModels(int inputs, int outputs, int classes, int rounds) {
    size = new MatchSize(inputs, outputs, classes, false);
    Supplier<Model> islip = () -> roundRobin(rounds, false, false, PAST, STAY);
    String it = " { iterations = " + rounds + "; }";
    compare("prioritized_islip" + it, islip);
    compare("islip" + it, () -> imc(0, false, islip.get()));
    compare("imc { limit = 2; scheduler islip" + it + " }", () -> imc(2, false, islip.get()));
    compare(
        "imc { policy = strict; scheduler = dpa; }",
        () -> imc(0, false, wavefront(true, () -> true)));
    compare(
        "imc { selection = separated; scheduler ilqf { weight_width = 2; } }",
        () -> imc(3, true, roundRobin(1, false, true, PAST, STAY)));
    vectors.assertMatch();
  }

  @Test
  void weightedDrrmFollowsItsSequences() {
    size = new MatchSize(4, 4, 1, false);
    IntFunction<List<Integer>> plain = inOrder(4);
    compare("drrm { visits = 2; weighted = inputs; }", () -> drrm(p -> twice(p), plain));
    compare("drrm { visits = 2; weighted = outputs; }", () -> drrm(plain, p -> twice(p)));
    compare(
        "drrm { visits = 2; hot_outputs = [1, 2, 3, 0]; }",
        () -> drrm(p -> twice((p + 1) % 4), p -> twice((p + 3) % 4)));
    vectors.assertMatch();
  }

  @Test
  void islipIsNotMistakenForItsNearestRelatives() {
    size = new MatchSize(4, 4, 1, false);
    compare("islip {}", () -> roundRobin(1, false, false, PAST, PAST));
    compare("islip {}", () -> roundRobin(1, false, false, PAST, AT));
    assertThat(vectors.mismatches()).hasSize(2);
  }

  /** Akpinar's figure 3.3: with a limit of 3 and every request granted, the fourth slot is low. */
  @Test
  void limitedImcRepeatsTheThesisExample() {
    Vectors.Block block =
        vectors.block("scheduler %s { ports = 1; priorities = 2; algorithm imc { limit = 3; } }");
    block.set("req", 0b11).set("weight", 0).reset();
    for (int expected : new int[] {0b10, 0b10, 0b10, 0b01, 0b10, 0b10, 0b10, 0b01}) {
      block.expect("match", expected).tick();
    }
    vectors.assertMatch();
  }

  private static List<Integer> twice(int hot) {
    return List.of(hot, (hot + 1) % 4, (hot + 2) % 4, hot, (hot + 3) % 4);
  }

  private static Model drrm(IntFunction<List<Integer>> inputs, IntFunction<List<Integer>> outputs) {
    return iterative(
        1,
        true,
        turns(Request::output, inputs, false, PAST, AT),
        turns(Request::input, outputs, false, PAST, AT));
  }

  private Model roundRobin(
      int rounds, boolean inputsFirst, boolean weighted, Move onMatch, Move onRefusal) {
    return iterative(
        rounds,
        inputsFirst,
        turns(Request::output, inOrder(size.outputs()), weighted, onMatch, onRefusal),
        turns(Request::input, inOrder(size.inputs()), weighted, onMatch, onRefusal));
  }

  /** Every port has a random stream of its own in each iteration. */
  private Side atRandom(boolean inputs) {
    Map<Integer, Xorshift> streams = new HashMap<>();
    int partners = inputs ? size.outputs() : size.inputs();
    return (port, iteration, candidates) -> {
      int seed = (1024 + 2 * iteration + (inputs ? 1 : 0)) * 256 + port;
      int rank = streams.computeIfAbsent(seed, Xorshift::new).below(candidates.size(), partners);
      return candidates.stream()
          .sorted(Comparator.comparingInt(r -> inputs ? r.output() : r.input()))
          .toList()
          .get(rank);
    };
  }

  /** Random requests of every density, with a reset half-way. */
  private void compare(String algorithm, Supplier<Model> fresh) {
    String description =
        "scheduler %%s { inputs = %d; outputs = %d; priorities = %d; algorithm %s }"
            .formatted(size.inputs(), size.outputs(), size.classes(), algorithm);
    boolean weighted = algorithm.contains("weight_width");
    Vectors.Block block = vectors.block(description);
    Random random = new Random(1);
    for (int half = 0; half < 2; half++) {
      Model model = fresh.get();
      block.reset();
      for (int cycle = 0; cycle < 50; cycle++) {
        Requests requests = Requests.random(size, WEIGHT_BITS, 1.2 * random.nextDouble(), random);
        BigInteger weights = BigInteger.ZERO;
        for (Request r : weighted ? requests.all() : List.<Request>of()) {
          weights =
              weights.or(BigInteger.valueOf(r.weight()).shiftLeft(requests.bit(r) * WEIGHT_BITS));
        }
        block
            .set("req", requests.bits(requests.all()))
            .set("weight", weights)
            .expect("match", requests.bits(model.apply(requests)))
            .tick();
      }
    }
  }
}
