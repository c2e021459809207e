package dev.switchgen.fabric.hierarchical;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.fabric.channels.FlowControl;
import dev.switchgen.parts.Channels;

/** Describes a hierarchical crossbar in Java; see {@code switchgen list hierarchical}. */
public final class Hierarchical extends ChoiceBuilder<Architecture, Hierarchical> {
  private Hierarchical() {
    super(new HierarchicalArchitecture());
  }

  public static Hierarchical hierarchical() {
    return new Hierarchical();
  }

  public Hierarchical subswitch(int ports) {
    return set(HierarchicalArchitecture.SUBSWITCH, ports);
  }

  public Hierarchical vcs(int channels) {
    return set(Channels.VCS, channels);
  }

  public Hierarchical depth(int beats) {
    return set(Channels.DEPTH, beats);
  }

  public Hierarchical privateDepth(int beats) {
    return set(Channels.PRIVATE_DEPTH, beats);
  }

  public Hierarchical sharedThreshold(int beats) {
    return set(Channels.SHARED_THRESHOLD, beats);
  }

  public Hierarchical flowControl(FlowControl rule) {
    return set(Channels.FLOW_CONTROL, rule);
  }
}
