package dev.switchgen.bench.traffic;

import static dev.switchgen.bench.traffic.TrafficException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The settings of one run of the fabric bench. Immutable: each setter returns a changed copy, or
 * throws {@link TrafficException}.
 *
 * <p>Unless set, sources offer one-beat packets at load 1 and sinks are always ready, for 2000
 * cycles after a warm-up of a fifth as many.
 */
public final class Traffic {
  static final int MAX_LENGTH = 65_535;
  private static final int MOST_LENGTHS = 8;
  static final int MAX_CYCLES = 500_000_000;

  /** Idle cycles before a trace, in which a fabric can clear its memories. */
  private static final int TRACE_WARMUP = 256;

  /** Rates below this are finer than the bench's random draws. */
  private static final double MIN_RATE = 1e-12;

  private final Pattern pattern;
  private final List<Double> classMix;
  private final List<Double> inputRates;

  /** The bench's plusargs, by name. The bench supplies the defaults. */
  private final Map<String, Double> settings;

  /** The clocks that were given a period. */
  private final List<String> clocks;

  private Traffic(
      Pattern pattern,
      List<Double> classMix,
      List<Double> inputRates,
      Map<String, Double> settings,
      List<String> clocks) {
    this.pattern = pattern;
    this.classMix = classMix;
    this.inputRates = inputRates;
    this.settings = settings;
    this.clocks = clocks;
  }

  /** Every input spreads its packets evenly over all outputs. */
  public static Traffic uniform() {
    return pattern("uniform");
  }

  /** A standard pattern, such as {@code tornado} or {@code hotspot:0.2}. */
  public static Traffic pattern(String name) {
    return pattern(Pattern.named(name));
  }

  /** Any rate matrix. */
  public static Traffic pattern(Pattern pattern) {
    Traffic traffic = new Traffic(pattern, List.of(), List.of(), Map.of(), List.of());
    return pattern instanceof ConflictFree ? traffic.with("conflict_free", 1) : traffic;
  }

  /** Recorded packets. The load scales their pace, and {@link #cycles(int)} cuts them short. */
  public static Traffic replay(Trace trace) {
    return pattern(trace).warmup(TRACE_WARMUP);
  }

  /** The recorded packets, if this traffic replays any. */
  public Optional<Trace> trace() {
    return pattern instanceof Trace trace ? Optional.of(trace) : Optional.empty();
  }

  /** Exactly these flows. */
  public static Traffic flows(Flow... flows) {
    return pattern(Pattern.of(List.of(flows)));
  }

  /** Scales every rate. Under a standard pattern it is the beats per cycle of each busy input. */
  public Traffic load(double load) {
    return with("load", within("load", load, 1e-6, 1));
  }

  /** The load. */
  public double load() {
    return settings.getOrDefault("load", 1.0);
  }

  /** Packets of exactly this many beats. */
  public Traffic length(int beats) {
    return length(beats, beats);
  }

  /** Packet lengths spread evenly from {@code min} to {@code max} beats. */
  public Traffic length(int min, int max) {
    return with("min_length", within("length", min, 1, MAX_LENGTH))
        .with("max_length", within("the longest length", max, min, MAX_LENGTH));
  }

  /**
   * Packets of one of up to eight lengths, each as likely; a length that is repeated is likelier.
   */
  public Traffic lengths(int... beats) {
    require(
        beats.length >= 1 && beats.length <= MOST_LENGTHS,
        "a mix has 1 to " + MOST_LENGTHS + " lengths");
    int[] rising = Arrays.stream(beats).sorted().toArray();
    Traffic traffic = length(rising[0], rising[rising.length - 1]).with("lengths", rising.length);
    for (int n = 0; n < rising.length; n++) {
      traffic = traffic.with("length" + (n + 1), rising[n]);
    }
    return traffic;
  }

  /**
   * Closes the loop: every packet is answered by a reply of so many beats, and an input has at most
   * {@code window} that wait for theirs.
   */
  public Traffic replies(int window, int beats) {
    return with("window", within("window", window, 1, 4096))
        .with("reply_length", within("the length of a reply", beats, 1, MAX_LENGTH));
  }

  /** Packets of 64, 594 and 1518 bytes, in the ratio 7:4:1. */
  public Traffic imix() {
    return with("imix", 1);
  }

