package dev.switchgen.fabric.sorting;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.sorter.SorterStructure;
import dev.switchgen.sorter.SortingNetwork;

/**
 * Describes a sorting switch in Java. The methods are the options of {@code switchgen list
 * sorting}.
 */
public final class Sorting extends ChoiceBuilder<Architecture, Sorting> {
  private Sorting() {
    super(new SortingArchitecture());
  }

  public static Sorting sorting() {
    return new Sorting();
  }

  public Sorting depth(int beats) {
    return set(SortingArchitecture.DEPTH, beats);
  }

  public Sorting reassemblyDepth(int beats) {
    return set(SortingArchitecture.REASSEMBLY_DEPTH, beats);
  }

  public Sorting sorter(SorterStructure structure) {
    return set(SortingArchitecture.SORTER, structure);
  }

  public Sorting stagesPerRegister(int stages) {
    return set(SortingNetwork.STAGES_PER_REGISTER, stages);
  }
}
