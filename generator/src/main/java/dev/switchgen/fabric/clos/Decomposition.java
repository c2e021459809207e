package dev.switchgen.fabric.clos;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each connection of a permutation its middle switch.
 *
 * <p>From Lee, Hwang and Carpinelli, "A New Decomposition Algorithm for Rearrangeable Clos
 * Interconnection Networks", 1996. The matrix has a row for each input switch and a column for each
 * middle switch, and its entries are output switches. Entries are swapped within rows until no
 * column holds a value twice. It follows the paper's prose, since its step 5D does not move on to
 * the next row. {@code sg_clos_decomposer} makes the same swaps.
 *
 * <p>Each idle pair of outer spares adds a row of the paper's wild cards α. A connection that moves
 * there bypasses its own outer switches. The place that it leaves is a free link like any other, so
 * unlike in the paper it need not be balanced.
 */
final class Decomposition {
  /** An unused link: the paper's β. */
  static final int SPARE = -1;

  private final int radix;
  private final int rows;
  private final int[] permutation;
  private final boolean[] failed;

  /** The input whose connection each entry is. */
  private final int[][] inputs;

  private int swaps;

  /**
   * @param wildRows the idle pairs of outer spares; their rows come last
   * @param failed for each middle switch; at least {@code radix} must work
   */
  Decomposition(int[] permutation, int radix, int wildRows, boolean... failed) {
    this.radix = radix;
    this.permutation = permutation.clone();
    this.failed = failed.clone();
    rows = permutation.length / radix;
    inputs = new int[rows + wildRows][failed.length];
    for (int row = 0; row < inputs.length; row++) {
      int first = row * radix;
      int ports = row < rows ? radix : 0;
      Arrays.setAll(inputs[row], column -> column < ports ? first + column : SPARE);
    }
    evacuate();
    for (int value = 0; value < rows; value++) {
      balance(value);
    }
  }

  /** The input that goes from this input switch through this middle switch, or {@link #SPARE}. */
  int input(int row, int column) {
    return inputs[row][column];
  }

  /** That input's output switch, or {@link #SPARE}. */
  int entry(int row, int column) {
    int input = inputs[row][column];
    return input == SPARE ? SPARE : permutation[input] / radix;
  }

  int swaps() {
    return swaps;
  }

  private void evacuate() {
    for (int column = 0; column < failed.length; column++) {
      for (int row = 0; row < rows; row++) {
        if (failed[column] && inputs[row][column] != SPARE) {
          int[] entries = inputs[row];
          swap(row, column, working().filter(k -> entries[k] == SPARE).findFirst().orElseThrow());
        }
      }
    }
  }

  /** Spreads one value over the columns, and leaves the smaller ones spread. */
  private void balance(int value) {
    for (int column = 0; column < failed.length; column++) {
      for (List<Integer> holders = rowsWith(value, column);
          holders.size() > 1;
          holders = rowsWith(value, column)) {
        if (!divert(holders.get(0), column)) {
          moveOne(value, column, holders.get(0), holders.get(1));
        }
      }
    }
  }

  /** The wild swap with an α. The spares' multiplexers keep a port's place on its switch. */
  private boolean divert(int row, int column) {
    int input = inputs[row][column];
    for (int wild = rows; wild < inputs.length; wild++) {
      if (inputs[wild][column] == SPARE
          && Arrays.stream(inputs[wild])
              .filter(other -> other != SPARE)
              .allMatch(
                  other ->
                      other % radix != input % radix
                          && permutation[other] % radix != permutation[input] % radix)) {
        inputs[wild][column] = input;
        inputs[row][column] = SPARE;
        swaps++;
        return true;
      }
    }
    return false;
  }

  private void moveOne(int value, int excessive, int first, int second) {
    int[] lacking = working().filter(column -> rowsWith(value, column).isEmpty()).toArray();
    // The wild swap with a β, if the row has a spare.
    int deficient =
        Arrays.stream(lacking).filter(k -> entry(first, k) == SPARE).findFirst().orElse(lacking[0]);
    // The simple swap, or the next simple swap.
    int row =
        !harmless(first, deficient, value) && harmless(second, deficient, value) ? second : first;
    // Successive swaps: a smaller value that comes in pushes its double out.
    while (row >= 0) {
      boolean done = harmless(row, deficient, value);
      swap(row, excessive, deficient);
      List<Integer> doubles = done ? List.of() : rowsWith(entry(row, excessive), excessive);
      int swapped = row;
      row = doubles.stream().filter(other -> other != swapped).findFirst().orElse(-1);
    }
  }

  /** Whether moving this entry leaves the values up to {@code value} as they are. */
  private boolean harmless(int row, int column, int value) {
    return entry(row, column) == SPARE || entry(row, column) > value;
  }

  private List<Integer> rowsWith(int value, int column) {
    return IntStream.range(0, rows).filter(i -> entry(i, column) == value).boxed().toList();
  }

  private IntStream working() {
    return IntStream.range(0, failed.length).filter(column -> !failed[column]);
  }

  private void swap(int row, int one, int other) {
    int input = inputs[row][one];
    inputs[row][one] = inputs[row][other];
    inputs[row][other] = input;
    swaps++;
  }
}
