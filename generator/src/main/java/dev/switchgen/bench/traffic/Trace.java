package dev.switchgen.bench.traffic;

import static dev.switchgen.bench.traffic.TrafficException.require;

import dev.switchgen.tool.Caches;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Recorded packets to replay: a CSV file, or a capture in the pcap or pcapng format. */
public final class Trace implements Pattern {
  static final int MOST_PACKETS = 1_000_000;
  private static final int MOST_CSV_MIB = 64;

  /**
   * One packet.
   *
   * @param time since the file's first packet
   * @param place its line in a CSV file, or its number in a capture
   */
  record Packet(double time, int source, int destination, int length, int priority, long place) {}

  /**
   * What a file's numbers mean.
   *
   * @param seconds times are seconds, not cycles
   * @param bytes lengths are bytes, not beats
   * @param hosts the addresses, if sources and destinations are the numbers of hosts and not of
   *     ports
   */
  record Units(boolean seconds, boolean bytes, List<String> hosts) {}

  private final Path path;
  private final Units units;
  private final List<Packet> packets;
  private final String digest;

  /** Cycles for each unit of time; 0 if the busiest port sets the pace. */
  private final double pace;

  /** The rule that gives a host its port. Hosts with none take turns to be given one. */
  private final Map<Integer, HostRule> placed;

  private Trace(
      Path path,
      Units units,
      List<Packet> packets,
      String digest,
      double pace,
      Map<Integer, HostRule> placed) {
    this.placed = placed;
    this.path = path;
    this.units = units;
    this.packets = packets;
    this.digest = digest;
    this.pace = pace;
  }

  static Trace of(Path path, Units units, List<Packet> unsorted) {
    require(!unsorted.isEmpty(), path + ": the trace has no packets");
    List<Packet> packets = new ArrayList<>(unsorted);
    packets.sort(Comparator.comparingDouble(Packet::time));
    StringBuilder text = new StringBuilder(units.toString());
    for (Packet p : packets) {
      text.append(p.time).append(' ').append(p.source).append(' ').append(p.destination);
      text.append(' ').append(p.length).append(' ').append(p.priority).append('\n');
    }
    String digest = Caches.key(List.of(text.toString()));
    return new Trace(path, units, packets, digest, units.seconds ? 0 : 1, Map.of());
  }

  /** Reads a file, whose first bytes tell its format. Throws {@link TrafficException}. */
  public static Trace read(Path path) {
    try (InputStream in = new BufferedInputStream(Sheet.open(path))) {
      in.mark(Integer.BYTES);
      byte[] start = in.readNBytes(Integer.BYTES);
      in.reset();
      require(
          start.length < 2 || start[0] != 0x1f || start[1] != (byte) 0x8b,
          path + ": the file is compressed; unpack it with gunzip");
      return Capture.recognizes(start)
          ? Capture.read(path, in)
          : TraceSheet.read(path, Sheet.read(path, in, "trace", MOST_CSV_MIB));
    } catch (IOException e) {
      throw Sheet.unreadable(path, e);
    }
  }

  /** Whether its times are in seconds, so that a clock rate changes the replay. */
  public boolean inSeconds() {
    return units.seconds;
  }

  /** Whether load 1 is the recorded pace. Otherwise it is the pace that fills the busiest port. */
  public boolean asRecorded() {
    return pace > 0;
  }

  /** This trace for a fabric with a known clock rate. */
  public Trace at(double mhz) {
    return units.seconds ? new Trace(path, units, packets, digest, mhz * 1e6, placed) : this;
  }

  /** Whether it is a capture, whose packets go from host to host. */
  public boolean hasHosts() {
    return !units.hosts.isEmpty();
  }

  /** This capture with each host on the port of the longest {@code ADDRESS=PORT} that covers it. */
  public Trace withHosts(List<String> rules) {
    require(hasHosts(), "--hosts needs a capture; a CSV trace names its ports itself");
    Map<Integer, HostRule> all = new TreeMap<>();
    for (HostRule rule : rules.stream().map(HostRule::parse).toList()) {
      int[] hosts =
          IntStream.range(0, units.hosts.size())
              .filter(n -> rule.covers(units.hosts.get(n)))
              .toArray();
      require(
          hosts.length > 0,
          HostRule.problem(
              rule.text(),
              "the capture has no such host; one that speaks IP goes by its IP address"));
      for (int host : hosts) {
        all.merge(host, rule, (one, other) -> one.bits() > other.bits() ? one : other);
      }
    }
    return new Trace(path, units, packets, digest, pace, all);
  }

