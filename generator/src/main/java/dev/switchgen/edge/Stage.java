package dev.switchgen.edge;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Instance;
import dev.switchgen.design.Memory;
import dev.switchgen.design.Net;
import dev.switchgen.design.Pin;
import dev.switchgen.fabric.edge.Adapt;
import dev.switchgen.spec.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What can lie between a port's pins and the switch, in the order of the traffic. A stage is one
 * entry here and one cell, which takes a {@link Beat} on {@code in_valid_i}, {@code in_ready_o} and
 * {@code in_data_i}, and gives one on the {@code out_} ports of the same names.
 *
 * <p>The order makes a packet FIFO or a clock crossing carry the wider beats.
 */
enum Stage {
  INPUT_SLICES("slices", "sg_slices") {
    @Override
    boolean wanted(Chain chain) {
      return chain.inward() && chain.asked().slices() > 0;
    }

    @Override
    String label(Chain chain) {
      return Spelling.count(cycles(chain), "register slice");
    }

    @Override
    int cycles(Chain chain) {
      return chain.asked().slices();
    }

    @Override
    void fit(Fitting at) {
      at.whole().set("COUNT", cycles(at.chain()));
    }
  },
  SINK_TIMEOUT("timeout", "sg_sink_timeout") {
    @Override
    boolean wanted(Chain chain) {
      return !chain.inward() && (chain.asked().timeout() > 0 || chain.yields());
    }

    @Override
    String label(Chain chain) {
      return chain.asked().timeout() == 0
          ? "time-out while disabled"
          : "time-out of " + chain.asked().timeout() + " cycles";
    }

    @Override
    void fit(Fitting at) {
      Chain chain = at.chain();
      Instance cell = timeout(at).set("PACKETS", !chain.spec().cells());
      if (chain.yields()) {
        cell.set("GRACE", GRACE * Bits.ceilDiv(chain.firstBits(), chain.lastBits()))
            .connect(
                "enabled_i",
                at.export(Pin.scalar(Chain.ENABLED, true, "software has not disabled the output")));
      }
    }
  },
  PACKER("packer", "sg_joiner") {
    @Override
    boolean wanted(Chain chain) {
      return chain.packsEarly();
    }

    @Override
    int cycles(Chain chain) {
      int bytes = (chain.packsLate() ? chain.lastBits() : chain.firstBits()) / Byte.SIZE;
      return Bits.clog2(bytes) + joinerCycles(bytes);
    }

    @Override
    void fit(Fitting at) {
      at.regrouping(at.beat().dataBits()).set("PACKS", 1);
    }
  },
  OUTPUT_ADAPTER("adapter", "sg_extender") {
    @Override
    boolean wanted(Chain chain) {
      return !chain.inward() && chain.port().format().sampled();
    }

    @Override
    String label(Chain chain) {
      return "one sample in each beat";
    }

    @Override
    int cycles(Chain chain) {
      return 0;
    }

    @Override
    void fit(Fitting at) {
      at.extending(at.chain().lastBits())
          .set("SIGNED", at.chain().port().format().adapt() == Adapt.SIGN_EXTEND);
    }
  },
  UPSIZER("upsizer", "sg_upsizer") {
    @Override
    boolean wanted(Chain chain) {
      return chain.regroups() && chain.firstBits() < chain.lastBits();
    }

    @Override
    String cell(Chain chain) {
      return chain.inParts() ? "sg_upsizer" : "sg_joiner";
    }

    @Override
    int cycles(Chain chain) {
      return chain.inParts()
          ? 1
          : joinerCycles(chain.lastBits() / chain.unitBits())
              - (chain.spec().edge().last() ? 0 : 1);
    }

    @Override
    void fit(Fitting at) {
      converting(at);
    }
  },
  FIFO("packet_fifo", "sg_packet_fifo") {
    @Override
    boolean wanted(Chain chain) {
      return chain.asked().stores() && !chain.packsLate();
    }

    @Override
    String label(Chain chain) {
      return new PacketFifo(chain).label();
    }

    @Override
    int cycles(Chain chain) {
      return chain.port().crosses() ? PacketFifo.CROSSING_CYCLES : PacketFifo.CYCLES;
    }

    @Override
    List<Memory> memories(Chain chain) {
      return new PacketFifo(chain).memories();
    }

    @Override
    void fit(Fitting at) {
      new PacketFifo(at.chain()).fit(at);
    }
  },
  CROSSING("crossing", "sg_clock_crossing") {
    @Override
    boolean wanted(Chain chain) {
      return chain.port().crosses() && !chain.asked().stores();
    }

    @Override
    String label(Chain chain) {
      return "clock crossing";
    }

    @Override
    int cycles(Chain chain) {
      return 4;
    }

    @Override
    List<Memory> memories(Chain chain) {
      return List.of(
          new Memory(
              "clock crossing of " + chain.port().label(),
              1,
              chain.beatBits(chain.wordBits()),
              chain.asked().crossingDepth()));
    }

    @Override
    void fit(Fitting at) {
      at.twoSided(true);
      closing(at)
          .set("DEPTH", at.chain().asked().crossingDepth())
          .set("PACKETS", !at.chain().spec().cells());
    }
  },
  READ_REGISTER("read", "sg_slices") {
    @Override
    boolean wanted(Chain chain) {
      return chain.fast() && (chain.asked().stores() || chain.port().crosses());
    }

    @Override
    String label(Chain chain) {
      return "read register";
    }

    @Override
    int cycles(Chain chain) {
      return 2;
    }

    @Override
    void fit(Fitting at) {
      at.whole().set("LEADS", 1);
    }
  },
  DOWNSIZER("downsizer", "sg_downsizer") {
    @Override
    boolean wanted(Chain chain) {
      return chain.regroups() && chain.firstBits() > chain.lastBits();
    }

    @Override
    String cell(Chain chain) {
      return chain.inParts() ? "sg_downsizer" : "sg_splitter";
    }

    @Override
    void fit(Fitting at) {
      converting(at);
    }
  },
  NARROW_PACKER(PACKER) {
    @Override
    boolean wanted(Chain chain) {
      return chain.packsLate();
    }
  },
  NARROW_FIFO(FIFO) {
    @Override
    boolean wanted(Chain chain) {
      return chain.asked().stores() && chain.packsLate();
    }
  },
  INPUT_ADAPTER(OUTPUT_ADAPTER) {
    @Override
    boolean wanted(Chain chain) {
      return chain.inward() && chain.port().format().sampled();
    }
  },
  BLANKER("blanker", "sg_blanker") {
    @Override
    boolean wanted(Chain chain) {
      return !chain.inward()
          && chain.spec().mixesKeep()
          && !chain.port().format().keep()
          && !chain.port().format().sampled();
    }

    @Override
    String label(Chain chain) {
      return "zeros for null bytes";
    }

    @Override
    int cycles(Chain chain) {
      return 0;
    }

    @Override
    void fit(Fitting at) {
      at.whole().set("BYTES", at.beat().bytes());
    }
  },
  SOURCE_TIMEOUT("timeout", "sg_source_timeout") {
    @Override
    boolean wanted(Chain chain) {
      return chain.inward() && chain.asked().timeout() > 0;
    }

    @Override
    String label(Chain chain) {
      return SINK_TIMEOUT.label(chain);
    }

    @Override
    int cycles(Chain chain) {
      return 0;
    }

    @Override
    void fit(Fitting at) {
      timeout(at);
    }
  },
  OUTPUT_SLICES(INPUT_SLICES) {
    @Override
    boolean wanted(Chain chain) {
      return !chain.inward() && chain.asked().slices() > 0;
    }
  };

