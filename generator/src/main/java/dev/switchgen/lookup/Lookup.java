package dev.switchgen.lookup;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Slot;
import java.math.BigInteger;
import java.util.List;

/**
 * A lookup worked out for one fabric: a cell with the ports of the slot {@code sg_lookup}, and what
 * the edge, the datasheet and the bench must know.
 *
 * @param bytes how many of a packet's first bytes it sees
 * @param latency the most cycles from a question to its answer
 * @param settings the registers behind {@code settings_i}, from its lowest word up
 * @param probes packets for the bench to send one after another, from a reset
 * @param foreign whether only the cell itself knows the answers to those
 */
public record Lookup(
    Cell cell,
    int bytes,
    int latency,
    List<Word> settings,
    List<Memory> memories,
    List<String> promises,
    List<Probe> probes,
    boolean foreign) {
  public static final Slot SLOT = Slot.declared("sg_lookup");

  /** The most inputs or outputs, which then fit a register as a mask. */
  public static final int MOST_PORTS = 32;

  /**
   * A register that software can write.
   *
   * @param offset in bytes, from the first
   */
  public record Word(String name, int offset, long initial, String meaning) {}

  /**
   * One packet's first bytes, and what must become of it.
   *
   * @param header the first byte lowest
   * @param outputs a mask
   */
  public record Probe(int input, BigInteger header, long outputs, int priority) {}
}