  public int size() {
    return packets.size();
  }

  /** A hash of the packets and their pace. */
  public String digest() {
    return digest + " " + pace + (placed.isEmpty() ? "" : " " + placed);
  }

  /** The flows that have packets. Their rates mean nothing. */
  @Override
  public List<Flow> flows(Shape shape, long seed) {
    return packets.stream()
        .map(p -> new Flow(input(p, shape), output(p, shape), priority(p, shape), 1))
        .distinct()
        .toList();
  }

  /**
   * The packets as one fabric gets them.
   *
   * @param widths the bits of a beat at each input
   * @param speedup cycles per beat at a port
   * @param load 1 for the full pace, less for a slower one
   * @param cycles packets from this cycle on are left out; 0 keeps all
   */
  public Replay replay(
      Shape shape, IntUnaryOperator widths, double speedup, double load, long cycles) {
    double start = packets.get(0).time;
    double span = packets.get(packets.size() - 1).time - start;
    long[] busy = new long[shape.inputs() + shape.outputs()];
    long busiest = 0;
    for (Packet packet : packets) {
      int beats = beats(packet, shape, widths);
      busy[input(packet, shape)] += beats;
      busy[shape.inputs() + output(packet, shape)] += beats;
    }
    for (long beats : busy) {
      busiest = Math.max(busiest, beats);
    }
    double scale = (asRecorded() ? pace : span == 0 ? 0 : busiest * speedup / span) / load;
    require(
        cycles > 0 || span * scale <= Traffic.MAX_CYCLES,
        path
            + ": at load "
            + Numbers.text(load)
            + " the trace lasts over 500,000,000 cycles; replay its start with --cycles"
            + (units.seconds ? ", or leave out --clock-mhz" : ""));
    List<Replay.Arrival> arrivals = new ArrayList<>();
    for (Packet packet : packets) {
      long cycle = Math.round((packet.time - start) * scale);
      if (cycles == 0 || cycle < cycles) {
        Flow flow = new Flow(input(packet, shape), output(packet, shape), packet.priority, 1);
        arrivals.add(new Replay.Arrival(cycle, flow, beats(packet, shape, widths)));
      }
    }
    return new Replay(arrivals);
  }

  private int beats(Packet packet, Shape shape, IntUnaryOperator widths) {
    long width = widths.applyAsInt(input(packet, shape));
    long beats =
        units.bytes ? ((long) packet.length * Byte.SIZE + width - 1) / width : packet.length;
    if (beats > Traffic.MAX_LENGTH) {
      throw refusal(packet, "the packet has " + beats + " beats, and the bench takes up to 65,535");
    }
    return (int) beats;
  }

  private int input(Packet packet, Shape shape) {
    return hasHosts()
        ? portOf(packet.source, shape.inputs())
        : below(shape.inputs(), packet.source, "source", "inputs", packet);
  }

  private int output(Packet packet, Shape shape) {
    return hasHosts()
        ? portOf(packet.destination, shape.outputs())
        : below(shape.outputs(), packet.destination, "destination", "outputs", packet);
  }

  private int portOf(int host, int ports) {
    HostRule rule = placed.get(host);
    if (rule != null && rule.port() >= ports) {
      throw new TrafficException(
          HostRule.problem(rule.text(), "the ports are 0 to " + (ports - 1)));
    }
    return rule == null ? host % ports : rule.port();
  }

  private int priority(Packet packet, Shape shape) {
    return below(shape.priorities(), packet.priority, "priority", "priorities", packet);
  }

  private int below(int count, int value, String column, String things, Packet packet) {
    if (value >= count) {
      throw refusal(
          packet,
          "the %s is %d, but the %s are 0 to %d".formatted(column, value, things, count - 1));
    }
    return value;
  }

  private TrafficException refusal(Packet packet, String message) {
    return new TrafficException(
        path + (hasHosts() ? ": packet " : ":") + packet.place + ": " + message);
  }
}
