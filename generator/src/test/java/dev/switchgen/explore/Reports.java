package dev.switchgen.explore;

import dev.switchgen.bench.Sweep.Plan;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.explore.Criteria.Goal;
import dev.switchgen.explore.Criteria.Limit;
import dev.switchgen.explore.Findings.Point;
import dev.switchgen.sim.Simulator;
import dev.switchgen.synth.Area;
import dev.switchgen.synth.Target;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A made-up exploration, for the tests of ranking and of the page. */
final class Reports {
  static final String HOSTILE = "=</td><script>document.title='broken'</script>";

  static final List<Candidate> CANDIDATES =
      CandidatesTest.of("fabric a { ports = any(2, 3, 4, 5, 6, 7, \"" + HOSTILE + "\"); }");

  private static final List<Findings> FINDINGS =
      List.of(
          measured(0.6, 3, 100, 900, 0), // smallest
          measured(0.6, 3, 100, 1000, 0), // the first, but larger
          measured(0.9, 8, 80, 3000, 16), // behind the next in all
          measured(0.5, 4, 200, 2500, 16), // soonest
          measured(0.9, 8, 150, 10_000, 8).and(Findings.of(Problem.Kind.DOES_NOT_FIT, "too large")),
          measured(0.95, 9, 110, 3200, 4), // most bandwidth of all
          Findings.of(Problem.Kind.INVALID, HOSTILE));

  private Reports() {}

  /** A fabric of 100 bits a cycle. */
  private static Findings measured(
      double throughput, double cycles, double mhz, int luts, int brams) {
    return new Findings(
        List.of(),
        List.of(
            new Point(0.1, 0.1, 10, 0, cycles, 20.0, true, ""),
            new Point(
                1, throughput, 100 * throughput, 0, null, null, false, "input 0 to output 1")),
        new Area(luts, 0, 0, 500, brams, 0, 0, 5),
        mhz);
  }

  static Report of(Goal goal, Map<Limit, Double> limits) {
    Plan plan = new Plan(Traffic.uniform(), List.of(0.1, 1.0), 1);
    Method method =
        new Method(plan, Simulator.ICARUS, Target.ICE40, false, 1, Duration.ofMinutes(1));
    Criteria criteria = new Criteria(0.1, null, limits, goal, false);
    return Report.of(
        CANDIDATES,
        FINDINGS,
        criteria,
        Report.Setup.of(HOSTILE, method, criteria),
        List.of("yosys 1"));
  }
}
