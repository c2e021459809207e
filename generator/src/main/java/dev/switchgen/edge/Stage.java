package dev.switchgen.edge;

import dev.switchgen.design.Instance;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import org.jspecify.annotations.Nullable;

/**
 * What can lie between a port's pins and the switch, in the order of the traffic. A stage is one
 * entry here and one cell, which takes a {@link Beat} on {@code in_valid_i}, {@code in_ready_o} and
 * {@code in_data_i}, and gives one on the {@code out_} ports of the same names.
 *
 * <p>The order makes a clock crossing carry the wider beats.
 */
enum Stage {
  INPUT_SLICE("slice", "sg_register_slice", 1) {
    @Override
    boolean wanted(Chain chain) {
      return chain.inward() && chain.asked().slice();
    }

    @Override
    String label(Chain chain) {
      return "register slice";
    }
  },

  SINK_TIMEOUT("timeout", "sg_sink_timeout", 1) {
    @Override
    boolean wanted(Chain chain) {
      return !chain.inward() && chain.asked().timeout() > 0;
    }

    @Override
    String label(Chain chain) {
      return "time-out of " + chain.asked().timeout() + " cycles";
    }

    @Override
    void fit(Fitting at) {
      timeout(at).set("PACKETS", !at.chain().spec().cells());
    }
  },

  UPSIZER("upsizer", "sg_upsizer", 1) {
    @Override
    boolean wanted(Chain chain) {
      return chain.firstBits() < chain.lastBits();
    }

    @Override
    void fit(Fitting at) {
      at.converting();
    }
  },

  INPUT_FIFO("packet_fifo", "sg_packet_fifo", 2) {
    @Override
    boolean wanted(Chain chain) {
      return chain.inward() && chain.asked().stores();
    }

    @Override
    String label(Chain chain) {
      return new PacketFifo(chain).label();
    }

    @Override
    long memoryBits(Chain chain) {
      return new PacketFifo(chain).memoryBits();
    }

    @Override
    void fit(Fitting at) {
      new PacketFifo(at.chain()).fit(at);
    }
  },

  CROSSING("crossing", "sg_clock_crossing", 4) {
    @Override
    boolean wanted(Chain chain) {
      return chain.port().crosses();
    }

    @Override
    String label(Chain chain) {
      return "clock crossing";
    }

    @Override
    long memoryBits(Chain chain) {
      return (long) chain.asked().crossingDepth()
          * chain.beatBits(Math.max(chain.firstBits(), chain.lastBits()));
    }

    @Override
    void fit(Fitting at) {
      at.crossing();
      closing(at)
          .set("DEPTH", at.chain().asked().crossingDepth())
          .set("PACKETS", !at.chain().spec().cells());
    }
  },

  DOWNSIZER("downsizer", "sg_downsizer", 1) {
    @Override
    boolean wanted(Chain chain) {
      return chain.firstBits() > chain.lastBits();
    }

    @Override
    void fit(Fitting at) {
      at.converting();
    }
  },

  PACKER("packer", "sg_packer", 1) {
    @Override
    boolean wanted(Chain chain) {
      return OUTPUT_FIFO.wanted(chain) && chain.spec().has(Signal.KEEP);
    }

    @Override
    void fit(Fitting at) {
      at.movingBytes().set("BYTES", at.beat().bytes());
    }
  },

  OUTPUT_FIFO(INPUT_FIFO) {
    @Override
    boolean wanted(Chain chain) {
      return !chain.inward() && chain.asked().stores();
    }
  },

  SOURCE_TIMEOUT("timeout", "sg_source_timeout", 0) {
    @Override
    boolean wanted(Chain chain) {
      return chain.inward() && chain.asked().timeout() > 0;
    }

    @Override
    String label(Chain chain) {
      return SINK_TIMEOUT.label(chain);
    }

    @Override
    void fit(Fitting at) {
      timeout(at);
    }
  },

  OUTPUT_SLICE(INPUT_SLICE) {
    @Override
    boolean wanted(Chain chain) {
      return !chain.inward() && chain.asked().slice();
    }
  };

  private final String role;
  private final String cell;
  private final int cycles;
  private final @Nullable Stage twin;

  /**
   * A stage of its own.
   *
   * @param role names its instance, {@code u_role}, and the wires that leave it
   * @param cycles what a packet of one beat takes
   */
  Stage(String role, String cell, int cycles) {
    this.role = role;
    this.cell = cell;
    this.cycles = cycles;
    this.twin = null;
  }

  /** An earlier stage again, at another place in the order. */
  Stage(Stage twin) {
    this.role = twin.role;
    this.cell = twin.cell;
    this.cycles = twin.cycles;
    this.twin = twin;
  }

  /** Whether a port has it. */
  abstract boolean wanted(Chain chain);

  /** What the datasheet calls it. */
  String label(Chain chain) {
    return twin == null ? role : twin.label(chain);
  }

  long memoryBits(Chain chain) {
    return twin == null ? 0 : twin.memoryBits(chain);
  }

  /** Sets the cell's parameters, and connects its ports other than the clock and the streams. */
  void fit(Fitting at) {
    if (twin == null) {
      at.whole();
    } else {
      twin.fit(at);
    }
  }

  String role() {
    return role;
  }

  String cell() {
    return cell;
  }

  int cycles() {
    return cycles;
  }

  /** The parameters of a cell that may have to end a packet itself, and mark it bad. */
  private static Instance closing(Fitting at) {
    return at.marking().set("HEAD_W", at.beat().head());
  }

  private static Instance timeout(Fitting at) {
    Net lost =
        at.export(Pin.scalar(Chain.TIMEOUT, false, "pulses for each packet lost to the time-out"));
    return closing(at).set("CYCLES", at.chain().asked().timeout()).connect("lost_o", lost);
  }
}
