package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.selector.Selector;
import dev.switchgen.selector.SelectorKind;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import java.util.List;

/** The schedulers for ports with several links, which fill the slot {@code sg_k_scheduler}. */
public enum KScheduler implements Scheduler {
  KFRR("firm for ports with k links, on k-selectors"),
  KDRR_RGA("islip for ports with k links: request, grant and accept"),
  KDRR_RG("drrm for ports with k links: request and grant");

  /** A slotted iteration: its offers, its answers, and the count of the links that are left. */
  private static final int ITERATION_CYCLES = 3;

  static final Option<Selector.Structure> SELECTOR =
      Option.word("selector", Selector.Structure.SHIFT, "the structure of the k-selectors");

  private final String summary;

  KScheduler(String summary) {
    this.summary = summary;
  }

  @Override
  public String keyword() {
    return Spelling.word(this);
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(IterativeScheduler.ITERATIONS, IterativeScheduler.SLOTTED, SELECTOR);
  }

  @Override
  public Scheduling elaborate(MatchSize size, Settings settings) {
    throw settings.stop(
        keyword() + " gives a port several matches at once; use it in `architecture sdmg`");
  }

  /**
   * Reads whether a fabric's scheduler is slotted.
   *
   * @param fast whether the fabric is optimized for speed
   * @return the fewest cycles from a request to its first beat; 0 if it is not slotted
   */
  public static int slottedCycles(Settings settings, boolean fast) {
    return settings.getOr(IterativeScheduler.SLOTTED, fast)
        ? ITERATION_CYCLES * settings.get(IterativeScheduler.ITERATIONS) + 1
        : 0;
  }

  /**
   * Works out the cell.
   *
   * @param edges the requests that an input can have for one output
   */
  public KScheduling elaborate(int inputs, int outputs, int edges, int links, Settings settings) {
    int iterations = settings.get(IterativeScheduler.ITERATIONS);
    // An iteration that leaves work fills at least one port of the side that answers.
    int enough = this == KDRR_RG ? outputs + 1 : inputs + 1;
    IterativeScheduler.checkIterations(IterativeScheduler.ITERATIONS, iterations, enough, settings);
    Cell cell =
        Cell.of("sg_k_scheduler")
            .with("ITERATIONS", iterations)
            .with("INPUTS_FIRST", this == KDRR_RG)
            .with("FIRM", this == KFRR)
            .bind(SelectorKind.SLOT, settings.get(SELECTOR).cell());
    boolean maximal = edges == 1 && iterations > Math.max(inputs, outputs) - links;
    return new KScheduling(this, cell, inputs, outputs, edges, links, maximal);
  }
}
