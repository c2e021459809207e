package dev.switchgen.design;

import java.util.List;

/**
 * Some equal memories, as the datasheet lists them.
 *
 * @param use what they are, as in "crosspoint buffers"
 * @param width the bits of a word
 * @param depth the words of each
 */
public record Memory(String use, long count, int width, long depth) {
  public long bits() {
    return count * width * depth;
  }

  public static long bits(List<Memory> all) {
    return all.stream().mapToLong(Memory::bits).sum();
  }

  /** So many times as many. */
  public Memory times(long factor) {
    return new Memory(use, count * factor, width, depth);
  }

  /** With so many more bits in a word. */
  public Memory wider(int bits) {
    return new Memory(use, count, width + bits, depth);
  }
}
