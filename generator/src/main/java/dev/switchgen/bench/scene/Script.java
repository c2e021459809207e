package dev.switchgen.bench.scene;

import dev.switchgen.bench.DeadSink;
import dev.switchgen.bench.PortPlan;
import dev.switchgen.bench.Subject;
import dev.switchgen.bench.scene.Scene.Sink;
import dev.switchgen.bench.scene.Scene.Source;
import dev.switchgen.core.Trait;
import dev.switchgen.tool.Version;
import java.math.BigInteger;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes scenes as {@code sg_tb_scenes} reads them, with what this fabric owes in each. */
public record Script(Subject subject) {
  /** A wait counts as endless at this many times what a fair fabric could need. */
  private static final int MARGIN = 4;

  /** The most that a port's own clock and width are taken to slow a beat. */
  private static final int PORT_SLOWNESS = 32;

  private static final int MOST_CYCLES = 1_000_000_000;

  public String text(List<Scene> scenes) {
    return scenes.stream()
        .map(this::text)
        .collect(Collectors.joining("", "# " + Version.NOTICE + "\n", ""));
  }

  private String text(Scene scene) {
    DeadSink deadSink = subject.waiting().deadSink();
    boolean dead = scene.sinks().stream().anyMatch(Sink::dead);
    StringBuilder text = new StringBuilder();
    text.append(
        line(
            scene.at(),
            limit(scene),
            scene.quota(),
            dead && deadSink == DeadSink.STOPS_ITS_FLOWS_IF_HEEDED ? 1 : 0,
            scene.lone().filter(lone -> droppable(scene, lone.input())).isPresent() ? 1 : 0,
            scene.steady().size(),
            scene.lone().isPresent() ? 1 : 0,
            scene.sinks().size()));
    scene.steady().forEach(source -> text.append(line(source, owed(scene, source))));
    scene.lone().ifPresent(source -> text.append(line(source, true)));
    scene.sinks().forEach(sink -> text.append(line(sink.output(), sink.period(), sink.ready())));
    return text.toString();
  }

  private boolean droppable(Scene scene, int input) {
    boolean apart =
        EnumSet.of(DeadSink.STOPS_ITS_FLOWS, DeadSink.STOPS_LOSSLESS_INPUTS)
            .contains(subject.waiting().deadSink());
    boolean blind =
        subject
            .plan()
            .filter(plan -> plan.spec().inputPorts().get(input).stages().drops())
            .isPresent();
    return subject.lossy(input) && (blind || !apart || !loneHasItsOwnQueue(scene));
  }

  private boolean loneHasItsOwnQueue(Scene scene) {
    return scene.lone().stream()
        .allMatch(
            lone ->
                scene.steady().stream()
                    .filter(flow -> flow.input() == lone.input() || subject.has(Trait.POOLS_INPUTS))
                    .allMatch(flow -> Collections.disjoint(flow.outputs(), lone.outputs())));
  }

  /** Whether a steady flow must get through. One that can be dropped may lose every packet. */
  private boolean owed(Scene scene, Source source) {
    boolean outranked =
        !subject.has(Trait.SERVES_ALL_CLASSES)
            && scene.steady().stream().anyMatch(other -> other.priority() > source.priority());
    boolean stopped =
        scene.sinks().stream().anyMatch(s -> s.dead() && source.outputs().contains(s.output()));
    return !outranked && !stopped && !subject.lossy(source.input());
  }

  /** The time for the slowest sink to take all that can be ahead of a packet, and the guard's. */
  private long limit(Scene scene) {
    Subject.Waiting waiting = subject.waiting();
    long sources = scene.sources().count();
    long longest = scene.sources().mapToInt(s -> s.length() + s.gap() + s.start()).max().orElse(1);
    long beats =
        waiting.beats() + sources * (sources * longest + subject.latency() + scene.quota());
    double cyclesPerBeat =
        Math.max(
                scene.sinks().stream().mapToInt(Sink::period).max().orElse(1),
                subject.latency() + waiting.setup() + subject.shape().inputs())
            * subject.speedup()
            * (subject.plan().map(PortPlan::oneRate).orElse(true) ? 1 : PORT_SLOWNESS);
    long rescues =
        sources
            + (subject.has(Trait.LEANS_ON_GUARD) ? waiting.beats() / subject.shape().inputs() : 0);
    double cycles = beats * cyclesPerBeat + (double) rescues * waiting.patience();
    return (long) Math.min(MOST_CYCLES, scene.at() + MARGIN * cycles);
  }

  private static String line(Source source, boolean owed) {
    BigInteger mask = BigInteger.ZERO;
    for (int output : source.outputs()) {
      mask = mask.setBit(output);
    }
    return line(
        source.input(),
        mask.toString(16),
        source.priority(),
        source.length(),
        source.start(),
        source.gap(),
        owed ? 1 : 0);
  }

  private static String line(Object... words) {
    return Stream.of(words).map(String::valueOf).collect(Collectors.joining(" ", "", "\n"));
  }
}
