package dev.switchgen.synth;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Logic as two-input ANDs, with constants folded. A literal is twice a node's number, plus one if
 * it is inverted; node 0 is false.
 */
final class Aig {
  static final int FALSE = 0;
  static final int TRUE = 1;

  private static final int NONE = -1;

  /** The two literals of each node; for an input, {@link #NONE} and its tag. */
  private int[] fanins = new int[1024];

  private int nodes = 1;

  /** A new input, which {@link #reach} will call by its tag. */
  int input(int tag) {
    return add(NONE, tag);
  }

  int and(int a, int b) {
    if (a == FALSE || b == FALSE || a == (b ^ 1)) {
      return FALSE;
    }
    return (a == TRUE || a == b) ? b : b == TRUE ? a : add(a, b);
  }

  int or(int a, int b) {
    return and(a ^ 1, b ^ 1) ^ 1;
  }

  /** Whether a literal is more than a constant or an input as it is. ABC would count a buffer. */
  boolean needsLogic(int literal) {
    return literal > TRUE && (literal % 2 == 1 || fanins[literal] != NONE);
  }

  private int add(int a, int b) {
    if (2 * nodes == fanins.length) {
      fanins = Arrays.copyOf(fanins, 2 * fanins.length);
    }
    fanins[2 * nodes] = a;
    fanins[2 * nodes + 1] = b;
    return 2 * nodes++;
  }

  /**
   * The nodes that some literals depend on.
   *
   * @param behind gives, for the tag of each input that is reached, further literals to follow
   */
  BitSet reach(List<Integer> roots, IntFunction<List<Integer>> behind) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      int node = open.removeLast() / 2;
      if (node != 0 && !reached.get(node)) {
        reached.set(node);
        int first = fanins[2 * node];
        int second = fanins[2 * node + 1];
        open.addAll(first == NONE ? behind.apply(second) : List.of(first, second));
      }
    }
    return reached;
  }

  /** Writes the kept nodes in the binary AIGER format, which numbers the inputs first. */
  void write(OutputStream out, BitSet kept, List<Integer> outputs) throws IOException {
    int[] inputs = kept.stream().filter(node -> fanins[2 * node] == NONE).toArray();
    int[] ands = kept.stream().filter(node -> fanins[2 * node] != NONE).toArray();
    int[] literals = new int[2 * nodes];
    literals[TRUE] = TRUE;
    int next = 2;
    for (int[] group : List.of(inputs, ands)) {
      for (int node : group) {
        literals[2 * node] = next++;
        literals[2 * node + 1] = next++;
      }
    }
    StringBuilder head = new StringBuilder("aig ");
    head.append(inputs.length + ands.length).append(' ').append(inputs.length).append(" 0 ");
    head.append(outputs.size()).append(' ').append(ands.length).append('\n');
    outputs.forEach(output -> head.append(literals[output]).append('\n'));
    out.write(head.toString().getBytes(US_ASCII));
    for (int node : ands) {
      int a = literals[fanins[2 * node]];
      int b = literals[fanins[2 * node + 1]];
      writeNumber(out, literals[2 * node] - Math.max(a, b));
      writeNumber(out, Math.abs(a - b));
    }
  }

  private static void writeNumber(OutputStream out, int number) throws IOException {
    int rest = number;
    for (; rest >= 0x80; rest >>= 7) {
      out.write(0x80 | (rest & 0x7f));
    }
    out.write(rest);
  }
}
