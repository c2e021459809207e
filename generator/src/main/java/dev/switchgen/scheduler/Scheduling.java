package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.spec.Chosen;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * A scheduler worked out for one size.
 *
 * @param weightBits its {@code WEIGHT_W}; weights saturate
 * @param promise how it chooses and how fair that is, in sentences for the datasheet
 * @param counting its timing, if it does not answer within the cycle
 * @param slotCycles the cycles that its iterations take, if it is slotted; otherwise 0
 */
public record Scheduling(
    Cell cell,
    Weight weight,
    int weightBits,
    Set<Quality> qualities,
    String promise,
    Optional<Counting> counting,
    int slotCycles) {
  /** The cycles of one iteration of a slotted scheduler: its offer and its answer. */
  public static final int ITERATION_CYCLES = 2;

  /** What a slotted scheduler fills. */
  public static final Slot BOOKING_SLOT = Slot.declared("sg_booking_scheduler");

  /** What one that counts its requests fills. */
  public static final Slot COUNTING_SLOT = Slot.declared("sg_counting_scheduler");

  /** What a scheduler that answers within the cycle fills. */
  public static final Slot SLOT = Slot.declared("sg_scheduler");

  /** What users of a scheduler must know about it. */
  public enum Quality {
    /** It takes more than one class. */
    KNOWS_CLASSES,
    /** Its cell is tied to the port counts that it was made for. */
    FIXED_SIZE,
    /** A request can wait for ever. */
    MAY_STARVE,
    /** It is the user's, so it may leave a request unmatched that has no rival. */
    FOREIGN,
    /** An output grants the inputs in turn. */
    IN_TURN,
    /** A lower class gets its turn while a higher one waits. */
    SERVES_ALL_CLASSES,
    /** No request is left between an unmatched input and an unmatched output. */
    MAXIMAL,
    /** What its fabric is optimized for has changed a default. */
    OPTIMIZED,
    /** It is a reference model, not meant to be synthesized. */
    SIMULATION_ONLY
  }

  /** The chosen scheduler. One that knows no classes gets a strict IMC unit if there are some. */
  public static Scheduling of(Chosen<Scheduler> chosen, MatchSize size) {
    Scheduling scheduling = chosen.choice().elaborate(size, chosen.settings());
    return size.classes() == 1 || scheduling.has(Quality.KNOWS_CLASSES)
        ? scheduling
        : ImcScheduler.inFrontOf(scheduling, 0, Selection.COMBINED);
  }

  static Scheduling of(Cell cell, String promise) {
    return new Scheduling(cell, Weight.NONE, 1, Set.of(), promise, Optional.empty(), 0);
  }

  Scheduling reading(Weight kind, int bits) {
    return new Scheduling(cell, kind, bits, qualities, promise, counting, slotCycles);
  }

  Scheduling withCell(Cell other) {
    return new Scheduling(other, weight, weightBits, qualities, promise, counting, slotCycles);
  }

  Scheduling counting(Counting timing) {
    return new Scheduling(cell, weight, weightBits, qualities, promise, Optional.of(timing), 0);
  }

  Scheduling slotted(int cycles) {
    return new Scheduling(cell, weight, weightBits, qualities, promise, counting, cycles);
  }

  public boolean slotted() {
    return slotCycles > 0;
  }

  /** With a sentence before its promise. */
  Scheduling promising(String sentence) {
    return new Scheduling(
        cell, weight, weightBits, qualities, sentence + " " + promise, counting, slotCycles);
  }

  Scheduling with(Quality quality, boolean holds) {
    Set<Quality> changed = EnumSet.noneOf(Quality.class);
    changed.addAll(qualities);
    if (holds) {
      changed.add(quality);
    } else {
      changed.remove(quality);
    }
    return new Scheduling(
        cell, weight, weightBits, Set.copyOf(changed), promise, counting, slotCycles);
  }

  /** The slot that its cell fills. */
  public Slot slot() {
    return counting.isPresent() ? COUNTING_SLOT : slotted() ? BOOKING_SLOT : SLOT;
  }

  public boolean has(Quality quality) {
    return qualities.contains(quality);
  }

  public boolean anySize() {
    return !has(Quality.FIXED_SIZE);
  }

  public boolean mayStarve() {
    return has(Quality.MAY_STARVE);
  }

  public boolean simulationOnly() {
    return has(Quality.SIMULATION_ONLY);
  }
}
