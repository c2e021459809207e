package dev.switchgen.edge;

import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import dev.switchgen.fabric.edge.UserMode;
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
  private boolean twoSided;
  private boolean crosses;

  Fitting(Chain chain, Stage stage, Beat beat) {
    this.chain = chain;
    this.beat = beat;
    result = beat;
    section = Section.of("");
    instance = section.add(Instance.of(stage.cell(chain), "u_" + stage.role()));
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

  /**
   * The instance of a cell that moves data between beats, of which it gives some with so many bits.
   */
  Instance regrouping(int bits) {
    result = beat.with(bits);
    int unit = chain.unitBits();
    EdgeSpec edge = chain.spec().edge();
    instance
        .set("IN_UNITS", beat.marks() > 0 ? beat.bytes() : Width.of(beat.dataBits() / unit))
        .set("OUT_UNITS", beat.marks() > 0 ? result.bytes() : Width.of(bits / unit))
        .set("UNIT_W", unit)
        .set("MARKS", beat.marks())
        .set("SIDE_W", beat.side())
        .set("TAG_W", beat.head().plus(beat.flags()))
        .set("FLAGS_W", beat.flags());
    if (edge.userMode() == UserMode.FIRST || edge.userMode() == UserMode.LAST) {
      instance
          .set("MODE", edge.userMode() == UserMode.FIRST ? 1 : 2)
          .set(
              "MARK",
              beat.present().contains(Signal.TORN)
                  ? beat.flags().plus(Width.of(-1))
                  : Width.of(edge.badBit()));
    }
    return instance;
  }

  /** The same for the cell that keeps one sample in each beat. */
  Instance extending(int bits) {
    result = beat.with(bits);
    return instance
        .set("IN_BITS", beat.dataBits())
        .set("OUT_BITS", bits)
        .set("IN_MARKS", beat.bytes().times(beat.marks()))
        .set("OUT_MARKS", result.bytes().times(beat.marks()))
        .set("TOP_W", beat.top());
  }

  /**
   * Says that the cell has {@code in_clk_i}, {@code out_clk_i} and resets, and whether they differ.
   */
  void twoSided(boolean differ) {
    twoSided = true;
    crosses = differ;
  }

  /** Gives the port's module a pin, which the shell sees as the wire {@code PORT_name}. */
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

  boolean twoSided() {
    return twoSided;
  }

  boolean crosses() {
    return crosses;
  }
}
