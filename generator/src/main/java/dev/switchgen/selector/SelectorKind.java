package dev.switchgen.selector;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Design;
import dev.switchgen.design.DesignKind;
import dev.switchgen.design.Slot;
import dev.switchgen.selector.Selector.Pointer;
import dev.switchgen.selector.Selector.Structure;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The {@code selector} design: a programmable k-selector. */
public final class SelectorKind implements DesignKind {
  /** What a k-selector fills. */
  public static final Slot SLOT = Slot.declared("sg_selector");

  private static final int MOST = 256;

  static final Option<Integer> REQUESTERS =
      Option.integer("requesters", 1, MOST, "how many requesters").required();
  static final Option<Integer> GRANTS =
      Option.integer("grants", 1, MOST, "the most grants at once; the pin `k` asks for up to this")
          .derived("requesters");
  static final Option<Structure> STRUCTURE =
      Option.word("structure", Structure.SHIFT, "the circuit; all give the same grants");
  static final Option<Pointer> POINTER =
      Option.word("pointer", Pointer.PORT, "a pin, or the rule that moves a pointer kept inside");
  static final Option<Integer> STEP =
      Option.integer("step", 1, MOST - 1, "positions by which the pointer moves")
          .orElse(1)
          .onlyWith("pointer = regular");
  static final Option<Integer> SEED =
      Option.integer("seed", 0, Integer.MAX_VALUE, "picks the sequence of pointers")
          .orElse(1)
          .onlyWith("pointer = random");

  @Override
  public String keyword() {
    return "selector";
  }

  @Override
  public String summary() {
    return "grants the first k requesters from a pointer";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(REQUESTERS, GRANTS, STRUCTURE, POINTER, STEP, SEED);
  }

  @Override
  public Design elaborate(String name, Settings settings) {
    int requesters = settings.get(REQUESTERS);
    int grants = settings.getOr(GRANTS, requesters);
    if (grants > requesters) {
      settings.error(
          GRANTS, "grants %d is more than the requesters; use 1 to %d", grants, requesters);
    }
    Pointer pointer = settings.get(POINTER);
    Optional<Cell> keeper =
        switch (pointer) {
          case PORT -> Optional.empty();
          case REGULAR ->
              Optional.of(Cell.of("sg_regular_pointer").with("STEP", step(requesters, settings)));
          case RANDOM -> Optional.of(Cell.of("sg_random_pointer").with("SEED", settings.get(SEED)));
          case PRIORITY -> Optional.of(Cell.of("sg_priority_pointer"));
          case ROUND_ROBIN -> Optional.of(Cell.of("sg_round_robin_pointer"));
        };
    return new SelectorDesign(requesters, grants, settings.get(STRUCTURE), pointer, keeper);
  }

  private static int step(int requesters, Settings settings) {
    int step = settings.get(STEP);
    int largest = Math.max(1, requesters - 1);
    if (step > largest) {
      settings.error(STEP, "step %d goes all the way round; use 1 to %d", step, largest);
    } else if (BigInteger.valueOf(step).gcd(BigInteger.valueOf(requesters)).intValue() > 1) {
      settings.warning(
          STEP,
          "step %d and %d requesters have a common factor, so some requesters are never first",
          step,
          requesters);
    }
    return step;
  }
}
