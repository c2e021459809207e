package dev.switchgen.fabric;

import dev.switchgen.core.Optimize;
import dev.switchgen.dsl.ChoiceBuilder;
import dev.switchgen.dsl.DesignBuilder;
import dev.switchgen.fabric.edge.Level;
import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.fabric.edge.UserMode;
import dev.switchgen.lookup.LookupKind;
import dev.switchgen.parts.FrontQueues;
import dev.switchgen.spec.Value;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Describes a fabric in Java. The methods are the options of {@code switchgen list fabric}.
 *
 * <pre>Spec core = Fabric.named("core").ports(8).dataWidth(64).architecture(crossbar()).build();
 * </pre>
 */
public final class Fabric extends DesignBuilder<Fabric> {
  private Fabric(String name) {
    super("fabric", name);
  }

  public static Fabric named(String name) {
    return new Fabric(name);
  }

  public Fabric ports(int count) {
    return set(FabricOptions.PORTS, count);
  }

  public Fabric inputs(int count) {
    return set(FabricOptions.INPUTS, count);
  }

  public Fabric outputs(int count) {
    return set(FabricOptions.OUTPUTS, count);
  }

  public Fabric dataWidth(int bits) {
    return set(FabricOptions.DATA_WIDTH, bits);
  }

  public Fabric keep(boolean carried) {
    return set(FabricOptions.KEEP, carried);
  }

  public Fabric userWidth(int bits) {
    return set(FabricOptions.USER_WIDTH, bits);
  }

  public Fabric idWidth(int bits) {
    return set(FabricOptions.ID_WIDTH, bits);
  }

  public Fabric destWidth(int bits) {
    return set(FabricOptions.DEST_WIDTH, bits);
  }

  public Fabric optimize(Optimize intent) {
    return set(FabricOptions.OPTIMIZE, intent);
  }

  public Fabric framing(Framing framing) {
    return set(FabricOptions.FRAMING, framing);
  }

  public Fabric multicast(boolean on) {
    return set(FabricOptions.MULTICAST, on);
  }

  public Fabric priorities(int classes) {
    return set(FabricOptions.PRIORITIES, classes);
  }

  public Fabric virtualNetworks(int count) {
    return set(FabricOptions.VIRTUAL_NETWORKS, count);
  }

  public Fabric ordered(boolean kept) {
    return set(FabricOptions.ORDERED, kept);
  }

  public Fabric maxPacket(int beats) {
    return set(FabricOptions.MAX_PACKET, beats);
  }

  public Fabric overflow(Overflow overflow) {
    return set(FabricOptions.OVERFLOW, overflow);
  }

  public Fabric queueStatus(boolean exported) {
    return set(FabricOptions.QUEUE_STATUS, exported);
  }

  public Fabric dropByQueue(boolean on) {
    return set(FabricOptions.DROP_BY_QUEUE, on);
  }

  public Fabric classWeights(Integer... weights) {
    return set(FrontQueues.WEIGHTS, List.of(weights));
  }

  public Fabric queueDepth(int beats) {
    return set(FrontQueues.DEPTH, beats);
  }

  public Fabric queueWindow(int beats) {
    return set(FrontQueues.WINDOW, beats);
  }

  public Fabric strb(boolean carried) {
    return set(FabricOptions.STRB, carried);
  }

  public Fabric last(boolean carried) {
    return set(FabricOptions.LAST, carried);
  }

  public Fabric inputId(boolean on) {
    return set(FabricOptions.INPUT_ID, on);
  }

  public Fabric badBit(int bit) {
    return set(FabricOptions.BAD_BIT, bit);
  }

  public Fabric trustLength(boolean trusted) {
    return set(FabricOptions.TRUST_LENGTH, trusted);
  }

  public Fabric hairpin(boolean allowed) {
    return set(FabricOptions.HAIRPIN, allowed);
  }

