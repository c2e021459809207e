package dev.switchgen.scheduler;

import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.dsl.Plain;
import dev.switchgen.render.UserVerilog;
import dev.switchgen.selector.Selector;
import java.nio.file.Path;

/** The schedulers in the Java DSL, as {@code switchgen list schedulers} names them. */
public final class Schedulers {
  private Schedulers() {}

  public static Pim pim() {
    return new Pim(IterativeScheduler.PIM);
  }

  public static Iterative rrm() {
    return new Iterative(IterativeScheduler.RRM);
  }

  public static Iterative islip() {
    return new Iterative(IterativeScheduler.ISLIP);
  }

  public static Iterative firm() {
    return new Iterative(IterativeScheduler.FIRM);
  }

  public static Iterative edrrm() {
    return new Iterative(IterativeScheduler.EDRRM);
  }

  public static Iterative prioritizedIslip() {
    return new Iterative(IterativeScheduler.PRIORITIZED_ISLIP);
  }

  public static Drrm drrm() {
    return new Drrm(IterativeScheduler.DRRM);
  }

  public static Weighted ilqf() {
    return new Weighted(IterativeScheduler.ILQF);
  }

  public static Weighted iocf() {
    return new Weighted(IterativeScheduler.IOCF);
  }

  public static Wavefront rpa() {
    return new Wavefront(WavefrontScheduler.RPA);
  }

  public static Wavefront dpa() {
    return new Wavefront(WavefrontScheduler.DPA);
  }

  public static Imc imc() {
    return new Imc(new ImcScheduler());
  }

  public static Custom custom() {
    return new Custom(new CustomScheduler());
  }

  public static Pmm pmm() {
    return new Pmm(new PmmScheduler());
  }

  public static Pipelined pipelined() {
    return new Pipelined(new PipelinedScheduler());
  }

  public static MultiLink kfrr() {
    return new MultiLink(KScheduler.KFRR);
  }

  public static MultiLink kdrrRga() {
    return new MultiLink(KScheduler.KDRR_RGA);
  }

  public static MultiLink kdrrRg() {
    return new MultiLink(KScheduler.KDRR_RG);
  }

  public static Plain<Scheduler> maxSize() {
    return new Plain<>(new MaxSizeScheduler());
  }

  /** The options of an iterative scheduler. */
  public static final class Iterative extends ChoiceBuilder<Scheduler, Iterative> {
    private Iterative(Scheduler scheduler) {
      super(scheduler);
    }

    public Iterative iterations(int rounds) {
      return set(IterativeScheduler.ITERATIONS, rounds);
    }

    public Iterative slotted(boolean on) {
      return set(IterativeScheduler.SLOTTED, on);
    }
  }

  /** The options of {@code pim}. */
  public static final class Pim extends ChoiceBuilder<Scheduler, Pim> {
    private Pim(Scheduler scheduler) {
      super(scheduler);
    }

    public Pim iterations(int rounds) {
      return set(IterativeScheduler.ITERATIONS, rounds);
    }

    public Pim slotted(boolean on) {
      return set(IterativeScheduler.SLOTTED, on);
    }

    public Pim seed(int seed) {
      return set(IterativeScheduler.SEED, seed);
    }
  }

  /** The options of {@code drrm}. */
  public static final class Drrm extends ChoiceBuilder<Scheduler, Drrm> {
    private Drrm(Scheduler scheduler) {
      super(scheduler);
    }

    public Drrm iterations(int rounds) {
      return set(IterativeScheduler.ITERATIONS, rounds);
    }

    public Drrm slotted(boolean on) {
      return set(IterativeScheduler.SLOTTED, on);
    }

    public Drrm visits(int count) {
      return set(HotPartners.VISITS, count);
    }

    public Drrm weighted(Sides sides) {
      return set(HotPartners.WEIGHTED, sides);
    }

    public Drrm hotOutputs(int... outputs) {
      return set(HotPartners.HOT_OUTPUTS, outputs);
    }
  }

  /** The options of {@code ilqf} or {@code iocf}. */
  public static final class Weighted extends ChoiceBuilder<Scheduler, Weighted> {
    private Weighted(Scheduler scheduler) {
      super(scheduler);
    }

