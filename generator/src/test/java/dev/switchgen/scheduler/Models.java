package dev.switchgen.scheduler;

import dev.switchgen.scheduler.Requests.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The schedulers as their papers word them: lists of requests, and pointers that are numbers. */
final class Models {
  /** Gives one cycle's matching, and moves on to the next cycle. */
  interface Model extends Function<Requests, List<Request>> {}

  /** How one side's ports choose, and what they make of the first iteration's outcome. */
  interface Side {
    Request choose(int port, int iteration, List<Request> candidates);

    default void outcome(int port, Request chosen, boolean matched) {}
  }

  /** Where a pointer goes from the place that it chose. */
  enum Move {
    PAST,
    AT,
    STAY
  }

  private Models() {}

  /** Round robin over a sequence of partners, within the highest class and the largest weight. */
  static Side turns(
      ToIntFunction<Request> partner,
      IntFunction<List<Integer>> sequence,
      boolean weighted,
      Move onMatch,
      Move onRefusal) {
    return new Side() {
      private final Map<List<Integer>, Integer> pointers = new HashMap<>();

      @Override
      public Request choose(int port, int iteration, List<Request> candidates) {
        return candidates.stream()
            .min(
                Comparator.comparingInt((Request r) -> -r.level())
                    .thenComparingInt(r -> weighted ? -r.weight() : 0)
                    .thenComparingInt(r -> distance(port, r)))
            .orElseThrow();
      }

      @Override
      public void outcome(int port, Request chosen, boolean matched) {
        Move move = matched ? onMatch : onRefusal;
        if (move != Move.STAY) {
          int steps = distance(port, chosen) + (move == Move.PAST ? 1 : 0);
          pointers.merge(List.of(port, chosen.level()), steps, Integer::sum);
        }
      }

      private int distance(int port, Request request) {
        List<Integer> order = sequence.apply(port);
        int pointer = pointers.getOrDefault(List.of(port, request.level()), 0);
        int steps = 0;
        while (order.get((pointer + steps) % order.size()) != partner.applyAsInt(request)) {
          steps++;
        }
        return steps;
      }
    };
  }

  static IntFunction<List<Integer>> inOrder(int partners) {
    return port -> IntStream.range(0, partners).boxed().toList();
  }

  /** Request, grant and accept; or, with the inputs first, request and grant. */
  static Model iterative(int iterations, boolean inputsFirst, Side inputs, Side outputs) {
    return requests -> {
      List<Request> matching = new ArrayList<>();
      List<Runnable> updates = new ArrayList<>();
      for (int iteration = 0; iteration < iterations; iteration++) {
        List<Request> open = requests.all().stream().filter(r -> fits(r, matching)).toList();
        Side first = inputsFirst ? inputs : outputs;
        Side second = inputsFirst ? outputs : inputs;
        Map<Integer, Request> offers = step(open, inputsFirst, first, iteration);
        Map<Integer, Request> answers =
            step(List.copyOf(offers.values()), !inputsFirst, second, iteration);
        matching.addAll(answers.values());
        if (iteration == 0) {
          offers.forEach(
              (p, r) -> updates.add(() -> first.outcome(p, r, answers.containsValue(r))));
          answers.forEach((p, r) -> updates.add(() -> second.outcome(p, r, true)));
        }
      }
      updates.forEach(Runnable::run);
      return matching;
    };
  }

  private static Map<Integer, Request> step(
      List<Request> candidates, boolean byInput, Side side, int iteration) {
    Map<Integer, Request> chosen = new HashMap<>();
    candidates.stream()
        .collect(Collectors.groupingBy(r -> byInput ? r.input() : r.output()))
        .forEach((port, mine) -> chosen.put(port, side.choose(port, iteration, mine)));
    return chosen;
  }

  /** A wavefront grants greedily, in the order in which the wave reaches the cells. */
  static Model wavefront(boolean diagonal, BooleanSupplier steps) {
    int[] turn = {0};
    return requests -> {
      int n = Math.max(requests.inputs(), requests.outputs());
      int row = turn[0] / requests.outputs();
      ToIntFunction<Request> arrival =
          r ->
              diagonal
                  ? Math.floorMod(r.input() + r.output() - turn[0], n)
                  : Math.floorMod(r.input() - row, requests.inputs())
                      + Math.floorMod(r.output() - turn[0], requests.outputs());
      List<Request> matching = new ArrayList<>();
      for (Request r : requests.all().stream().sorted(Comparator.comparingInt(arrival)).toList()) {
        if (fits(r, matching)) {
          matching.add(r);
        }
      }
      turn[0] += steps.getAsBoolean() ? 1 : 0;
      return matching;
    };
  }

  /** The IMC unit; a limit of 0 is strict. */
  static Model imc(int limit, boolean separated, Model inner) {
    Map<List<Integer>, int[]> runs = new HashMap<>();
    Function<Request, List<Integer>> unit = r -> List.of(r.input(), separated ? r.output() : -1);
    return requests -> {
      Map<List<Integer>, List<Request>> units =
          requests.all().stream().collect(Collectors.groupingBy(unit));
      Map<Request, Request> shown = new HashMap<>();
      units.forEach(
          (key, mine) -> {
            int[] run = runs.computeIfAbsent(key, k -> new int[requests.classes()]);
            int lowest = mine.stream().mapToInt(Request::level).min().orElseThrow();
            int chosen =
                mine.stream()
                    .mapToInt(Request::level)
                    .filter(level -> limit == 0 || level == lowest || run[level] < limit)
                    .max()
                    .orElseThrow();
            mine.stream()
                .filter(r -> r.level() == chosen)
                .forEach(r -> shown.put(new Request(0, r.input(), r.output(), r.weight()), r));
          });
      Requests classless =
          new Requests(requests.inputs(), requests.outputs(), 1, List.copyOf(shown.keySet()));
      List<Request> matching = inner.apply(classless).stream().map(shown::get).toList();
      for (Request served : matching) {
        int[] run = runs.get(unit.apply(served));
        if (units.get(unit.apply(served)).stream().anyMatch(r -> r.level() < served.level())) {
          run[served.level()]++;
        }
        Arrays.fill(run, served.level() + 1, run.length, 0);
      }
      return matching;
    };
  }

  static boolean fits(Request request, List<Request> matching) {
    return matching.stream()
        .noneMatch(m -> m.input() == request.input() || m.output() == request.output());
  }
}