  /** Scales each input's load by a share of its own. */
  public Traffic rates(double... shares) {
    Arrays.stream(shares).forEach(share -> within("a rate", share, 0, 1));
    return new Traffic(pattern, classMix, Arrays.stream(shares).boxed().toList(), settings, clocks);
  }

  /** The period of a port's clock, in periods of the fabric's. */
  public Traffic period(String clock, double ratio) {
    require(clock.matches("\\w+"), "a period needs the name of a clock, as in rx=0.8");
    List<String> named =
        Stream.concat(clocks.stream(), Stream.of(clock)).distinct().sorted().toList();
    return new Traffic(pattern, classMix, inputRates, settings, named)
        .with(clock + "_period", within("a period", ratio, 0.05, 20));
  }

  /** The clocks that were given a period. */
  public List<String> clocks() {
    return clocks;
  }

  /** Scales the periods of the port clocks that were given none. */
  public Traffic clockScale(double factor) {
    return with("clock_scale", within("the scale of the clocks", factor, 0.1, 10));
  }

  /** The share of packets with null bytes, where bytes change beats on their way. */
  public Traffic sparse(double share) {
    return with("sparse", within("sparse", share, 0, 1));
  }

  /** The share of packets marked bad, at inputs whose packet FIFO drops those. */
  public Traffic bad(double share) {
    return with("bad", within("bad", share, 0, 1));
  }

  /** The share of packets that are one beat too long, at inputs that drop those. */
  public Traffic oversize(double share) {
    return with("oversize", within("oversize", share, 0, 1));
  }

  /** Shortens packets to what every FIFO on their way can hold, so that the checks see them. */
  public Traffic fitted() {
    return with("fit", 1);
  }

  /** Sources at inputs that drop cannot wait, like an Ethernet receiver: a low tready fails. */
  public Traffic ignoringReady() {
    return with("ignore_ready", 1);
  }

  /** Bursts of this many packets on average, back to back and all for one output. */
  public Traffic burst(double packets) {
    return with("burst", within("burst", packets, 1, 1e6));
  }

  /** Multicast packets for exactly this many outputs. */
  public Traffic fanout(int outputs) {
    return fanout(outputs, outputs);
  }

  /** Multicast packets for the pattern's output and random others, {@code min} to {@code max}. */
  public Traffic fanout(int min, int max) {
    return with("min_fanout", within("fanout", min, 1, 4096))
        .with("max_fanout", within("the largest fanout", max, min, 4096));
  }

  /** The weight of each priority, lowest first. Unless set, all are equal. */
  public Traffic classes(double... weights) {
    require(
        Arrays.stream(weights).allMatch(weight -> weight >= 0) && Arrays.stream(weights).sum() > 0,
        "class weights must not be negative, nor all 0");
    return new Traffic(
        pattern, Arrays.stream(weights).boxed().toList(), inputRates, settings, clocks);
  }

  /** The share of cycles in which a sink is ready. */
  public Traffic ready(double share) {
    return with("ready", within("ready", share, 0.001, 1));
  }

  /** The same for one output. With 0 it is stalled until the run drains. */
  public Traffic ready(int output, double share) {
    return with("slow_output", within("an output", output, 0, 4095))
        .with("slow_ready", within("ready", share, 0, 1));
  }

  /** The share of cycles in which a sink is ready. */
  public double ready() {
    return settings.getOrDefault("ready", 1.0);
  }

  /** A sink stays ready, or not, for this many cycles on average before it draws again. */
  public Traffic stall(double cycles) {
    return with("stall", within("stall", cycles, 1, 1e6));
  }

  /** Sinks raise tready only after they have seen tvalid. */
  public Traffic lazySinks() {
    return with("lazy", 1);
  }

  /** The chance that a source pauses for a cycle, before or inside a packet. */
  public Traffic gaps(double chance) {
    return with("gaps", within("gaps", chance, 0, 0.999));
  }

  /** The share of packets with no route. It has no effect if every tdest has one. */
  public Traffic unroutable(double share) {
    return with("unroutable", within("unroutable", share, 0, 1));
  }

  /** Before the warm-up, runs for {@code after} cycles and resets, {@code count} times. */
  public Traffic resets(int count, int after) {
    return with("resets", within("resets", count, 0, 1000))
        .with("reset_after", within("the cycles before a reset", after, 1, 1e6));
  }

  /** Sources keep a queue for each flow, and send only where queue_room has room. */
  public Traffic perQueue() {
    return with("per_queue", 1);
  }

