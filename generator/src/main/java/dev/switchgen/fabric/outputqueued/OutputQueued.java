package dev.switchgen.fabric.outputqueued;

import dev.switchgen.arbiter.ArbiterPolicy;
import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.QueuePolicy;

/** Describes an output-queued switch in Java; see {@code switchgen list output_queued}. */
public final class OutputQueued extends ChoiceBuilder<Architecture, OutputQueued> {
  private OutputQueued() {
    super(new OutputQueuedArchitecture());
  }

  public static OutputQueued outputQueued() {
    return new OutputQueued();
  }

  public OutputQueued depth(int beats) {
    return set(QueuePolicy.DEPTH, beats);
  }

  public OutputQueued arbiter(ChoiceBuilder<ArbiterPolicy, ?> policy) {
    return set(OutputQueuedArchitecture.ARBITER, policy);
  }
}
