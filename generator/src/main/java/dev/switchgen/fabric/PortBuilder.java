package dev.switchgen.fabric;

import dev.switchgen.dsl.Builder;
import dev.switchgen.fabric.edge.Adapt;
import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.spec.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Describes a {@code port}, {@code input} or {@code output} block in Java.
 *
 * <pre>Fabric.named("a").ports(2).port(0, port().name("eth").clock("rx").routes(0, 3))</pre>
 */
public final class PortBuilder extends Builder<PortBuilder> {
  private final List<Value> routes = new ArrayList<>();

  private PortBuilder() {
    super("");
  }

  public static PortBuilder port() {
    return new PortBuilder();
  }

  /** Adds the values {@code low..high} to its routes. */
  public PortBuilder routes(long low, long high) {
    return route(new Value.Range(low, high));
  }

  /** Adds one value to its routes. */
  public PortBuilder routes(long value) {
    return route(new Value.Int(value));
  }

  /** Adds {@code default} to its routes. */
  public PortBuilder defaultRoute() {
    return route(PortOptions.DEFAULT_ROUTE);
  }

  public PortBuilder from(int... inputs) {
    return set(PortOptions.FROM, inputs);
  }

  public PortBuilder name(String name) {
    return set(PortOptions.NAME, name);
  }

  public PortBuilder dataWidth(int bits) {
    return set(PortOptions.DATA_WIDTH, bits);
  }

  public PortBuilder clock(String name) {
    return set(PortOptions.CLOCK, name);
  }

  public PortBuilder inputClock(String name) {
    return set(PortOptions.INPUT_CLOCK, name);
  }

  public PortBuilder outputClock(String name) {
    return set(PortOptions.OUTPUT_CLOCK, name);
  }

  public PortBuilder crossingDepth(int beats) {
    return set(PortOptions.CROSSING_DEPTH, beats);
  }

  public PortBuilder slice(boolean on) {
    return set(PortOptions.SLICE, on);
  }

  public PortBuilder packetFifo(int beats) {
    return set(PortOptions.PACKET_FIFO, beats);
  }

  public PortBuilder overflow(Overflow overflow) {
    return set(PortOptions.OVERFLOW, overflow);
  }

  public PortBuilder highMark(int beats) {
    return set(PortOptions.HIGH_MARK, beats);
  }

  public PortBuilder lowMark(int beats) {
    return set(PortOptions.LOW_MARK, beats);
  }

  public PortBuilder sourceTimeout(int cycles) {
    return set(PortOptions.SOURCE_TIMEOUT, cycles);
  }

  public PortBuilder sinkTimeout(int cycles) {
    return set(PortOptions.SINK_TIMEOUT, cycles);
  }

  public PortBuilder slices(int count) {
    return set(PortOptions.SLICES, count);
  }

  public PortBuilder keep(boolean on) {
    return set(PortOptions.KEEP, on);
  }

  public PortBuilder packed(boolean on) {
    return set(PortOptions.PACKED, on);
  }

  public PortBuilder adapt(Adapt adapt) {
    return set(PortOptions.ADAPT, adapt);
  }

  public PortBuilder memoryStyle(MemoryStyle style) {
    return set(PortOptions.MEMORY_STYLE, style);
  }

  public PortBuilder gbps(double rate) {
    return set(PortOptions.GBPS, rate);
  }

  public PortBuilder whenFull(Overflow overflow) {
    return set(PortOptions.WHEN_FULL, overflow);
  }

  public PortBuilder source(int input) {
    return set(PortOptions.SOURCE, input);
  }

  private PortBuilder route(Value item) {
    routes.add(item);
    return set(PortOptions.ROUTES, routes);
  }
}
