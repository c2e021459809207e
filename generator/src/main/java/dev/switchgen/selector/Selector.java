package dev.switchgen.selector;

import dev.switchgen.design.Cell;
import dev.switchgen.dsl.DesignBuilder;
import dev.switchgen.spec.Spelling;

/**
 * Describes a selector in Java. The methods are the options of {@code switchgen list selector}.
 *
 * <pre>Spec lanes = Selector.named("lanes").requesters(16).grants(4).build();</pre>
 */
public final class Selector extends DesignBuilder<Selector> {
  /** The designs of Zheng, Yang and Masetti, which all give the same grants. */
  public enum Structure {
    SHIFT,
    DOUBLE,
    CONVERT;

    /** What fills the slot {@code sg_selector}. */
    public Cell cell() {
      return Cell.of("sg_" + Spelling.word(this) + "_selector");
    }
  }

  /** Where the pointer comes from: a pin, or a register that one of the paper's rules moves. */
  public enum Pointer {
    PORT,
    REGULAR,
    RANDOM,
    PRIORITY,
    ROUND_ROBIN
  }

  private Selector(String name) {
    super("selector", name);
  }

  public static Selector named(String name) {
    return new Selector(name);
  }

  public Selector requesters(int count) {
    return set(SelectorKind.REQUESTERS, count);
  }

  public Selector grants(int most) {
    return set(SelectorKind.GRANTS, most);
  }

  public Selector structure(Structure structure) {
    return set(SelectorKind.STRUCTURE, structure);
  }

  public Selector pointer(Pointer pointer) {
    return set(SelectorKind.POINTER, pointer);
  }

  public Selector step(int positions) {
    return set(SelectorKind.STEP, positions);
  }

  public Selector seed(int seed) {
    return set(SelectorKind.SEED, seed);
  }
}
