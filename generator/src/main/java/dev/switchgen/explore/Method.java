package dev.switchgen.explore;

import dev.switchgen.bench.Sweep.Plan;
import dev.switchgen.sim.Simulator;
import dev.switchgen.synth.Target;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How every candidate is measured.
 *
 * @param target null to compare by simulation alone
 * @param estimate whether the area is an estimate, which takes far less time
 * @param placements how many give the clock rate; 0 to measure none
 * @param limit the processor time for one candidate's simulation, its area, or its clock rate
 */
public record Method(
    Plan plan,
    Simulator simulator,
    @Nullable Target target,
    boolean estimate,
    int placements,
    Duration limit) {
  public static final Duration USUAL_LIMIT = Duration.ofMinutes(30);
}
