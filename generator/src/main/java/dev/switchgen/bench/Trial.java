package dev.switchgen.bench;

import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.bench.traffic.Replay;
import dev.switchgen.bench.traffic.Trace;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.bench.traffic.TrafficException;
import dev.switchgen.core.Trait;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Verdict;
import dev.switchgen.spec.Spelling;
import dev.switchgen.tool.Caches;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One run of the fabric bench.
 *
 * @param measurement there if the run passed
 */
public record Trial(Traffic traffic, Verdict verdict, Optional<Measurement> measurement) {
  /** The bench keeps counts for every pair of ports in every class. */
  private static final int MOST_FLOWS = 1 << 20;

  private static final String FLOWS_FILE = "flows.txt";
  private static final String TRACE_FILE = "trace.txt";

  /** Throws {@link TrafficException} if the fabric cannot be given these runs. */
  public static void check(Subject subject, Sweep.Plan plan) {
    Traffic traffic = plan.slowest();
    check(subject, traffic);
    refuse(
        plan.search()
            && (traffic.trace().isPresent()
                || traffic.setting("window") + traffic.setting("backlogged") != 0),
        "the search for saturation needs sources that keep to a load: no trace, window or backlog");
  }

  /** The same for one run. */
  public static void check(Subject subject, Traffic traffic) {
    var shape = subject.shape();
    refuse(
        (long) shape.inputs() * shape.outputs() * shape.priorities() > MOST_FLOWS,
        "the bench takes at most " + MOST_FLOWS + " inputs x outputs x priorities");
    Optional<Replay> replay = replay(subject, traffic);
    refuse(
        replay.isPresent() && replay.get().arrivals().isEmpty(),
        "every packet of the capture stays within one port; spread its hosts with --hosts");
    objection(subject, traffic).ifPresent(message -> refuse(true, message));
    int outputs = shape.outputs() / shape.networks();
    double fanout = traffic.setting("max_fanout");
    refuse(fanout > 1 && !subject.has(Trait.MULTICAST), "a fanout needs multicast = true");
    refuse(fanout > outputs, "the fanout is more than the " + outputs + " outputs");
    if (traffic.setting("per_queue") != 0) {
      refuse(!subject.has(Trait.QUEUE_STATUS), "a per_queue source needs queue_status = true");
      refuse(fanout > 1, "a per_queue source sends no multicast; leave out the fanout");
    }
    refuse(
        traffic.setting("conflict_free") != 0 && (traffic.setting("per_queue") != 0 || fanout > 1),
        "conflict-free traffic needs fifo sources and a fanout of 1");
    refuse(traffic.flowsFor(shape).isEmpty(), "the traffic has no flows");
    refuse(
        traffic.setting("slow_output") >= shape.outputs(),
        "the outputs are 0 to " + (shape.outputs() - 1));
    if (traffic.setting("window") != 0) {
      checkReplies(subject, traffic);
    }
    for (Flow flow : replay.isPresent() ? traffic.flowsFor(shape) : List.<Flow>of()) {
      refuse(
          !subject.reaches(flow.input(), flow.output()) && !staysLocal(subject, traffic, flow),
          "the trace sends from input %d to output %d, where the fabric has no path"
              .formatted(flow.input(), flow.output()));
    }
    refuse(
        traffic.setting("ignore_ready") != 0 && !subject.has(Trait.DROPS),
        "sources can ignore tready only with overflow = drop");
    refuse(
        traffic.setting("imix") != 0
            && subject.maxPacket() != 0
            && !subject.has(Trait.DROPS_OVERSIZE),
        "IMIX packets could be longer than max_packet, which this fabric trusts");
    List<String> clocks = subject.plan().map(ports -> ports.spec().clocks()).orElse(List.of());
    traffic
        .clocks()
        .forEach(clock -> refuse(!clocks.contains(clock), "the fabric has no clock " + clock));
  }

  /** A request or a reply that is lost would close its part of the window for ever. */
  private static void checkReplies(Subject subject, Traffic traffic) {
    var shape = subject.shape();
    refuse(
        shape.inputs() != shape.outputs() || subject.has(Trait.DROPS),
        "replies need as many inputs as outputs, and a fabric that drops nothing");
    refuse(
        traffic.trace().isPresent()
            || traffic.setting("max_fanout") > 1
            || Stream.of("per_queue", "backlogged", "conflict_free", "unroutable")
                .anyMatch(name -> traffic.setting(name) != 0),
        "replies need plain unicast requests: no trace, fanout, per_queue, backlogged, conflict-free or unroutable");
    double longest = Math.max(traffic.setting("reply_length"), traffic.setting("max_length"));
    int most = subject.has(Trait.CELLS) ? 1 : subject.maxPacket();
    refuse(
        most != 0 && longest > most,
        "requests and replies may have at most " + Spelling.count(most, "beat") + " here");
    for (Flow flow : traffic.flowsFor(shape)) {
      refuse(
          subject.reaches(flow.input(), flow.output())
              && !subject.reaches(flow.output(), flow.input()),
          "port %d has no path for its replies to port %d".formatted(flow.output(), flow.input()));
    }
  }

