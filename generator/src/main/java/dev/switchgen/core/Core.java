package dev.switchgen.core;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Limit;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Slot;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Option;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An architecture worked out for one request: a cell with the ports of the slot {@code sg_core},
 * and what the fabric around it must know.
 *
 * @param latency cycles from a beat's acceptance to its being offered, with no other traffic
 * @param setup the most cycles that a beat waits for a circuit, beyond the latency
 * @param patience the cycles after which it steps in for a packet that waits; 0 if it never need
 * @param memories all its queues
 * @param parameters those of the cell that the top module offers too
 * @param pins its own, beyond those of the slot
 * @param speedup ports are rated at one beat in this many cycles
 * @param grain a packet takes the time of a multiple of this many beats
 * @param provables its parts that have formal properties, beyond the contract that all fabrics
 *     share
 */
public record Core(
    Cell cell,
    int latency,
    int setup,
    int patience,
    List<Memory> memories,
    Datasheet sheet,
    List<Parameter> parameters,
    List<Pin> pins,
    Set<Trait> traits,
    double speedup,
    int grain,
    List<Provable> provables) {
  /** What an architecture fills. */
  public static final Slot SLOT = Slot.declared("sg_core");

  /** A parameter that a user may override at instantiation. */
  public record Parameter(String name, int value, String meaning, List<Limit> limits) {}

  /** One with no memories. */
  public static Core of(Cell cell, int latency, Datasheet sheet) {
    return of(cell, latency, List.of(), sheet);
  }

  public static Core of(Cell cell, int latency, List<Memory> memories, Datasheet sheet) {
    return new Core(
        cell, latency, 0, 0, memories, sheet, List.of(), List.of(), Set.of(), 1, 1, List.of());
  }

  /**
   * With a parameter of the cell set, and offered by the top module. It has the option's name in
   * capitals, and the option's range; further limits are whatever else {@code check} demands of it.
   */
  public Core parameter(Option<Integer> option, int value, String meaning, Limit... more) {
    List<Limit> limits = Stream.concat(Stream.of(Limit.of(option)), Stream.of(more)).toList();
    return parameter(new Parameter(option.name().toUpperCase(Locale.ROOT), value, meaning, limits));
  }

  public Core parameter(Parameter offered) {
    List<Parameter> all = Stream.concat(parameters.stream(), Stream.of(offered)).toList();
    return new Core(
        cell.with(offered.name(), offered.value()),
        latency,
        setup,
        patience,
        memories,
        sheet,
        all,
        pins,
        traits,
        speedup,
        grain,
        provables);
  }

  /**
   * With a pin of the top module that goes straight to the cell's port of that name, with {@code
   * _i} or {@code _o} added. Its width is fixed, so the port counts cease to be parameters.
   */
  public Core pin(Pin pin) {
    List<Pin> all = Stream.concat(pins.stream(), Stream.of(pin)).toList();
    return new Core(
        cell,
        latency,
        setup,
        patience,
        memories,
        sheet,
        parameters,
        all,
        traits,
        speedup,
        grain,
        provables);
  }

  public Core with(Trait trait) {
    return with(trait, true);
  }

  /** With the trait, if the condition holds. */
  public Core with(Trait trait, boolean condition) {
    return withTraits(Stream.concat(traits.stream(), Stream.of(trait).filter(added -> condition)));
  }

  /** Without the trait, if the condition holds. */
  public Core without(Trait trait, boolean condition) {
    return withTraits(traits.stream().filter(kept -> !condition || kept != trait));
  }

  private Core withTraits(Stream<Trait> all) {
    return new Core(
        cell,
        latency,
        setup,
        patience,
        memories,
        sheet,
        parameters,
        pins,
        Set.copyOf(all.toList()),
        speedup,
        grain,
        provables);
  }

  /** This core inside a cell with the same ports and parameters, which adds cycles and memory. */
  public Core inside(Cell wrapper, int cycles, List<Memory> added, Datasheet outer) {
    return new Core(
        wrapper,
        latency + cycles,
        setup,
        patience,
        Stream.concat(memories.stream(), added.stream()).toList(),
        outer,
        parameters,
        pins,
        traits,
        speedup,
        grain,
        provables);
  }

  public Core withSpeedup(double factor) {
    return new Core(
        cell,
        latency,
        setup,
        patience,
        memories,
        sheet,
        parameters,
        pins,
        traits,
        factor,
        grain,
        provables);
  }

  /** With a part, such as an arbiter, whose proofs {@code switchgen prove} runs too. */
  public Core proving(Provable part) {
    List<Provable> all = Stream.concat(provables.stream(), Stream.of(part)).toList();
    return new Core(
        cell,
        latency,
        setup,
        patience,
        memories,
        sheet,
        parameters,
        pins,
        traits,
        speedup,
        grain,
        all);
  }

  public Core withGrain(int beats) {
    return new Core(
        cell,
        latency,
        setup,
        patience,
        memories,
        sheet,
        parameters,
        pins,
        traits,
        speedup,
        beats,
        provables);
  }

  public Core withSetup(int cycles) {
    return new Core(
        cell,
        latency,
        cycles,
        patience,
        memories,
        sheet,
        parameters,
        pins,
        traits,
        speedup,
        grain,
        provables);
  }

  public Core withPatience(int cycles) {
    return new Core(
        cell,
        latency,
        setup,
        cycles,
        memories,
        sheet,
        parameters,
        pins,
        traits,
        speedup,
        grain,
        provables);
  }

  public long memoryBits() {
    return Memory.bits(memories);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
