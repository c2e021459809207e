package dev.switchgen.edge;

import static dev.switchgen.fabric.PortOptions.CLOCK;
import static dev.switchgen.fabric.PortOptions.CROSSING_DEPTH;
import static dev.switchgen.fabric.PortOptions.HIGH_MARK;
import static dev.switchgen.fabric.PortOptions.LOW_MARK;
import static dev.switchgen.fabric.PortOptions.NAME;
import static dev.switchgen.fabric.PortOptions.OVERFLOW;
import static dev.switchgen.fabric.PortOptions.PACKET_FIFO;
import static dev.switchgen.fabric.PortOptions.SLICE;

import dev.switchgen.core.Optimize;
import dev.switchgen.design.Bits;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.Overflow;
import dev.switchgen.fabric.PortOptions;
import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the inputs and outputs of a fabric, and checks the rules that span their options. */
final class PortReader {
  private static final int SHORTEST_TIMEOUT = 64;
  private static final int SMALLEST_FIFO = 4;
  private static final int USUAL_SHEDDING_FIFO = 512;
  private static final int USUAL_CELL_FIFO = 32;

  private final Settings fabric;
  private final int coreWidth;
  private final boolean cells;
  private final boolean coreChecks;
  private final OptionalInt maxPacket;

  /** Names by their lower case, since VHDL and some vendor tools see no difference. */
  private final Map<String, String> clocks = new HashMap<>();

  private final Map<String, String> owners = new HashMap<>();

  PortReader(Settings fabric, boolean cells, OptionalInt maxPacket, boolean coreChecks) {
    this.coreChecks = coreChecks;
    this.fabric = fabric;
    this.coreWidth = fabric.get(FabricOptions.DATA_WIDTH);
    this.cells = cells;
    this.maxPacket = maxPacket;
  }

  Port read(PortBlocks port, PortFormat format) {
    int width = format.dataWidth();
    String clock = clock(port);
    boolean differs = width != coreWidth || !clock.isEmpty();
    int asked = port.find(PACKET_FIFO).orElseGet(() -> fabric.get(FabricOptions.PACKET_FIFO));
    boolean drops = port.input() ? inputDrops(port, differs, asked) : sheds(port);
    int fifo = packetFifo(port, asked, format, drops);
    boolean marked = port.input() && fifo > 0 && fabric.get(FabricOptions.STATUS);
    int high = marked ? port.find(HIGH_MARK).orElse(fifo * 3 / 4) : 0;
    int low = marked ? port.find(LOW_MARK).orElse(high / 3) : 0;
    if (high > fifo) {
      port.error(HIGH_MARK, "the packet FIFO holds " + fifo + " beats; use at most that");
    } else if (marked && low >= high) {
      port.error(LOW_MARK, "low_mark must be below high_mark, which is " + high);
    }
    PortStages stages =
        new PortStages(
            slices(port, differs || fifo > 0),
            fifo,
            drops,
            high,
            low,
            drops && !port.input() ? 0 : timeout(port, width),
            clock.isEmpty() ? 0 : crossingDepth(port),
            style(port, fifo > 0, !clock.isEmpty()));
    return new Port(port.input(), port.number(), name(port), format, clock, stages);
  }

  private boolean inputDrops(PortBlocks port, boolean differs, int fifo) {
    boolean inherits =
        fabric.get(FabricOptions.OVERFLOW) == Overflow.DROP
            && !cells
            && ((differs && !coreChecks) || fifo > 0);
    boolean alone = !cells || differs || fabric.get(FabricOptions.STATIC_ROUTES);
    return port.find(OVERFLOW).map(Overflow.DROP::equals).orElse(inherits) && alone;
  }

  private boolean sheds(PortBlocks port) {
    return port.find(PortOptions.WHEN_FULL).orElseGet(() -> fabric.get(FabricOptions.WHEN_FULL))
        == Overflow.DROP;
  }

  private int slices(PortBlocks port, boolean staged) {
    boolean fast = staged && fabric.get(FabricOptions.OPTIMIZE) == Optimize.SPEED;
    return port.find(PortOptions.SLICES)
        .or(() -> port.find(SLICE).map(on -> on ? 1 : 0))
        .or(() -> fabric.find(FabricOptions.SLICES))
        .orElseGet(
            () ->
                fabric.get(FabricOptions.SLICE) || (fast && !fabric.isSet(FabricOptions.SLICE))
                    ? 1
                    : 0);
  }

