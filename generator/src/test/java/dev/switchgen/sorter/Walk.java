package dev.switchgen.sorter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.sorter.ElementList.Element;
import dev.switchgen.sorter.ElementList.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Passes keys through a network, as its elements are described in the papers. */
public final class Walk {
  /** The key of a lane with nothing on it. */
  public static final int IDLE = Integer.MAX_VALUE;

  private Walk() {}

  /** The keys at the outputs. Fails the test if two want one exit of a banyan node. */
  public static List<Integer> through(ElementList elements, List<Integer> keys) {
    Map<String, int[]> exits = new HashMap<>();
    Function<Source, Integer> read =
        s -> s.absent() ? IDLE : s.input() ? keys.get(s.port()) : exits.get(s.node())[s.port()];
    for (List<Element> stage : elements.stages()) {
      for (Element element : stage) {
        int a = read.apply(element.a());
        int b = read.apply(element.b());
        exits.put(
            element.name(),
            element.bit() < 0
                ? new int[] {Math.min(a, b), Math.max(a, b)}
                : route(element.bit(), a, b));
      }
    }
    return elements.outputs().stream().map(read).toList();
  }

  private static int[] route(int bit, int... keys) {
    int[] exits = {IDLE, IDLE};
    for (int key : keys) {
      if (key != IDLE) {
        if (exits[key >> bit & 1] != IDLE) {
          assertThat(exits[key >> bit & 1]).as("the exit that %d wants", key).isEqualTo(IDLE);
        }
        exits[key >> bit & 1] = key;
      }
    }
    return exits;
  }
}
