package dev.switchgen.edge;

import static dev.switchgen.fabric.PortOptions.CLOCK;
import static dev.switchgen.fabric.PortOptions.CROSSING_DEPTH;
import static dev.switchgen.fabric.PortOptions.DATA_WIDTH;
import static dev.switchgen.fabric.PortOptions.HIGH_MARK;
import static dev.switchgen.fabric.PortOptions.LOW_MARK;
import static dev.switchgen.fabric.PortOptions.NAME;
import static dev.switchgen.fabric.PortOptions.OVERFLOW;
import static dev.switchgen.fabric.PortOptions.PACKET_FIFO;
import static dev.switchgen.fabric.PortOptions.SLICE;

import dev.switchgen.design.Bits;
import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.Overflow;
import dev.switchgen.fabric.PortOptions;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Reads the inputs and outputs of a fabric, and checks the rules that span their options. */
final class PortReader {
  private static final int SHORTEST_TIMEOUT = 64;
  private static final int SMALLEST_FIFO = 4;
  private static final int WIDTHS_SUGGESTED = 3;

  private final Settings fabric;
  private final int coreWidth;
  private final boolean cells;
  private final OptionalInt maxPacket;

  /** Names by their lower case, since VHDL and some vendor tools see no difference. */
  private final Map<String, String> clocks = new HashMap<>();

  private final Map<String, String> owners = new HashMap<>();

  PortReader(Settings fabric, boolean cells, OptionalInt maxPacket) {
    this.fabric = fabric;
    this.coreWidth = fabric.get(FabricOptions.DATA_WIDTH);
    this.cells = cells;
    this.maxPacket = maxPacket;
  }

  Port read(PortBlocks port) {
    int width = width(port);
    String clock = clock(port);
    boolean differs = width != coreWidth || !clock.isEmpty();
    Optional<Overflow> own = port.input() ? port.find(OVERFLOW) : Optional.empty();
    boolean coreDrops = fabric.get(FabricOptions.OVERFLOW) == Overflow.DROP;
    int asked = port.find(PACKET_FIFO).orElseGet(() -> fabric.get(FabricOptions.PACKET_FIFO));
    boolean inherits = port.input() && coreDrops && !cells && (differs || asked > 0);
    boolean drops = own.map(Overflow.DROP::equals).orElse(inherits) && (!cells || differs);
    int fifo = packetFifo(port, asked, width, drops);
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
            port.find(SLICE).orElseGet(() -> fabric.get(FabricOptions.SLICE)),
            fifo,
            drops,
            high,
            low,
            timeout(port, width),
            clock.isEmpty() ? 0 : crossingDepth(port));
    return new Port(port.input(), port.number(), name(port), width, clock, stages);
  }

  private String name(PortBlocks port) {
    String name = port.find(NAME).orElse("");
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

  private int width(PortBlocks port) {
    int width = port.find(DATA_WIDTH).orElse(coreWidth);
    if (width == coreWidth) {
      return width;
    }
    if (cells) {
      port.error(DATA_WIDTH, "a width of its own needs packets: framing = packet, with tlast");
    } else if (!fabric.get(FabricOptions.KEEP)) {
      port.error(DATA_WIDTH, "a width of its own needs `keep = true;` for partly filled beats");
    } else if (coreWidth % Byte.SIZE != 0) {
      port.error(DATA_WIDTH, "a width of its own needs a fabric whose data_width is whole bytes");
    } else if (!converts(width)) {
      List<String> near =
          IntStream.rangeClosed(1, 4096)
              .filter(this::converts)
              .boxed()
              .sorted(Comparator.comparingInt(other -> Math.abs(other - width)))
              .limit(WIDTHS_SUGGESTED)
              .sorted()
              .map(String::valueOf)
              .toList();
      port.error(
          DATA_WIDTH,
          "%d bits are not whole bytes that divide the fabric's %d, nor a multiple of it; try %s"
              .formatted(width, coreWidth, Spelling.oneOf(near)));
    } else {
      return width;
    }
    return coreWidth;
  }

  private boolean converts(int width) {
    return width % Byte.SIZE == 0 && (width % coreWidth == 0 || coreWidth % width == 0);
  }

  /** An input's FIFO lies behind its upsizer; each holds a power of two of its own beats. */
  private int packetFifo(PortBlocks port, int asked, int width, boolean drops) {
    int beats = asked;
    if (beats == 0 && drops && maxPacket.isPresent()) {
      beats = 2 * Bits.ceilDiv(maxPacket.getAsInt() * coreWidth, width);
    }
    if (cells && (beats > 0 || drops)) {
      port.error(drops ? OVERFLOW : PACKET_FIFO, "this needs framing = packet, with tlast");
    } else if (beats == 0 && drops) {
      port.error(OVERFLOW, "dropping at an input needs `packet_fifo = ...;` (in its beats)");
    } else if (beats > 0 && !port.input() && fabric.get(FabricOptions.KEEP) && width % 8 != 0) {
      port.error(
          PACKET_FIFO, "an output's packet FIFO packs bytes; use a data_width of whole bytes");
    }
    int ratio = port.input() ? Math.max(1, coreWidth / width) : 1;
    int words = Math.max(SMALLEST_FIFO, 1 << Bits.clog2(Bits.ceilDiv(beats, ratio)));
    return beats == 0 ? 0 : words * ratio;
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
