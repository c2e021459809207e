package dev.switchgen.cli;

import dev.switchgen.bench.Sweep.Plan;
import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.bench.traffic.Trace;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.bench.traffic.TrafficException;
import dev.switchgen.explore.Criteria;
import dev.switchgen.explore.Criteria.Goal;
import dev.switchgen.explore.Criteria.Limit;
import dev.switchgen.explore.Method;
import dev.switchgen.sim.Simulator;
import dev.switchgen.spec.Spelling;
import dev.switchgen.synth.Target;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that say how {@code explore} measures and compares. */
final class ExploreOptions {
  private static final String LOADS = "0.1,0.3,0.5,0.6,0.7,0.8,0.9,1";

  /** A trace takes ten times as long at a tenth of its pace. */
  private static final String TRACE_LOADS = "0.25,0.5,0.75,1";

  private static final int MOST_REPEATS = 100;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--max-luts", paramLabel = "N", description = "Leave out designs with more LUTs.")
  private @Nullable Integer maxLuts;

  @Option(
      names = "--max-brams",
      paramLabel = "N",
      description = "Leave out designs with more block RAMs.")
  private @Nullable Integer maxBrams;

  @Option(
      names = "--min-mhz",
      paramLabel = "MHZ",
      description = "Leave out designs with a slower clock.")
  private @Nullable Double minMhz;

  @Option(
      names = "--min-throughput",
      paramLabel = "P",
      description = "Leave out designs that deliver fewer beats per cycle per output (0 to 1).")
  private @Nullable Double minThroughput;

