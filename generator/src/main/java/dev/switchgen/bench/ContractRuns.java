package dev.switchgen.bench;

import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.core.Trait;
import java.util.LinkedHashMap;
import java.util.Map;

/** The runs that together try every promise of a fabric. A generated folder's make sim has them. */
public final class ContractRuns {
  /** The length of each run of make sim. */
  public static final int FOLDER_CYCLES = 2000;

  private ContractRuns() {}

  /** The runs by title, each measuring for this many cycles. All have uniform traffic. */
  public static Map<String, Traffic> of(Subject subject, int cycles) {
    int limit = subject.maxPacket() == 0 ? Integer.MAX_VALUE : subject.maxPacket();
    Traffic asked = Traffic.uniform().cycles(cycles);
    Traffic unicast = subject.plan().isPresent() ? asked.fitted() : asked;
    boolean bytewise = subject.plan().map(PortPlan::bytewise).orElse(false);
    Traffic any =
        subject.has(Trait.MULTICAST)
            ? unicast.fanout(1, subject.shape().outputs() / subject.shape().networks())
            : unicast;
    Traffic base = bytewise ? any.sparse(0.6) : any;
    Map<String, Traffic> runs = new LinkedHashMap<>();
    runs.put(
        "Mixed lengths, stalls, gaps, unroutable packets and resets",
        base.load(0.8)
            .length(1, Math.min(9, limit))
            .ready(0.7)
            .gaps(0.1)
            .unroutable(0.05)
            .resets(3, 37));
    runs.put(
        "Long packets in bursts, and sinks that wait for tvalid",
        base.length(1, Math.min(80, limit)).burst(2).ready(0.8).stall(20).lazySinks().gaps(0.02));
    runs.put(
        "Short packets against slow sinks, with a reset",
        base.length(1, Math.min(2, limit)).ready(0.4).stall(8).resets(1, cycles / 4 + 1));
    // A packet FIFO may drop at a lower length, and has its own run for that.
    boolean stores = subject.plan().map(ContractRuns::inputsStore).orElse(false);
    if (subject.has(Trait.DROPS_OVERSIZE) && limit < 30_000 && !stores) {
      runs.put(
          "Packets over max_packet", base.length(Math.max(1, limit - 1), limit + 2).ready(0.8));
    }
    if (subject.has(Trait.QUEUE_STATUS)) {
      runs.put(
          "Sources that read queue_room",
          unicast.perQueue().length(1, Math.min(4, limit)).ready(0.7));
    }
    subject.plan().ifPresent(plan -> addPortRuns(plan, base.length(1, Math.min(24, limit)), runs));
    subject.plan().stream()
        .filter(plan -> !plan.spec().cells())
        .flatMapToInt(PortPlan::beatsThatFillAnOutput)
        .filter(beats -> beats + 1 <= Math.min(cycles / 2, limit))
        .min()
        .stream()
        .mapToObj(beats -> asked.length(1, beats + 1).ready(0.8))
        .filter(traffic -> Trial.objection(subject, traffic).isEmpty())
        .forEach(
            traffic -> runs.put("Packets that are too long for an output's packet FIFO", traffic));
    runs.put("One-beat packets at full load", unicast);
    return runs;
  }

  private static boolean inputsStore(PortPlan plan) {
    return plan.spec().inputPorts().stream().anyMatch(port -> port.stages().stores());
  }

  private static void addPortRuns(PortPlan plan, Traffic base, Map<String, Traffic> runs) {
    if (plan.spec().clocks().size() > 1) {
      runs.put("Fast port clocks", base.load(0.5).ready(0.7).clockScale(0.31).resets(1, 41));
      runs.put(
          "Slow port clocks",
          base.ready(0.8).gaps(0.1).clockScale(PortPlan.SLOW_SCALE).resets(1, 90));
    }
    if (plan.spec().outputPorts().stream().anyMatch(port -> port.stages().drops())) {
      runs.put("Sinks that stall for long", base.ready(0.3).stall(150));
    }
    if ((inputsStore(plan) || plan.spec().edge().coreChecks()) && !plan.spec().cells()) {
      runs.put(
          "Packets that are bad, or too long for a packet FIFO",
          base.bad(0.2).oversize(0.03).ready(0.8));
    }
  }
}
