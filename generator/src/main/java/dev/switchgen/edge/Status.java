package dev.switchgen.edge;

import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Width;
import dev.switchgen.spec.Spelling;
import java.util.Optional;

/** The edge's outputs that belong to no stream, in the order of the pins. */
public enum Status {
  QUEUE_ROOM("bit (input*outputs + output)*priorities + priority: that queue has room"),
  DROP_COUNT("packets of each input dropped since reset; 32 bits each, wraps"),
  DISCARD_COUNT("packets that each output discarded since reset; 32 bits each, wraps"),
  STATUS_NO_ROUTE("pulses: a packet had no route"),
  STATUS_DROPPED("pulses: the input dropped or cut one"),
  STATUS_DISCARDED("pulses: the output discarded one"),
  STATUS_HIGH("on the input's clock: its FIFO has reached high_mark"),
  STATUS_LOW("on the input's clock: its FIFO is at low_mark or below"),
  IRQ("high while an interrupt that is enabled is pending");

  private final String meaning;

  Status(String meaning) {
    this.meaning = meaning;
  }

  public String pinName() {
    return Spelling.word(this);
  }

  Net net() {
    return Net.of(pinName());
  }

  boolean in(FabricSpec spec) {
    return switch (this) {
      case QUEUE_ROOM -> spec.queueStatus();
      case IRQ -> spec.edge().control().interrupt();
      case DROP_COUNT -> spec.countsDrops();
      case DISCARD_COUNT -> spec.countsDiscards();
      case STATUS_NO_ROUTE, STATUS_DROPPED -> spec.edge().status();
      case STATUS_DISCARDED -> spec.edge().status() && spec.countsDiscards();
      case STATUS_HIGH, STATUS_LOW ->
          spec.inputPorts().stream().anyMatch(port -> port.stages().highMark() > 0);
    };
  }

  Optional<Pin> pin(Pinout pinout) {
    if (this == IRQ) {
      return Optional.of(Pin.scalar(pinName(), false, meaning)).filter(pin -> in(pinout.spec()));
    }
    Width inputs = pinout.count(true);
    Width outputs = pinout.count(false);
    Width bits =
        switch (this) {
          case QUEUE_ROOM -> inputs.times(outputs).times(pinout.spec().priorities());
          case DROP_COUNT -> inputs.times(Pinout.COUNT_BITS);
          case DISCARD_COUNT -> outputs.times(Pinout.COUNT_BITS);
          case STATUS_DISCARDED -> outputs;
          default -> inputs;
        };
    return in(pinout.spec())
        ? Optional.of(new Pin(pinName(), false, bits, meaning))
        : Optional.empty();
  }
}
