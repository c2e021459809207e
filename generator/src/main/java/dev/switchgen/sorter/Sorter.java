package dev.switchgen.sorter;

import dev.switchgen.dsl.DesignBuilder;

/** Describes a sorter in Java. The methods are the options of {@code switchgen list sorter}. */
public final class Sorter extends DesignBuilder<Sorter> {
  private Sorter(String name) {
    super("sorter", name);
  }

  public static Sorter named(String name) {
    return new Sorter(name);
  }

  public Sorter lanes(int count) {
    return set(SorterKind.LANES, count);
  }

  public Sorter keyWidth(int bits) {
    return set(SorterKind.KEY_WIDTH, bits);
  }

  public Sorter payloadWidth(int bits) {
    return set(SorterKind.PAYLOAD_WIDTH, bits);
  }

  public Sorter structure(SorterStructure structure) {
    return set(SorterKind.STRUCTURE, structure);
  }

  public Sorter stagesPerRegister(int stages) {
    return set(SortingNetwork.STAGES_PER_REGISTER, stages);
  }
}