  /** Why the bench could not send packets of the lengths asked for, if it could not. */
  static Optional<String> objection(Subject subject, Traffic traffic) {
    if (traffic.setting("fit") != 0 || subject.has(Trait.CELLS)) {
      return Optional.empty();
    }
    Map<Integer, Integer> recorded =
        replay(subject, traffic).stream()
            .flatMap(all -> all.arrivals().stream())
            .collect(
                Collectors.toMap(
                    packet -> packet.flow().input(), Replay.Arrival::beats, Math::max));
    long coreBits =
        subject.plan().map(plan -> plan.spec().dataWidth()).orElse(subject.widths().data());
    for (int input = 0; input < subject.shape().inputs(); input++) {
      int width = subject.inputWidth(input);
      long beats =
          recorded.isEmpty()
              ? Math.max(1, (long) traffic.setting("max_length"))
              : recorded.getOrDefault(input, 0);
      long fitting = subject.maxPacket() * coreBits / width;
      if (subject.maxPacket() != 0
          && beats > fitting
          && (fitting == 0 || !subject.has(Trait.DROPS_OVERSIZE))) {
        return Optional.of("packets may not be longer than max_packet = " + subject.maxPacket());
      } else if (beats * subject.plan().map(plan -> plan.units(width)).orElse(1)
          > PortPlan.LONGEST) {
        return Optional.of("where widths differ, the bench takes packets of up to 65,535 bytes");
      }
    }
    return Optional.empty();
  }

  /** The packets of a capture that are left out, because both hosts are behind one port. */
  public static long stayingLocal(Subject subject, Traffic traffic) {
    return wholeReplay(subject, traffic).stream()
        .flatMap(all -> all.arrivals().stream())
        .filter(packet -> staysLocal(subject, traffic, packet.flow()))
        .count();
  }

  private static boolean staysLocal(Subject subject, Traffic traffic, Flow flow) {
    return flow.input() == flow.output()
        && traffic.trace().filter(Trace::hasHosts).isPresent()
        && !subject.reaches(flow.input(), flow.output());
  }

  /** A hash of all that a run is given besides the bench. */
  public static String fingerprint(Subject subject, Traffic traffic) {
    String packets =
        traffic.trace().map(Trace::digest).orElseGet(() -> text(traffic.flowsFor(subject.shape())));
    return Caches.key(List.of(traffic.toString(), packets));
  }

  /** About how many cycles a run measures for. */
  public static double cycles(Subject subject, Traffic traffic) {
    return replay(subject, traffic)
        .map(replay -> replay.duration(subject.speedup()))
        .orElse(traffic.setting("cycles"));
  }

  private static Optional<Replay> replay(Subject subject, Traffic traffic) {
    return wholeReplay(subject, traffic)
        .map(
            all ->
                new Replay(
                    all.arrivals().stream()
                        .filter(packet -> !staysLocal(subject, traffic, packet.flow()))
                        .toList()));
  }

  private static Optional<Replay> wholeReplay(Subject subject, Traffic traffic) {
    long cycles = (long) traffic.setting("cycles");
    return traffic
        .trace()
        .map(
            trace ->
                trace.replay(
                    subject.shape(),
                    subject::inputWidth,
                    subject.speedup(),
                    traffic.load(),
                    cycles));
  }

  /** Runs a fabric's compiled bench. */
  public static Trial run(Simulation simulation, Subject subject, Traffic traffic) {
    check(subject, traffic);
    List<Flow> flows = traffic.flowsFor(subject.shape());
    List<String> plusargs = new ArrayList<>(traffic.plusargs());
    plusargs.addAll(List.of("+flows=" + FLOWS_FILE, "+details=1"));
    Map<String, String> files = new HashMap<>(Map.of(FLOWS_FILE, text(flows)));
    Optional<Replay> replay = replay(subject, traffic);
    if (replay.isPresent()) {
      plusargs.add("+trace=" + TRACE_FILE);
      files.put(TRACE_FILE, replay.get().text());
    }
    var transcript = simulation.run(plusargs, files);
    if (!transcript.verdict().passed()) {
      return new Trial(traffic, transcript.verdict(), Optional.empty());
    }
    boolean overloaded =
        replay.isEmpty()
            && traffic.setting("window") == 0
            && !subject.has(Trait.DROPS)
            && subject.plan().map(PortPlan::oneRate).orElse(true)
            && overloads(
                flows.stream().filter(f -> subject.reaches(f.input(), f.output())).toList(),
                traffic);
    OptionalLong offering =
        replay.stream()
            .mapToLong(all -> subject.slotsIn(all.duration(subject.speedup())))
            .findAny();
    return new Trial(
        traffic,
        transcript.verdict(),
        Optional.of(
            Counts.read(
                transcript.lines(), subject.shape().outputs(), overloaded, offering, traffic)));
  }

  /**
   * Whether random arrivals from several inputs ask for all that an output can take, or more. Its
   * queue then grows without bound, but at exactly full load too slowly for a run to show.
   */
  private static boolean overloads(List<Flow> flows, Traffic traffic) {
    double routed = traffic.load() * (1 - traffic.setting("unroutable"));
    return flows.stream().collect(Collectors.groupingBy(Flow::output)).values().stream()
        .filter(feeders -> feeders.stream().map(Flow::input).distinct().count() > 1)
        .anyMatch(
            feeders ->
                routed * feeders.stream().mapToDouble(Flow::rate).sum() > traffic.ready() - 1e-6);
  }

  private static String text(List<Flow> flows) {
    return flows.stream()
        .map(f -> f.input() + " " + f.output() + " " + f.priority() + " " + Numbers.text(f.rate()))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new TrafficException(message);
    }
  }
}