  /** Every source, or with {@link #perQueue} every flow, always has a packet waiting. */
  public Traffic backlogged() {
    return with("backlogged", 1);
  }

  /** Noise instead of X on idle inputs, for netlists that are pessimistic about X. */
  public Traffic idleNoise() {
    return with("noise", 1);
  }

  /** The length of the measurement. */
  public Traffic cycles(int cycles) {
    return with("cycles", within("cycles", cycles, 1, MAX_CYCLES));
  }

  /** The cycles before the measurement. */
  public Traffic warmup(int cycles) {
    return with("warmup", within("warmup", cycles, 0, MAX_CYCLES));
  }

  /** The run fails if no beat enters or leaves for this long while one waits. */
  public Traffic timeout(int cycles) {
    return with("timeout", within("timeout", cycles, 1, MAX_CYCLES));
  }

  /** The run fails if a packet takes longer than this from an input's pins to its output. */
  public Traffic maxWait(int cycles) {
    return with("max_wait", within("max-wait", cycles, 1, MAX_CYCLES));
  }

  /** Seeds the bench, and any random pattern. */
  public Traffic seed(long seed) {
    return with("seed", within("seed", (double) seed, 0, Integer.MAX_VALUE));
  }

  /** The seed. */
  public long seed() {
    return settings.getOrDefault("seed", 1.0).longValue();
  }

  /** The value of one of the bench's plusargs, or 0 if it is left to the bench. */
  public double setting(String plusarg) {
    return settings.getOrDefault(plusarg, 0.0);
  }

  /** Everything but the flows, as arguments for the bench. */
  public List<String> plusargs() {
    return settings.entrySet().stream()
        .map(entry -> "+" + entry.getKey() + "=" + plain(entry.getValue()))
        .toList();
  }

  /** Why the pattern may not be what the user means on this fabric. */
  public Optional<String> doubt(Shape shape) {
    return pattern.doubt(shape);
  }

  /** The rate matrix at load 1 for a fabric, split into classes and sorted by input. */
  public List<Flow> flowsFor(Shape shape) {
    int classes = shape.priorities();
    require(
        classMix.isEmpty() || classMix.size() == classes,
        "the class mix has " + classMix.size() + " weights, but priorities = " + classes);
    double total = classMix.stream().mapToDouble(weight -> weight).sum();
    List<Flow> flows = new ArrayList<>();
    for (Flow flow : pattern.flows(shape, seed())) {
      require(fits(flow, shape), "a flow names a port or class that the fabric does not have");
      if (flow.priority() != Flow.MIXED) {
        require(
            classMix.isEmpty(), "the matrix gives each flow's class, so leave out the class mix");
        flows.add(flow);
        continue;
      }
      for (int c = 0; c < classes; c++) {
        double share = classMix.isEmpty() ? 1.0 / classes : classMix.get(c) / total;
        flows.add(new Flow(flow.input(), flow.output(), c, flow.rate() * share));
      }
    }
    if (!inputRates.isEmpty()) {
      require(
          inputRates.size() == shape.inputs(),
          "give a rate for each of the " + shape.inputs() + " inputs");
      flows.replaceAll(
          f -> new Flow(f.input(), f.output(), f.priority(), f.rate() * inputRates.get(f.input())));
    }
    flows.removeIf(
        flow ->
            flow.rate() < MIN_RATE
                || (setting("window") != 0 && flow.input() % shape.networks() != 0));
    flows.sort(Comparator.comparingInt(Flow::input));
    return flows;
  }

  @Override
  public String toString() {
    return String.join(" ", plusargs());
  }

  private static boolean fits(Flow flow, Shape shape) {
    return flow.input() >= 0
        && flow.input() < shape.inputs()
        && flow.output() >= 0
        && flow.output() < shape.outputs()
        && flow.priority() >= Flow.MIXED
        && flow.priority() < shape.priorities();
  }

  private Traffic with(String plusarg, double value) {
    Map<String, Double> changed = new TreeMap<>(settings);
    changed.put(plusarg, value);
    return new Traffic(pattern, classMix, inputRates, changed, clocks);
  }

  private static double within(String name, double value, double min, double max) {
    require(
        value >= min && value <= max,
        name + " must be from " + plain(min) + " to " + plain(max) + ", not " + plain(value));
    return value;
  }

  private static String plain(double value) {
    return value == (long) value ? Long.toString((long) value) : Numbers.text(value);
  }
}
