package dev.switchgen.edge;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Section;
import dev.switchgen.design.Width;
import java.util.List;

/** The store-and-forward FIFO of a port. An input's lies behind its upsizer. */
record PacketFifo(Chain chain) {
  /** Why it drops a packet, in the order of the bits of {@code lost_o}. */
  static final List<Event> CAUSES = List.of(Event.OVERFLOW, Event.OVERSIZE, Event.BAD);

  private static final int CROSSING_STEP_BITS = 6;

  String label() {
    return "packet FIFO of "
        + chain.asked().packetFifo()
        + " beats"
        + (chain.asked().drops() ? " that drops" : "");
  }

  long memoryBits() {
    return (long) words() * chain.beatBits(chain.port().dataWidth() * beatsPerWord());
  }

  /** Whether it reports each cause by itself; only the registers tell them apart. */
  boolean tellsCauses() {
    return chain.spec().edge().registers();
  }

  /** Bits of the number of drops in one cycle of the fabric's clock. */
  int stepBits() {
    return chain.port().crosses() ? CROSSING_STEP_BITS : 1;
  }

  void fit(Fitting at) {
    PortStages asked = chain.asked();
    Section section = at.section();
    Net lost = section.vector("lost", Width.of(CAUSES.size()));
    Instance fifo =
        at.marking().set("DEPTH", words()).set("DROP", asked.drops()).connect("lost_o", lost);
    if (asked.highMark() > 0) {
      fifo.set("HIGH", Bits.ceilDiv(asked.highMark(), beatsPerWord()))
          .set("LOW", asked.lowMark() / beatsPerWord())
          .connect(
              "high_o",
              at.export(Pin.scalar(Chain.HIGH, false, "the packet FIFO's marks, on its clock")))
          .connect("low_o", at.export(Pin.scalar(Chain.LOW, false, "")));
    } else {
      fifo.connect("high_o", section.scalar("unused_high"))
          .connect("low_o", section.scalar("unused_low"));
    }

    int lines = tellsCauses() ? CAUSES.size() : 1;
    Net pulses = tellsCauses() ? lost : lost.any();
    String meaning =
        "packets dropped in this cycle of clk_i"
            + (tellsCauses() ? ": {bad, too long, no room}" : "");
    Net steps = at.export(new Pin(Chain.LOST, false, lines * stepBits(), meaning));
    if (chain.port().crosses()) {
      section
          .add(Instance.of("sg_event_crossing", "u_lost"))
          .set("N", lines)
          .set("STEP_W", stepBits())
          .connect("clk_i", "port_clk_i")
          .connect("rst_i", "port_rst_i")
          .connect("pulse_i", pulses)
          .connect("far_clk_i", "clk_i")
          .connect("far_rst_i", "rst_i")
          .connect("far_steps_o", steps);
    } else {
      section.assign(steps, pulses);
    }
  }

  private int words() {
    return chain.asked().packetFifo() / beatsPerWord();
  }

  private int beatsPerWord() {
    return chain.inward() ? Math.max(1, chain.lastBits() / chain.firstBits()) : 1;
  }
}