  /** The cycles for which a disabled output may stall on a beat of its own width. */
  static final int GRACE = 256;

  private final String role;
  private final String cell;
  private final @Nullable Stage twin;

  /**
   * A stage of its own.
   *
   * @param role names its instance, {@code u_role}, and the wires that leave it
   */
  Stage(String role, String cell) {
    this.role = role;
    this.cell = cell;
    this.twin = null;
  }

  /** An earlier stage again, at another place in the order. */
  Stage(Stage twin) {
    this.role = twin.role;
    this.cell = twin.cell;
    this.twin = twin;
  }

  /** Whether a port has it. */
  abstract boolean wanted(Chain chain);

  /** What the datasheet calls it. */
  String label(Chain chain) {
    return twin == null ? role : twin.label(chain);
  }

  List<Memory> memories(Chain chain) {
    return twin == null ? List.of() : twin.memories(chain);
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

  String cell(Chain chain) {
    return cell;
  }

  /** What a packet of one beat takes. */
  int cycles(Chain chain) {
    return twin == null ? 1 : twin.cycles(chain);
  }

  private static int joinerCycles(int units) {
    return 3 + (units > 1 ? Bits.ceilDiv(Bits.clog2(units + 1L), 3) : 0);
  }

  private static void converting(Fitting at) {
    Instance cell = at.regrouping(at.chain().lastBits());
    Chain chain = at.chain();
    if (!chain.inParts()) {
      cell.set("PACKETS", chain.spec().edge().last());
    } else if (chain.firstBits() > chain.lastBits()) {
      cell.set("PACKED", chain.packed());
    }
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
