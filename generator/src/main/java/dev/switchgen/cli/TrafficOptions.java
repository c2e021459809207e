package dev.switchgen.cli;

import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.bench.traffic.Pattern;
import dev.switchgen.bench.traffic.Trace;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.bench.traffic.TrafficException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that describe traffic, but for its load. A mixin for the commands that simulate. */
final class TrafficOptions {
  private static final int RESET_AFTER = 100;
  private static final int CYCLES = 10_000;

  /** The flags that say what a trace says itself. */
  private static final List<String> NOT_WITH_TRACE =
      List.of(
          "--pattern",
          "--matrix",
          "--length",
          "--burst",
          "--fanout",
          "--classes",
          "--rates",
          "--backlogged",
          "--unroutable",
          "--resets");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private @Nullable Trace recorded;

  /** Where the sources keep waiting packets. */
  enum Source {
    FIFO,
    PER_QUEUE
  }

  @Option(
      names = "--pattern",
      paramLabel = "NAME",
      description =
          "uniform (the default), conflict-free, permutation, bit-reverse, bit-complement, transpose, shuffle,"
              + " tornado, neighbour, diagonal, log-diagonal, unbalanced, polarized, hotspot or"
              + " incast; on a grid, grid-tornado or grid-neighbour. Some take values, as in hotspot:0.2. Join several with + to mix them, or repeat the flag to compare them.")
  private List<String> patterns = new ArrayList<>();

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "Rates in beats per cycle: a row per input, a column per output.")
  private @Nullable Path matrix;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Replay a CSV file (time, source, destination, length) or a pcap file.")
  private @Nullable Path trace;

  @Option(
      names = "--hosts",
      split = ",",
      paramLabel = "ADDRESS=PORT",
      description = "The ports of a capture's hosts, as in 10.0.0.7=0,10.0.1.0/24=1.")
  private List<String> hosts = new ArrayList<>();

  @Option(
      names = "--length",
      paramLabel = "N|MIN:MAX|N,N,...|imix",
      description = "Beats in a packet (1): one length, a range, a mix, or the IMIX of bytes.")
  private String length = "1";

  @Option(
      names = "--burst",
      paramLabel = "N",
      description = "Mean packets in a row for one output (1: Bernoulli arrivals).")
  private double burst = 1;

  @Option(
      names = "--fanout",
      paramLabel = "N|MIN:MAX",
      description = "Outputs of a multicast packet (1).")
  private String fanout = "1";

  @Option(
      names = "--classes",
      paramLabel = "W,W,...",
      description = "The weight of each priority, lowest first (equal).")
  private @Nullable String classes;

  @Option(
      names = "--source",
      paramLabel = "fifo|per_queue",
      description = "One queue per source (the default), or one per flow, led by queue_room.")
  private Source source = Source.FIFO;

  @Option(
      names = "--rates",
      paramLabel = "R,R,...",
      description = "Each input's share of the load (1).")
  private @Nullable String rates;

  @Option(
      names = "--period",
      paramLabel = "CLOCK=RATIO",
      description = "A port clock's period, in periods of the fabric's clock.")
  private Map<String, Double> periods = new LinkedHashMap<>();

  @Option(
      names = "--sparse",
      paramLabel = "P",
      description = "Share of packets with null bytes, where widths differ (0).")
  private double sparse;

  @Option(names = "--ignore-ready", description = "Sources at inputs that drop cannot wait.")
  private boolean ignoreReady;

  @Option(names = "--backlogged", description = "Every source queue always has a packet waiting.")
  private boolean backlogged;

  @Option(
      names = "--ready",
      split = ",",
      paramLabel = "[OUTPUT=]P",
      description =
          "Share of cycles in which a sink is ready (1). One output may differ, as in 0.9,3=0.")
  private List<String> ready = new ArrayList<>();

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "Answer every packet, and let an input wait for at most N replies.")
  private @Nullable Integer window;

  @Option(names = "--reply-length", paramLabel = "N", description = "Beats in a reply (1).")
  private @Nullable Integer replyLength;

  @Option(
      names = "--stall",
      paramLabel = "N",
      description = "Mean cycles for which a sink stays ready, or not (1).")
  private double stall = 1;

  @Option(names = "--lazy-sinks", description = "Sinks raise tready only after they see tvalid.")
  private boolean lazySinks;

  @Option(
      names = "--gaps",
      paramLabel = "P",
      description = "Chance that a source pauses for a cycle (0).")
  private double gaps;

  @Option(
      names = "--unroutable",
      paramLabel = "P",
      description = "Share of packets with no route (0).")
  private double unroutable;

  @Option(
      names = "--resets",
      paramLabel = "N",
      description = "Resets in mid-traffic before the warm-up (0).")
  private int resets;

  @Option(
      names = "--cycles",
      paramLabel = "N",
      description = "Cycles to measure (10000; all of a trace).")
  private @Nullable Integer cycles;

  @Option(
      names = "--warmup",
      paramLabel = "N",
      description = "Cycles before the measurement (a fifth of --cycles).")
  private @Nullable Integer warmup;

  @Option(
      names = "--max-wait",
      paramLabel = "N",
      description = "Fail if a packet takes more than N cycles to cross the fabric.")
  private @Nullable Integer maxWait;

  @Option(
      names = "--timeout",
      paramLabel = "N",
      description = "Fail if no beat enters or leaves for N cycles while one waits.")
  private @Nullable Integer timeout;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (1).")
  private long seed = 1;

  /**
   * The traffic at load 1. Throws {@link TrafficException} if a flag is bad.
   *
   * @param clockMhz the fabric's clock rate, if the user gave one
   */
  Traffic traffic(String pattern, @Nullable Double clockMhz) {
    if (replyLength != null && window == null) {
      throw new TrafficException("--reply-length needs --window");
    } else if (!patterns.isEmpty() && matrix != null) {
      throw new TrafficException("give --pattern or --matrix, not both");
    } else if (clockMhz != null && !(clockMhz >= 0.001 && clockMhz <= 100_000)) {
      throw new TrafficException(
          "--clock-mhz must be from 0.001 to 100000, not " + Numbers.text(clockMhz));
    }
    int[] lengths = Numbers.span(imix() || length.contains(",") ? "1" : length, "--length");
    int[] fanouts = Numbers.span(fanout, "--fanout");
    Traffic traffic =
        sinks(packets(pattern, clockMhz))
            .length(lengths[0], lengths[1])
            .fanout(fanouts[0], fanouts[1])
            .burst(burst)
            .stall(stall)
            .gaps(gaps)
            .sparse(sparse)
            .unroutable(unroutable)
            .resets(resets, RESET_AFTER)
            .seed(seed);
    traffic = cycles == null ? traffic : traffic.cycles(cycles);
    traffic = classes == null ? traffic : traffic.classes(Numbers.list(classes, "--classes"));
    traffic = source == Source.PER_QUEUE ? traffic.perQueue() : traffic;
    for (Map.Entry<String, Double> period : periods.entrySet()) {
      traffic = traffic.period(period.getKey(), period.getValue());
    }
    traffic = imix() ? traffic.imix() : traffic;
    if (length.contains(",")) {
      TrafficException.require(
          length.matches("\\d{1,9}(,\\d{1,9})+"),
          "--length: a mix is whole numbers between commas, as in 1,5");
      traffic = traffic.lengths(Stream.of(length.split(",")).mapToInt(Integer::parseInt).toArray());
    }
    traffic =
        window == null
            ? traffic
            : traffic.replies(window, Objects.requireNonNullElse(replyLength, 1));
    traffic = rates == null ? traffic : traffic.rates(Numbers.list(rates, "--rates"));
    traffic = ignoreReady ? traffic.ignoringReady() : traffic;
    traffic = backlogged ? traffic.backlogged() : traffic;
    traffic = lazySinks ? traffic.lazySinks() : traffic;
    traffic = warmup == null ? traffic : traffic.warmup(warmup);
    traffic = maxWait == null ? traffic : traffic.maxWait(maxWait);
    return timeout == null ? traffic : traffic.timeout(timeout);
  }

  /** The patterns to compare; with a matrix or a trace, one name. */
  List<String> patterns() {
    return matrix != null
        ? List.of(String.valueOf(matrix.getFileName()))
        : patterns.isEmpty() ? List.of("uniform") : patterns.stream().distinct().toList();
  }

  private Traffic sinks(Traffic traffic) {
    Traffic all = traffic.ready(1.0);
    TrafficException.require(
        ready.stream().filter(item -> item.contains("=")).count() <= 1,
        "--ready: only one output can differ from the others");
    for (String item : ready) {
      String[] parts = item.split("=", 2);
      double share = Numbers.list(parts[parts.length - 1], "--ready")[0];
      TrafficException.require(
          parts.length == 1 || parts[0].matches("\\d{1,9}"),
          "--ready: an output is a number, as in 3=0.5");
      all = parts.length == 1 ? all.ready(share) : all.ready(Integer.parseInt(parts[0]), share);
    }
    return all;
  }

  private Traffic packets(String pattern, @Nullable Double clockMhz) {
    Path file = trace;
    if (file == null && !hosts.isEmpty()) {
      throw new TrafficException("--hosts needs a capture, given as --trace");
    } else if (file == null) {
      return Traffic.pattern(matrix == null ? Pattern.named(pattern) : Pattern.file(matrix))
          .cycles(CYCLES);
    }
    for (String flag : NOT_WITH_TRACE) {
      if (command.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new TrafficException("a trace gives every packet; leave out " + flag);
      }
    }
    Trace read = hosts.isEmpty() ? Trace.read(file) : Trace.read(file).withHosts(hosts);
    recorded = clockMhz == null ? read : read.at(clockMhz);
    return Traffic.replay(recorded);
  }

  /** A few words for a heading. */
  String summary(String pattern) {
    String sinks =
        ready.isEmpty() || ready.equals(List.of("1"))
            ? ""
            : ", sinks ready " + String.join(",", ready);
    if (trace != null && recorded != null) {
      return "%s, %d packets%s, load 1 %s%s"
          .formatted(
              trace.getFileName(),
              recorded.size(),
              cycles == null ? "" : " (cut at cycle " + cycles + ")",
              recorded.asRecorded() ? "as recorded" : "fills the busiest port",
              sinks);
    }
    return pattern
        + " traffic, "
        + (imix() ? "IMIX" : length.replace(":", " to ").replace(",", " or "))
        + (imix() ? " bytes" : length.equals("1") ? " beat" : " beats")
        + " per packet"
        + (burst > 1 ? ", bursts of " + Numbers.text(burst) : "")
        + (fanout.equals("1") ? "" : ", fanout " + fanout.replace(":", " to "))
        + (window == null ? "" : ", with replies and a window of " + window)
        + sinks;
  }

  private boolean imix() {
    return length.equalsIgnoreCase("imix");
  }
}
