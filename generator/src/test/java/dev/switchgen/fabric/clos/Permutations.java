package dev.switchgen.fabric.clos;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Permutations to route. */
final class Permutations {
  /**
   * 15 ports whose matrix, in groups of 3, is the one on which Lee, Hwang and Carpinelli show an
   * earlier algorithm to loop: 0 2 4, 1 3 2, 0 3 3, 0 4 1 and 2 1 4.
   */
  static final List<Integer> COUNTEREXAMPLE =
      List.of(0, 6, 12, 3, 9, 7, 1, 10, 11, 2, 13, 4, 8, 5, 14);

  private Permutations() {}

  static Stream<List<Integer>> all(int ports) {
    int count = IntStream.rangeClosed(1, ports).reduce(1, (a, b) -> a * b);
    return IntStream.range(0, count).mapToObj(rank -> numbered(ports, rank));
  }

  static Stream<List<Integer>> random(int ports, int count) {
    Random random = new Random(ports);
    return Stream.generate(
            () -> {
              List<Integer> outputs = identity(ports);
              Collections.shuffle(outputs, random);
              return outputs;
            })
        .limit(count);
  }

  /** The rank's digits in the factorial base pick from the outputs that are left. */
  private static List<Integer> numbered(int ports, int rank) {
    List<Integer> left = identity(ports);
    List<Integer> outputs = new ArrayList<>();
    int rest = rank;
    for (int size = ports; size > 0; size--) {
      outputs.add(left.remove(rest % size));
      rest /= size;
    }
    return outputs;
  }

  private static List<Integer> identity(int ports) {
    return new ArrayList<>(IntStream.range(0, ports).boxed().toList());
  }
}
