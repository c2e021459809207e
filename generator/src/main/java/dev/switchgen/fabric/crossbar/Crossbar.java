package dev.switchgen.fabric.crossbar;

import dev.switchgen.arbiter.ArbiterPolicy;
import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Matching;
import dev.switchgen.parts.Speedup;
import dev.switchgen.parts.VirtualQueues;
import dev.switchgen.scheduler.Scheduler;
import java.util.Arrays;

/** Describes a crossbar in Java. The methods are the options of {@code switchgen list crossbar}. */
public final class Crossbar extends ChoiceBuilder<Architecture, Crossbar> {
  private Crossbar() {
    super(new CrossbarArchitecture());
  }

  public static Crossbar crossbar() {
    return new Crossbar();
  }

  public Crossbar queues(Queues queues) {
    return set(CrossbarArchitecture.QUEUES, queues);
  }

  public Crossbar depth(int beats) {
    return set(CrossbarArchitecture.DEPTH, beats);
  }

  public Crossbar arbiter(ChoiceBuilder<ArbiterPolicy, ?> policy) {
    return set(CrossbarArchitecture.ARBITER, policy);
  }

  public Crossbar scheduler(ChoiceBuilder<Scheduler, ?> scheduler) {
    return set(Matching.SCHEDULER, scheduler);
  }

  public Crossbar patience(int cycles) {
    return set(Matching.PATIENCE, cycles);
  }

  public Crossbar reserved(int beats) {
    return set(VirtualQueues.RESERVED, beats);
  }

  public Crossbar limit(int beats) {
    return set(VirtualQueues.LIMIT, beats);
  }

  public Crossbar speedup(double factor) {
    return set(Speedup.SPEEDUP, factor);
  }

  public Crossbar outputDepth(int beats) {
    return set(Speedup.OUTPUT_DEPTH, beats);
  }

  public Crossbar outputWeights(int... packets) {
    return set(ClassQueues.WEIGHTS, Arrays.stream(packets).boxed().toList());
  }
}
