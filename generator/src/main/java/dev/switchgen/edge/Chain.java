package dev.switchgen.edge;

import dev.switchgen.design.Bits;
import java.util.ArrayList;
import java.util.List;

/** The stages between one port's pins and the switch. The model of sg_port.v.ftl. */
public record Chain(FabricSpec spec, Port port) {
  private static final int STEP_BITS = 6;
  private static final int CAUSES = 3;

  /** A sort of stage. */
  public enum Kind {
    SLICE("register slice", "sliced", 1),
    UPSIZER("upsizer", "wide", 1),
    DOWNSIZER("downsizer", "narrow", 1),
    PACKER("packer", "dense", 1),
    PACKET_FIFO("packet FIFO", "stored", 2),
    CROSSING("clock crossing", "crossed", 4),
    TIMEOUT("time-out", "timed", 1);

    private final String label;
    private final String result;
    private final int cycles;

    Kind(String label, String result, int cycles) {
      this.label = label;
      this.result = result;
      this.cycles = cycles;
    }

    public String label() {
      return label;
    }
  }

  /** A stream between stages, at the port's width or at the fabric's. */
  public record Link(String name, boolean portWidth) {}

  /** One stage, on the port's clock or on the fabric's. */
  public record Stage(Kind kind, boolean portClock, Link from, Link to) {}

  /** The stages in the order of the traffic. A crossing always carries the wider beats. */
  public List<Kind> kinds() {
    PortStages own = port.stages();
    int growth = Integer.compare(port.dataWidth(), spec.dataWidth()) * (port.input() ? -1 : 1);
    List<Kind> kinds = new ArrayList<>();
    if (port.input()) {
      add(kinds, Kind.SLICE, own.slice());
      add(kinds, Kind.UPSIZER, growth > 0);
      add(kinds, Kind.PACKET_FIFO, own.stores());
      add(kinds, Kind.CROSSING, port.crosses());
      add(kinds, Kind.DOWNSIZER, growth < 0);
      add(kinds, Kind.TIMEOUT, own.timeout() > 0);
    } else {
      add(kinds, Kind.TIMEOUT, own.timeout() > 0);
      add(kinds, Kind.UPSIZER, growth > 0);
      add(kinds, Kind.CROSSING, port.crosses());
      add(kinds, Kind.DOWNSIZER, growth < 0);
      add(kinds, Kind.PACKER, own.stores() && spec.keep());
      add(kinds, Kind.PACKET_FIFO, own.stores());
      add(kinds, Kind.SLICE, own.slice());
    }
    return kinds;
  }

  public List<Stage> stages() {
    List<Kind> kinds = kinds();
    List<Stage> stages = new ArrayList<>();
    Link from = new Link("in", port.input());
    boolean portClock = port.input();
    for (Kind kind : kinds) {
      boolean converts = kind == Kind.UPSIZER || kind == Kind.DOWNSIZER;
      Link to =
          stages.size() == kinds.size() - 1
              ? new Link("out", !port.input())
              : new Link(kind.result, from.portWidth() != converts);
      stages.add(new Stage(kind, portClock, from, to));
      portClock ^= kind == Kind.CROSSING;
      from = to;
    }
    return stages;
  }

  /** Cycles that a packet of one beat takes, if all clocks were alike. */
  public int latency() {
    int free = port.input() && port.stages().timeout() > 0 ? Kind.TIMEOUT.cycles : 0;
    return kinds().stream().mapToInt(kind -> kind.cycles).sum() - free;
  }

  /** The bits of its memories. */
  public long memoryBits() {
    int stored = port.dataWidth() * beatsPerWord();
    int crossing = Math.max(port.dataWidth(), spec.dataWidth());
    return (long) fifoWords() * spec.beatBits(stored)
        + (long) port.stages().crossingDepth() * spec.beatBits(crossing);
  }

  public int fifoWords() {
    return port.stages().packetFifo() / beatsPerWord();
  }

  public int highWords() {
    return Bits.ceilDiv(port.stages().highMark(), beatsPerWord());
  }

  public int lowWords() {
    return port.stages().lowMark() / beatsPerWord();
  }

  /** How many reasons for a drop the packet FIFO tells apart. */
  public int causes() {
    return spec.edge().registers() ? CAUSES : 1;
  }

  /** Bits of the number of drops in one cycle of the fabric's clock. */
  public int stepBits() {
    return port.crosses() ? STEP_BITS : 1;
  }

  private int beatsPerWord() {
    return port.input() ? Math.max(1, spec.dataWidth() / port.dataWidth()) : 1;
  }

  private static void add(List<Kind> kinds, Kind kind, boolean wanted) {
    if (wanted) {
      kinds.add(kind);
    }
  }
}
