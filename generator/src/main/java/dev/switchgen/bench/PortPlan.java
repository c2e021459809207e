package dev.switchgen.bench;

import dev.switchgen.design.Bits;
import dev.switchgen.edge.Chain;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.PacketFifo;
import dev.switchgen.edge.Pinout;
import dev.switchgen.edge.Port;
import dev.switchgen.edge.Signal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What the bench must know of a fabric whose ports or routes are not the plain ones. */
public record PortPlan(Pinout pinout) {
  static final int LONGEST = 65_535;
  private static final int TAG_BYTES = 4;

  /** No clock of the bench is slower than the fabric's by more than this, unless asked for. */
  private static final int SLOWEST = 5;

  /** What the run with slow clocks multiplies their periods by. */
  static final double SLOW_SCALE = 3.1;

  /** The clocks' periods against the fabric's, unless a run says otherwise. */
  private static final List<Double> PERIODS = List.of(0.73, 1.37, 0.91, 1.13, 0.59, 1.01, 0.83);

  public FabricSpec spec() {
    return pinout.spec();
  }

  /** Whether bytes change beats on their way, so that the bench must follow them one by one. */
  public boolean bytewise() {
    return !spec().resizable()
        || (spec().has(Signal.KEEP)
            && !spec().cells()
            && spec().outputPorts().stream().anyMatch(p -> p.stages().stores()));
  }

  public int widest() {
    return spec().ports().stream().mapToInt(Port::dataWidth).max().orElseThrow();
  }

  /** That of a port's clock against the fabric's: as described, or else one of a few odd ratios. */
  public double period(int clock) {
    Map<String, Double> mhz = spec().edge().mhz();
    Double own = mhz.get(spec().clocks().get(clock));
    return own != null && mhz.containsKey("")
        ? mhz.get("") / own
        : PERIODS.get((clock - 1) % PERIODS.size());
  }

  /** The units of the longest packet that an output's FIFO stores; 0 if it has none. */
  public long holds(Port output) {
    return !output.stages().stores()
        ? 0
        : bytewise() ? fifo(output).capacity() / Byte.SIZE : output.stages().packetFifo();
  }

  /** Whether tid must stay the same over a packet. */
  public boolean steadyId() {
    return spec().ports().stream()
        .anyMatch(port -> port.stages().stores() && fifo(port).heads() > 0);
  }

  private PacketFifo fifo(Port port) {
    return new PacketFifo(new Chain(spec(), port));
  }

  private int slowest() {
    return IntStream.range(1, spec().clocks().size())
        .map(clock -> (int) Math.ceil(SLOW_SCALE * period(clock)))
        .reduce(SLOWEST, Math::max);
  }

  /** What a beat of this width counts for: its bytes, or 1 if beats stay whole. */
  public int units(int width) {
    return bytewise() ? width / Byte.SIZE : 1;
  }

  /** The units of the longest packet that every output, and the core, will carry. */
  public int mostUnits() {
    int core = spec().maxPacket().orElse(LONGEST) * units(spec().dataWidth());
    return spec().outputPorts().stream()
        .filter(port -> port.stages().stores())
        .mapToInt(port -> (int) Math.min(LONGEST, holds(port)))
        .reduce(Math.min(core, LONGEST), Math::min);
  }

  /** The beats of the longest packet from this input that must get through. */
  public int longest(Port input) {
    int own = input.stages().stores() ? input.stages().packetFifo() : LONGEST;
    return Math.max(shortest(input), Math.min(own, mostUnits() / units(input.dataWidth())));
  }

  /** For each output with a packet FIFO, the beats of the widest input that it holds. */
  IntStream beatsThatFillAnOutput() {
    int widest = spec().inputPorts().stream().mapToInt(Port::dataWidth).max().orElseThrow();
    return spec().outputPorts().stream()
        .filter(port -> port.stages().stores())
        .mapToInt(port -> (int) (fifo(port).capacity() / widest));
  }

  /** The beats that have room for the tag and the route field. */
  public int shortest(Port input) {
    return bytewise() ? Bits.ceilDiv(headerBytes(), units(input.dataWidth())) : 1;
  }

  /** A full packet of more beats than this must be dropped at the input; 0 if none is. */
  public int dropsAbove(Port input) {
    int own = input.stages().stores() ? input.stages().packetFifo() : LONGEST;
    long guard =
        spec().edge().guarded()
            ? (long) spec().maxPacket().orElseThrow() * spec().dataWidth() / input.dataWidth()
            : LONGEST;
    long beats = Math.min(own, Math.max(1, guard));
    return (beats + 1) * units(input.dataWidth()) > LONGEST ? 0 : (int) beats;
  }

  /** Where a packet's tag starts, in bytes: behind the route field, unless that is far in. */
  public int tagAt() {
    return spec().routes().fieldLow() < TAG_BYTES * Byte.SIZE ? fieldEnd() : 0;
  }

  public int tagBytes() {
    return Math.max(1, Math.min(TAG_BYTES, mostUnits() - tagAt()));
  }

  public int headerBytes() {
    return Math.max(fieldEnd(), tagAt() + tagBytes());
  }

  /** The most cycles for which a port may idle without waking its time-out; 0 for no limit. */
  public int patience(Port port) {
    int ratio = Bits.ceilDiv(spec().dataWidth(), port.dataWidth());
    int timeout = port.stages().timeout();
    return timeout == 0 ? 0 : Math.max(1, timeout / (2 * slowest() * ratio));
  }

  /** Whether an input can send to an output at all. */
  public boolean reaches(int input, int output) {
    return spec().paths().has(input, output)
        && (!spec().routes().listed() || !spec().routes().to(output).isEmpty());
  }

  /** Whether some packets have no route. */
  boolean hasUnroutable() {
    return !spec().paths().complete()
        || spec().routes().spans().stream().anyMatch(span -> span.outputs().signum() == 0);
  }

  /** Whether all ports run at the fabric's width and clock. */
  public boolean oneRate() {
    return spec().oneWidth() && spec().clocks().size() == 1;
  }

  /** Cycles that the slowest input and the slowest output may add to the latency. */
  int slack() {
    int port =
        spec().ports().stream().mapToInt(p -> new Chain(spec(), p).latency()).max().orElse(0);
    return port * (oneRate() ? 1 : slowest());
  }

  /** Cycles in which the packet FIFOs may be busy while no pin moves. */
  int drain() {
    return slowest()
        * IntStream.concat(
                IntStream.of(0),
                spec().inputPorts().stream()
                    .mapToInt(p -> p.stages().packetFifo() * p.dataWidth() / spec().dataWidth()))
            .max()
            .orElseThrow();
  }

  private int fieldEnd() {
    return spec().routes().field().map(bits -> (int) bits.high() / Byte.SIZE + 1).orElse(0);
  }
}
