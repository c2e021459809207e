package dev.switchgen.fabric.hirise;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;

/**
 * Describes a Hi-Rise switch in Java. The methods are the options of {@code switchgen list
 * hi_rise}.
 */
public final class HiRise extends ChoiceBuilder<Architecture, HiRise> {
  private HiRise() {
    super(new HiRiseArchitecture());
  }

  public static HiRise hiRise() {
    return new HiRise();
  }

  public HiRise layers(int count) {
    return set(HiRiseArchitecture.LAYERS, count);
  }

  public HiRise channels(int count) {
    return set(HiRiseArchitecture.CHANNELS, count);
  }

  public HiRise allocation(ChannelAllocation rule) {
    return set(HiRiseArchitecture.ALLOCATION, rule);
  }

  public HiRise arbitration(LayerArbitration rule) {
    return set(HiRiseArchitecture.ARBITRATION, rule);
  }

  public HiRise vcs(int count) {
    return set(HiRiseArchitecture.VCS, count);
  }

  public HiRise depth(int beats) {
    return set(HiRiseArchitecture.DEPTH, beats);
  }

  public HiRise patience(int cycles) {
    return set(HiRiseArchitecture.PATIENCE, cycles);
  }
}
