package dev.switchgen.fabric.clos;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Patience;
import dev.switchgen.parts.Speedup;

/** Describes a SCOC fabric in Java. The methods are the options of {@code switchgen list scoc}. */
public final class Scoc extends ChoiceBuilder<Architecture, Scoc> {
  private Scoc() {
    super(new ScocArchitecture());
  }

  public static Scoc scoc() {
    return new Scoc();
  }

  public Scoc groupSize(int ports) {
    return set(ScocArchitecture.GROUP_SIZE, ports);
  }

  public Scoc speedup(double factor) {
    return set(Speedup.SPEEDUP, factor);
  }

  public Scoc outputDepth(int beats) {
    return set(Speedup.OUTPUT_DEPTH, beats);
  }

  public Scoc packets(int slots) {
    return set(ScocArchitecture.PACKETS, slots);
  }

  public Scoc depth(int beats) {
    return set(ScocArchitecture.DEPTH, beats);
  }

  public Scoc transfers(int packets) {
    return set(ScocArchitecture.TRANSFERS, packets);
  }

  public Scoc fakeRequests(boolean on) {
    return set(ScocArchitecture.FAKE_REQUESTS, on);
  }

  public Scoc weightage(boolean on) {
    return set(ScocArchitecture.WEIGHTAGE, on);
  }

  public Scoc rotateRoutes(boolean on) {
    return set(ScocArchitecture.ROTATE_ROUTES, on);
  }

  public Scoc patience(int cycles) {
    return set(Patience.OPTION, cycles);
  }
}
