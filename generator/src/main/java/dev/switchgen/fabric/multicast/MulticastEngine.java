package dev.switchgen.fabric.multicast;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;

/**
 * Describes a multicast engine in Java. The methods are the options of {@code switchgen list
 * multicast_engine}.
 */
public final class MulticastEngine extends ChoiceBuilder<Architecture, MulticastEngine> {
  private MulticastEngine() {
    super(new MulticastEngineArchitecture());
  }

  public static MulticastEngine multicastEngine() {
    return new MulticastEngine();
  }

  public MulticastEngine depth(int beats) {
    return set(MulticastEngineArchitecture.DEPTH, beats);
  }

  public MulticastEngine waitingQueues(int count) {
    return set(MulticastEngineArchitecture.WAITING_QUEUES, count);
  }

  public MulticastEngine waitingDepth(int beats) {
    return set(MulticastEngineArchitecture.WAITING_DEPTH, beats);
  }

  public MulticastEngine split(boolean on) {
    return set(MulticastEngineArchitecture.SPLIT, on);
  }

  public MulticastEngine grantsPerCycle(int grants) {
    return set(MulticastEngineArchitecture.GRANTS_PER_CYCLE, grants);
  }
}
