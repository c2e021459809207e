package dev.switchgen.edge;

import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import java.util.ArrayList;
import java.util.List;

/** One stage as it is fitted into a port's module: what it is given, and what it may add. */
final class Fitting {
  private final Chain chain;
  private final Section section;
  private final Instance instance;
  private final List<Pin> exported = new ArrayList<>();
  private final Beat beat;
  private Beat result;
  private boolean crosses;

  Fitting(Chain chain, Stage stage, Beat beat) {
    this.chain = chain;
    this.beat = beat;
    result = beat;
    section = Section.of("");
    instance = section.add(Instance.of(stage.cell(), "u_" + stage.role()));
  }

  Chain chain() {
    return chain;
  }

  /** The paragraph that holds the stage, for further wires and instances. */
  Section section() {
    return section;
  }

  /** The beats that enter the stage. */
  Beat beat() {
    return beat;
  }

  /** The instance of a cell that takes a beat as {@code WIDTH} bits. */
  Instance whole() {
    return instance.set("WIDTH", beat.width());
  }

  /** The same for a cell that also reads or sets the bit {@code BAD_BIT} of a beat. */
  Instance marking() {
    int bit = chain.spec().edge().badBit();
    if (beat.present().contains(Signal.TORN)) {
      return whole().set("BAD_BIT", beat.offset(Signal.TORN));
    }
    return bit < 0 ? whole() : whole().set("BAD_BIT", beat.offset(Signal.USER).plus(Width.of(bit)));
  }

  /** The instance of a cell that moves bytes between beats, and so must know their layout. */
  Instance movingBytes() {
    return instance
        .set("HEAD_W", beat.head())
        .set("FLAGS_W", beat.flags())
        .set("MARKS", beat.marks());
  }

  /** The same for the cell that changes between the port's width and the fabric's. */
  Instance converting() {
    result = new Beat(beat.pinout(), beat.present(), chain.lastBits());
    return movingBytes().set("IN_BYTES", beat.bytes()).set("OUT_BYTES", result.bytes());
  }

  /** Says that the cell changes clocks, and has {@code in_clk_i}, {@code out_clk_i} and resets. */
  void crossing() {
    crosses = true;
  }

  /** Gives the port's module an output, which the shell sees as the wire {@code PORT_name}. */
  Net export(Pin pin) {
    exported.add(pin);
    return Net.of(pin.cellName());
  }

  Instance instance() {
    return instance;
  }

  List<Pin> exported() {
    return exported;
  }

  /** The beats that leave the stage. */
  Beat result() {
    return result;
  }

  boolean crosses() {
    return crosses;
  }
}
