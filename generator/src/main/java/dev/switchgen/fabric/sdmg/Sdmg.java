package dev.switchgen.fabric.sdmg;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Patience;
import dev.switchgen.scheduler.Scheduler;

/** Describes an SDMG switch in Java. The methods are the options of {@code switchgen list sdmg}. */
public final class Sdmg extends ChoiceBuilder<Architecture, Sdmg> {
  private Sdmg() {
    super(new SdmgArchitecture());
  }

  public static Sdmg sdmg() {
    return new Sdmg();
  }

  public Sdmg groupSize(int ports) {
    return set(SdmgArchitecture.GROUP_SIZE, ports);
  }

  public Sdmg connections(int links) {
    return set(SdmgArchitecture.CONNECTIONS, links);
  }

  public Sdmg depth(int beats) {
    return set(SdmgArchitecture.DEPTH, beats);
  }

  public Sdmg outputDepth(int beats) {
    return set(SdmgArchitecture.OUTPUT_DEPTH, beats);
  }

  public Sdmg composite(int beats) {
    return set(SdmgArchitecture.COMPOSITE, beats);
  }

  public Sdmg scheduler(ChoiceBuilder<Scheduler, ?> algorithm) {
    return set(SdmgArchitecture.SCHEDULER, algorithm);
  }

  public Sdmg patience(int cycles) {
    return set(Patience.OPTION, cycles);
  }
}
