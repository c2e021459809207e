package dev.switchgen.edge;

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

  /** Cycles that a packet of one beat takes, if all clocks were alike. */
  public int latency() {
    return stages().stream().mapToInt(Stage::cycles).sum();
  }

  /** The bits of its memories. */
  public long memoryBits() {
    return stages().stream().mapToLong(stage -> stage.memoryBits(this)).sum();
  }

  /** In the order of the traffic. */
  List<Stage> stages() {
    return Stream.of(Stage.values()).filter(stage -> stage.wanted(this)).toList();
  }

  /** Those of the pins, and the mark of a torn packet where a FIFO is to drop it. */
  List<Signal> signals() {
    return spec.signals(spec.carriesTorn() || (tears() && !inward() && asked().stores()));
  }

  /** Whether it can cut a packet short, with no {@code bad_bit} to say so. */
  boolean tears() {
    return spec.unmarked() && (port.crosses() || asked().timeout() > 0);
  }

  /** Bits of a whole beat with this much data. */
  int beatBits(int data) {
    return Signal.inBeat(signals()).stream().mapToInt(signal -> spec.bits(signal, data)).sum();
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