  /** A crossing that only inherits {@code ultra} gets block RAM. */
  private MemoryStyle style(PortBlocks port, boolean stores, boolean crosses) {
    if (!stores && !crosses) {
      return MemoryStyle.AUTO;
    }
    Optional<MemoryStyle> own = port.find(PortOptions.MEMORY_STYLE);
    Option<MemoryStyle> use = stores ? FabricOptions.FIFO_STYLE : FabricOptions.CROSSING_STYLE;
    MemoryStyle style =
        own.or(() -> fabric.find(use)).orElse(fabric.get(FabricOptions.MEMORY_STYLE));
    if (style != MemoryStyle.ULTRA || !crosses) {
      return style;
    } else if (own.isPresent() || (!stores && fabric.isSet(use))) {
      port.error(
          own.isPresent() ? PortOptions.MEMORY_STYLE : use,
          "UltraRAM has one clock, and this memory joins two; use block");
    }
    return MemoryStyle.BLOCK;
  }

  private String name(PortBlocks port) {
    int networks = fabric.get(FabricOptions.VIRTUAL_NETWORKS);
    String name =
        port.find(NAME)
            .map(own -> networks == 1 ? own : own + "_vn" + port.number() % networks)
            .orElse("");
    String owner = owners.putIfAbsent(port.input() + name.toLowerCase(Locale.ROOT), port.label());
    if (owner != null && !name.isEmpty()) {
      port.error(NAME, owner + " has this name already; choose another");
    }
    return name;
  }

  private String clock(PortBlocks port) {
    Option<String> side = port.input() ? PortOptions.INPUT_CLOCK : PortOptions.OUTPUT_CLOCK;
    Option<String> option =
        port.blocks().stream()
            .filter(block -> block.isSet(side) || block.isSet(CLOCK))
            .findFirst()
            .map(block -> block.isSet(side) ? side : CLOCK)
            .orElse(CLOCK);
    String clock = port.find(option).orElse("");
    String known = clocks.computeIfAbsent(clock.toLowerCase(Locale.ROOT), lower -> clock);
    if (!known.equals(clock)) {
      port.error(option, "this differs from the clock `" + known + "` only in case; spell it so");
    }
    return clock;
  }

  /** A FIFO has a power of two of the wider side's beats. */
  private int packetFifo(PortBlocks port, int asked, PortFormat format, boolean drops) {
    int width = format.dataWidth();
    int word = format.wordBits(coreWidth);
    int beats = asked > 0 || !drops ? asked : usualFifo(port, format);
    if (cells && beats > 0 && !drops) {
      port.error(PACKET_FIFO, "this needs framing = packet, with tlast, or a port that drops");
    } else if (beats > 0 && !port.input() && format.keep() && !format.sampled() && width % 8 != 0) {
      port.error(
          PACKET_FIFO, "an output's packet FIFO packs bytes; use a data_width of whole bytes");
    }
    int words = Math.max(SMALLEST_FIFO, 1 << Bits.clog2(Bits.ceilDiv(beats * width, word)));
    return beats == 0 ? 0 : (int) ((long) words * word / width);
  }

  private int usualFifo(PortBlocks port, PortFormat format) {
    if (cells) {
      return USUAL_CELL_FIFO * format.wordBits(coreWidth) / format.dataWidth();
    } else if (maxPacket.isPresent()) {
      int longest = maxPacket.getAsInt();
      return 2
          * (format.sampled() ? longest : Bits.ceilDiv(longest * coreWidth, format.dataWidth()));
    } else if (port.input()) {
      port.error(OVERFLOW, "dropping at an input needs `packet_fifo = ...;` (in its beats)");
      return 0;
    }
    port.warning(
        "%s drops every packet of more than %d beats; set its packet_fifo, or max_packet"
            .formatted(port.label(), USUAL_SHEDDING_FIFO));
    return USUAL_SHEDDING_FIFO;
  }

  private int crossingDepth(PortBlocks port) {
    int depth = port.find(CROSSING_DEPTH).orElse(PortOptions.USUAL_CROSSING);
    if (Integer.bitCount(depth) != 1) {
      port.error(
          CROSSING_DEPTH, "a Gray code needs a power of two; try " + (1 << Bits.clog2(depth)));
    }
    return depth;
  }

  private int timeout(PortBlocks port, int width) {
    Option<Integer> option = port.input() ? PortOptions.SOURCE_TIMEOUT : PortOptions.SINK_TIMEOUT;
    Option<Integer> all = port.input() ? FabricOptions.SOURCE_TIMEOUT : FabricOptions.SINK_TIMEOUT;
    int cycles = port.find(option).orElseGet(() -> fabric.get(all));
    int least = SHORTEST_TIMEOUT * Math.max(1, coreWidth / width);
    if (cycles > 0 && cells && port.input()) {
      port.error(option, "this needs framing = packet, with tlast");
    } else if (cycles > 0 && cycles < least) {
      port.error(option, "so short a time-out would cut healthy traffic; use at least " + least);
    } else if (cycles > 0 && port.input() && !fabric.isSet(FabricOptions.BAD_BIT)) {
      port.error(option, "a packet that is cut must be marked; add user_width and `bad_bit = 0;`");
    }
    return cycles;
  }
}