    public Weighted iterations(int rounds) {
      return set(IterativeScheduler.ITERATIONS, rounds);
    }

    public Weighted slotted(boolean on) {
      return set(IterativeScheduler.SLOTTED, on);
    }

    public Weighted weightWidth(int bits) {
      return set(IterativeScheduler.WEIGHT_WIDTH, bits);
    }
  }

  /** The options of {@code rpa} or {@code dpa}. */
  public static final class Wavefront extends ChoiceBuilder<Scheduler, Wavefront> {
    private Wavefront(Scheduler scheduler) {
      super(scheduler);
    }

    public Wavefront dither(boolean on) {
      return set(WavefrontScheduler.DITHER, on);
    }
  }

  /** The options of {@code imc}. */
  public static final class Imc extends ChoiceBuilder<Scheduler, Imc> {
    private Imc(Scheduler scheduler) {
      super(scheduler);
    }

    public Imc policy(ClassPolicy policy) {
      return set(ImcScheduler.POLICY, policy);
    }

    public Imc limit(int matches) {
      return set(ImcScheduler.LIMIT, matches);
    }

    public Imc selection(Selection selection) {
      return set(ImcScheduler.SELECTION, selection);
    }

    public Imc scheduler(ChoiceBuilder<Scheduler, ?> inner) {
      return set(ImcScheduler.SCHEDULER, inner);
    }
  }

  /** The options of {@code custom}. */
  public static final class Custom extends ChoiceBuilder<Scheduler, Custom> {
    private Custom(Scheduler scheduler) {
      super(scheduler);
    }

    /** Sets one of the module's own parameters. */
    public Custom parameters(String name, int value) {
      return set(UserVerilog.PARAMETERS, name, value);
    }

    public Custom file(Path verilog) {
      return set(CustomScheduler.FILE, verilog);
    }

    public Custom weights(Weight kind) {
      return set(CustomScheduler.WEIGHTS, kind);
    }

    public Custom weightWidth(int bits) {
      return set(CustomScheduler.WEIGHT_WIDTH, bits);
    }

    public Custom classes(boolean handled) {
      return set(CustomScheduler.CLASSES, handled);
    }
  }

  /** The options of {@code pmm}. */
  public static final class Pmm extends ChoiceBuilder<Scheduler, Pmm> {
    private Pmm(Scheduler scheduler) {
      super(scheduler);
    }

    public Pmm subschedulers(int count) {
      return set(PmmScheduler.SUBSCHEDULERS, count);
    }

    public Pmm outstanding(int requests) {
      return set(PmmScheduler.OUTSTANDING, requests);
    }

    public Pmm scheduler(ChoiceBuilder<Scheduler, ?> inner) {
      return set(PmmScheduler.SCHEDULER, inner);
    }
  }

  /** The options of {@code pipelined}. */
  public static final class Pipelined extends ChoiceBuilder<Scheduler, Pipelined> {
    private Pipelined(Scheduler scheduler) {
      super(scheduler);
    }

    public Pipelined matchings(int count) {
      return set(PipelinedScheduler.MATCHINGS, count);
    }

    public Pipelined stepsPerCycle(int steps) {
      return set(PipelinedScheduler.STEPS_PER_CYCLE, steps);
    }

    public Pipelined scheduler(ChoiceBuilder<Scheduler, ?> inner) {
      return set(PipelinedScheduler.SCHEDULER, inner);
    }
  }

  /** The options of {@code kfrr}, {@code kdrr_rga} and {@code kdrr_rg}. */
  public static final class MultiLink extends ChoiceBuilder<Scheduler, MultiLink> {
    private MultiLink(Scheduler scheduler) {
      super(scheduler);
    }

    public MultiLink iterations(int rounds) {
      return set(IterativeScheduler.ITERATIONS, rounds);
    }

    public MultiLink slotted(boolean on) {
      return set(IterativeScheduler.SLOTTED, on);
    }

    public MultiLink selector(Selector.Structure structure) {
      return set(KScheduler.SELECTOR, structure);
    }
  }
}
