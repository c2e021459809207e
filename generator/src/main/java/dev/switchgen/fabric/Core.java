package dev.switchgen.fabric;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.prove.Provable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An architecture worked out for one request: a cell with the ports of the slot {@code sg_core},
 * and what the fabric around it must know.
 *
 * @param latency cycles from a beat's acceptance to its being offered, with no other traffic
 * @param memoryBits the bits of all its queues
 * @param parameters those of the cell that the top module offers too
 * @param pins its own, beyond those of the slot
 * @param speedup ports are rated at one beat in this many cycles
 * @param provables its parts that have formal properties, beyond the contract that all fabrics
 *     share
 */
public record Core(
    Cell cell,
    int latency,
    long memoryBits,
    Datasheet sheet,
    List<Parameter> parameters,
    List<Pinout.Pin> pins,
    Set<Trait> traits,
    double speedup,
    List<Provable> provables) {

  /** The key of a fact: the most cycles that a beat waits for a circuit, beyond the latency. */
  public static final String SETUP = "setup";

  /** A parameter that a user may override at instantiation. */
  public record Parameter(String name, int value, String meaning) {}

  /** What sets one core apart from another, seen from outside. */
  public enum Trait {
    /** It works for any {@code INPUTS} and {@code OUTPUTS}, not only those asked for. */
    REGULAR,
    /** It has the port {@code room_o}. */
    ROOM_PORT,
    /** It has the port {@code drop_o}. */
    DROP_PORT,
    /** Its own input pins can stop the traffic, so the proof holds them low. */
    STOPPING_PINS,
    /** It lets packets overtake each other. */
    REORDERS,
    /** It relies on no packet being longer than {@code max_packet}. */
    NEEDS_MAX_PACKET,
    /** A blocked output can hold up another, so it cannot be a router. */
    COUPLES_OUTPUTS,
    /** An input may wait for ever while others are served. */
    MAY_STARVE,
    /** It is a reference model, not meant to be synthesized. */
    SIMULATION_ONLY
  }

  public static Core of(Cell cell, int latency, long memoryBits, Datasheet sheet) {
    return new Core(cell, latency, memoryBits, sheet, List.of(), List.of(), Set.of(), 1, List.of());
  }

  /** With a parameter of the cell set, and offered by the top module. */
  public Core parameter(String name, int value, String meaning) {
    List<Parameter> all =
        Stream.concat(parameters.stream(), Stream.of(new Parameter(name, value, meaning))).toList();
    return new Core(
        cell.with(name, value), latency, memoryBits, sheet, all, pins, traits, speedup, provables);
  }

  /**
   * With a pin of the top module that goes straight to the cell's port of that name, with {@code
   * _i} or {@code _o} added. Its width is fixed, so the port counts cease to be parameters.
   */
  public Core pin(Pinout.Pin pin) {
    List<Pinout.Pin> all = Stream.concat(pins.stream(), Stream.of(pin)).toList();
    return new Core(cell, latency, memoryBits, sheet, parameters, all, traits, speedup, provables);
  }

  public Core with(Trait trait) {
    return with(trait, true);
  }

  /** With the trait, if the condition holds. */
  public Core with(Trait trait, boolean condition) {
    Set<Trait> all = EnumSet.noneOf(Trait.class);
    all.addAll(traits);
    if (condition) {
      all.add(trait);
    }
    return new Core(
        cell, latency, memoryBits, sheet, parameters, pins, Set.copyOf(all), speedup, provables);
  }

  /** This core inside a cell with the same ports and parameters, which adds cycles and memory. */
  public Core inside(Cell wrapper, int cycles, long bits, Datasheet outer) {
    if (!pins.isEmpty()) {
      throw new IllegalStateException(wrapper.name() + " does not pass on a core's own pins");
    }
    return new Core(
        wrapper,
        latency + cycles,
        memoryBits + bits,
        outer,
        parameters,
        pins,
        traits,
        speedup,
        provables);
  }

  public Core withSpeedup(double factor) {
    return new Core(cell, latency, memoryBits, sheet, parameters, pins, traits, factor, provables);
  }

  /** With a part, such as an arbiter, whose proofs {@code switchgen prove} runs too. */
  public Core proving(Provable part) {
    List<Provable> all = Stream.concat(provables.stream(), Stream.of(part)).toList();
    return new Core(cell, latency, memoryBits, sheet, parameters, pins, traits, speedup, all);
  }

  /** The fact {@link #SETUP}, or 0 for a core that sets up no circuits. */
  public int setup() {
    return sheet.facts().stream()
        .filter(fact -> fact.key().equals(SETUP))
        .mapToInt(fact -> (Integer) fact.value())
        .sum();
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
