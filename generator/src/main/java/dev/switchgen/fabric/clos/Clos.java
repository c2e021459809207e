package dev.switchgen.fabric.clos;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;

/** Describes a Clos fabric in Java. The methods are the options of {@code switchgen list clos}. */
public final class Clos extends ChoiceBuilder<Architecture, Clos> {
  private Clos() {
    super(new ClosArchitecture());
  }

  public static Clos clos() {
    return new Clos();
  }

  public Clos edgeRadix(int ports) {
    return set(ClosArchitecture.EDGE_RADIX, ports);
  }

  public Clos middleSwitches(int switches) {
    return set(ClosArchitecture.MIDDLE_SWITCHES, switches);
  }

  public Clos dispatch(Dispatch dispatch) {
    return set(ClosArchitecture.DISPATCH, dispatch);
  }

  public Clos pipelined(boolean on) {
    return set(ClosArchitecture.PIPELINED, on);
  }

  public Clos loadPort(boolean on) {
    return set(ClosArchitecture.LOAD_PORT, on);
  }

  public Clos iterations(int rounds) {
    return set(ClosArchitecture.ITERATIONS, rounds);
  }

  public Clos patience(int cycles) {
    return set(ClosArchitecture.PATIENCE, cycles);
  }

  public Clos spareSwitches(int switches) {
    return set(ClosArchitecture.SPARE_SWITCHES, switches);
  }
}
