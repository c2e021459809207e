package dev.switchgen.core;

import dev.switchgen.design.Attachment;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Limit;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Slot;
import dev.switchgen.prove.Provable;
import dev.switchgen.spec.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * An architecture worked out for one request: a cell with the ports of the slot {@code sg_core},
 * and what the fabric around it must know.
 *
 * @param model that of the architecture's own cell, whatever is later put around it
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
 * @param grid the routers along each dimension and then the endpoints of each, if it is a grid
 * @param files its own in the fabric's folder
 * @param links the links that a simulation can watch
 */
public record Core(
    Cell cell,
    Optional<Record> model,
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
    List<Provable> provables,
    List<Integer> grid,
    List<Attachment> files,
    List<Link> links) {
  /** What an architecture fills. */
  public static final Slot SLOT = Slot.declared("sg_core");

  /** The pins by which software rewrites a network's tables. With registers, they end there. */
  public static final List<Pin> ROUTE_PORT =
      List.of(
          Pin.scalar("route_write", true, "rewrites an entry of a router's table"),
          new Pin("route_word", true, 32, "one of those in `routes.hex`"));

  /**
   * One direction of a link between two routers.
   *
   * @param wire its name; it has a bit for each channel above those of a flit, and its credits'
   *     name ends in {@code _credit}
   */
  public record Link(int from, int to, String wire, int flitBits, int channels) {
    /** As the module around this instance names it. */
    public Link below(String instance) {
      return new Link(from, to, instance + "." + wire, flitBits, channels);
    }
  }

  /** A parameter that a user may override at instantiation. */
  public record Parameter(String name, int value, String meaning, List<Limit> limits) {}

  /** One with no memories. */
  public static Core of(Cell cell, int latency, Datasheet sheet) {
    return of(cell, latency, List.of(), sheet);
  }

  public static Core of(Cell cell, int latency, List<Memory> memories, Datasheet sheet) {
    return new Core(
        cell,
        cell.model(),
        latency,
        0,
        0,
        memories,
        sheet,
        List.of(),
        List.of(),
        Set.of(),
        1,
        1,
        List.of(),
        List.of(),
        List.of(),
        List.of());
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
    return changed(
        draft -> {
          draft.cell = cell.with(offered.name(), offered.value());
          draft.parameters.add(offered);
        });
  }

  public Core offering(List<Parameter> all) {
    Core core = this;
    for (Parameter offered : all) {
      core = core.parameter(offered);
    }
    return core;
  }

  /**
   * With a pin of the top module that goes straight to the cell's port of that name, with {@code
   * _i} or {@code _o} added. Its width is fixed, so the port counts cease to be parameters.
   */
  public Core pin(Pin pin) {
    return changed(draft -> draft.pins.add(pin));
  }

  public Core with(Trait trait) {
    return with(trait, true);
  }

  /** With the trait, if the condition holds. */
  public Core with(Trait trait, boolean condition) {
    return condition ? changed(draft -> draft.traits.add(trait)) : this;
  }

  /** Without the trait, if the condition holds. */
  public Core without(Trait trait, boolean condition) {
    return condition ? changed(draft -> draft.traits.remove(trait)) : this;
  }

  /** This core inside a cell with the same ports and parameters, which adds cycles and memory. */
  public Core inside(Cell wrapper, int cycles, List<Memory> added, Datasheet outer) {
    return changed(
        draft -> {
          draft.links =
              wrapper.equals(cell)
                  ? links
                  : links.stream().map(link -> link.below("u_core")).toList();
          draft.cell = wrapper;
          draft.latency += cycles;
          draft.memories.addAll(added);
          draft.sheet = outer;
        });
  }

  public Core withSpeedup(double factor) {
    return changed(draft -> draft.speedup = factor);
  }

  /** With a part, such as an arbiter, whose proofs {@code switchgen prove} runs too. */
  public Core proving(Provable part) {
    return changed(draft -> draft.provables.add(part));
  }

  public Core withGrain(int beats) {
    return changed(draft -> draft.grain = beats);
  }

  public Core withSetup(int cycles) {
    return changed(draft -> draft.setup = cycles);
  }

  public Core withPatience(int cycles) {
    return changed(draft -> draft.patience = cycles);
  }

  public Core withGrid(List<Integer> sizes) {
    return changed(draft -> draft.grid = sizes);
  }

  public Core watching(List<Link> watched) {
    return changed(draft -> draft.links = watched);
  }

  public Core attach(Attachment file) {
    return changed(draft -> draft.files.add(file));
  }

  public long memoryBits() {
    return Memory.bits(memories);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  private Core changed(Consumer<Draft> change) {
    Draft draft = new Draft();
    change.accept(draft);
    return new Core(
        draft.cell,
        model,
        draft.latency,
        draft.setup,
        draft.patience,
        List.copyOf(draft.memories),
        draft.sheet,
        List.copyOf(draft.parameters),
        List.copyOf(draft.pins),
        Set.copyOf(draft.traits),
        draft.speedup,
        draft.grain,
        List.copyOf(draft.provables),
        draft.grid,
        List.copyOf(draft.files),
        draft.links);
  }

  /** A copy that can be changed. */
  private final class Draft {
    private final List<Memory> memories = new ArrayList<>(memories());
    private final List<Parameter> parameters = new ArrayList<>(parameters());
    private final List<Pin> pins = new ArrayList<>(pins());
    private final Set<Trait> traits = new HashSet<>(traits());
    private final List<Provable> provables = new ArrayList<>(provables());
    private final List<Attachment> files = new ArrayList<>(files());
    private Cell cell = cell();
    private int latency = latency();
    private int setup = setup();
    private int patience = patience();
    private Datasheet sheet = sheet();
    private double speedup = speedup();
    private int grain = grain();
    private List<Integer> grid = grid();
    private List<Link> links = links();
  }
}
