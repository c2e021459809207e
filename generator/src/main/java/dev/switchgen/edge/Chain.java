package dev.switchgen.edge;

import dev.switchgen.core.Optimize;
import dev.switchgen.design.Memory;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stages between one port's pins and the switch. */
public record Chain(FabricSpec spec, Port port) {
  // What stages report to the shell.
  static final String LOST = "lost";
  static final String TIMEOUT = "timeout";
  static final String HIGH = "high";
  static final String LOW = "low";
  static final String LEVEL = "level";

  /** What the shell tells an output's stages. */
  static final String ENABLED = "enabled";

  /** Cycles that a packet of one beat takes, if all clocks were alike. */
  public int latency() {
    return stages().stream().mapToInt(stage -> stage.cycles(this)).sum();
  }

  List<Memory> memories() {
    return stages().stream().flatMap(stage -> stage.memories(this).stream()).toList();
  }

  /** In the order of the traffic. */
  List<Stage> stages() {
    return Stream.of(Stage.values()).filter(stage -> stage.wanted(this)).toList();
  }

  /** Those of the pins, and the mark of a torn packet where a FIFO is to drop it. */
  List<Signal> signals() {
    return spec.signals(
        spec.carriesTorn()
            || ((tears() || (yields() && spec.unmarked())) && !inward() && asked().stores()));
  }

  /** Whether it can cut a packet short, with no {@code bad_bit} to say so. */
  boolean tears() {
    return spec.unmarked() && ((port.crosses() && !asked().stores()) || asked().timeout() > 0);
  }

  /** Whether it gives up on a stalled sink once software has disabled it. */
  boolean yields() {
    return !inward() && spec.hasEnables() && !asked().drops();
  }

  /** Whether it is built for a fast clock. */
  boolean fast() {
    return spec.optimize() == Optimize.SPEED;
  }

  /** Whether the bits change beats. */
  boolean regroups() {
    return !port.format().sampled() && firstBits() != lastBits();
  }

  /** Whether they do so in equal parts that tkeep and tlast describe, which takes least logic. */
  boolean inParts() {
    return spec.has(Signal.KEEP)
        && spec.edge().last()
        && wordBits() % Math.min(firstBits(), lastBits()) == 0;
  }

  /** The bits that stay together where it regroups. */
  int unitBits() {
    return spec.has(Signal.KEEP) || spec.userPerByte()
        ? Byte.SIZE
        : BigInteger.valueOf(firstBits()).gcd(BigInteger.valueOf(lastBits())).intValue();
  }

  /** Bits of data in a word of its memory. */
  int wordBits() {
    return port.format().wordBits(spec.dataWidth());
  }

  /** Whether it removes null bytes before it changes the width. */
  boolean packsEarly() {
    return inward() ? !port.format().packed() && inputsPack() : needsPacker() && !packsLate();
  }

  /** Whether it does so behind the change, where that is cheaper and costs no bandwidth. */
  boolean packsLate() {
    return !inward()
        && lastBits() < firstBits()
        && !(asked().stores() && (port.crosses() || asked().drops() || fast()))
        && needsPacker();
  }

  /** Whether the beats whose width it changes have null bytes only at the ends of packets. */
  boolean packed() {
    return packsEarly() || (inward() ? port.format().packed() : arrivesPacked());
  }

  private boolean needsPacker() {
    return wantsPacked(port) && !arrivesPacked();
  }

  private boolean arrivesPacked() {
    return inputsPack() || spec.sources(port).allMatch(input -> input.format().packed());
  }

  private boolean wantsPacked(Port output) {
    return spec.has(Signal.KEEP)
        && !spec.cells()
        && !output.format().sampled()
        && (output.stages().stores() || !output.format().keep());
  }

  /** Packers are smaller at narrow inputs, and delay nothing at those that store packets anyway. */
  private boolean inputsPack() {
    return spec.inputPorts().stream()
            .allMatch(
                input ->
                    input.format().packed()
                        || (input.stages().stores() && input.dataWidth() < spec.dataWidth()))
        && spec.outputPorts().stream().anyMatch(this::wantsPacked);
  }

  /** Bits of a whole beat with this much data. */
  int beatBits(int data) {
    return spec.beatBits(signals(), data);
  }

  /** Its stages, in words. */
  String label() {
    return stages().stream().map(stage -> stage.label(this)).collect(Collectors.joining(", "));
  }

  /** Whether the traffic runs from the pins to the switch. */
  boolean inward() {
    return port.input();
  }

  PortStages asked() {
    return port.stages();
  }

  /** Bits of data in the beats that enter it. */
  int firstBits() {
    return inward() ? port.dataWidth() : spec.dataWidth();
  }

  /** Bits of data in the beats that leave it. */
  int lastBits() {
    return inward() ? spec.dataWidth() : port.dataWidth();
  }
}
