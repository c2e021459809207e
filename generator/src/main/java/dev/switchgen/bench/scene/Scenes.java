package dev.switchgen.bench.scene;

import dev.switchgen.bench.DeadSink;
import dev.switchgen.bench.PortPlan;
import dev.switchgen.bench.Subject;
import dev.switchgen.bench.scene.Scene.Sink;
import dev.switchgen.bench.scene.Scene.Source;
import dev.switchgen.core.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws scenes in which a fabric's promises forbid an endless wait. */
public final class Scenes {
  /** A few ports make all the known races, and make them likely. */
  private static final int FEW = 4;

  private static final int MOST_IN_AN_INCAST = 16;
  private static final int QUOTA = 20;
  private static final List<Integer> LENGTHS = List.of(1, 1, 2, 2, 3, 4, 6, 8, 8, 13);

  private final Subject subject;
  private final Random random;
  private final int slowest;

  private Scenes(Subject subject, long seed, int slowest) {
    this.subject = subject;
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.slowest = slowest;
  }

  /**
   * An incast, and then drawn scenes. There are none for a fabric that may starve an input.
   *
   * @param slowest the longest period of a sink, and the most beats in a packet
   */
  public static List<Scene> draw(Subject subject, long seed, int count, int slowest) {
    if (subject.has(Trait.MAY_STARVE)) {
      return List.of();
    }
    Scenes scenes = new Scenes(subject, seed, slowest);
    boolean level = !subject.has(Trait.DROPS) && subject.plan().map(PortPlan::oneRate).orElse(true);
    return Stream.concat(
            Stream.of(incast(subject, level && subject.has(Trait.EQUAL_SHARES))),
            Stream.generate(scenes::next))
        .limit(count)
        .filter(scene -> !scene.steady().isEmpty())
        .toList();
  }

  /**
   * Inputs all send to the last output. Each must get through, and perhaps as often as the rest.
   */
  public static Scene incast(Subject subject, boolean equal) {
    int output = subject.shape().outputs() - 1;
    IntStream inputs =
        IntStream.range(0, subject.shape().inputs())
            .filter(input -> subject.delivers(input, output))
            .limit(MOST_IN_AN_INCAST);
    return Scene.incast(inputs, output, 1, 2 * subject.latency(), equal ? QUOTA : 0);
  }

  private Scene next() {
    List<Integer> inputs = some(subject.shape().inputs(), 2 + random.nextInt(FEW - 1));
    List<Integer> outputs = some(subject.shape().outputs(), 2 + random.nextInt(FEW - 1));
    boolean listed = subject.plan().filter(plan -> plan.spec().routes().listed()).isPresent();
    DeadSink deadSink = subject.waiting().deadSink();
    boolean dead = deadSink != DeadSink.MAY_STOP_ALL && outputs.size() > 1 && !listed && oneIn(4);
    int longest =
        dead && deadSink == DeadSink.STOPS_ITS_FLOWS_IF_HEEDED
            ? Math.max(1, subject.maxPacket())
            : slowest;
    // Sources in lock-step have packets of one length, and no gaps.
    int step = oneIn(2) ? length() : 0;
    boolean copies = subject.has(Trait.MULTICAST) && !listed && !dead;

    List<Source> steady = new ArrayList<>();
    for (int input : inputs) {
      int length = Math.min(longest, step != 0 ? step : oneIn(16) ? slowest : length());
      int gap = step == 0 && oneIn(4) ? 1 + random.nextInt(FEW) : 0;
      source(input, outputs, copies, random.nextInt(subject.shape().priorities()))
          .ifPresent(source -> steady.add(source.timed(length, random.nextInt(9), gap)));
    }
    int top = steady.stream().mapToInt(Source::priority).max().orElse(0);
    boolean strict = !subject.has(Trait.SERVES_ALL_CLASSES);
    List<Integer> live = dead ? outputs.subList(1, outputs.size()) : outputs;
    // The lone packet must not be one that may fairly wait behind its input's own flow.
    Optional<Source> lone =
        steady.stream()
            .filter(flow -> !strict || flow.priority() == top)
            .filter(flow -> subject.isolates(flow.input()) || live.containsAll(flow.outputs()))
            .findFirst()
            .flatMap(
                flow ->
                    source(
                        flow.input(),
                        live,
                        copies,
                        strict ? top : random.nextInt(subject.shape().priorities())))
            .map(one -> one.timed(Math.min(longest, length()), 0, 0));

    List<Sink> sinks = new ArrayList<>();
    int at = random.nextInt(24);
    if (dead) {
      sinks.add(new Sink(outputs.get(0), 1, 0));
      at = (int) Math.min(8L * slowest, at + subject.waiting().beats() / subject.shape().inputs());
    } else if (oneIn(8)) {
      sinks.add(new Sink(pick(outputs), slowest, 1));
      at /= 2;
    }
    for (int output : live) {
      int period = 2 + random.nextInt(8);
      if (oneIn(4) && sinks.stream().noneMatch(sink -> sink.output() == output)) {
        sinks.add(new Sink(output, period, 1 + random.nextInt(period - 1)));
      }
    }
    return new Scene(steady, lone, at, sinks, 0);
  }

  private Optional<Source> source(int input, List<Integer> outputs, boolean copies, int priority) {
    List<Integer> reached = outputs.stream().filter(o -> subject.delivers(input, o)).toList();
    if (reached.isEmpty()) {
      return Optional.empty();
    }
    int first = pick(reached);
    List<Integer> targets =
        reached.stream().filter(o -> o == first || (copies && oneIn(3))).toList();
    return Optional.of(new Source(input, targets, priority, 1, 0, 0));
  }

  /** Half the time neighbours, since those are the ones that share links. */
  private List<Integer> some(int ports, int count) {
    int window = oneIn(2) ? Math.min(ports, FEW) : ports;
    int first = random.nextInt(ports - window + 1);
    List<Integer> all = new ArrayList<>(IntStream.range(first, first + window).boxed().toList());
    Collections.shuffle(all, random);
    return all.subList(0, Math.min(count, window));
  }

  private int length() {
    return pick(LENGTHS);
  }

  private int pick(List<Integer> values) {
    return values.get(random.nextInt(values.size()));
  }

  private boolean oneIn(int n) {
    return random.nextInt(n) == 0;
  }
}