  public Fabric routeTable(boolean on) {
    return set(FabricOptions.ROUTE_TABLE, on);
  }

  public Fabric slice(boolean on) {
    return set(FabricOptions.SLICE, on);
  }

  public Fabric packetFifo(int beats) {
    return set(FabricOptions.PACKET_FIFO, beats);
  }

  public Fabric sourceTimeout(int cycles) {
    return set(FabricOptions.SOURCE_TIMEOUT, cycles);
  }

  public Fabric sinkTimeout(int cycles) {
    return set(FabricOptions.SINK_TIMEOUT, cycles);
  }

  public Fabric resetActive(Level level) {
    return set(FabricOptions.RESET_ACTIVE, level);
  }

  public Fabric asyncReset(boolean on) {
    return set(FabricOptions.ASYNC_RESET, on);
  }

  public Fabric memoryStyle(MemoryStyle style) {
    return set(FabricOptions.MEMORY_STYLE, style);
  }

  public Fabric status(boolean exported) {
    return set(FabricOptions.STATUS, exported);
  }

  public Fabric registers(boolean on) {
    return set(FabricOptions.REGISTERS, on);
  }

  public Fabric wrapper(boolean written) {
    return set(FabricOptions.WRAPPER, written);
  }

  public Fabric routeField(int lowBit, int highBit) {
    return set(FabricOptions.ROUTE_FIELD, new Value.Range(lowBit, highBit));
  }

  public Fabric slices(int count) {
    return set(FabricOptions.SLICES, count);
  }

  public Fabric packed(boolean on) {
    return set(FabricOptions.PACKED, on);
  }

  public Fabric whenFull(Overflow overflow) {
    return set(FabricOptions.WHEN_FULL, overflow);
  }

  public Fabric userMode(UserMode mode) {
    return set(FabricOptions.USER_MODE, mode);
  }

  public Fabric staticRoutes(boolean on) {
    return set(FabricOptions.STATIC_ROUTES, on);
  }

  public Fabric queueStyle(MemoryStyle style) {
    return set(FabricOptions.QUEUE_STYLE, style);
  }

  public Fabric fifoStyle(MemoryStyle style) {
    return set(FabricOptions.FIFO_STYLE, style);
  }

  public Fabric crossingStyle(MemoryStyle style) {
    return set(FabricOptions.CROSSING_STYLE, style);
  }

  public Fabric counters(boolean on) {
    return set(FabricOptions.COUNTERS, on);
  }

  public Fabric monitor(boolean on) {
    return set(FabricOptions.MONITOR, on);
  }

  public Fabric interrupt(boolean on) {
    return set(FabricOptions.INTERRUPT, on);
  }

  /** The frequency of a port's clock, or under the name {@code clk} of the fabric's own. */
  public Fabric clock(String name, double mhz) {
    return set(
        FabricOptions.CLOCK,
        name.toLowerCase(Locale.ROOT),
        Value.Block.of("").with(FabricOptions.MHZ.name(), new Value.Real(mhz)));
  }

  /** The same block for the ports {@code low..high}; <code>{}</code> in a name is the number. */
  public Fabric port(int low, int high, PortBuilder block) {
    IntStream.rangeClosed(low, high).forEach(number -> port(number, block));
    return this;
  }

  public Fabric port(int number, PortBuilder block) {
    return set(FabricOptions.PORT, number, block);
  }

  public Fabric input(int number, PortBuilder block) {
    return set(FabricOptions.INPUT, number, block);
  }

  public Fabric output(int number, PortBuilder block) {
    return set(FabricOptions.OUTPUT, number, block);
  }

  public Fabric lookup(ChoiceBuilder<LookupKind, ?> lookup) {
    return set(FabricOptions.LOOKUP, lookup);
  }

  public Fabric architecture(ChoiceBuilder<Architecture, ?> architecture) {
    return set(FabricOptions.ARCHITECTURE, architecture);
  }
}
