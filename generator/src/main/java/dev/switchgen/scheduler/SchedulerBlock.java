package dev.switchgen.scheduler;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.dsl.DesignBuilder;

/** Describes a stand-alone scheduler in Java. {@link Schedulers} has the algorithms. */
public final class SchedulerBlock extends DesignBuilder<SchedulerBlock> {
  private SchedulerBlock(String name) {
    super("scheduler", name);
  }

  public static SchedulerBlock named(String name) {
    return new SchedulerBlock(name);
  }

  public SchedulerBlock ports(int count) {
    return set(SchedulerKind.PORTS, count);
  }

  public SchedulerBlock inputs(int count) {
    return set(SchedulerKind.INPUTS, count);
  }

  public SchedulerBlock outputs(int count) {
    return set(SchedulerKind.OUTPUTS, count);
  }

  public SchedulerBlock priorities(int classes) {
    return set(SchedulerKind.PRIORITIES, classes);
  }

  public SchedulerBlock connections(int matches) {
    return set(SchedulerKind.CONNECTIONS, matches);
  }

  public SchedulerBlock algorithm(ChoiceBuilder<Scheduler, ?> algorithm) {
    return set(SchedulerKind.ALGORITHM, algorithm);
  }
}