  @Option(
      names = "--min-gbps",
      paramLabel = "GBPS",
      description = "Leave out designs that deliver less in all.")
  private @Nullable Double minGbps;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "What picks the winner: bandwidth (default), latency, luts or efficiency.")
  private Goal goal = Goal.BANDWIDTH;

  @Option(
      names = "--target",
      paramLabel = "TARGET",
      description =
          "ice40 (default), ecp5, xilinx7, xcup, cyclonev or gates. Only ice40 is placed and routed.")
  private @Nullable Target target;

  @Option(
      names = "--clock-mhz",
      paramLabel = "MHZ",
      description = "The clock of every design; none is then placed and routed.")
  private @Nullable Double clockMhz;

  @Option(names = "--no-synth", description = "Compare by simulation alone.")
  private boolean noSynth;

  @Option(names = "--estimate", description = SynthCommand.ESTIMATE)
  private boolean estimate;

  @Option(
      names = "--placements",
      paramLabel = "N",
      description = "Placements whose median is the clock rate (1); 0 for none.")
  private @Nullable Integer placements;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Processor time for one design's simulation, or synthesis (1800).")
  private int timeLimit = (int) Method.USUAL_LIMIT.toSeconds();

  @Option(
      names = "--simulator",
      paramLabel = "verilator|icarus",
      description = "The simulator (verilator).")
  private Simulator simulator = Simulator.VERILATOR;

  @Option(
      names = "--load",
      paramLabel = "LOADS",
      description = "The loads of the curves, as for sim. Bandwidth is compared at the highest.")
  private @Nullable String loads;

  @Option(
      names = "--latency-load",
      paramLabel = "LOAD",
      description = "Where latency is compared: the lowest load, or a trace's recorded pace.")
  private @Nullable Double latencyLoad;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Simulations to average at each load (1).")
  private int seeds = 1;

  @Option(
      names = "--saturation",
      description = "Compare bandwidth at the highest load that every flow sustains.")
  private boolean saturation;

  @Mixin private TrafficOptions traffic = new TrafficOptions();

  /** Checks the flags, and reads the files that they name. */
  Method method() {
    within("--seeds", seeds, 1, MOST_REPEATS);
    within("--time-limit", timeLimit, 1, 86_400);
    refuse(
        noSynth && (target != null || estimate || placements != null),
        "--no-synth leaves nothing for --target, --estimate or --placements to do");
    Target chosen = noSynth ? null : Objects.requireNonNullElse(target, Target.ICE40);
    boolean placed = chosen == Target.ICE40 && clockMhz == null;
    int count = Objects.requireNonNullElse(placements, placed ? 1 : 0);
    within("--placements", count, 0, MOST_REPEATS);
    refuse(count > 0 && !placed, "--placements needs --target ice40, and no --clock-mhz");
    try {
      refuse(
          traffic.patterns().size() > 1,
          "explore compares under one pattern; mix several as in uniform+hotspot");
      Traffic offered = traffic.traffic(traffic.patterns().get(0), clockMhz);
      String sweep =
          Objects.requireNonNullElse(loads, offered.trace().isPresent() ? TRACE_LOADS : LOADS);
      String extra = latencyLoad == null ? "" : "," + Numbers.text(latencyLoad);
      if (latencyLoad != null) {
        List<Double> given = Numbers.sweep(sweep, "--load");
        within("--latency-load", latencyLoad, 1e-6, given.get(given.size() - 1));
      }
      Plan plan = new Plan(offered, Numbers.sweep(sweep + extra, "--load"), seeds, saturation);
      refuse(plan.runs().size() > 1000, "the loads and seeds make over 1000 runs of each design");
      return new Method(plan, simulator, chosen, estimate, count, Duration.ofSeconds(timeLimit));
    } catch (TrafficException e) {
      throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
    }
  }

  /** Refuses a limit or a goal on a figure that the method does not give. */
  Criteria criteria(Method method) {
    boolean fpga = method.target() != null && method.target() != Target.GATES;
    String needsFpga = "synthesis for an FPGA";
    boolean placed = method.placements() > 0;
    Map<Limit, Double> limits = new EnumMap<>(Limit.class);
    limit(limits, Limit.MAX_LUTS, maxLuts, fpga, needsFpga);
    limit(limits, Limit.MAX_BRAMS, maxBrams, fpga, needsFpga);
    limit(
        limits,
        Limit.MIN_MHZ,
        minMhz,
        placed,
        "place and route: --target ice40, and no --clock-mhz");
    limit(limits, Limit.MIN_GBPS, minGbps, placed || clockMhz != null, "a clock; give --clock-mhz");
    limit(limits, Limit.MIN_THROUGHPUT, minThroughput, true, "");
    refuse(
        minThroughput != null && minThroughput > 1,
        "--min-throughput is beats per cycle per output, at most 1; for Gb/s, use --min-gbps");
    refuse(
        noSynth && (goal == Goal.LUTS || goal == Goal.EFFICIENCY),
        "--goal " + Spelling.word(goal) + " needs synthesis");
    List<Double> all = method.plan().loads();
    boolean recorded = method.plan().traffic().trace().map(Trace::asRecorded).orElse(false);
    double usual = all.get(recorded ? all.size() - 1 : 0);
    double load = latencyLoad == null ? usual : Double.parseDouble(Numbers.text(latencyLoad));
    return new Criteria(load, clockMhz, limits, goal, saturation);
  }

  String trafficSummary() {
    return traffic.summary(traffic.patterns().get(0));
  }

  private void limit(
      Map<Limit, Double> limits,
      Limit limit,
      @Nullable Number bound,
      boolean measured,
      String needs) {
    if (bound != null) {
      refuse(!measured, limit.flag() + " needs " + needs);
      within(limit.flag(), bound.doubleValue(), 0, Integer.MAX_VALUE);
      limits.put(limit, bound.doubleValue());
    }
  }

  private void within(String flag, double value, double least, double most) {
    refuse(
        !(value >= least && value <= most),
        most == Integer.MAX_VALUE
            ? "%s must be %s or more, not %s"
                .formatted(flag, Numbers.text(least), Numbers.text(value))
            : "%s must be from %s to %s, not %s"
                .formatted(flag, Numbers.text(least), Numbers.text(most), Numbers.text(value)));
  }

  private void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new ParameterException(command.commandLine(), message);
    }
  }
}
