package dev.switchgen.fabric;

import dev.switchgen.core.Optimize;
import dev.switchgen.fabric.edge.Level;
import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.fabric.edge.UserMode;
import dev.switchgen.lookup.LookupKind;
import dev.switchgen.parts.FrontQueues;
import dev.switchgen.spec.Blocks;
import dev.switchgen.spec.Chosen;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import dev.switchgen.spec.Value;
import java.util.List;
import java.util.SortedMap;

/** The options of a {@code fabric} block. */
public final class FabricOptions {
  private static final int MOST_PORTS = 4096;

  public static final Option<Integer> PORTS =
      Option.integer(
              "ports",
              1,
              MOST_PORTS,
              "how many inputs, and as many outputs; only networks take more than 256")
          .derived("required, or inputs and outputs")
          .onlyWith("a design that does not set both inputs and outputs");
  public static final Option<Integer> INPUTS =
      Option.integer("inputs", 1, MOST_PORTS, "how many inputs").derived("ports");
  public static final Option<Integer> OUTPUTS =
      Option.integer("outputs", 1, MOST_PORTS, "how many outputs").derived("ports");
  public static final Option<Integer> DATA_WIDTH =
      Option.integer("data_width", 1, 4096, "bits of `tdata`").orElse(32);
  public static final Option<Boolean> KEEP = Option.flag("keep", false, "carry `tkeep`");
  public static final Option<Integer> USER_WIDTH =
      Option.integer("user_width", 0, 1024, "bits of `tuser`; 0 for none").orElse(0);
  public static final Option<Integer> ID_WIDTH =
      Option.integer("id_width", 0, 32, "bits of `tid`; 0 for none").orElse(0);
  public static final Option<Integer> DEST_WIDTH =
      Option.integer("dest_width", 1, 256, "bits of `tdest`; over 32 only as a multicast mask")
          .derived("what the outputs need")
          .onlyWith("a fabric without route_field, static_routes or a lookup");
  public static final Option<Framing> FRAMING =
      Option.word(
          "framing",
          Framing.PACKET,
          "route whole packets, or each beat by its own `tdest` with `tlast` as data");
  public static final Option<Optimize> OPTIMIZE =
      Option.word(
          "optimize",
          Optimize.BALANCED,
          "what the defaults are chosen for; an option that is set wins");
  public static final Option<Boolean> MULTICAST =
      Option.flag("multicast", false, "`tdest` is a mask with one bit for each output");
  public static final Option<Integer> PRIORITIES =
      Option.integer("priorities", 1, 8, "traffic classes, read from `tprio`; the higher wins")
          .orElse(1);
  public static final Option<Integer> VIRTUAL_NETWORKS =
      Option.integer(
              "virtual_networks",
              1,
              4,
              "interfaces of each port, each way, whose packets never block each other")
          .orElse(1);
  public static final Option<Boolean> ORDERED =
      Option.flag("ordered", true, "false lets packets overtake each other");
  public static final Option<Integer> MAX_PACKET =
      Option.integer(
              "max_packet",
              1,
              65536,
              "longest packet in beats; a longer one is dropped and counted")
          .onlyWith("framing = packet");
  public static final Option<Overflow> OVERFLOW =
      Option.word(
          "overflow", Overflow.BACKPRESSURE, "when a queue is full: wait, or drop whole packets");
  public static final Option<Boolean> QUEUE_STATUS =
      Option.flag(
          "queue_status", false, "export a \"has room\" bit for each input, output and priority");
  public static final Option<Boolean> DROP_BY_QUEUE =
      Option.flag(
              "drop_by_queue",
              true,
              "an input with its own `overflow = drop` gets a queue for each output and class, and drops by those")
          .derived(
              "true with priorities, or for unicast packets of up to 128 beats unless optimize = area; but false where status_high warns the source")
          .onlyWith("an input that drops, in a fabric that does not");
  public static final Option<List<Integer>> CLASS_WEIGHTS = FrontQueues.WEIGHTS;
  public static final Option<Boolean> TRUST_LENGTH =
      Option.flag(
              "trust_length",
              false,
              "sources keep to `max_packet`, so no input stores a packet to check it")
          .onlyWith("max_packet");
  public static final Option<Boolean> STRB = Option.flag("strb", false, "carry `tstrb`");
  public static final Option<Boolean> LAST =
      Option.flag("last", true, "false leaves out `tlast`, and routes each beat by itself");
  public static final Option<Boolean> INPUT_ID =
      Option.flag("input_id", false, "the top bits of `tid` leave as the input's number");
  public static final Option<Integer> BAD_BIT =
      Option.integer(
          "bad_bit", 0, 1023, "the bit of `tuser` that marks a packet bad on its last beat");
  public static final Option<Boolean> HAIRPIN =
      Option.flag("hairpin", true, "false removes the path from each input to its own output");
  public static final Option<Value.Range> ROUTE_FIELD =
      Option.of(
          "route_field",
          new Types.Span(0, 4095),
          "bits of the first beat's `tdata` that stand in for `tdest`");
  public static final Option<Chosen<LookupKind>> LOOKUP =
      Option.of(
          "lookup",
          new Blocks.OneOf<>(LookupKind.CATALOG),
          "routes each packet by its first bytes, in place of `tdest` and `tprio`");
  public static final Option<Boolean> ROUTE_TABLE =
      Option.flag("route_table", false, "software can rewrite the routes through the registers");
  public static final Option<Boolean> SLICE = forAll(PortOptions.SLICE, false);
  public static final Option<Integer> SLICES =
      forAll(PortOptions.SLICES, 0)
          .derived("1 with slice, or with optimize = speed at a port that has other stages");
  public static final Option<Boolean> PACKED =
      forAll(PortOptions.PACKED, false)
          .onlyWith("keep = true, and an input that does not set its own");
  public static final Option<Overflow> WHEN_FULL =
      forAll(PortOptions.WHEN_FULL, Overflow.BACKPRESSURE);
  public static final Option<UserMode> USER_MODE =
      Option.word("user_mode", UserMode.OR, "how `tuser` crosses a change of width")
          .onlyWith("user_width");
  public static final Option<Boolean> STATIC_ROUTES =
      Option.flag(
          "static_routes",
          false,
          "no `tdest` and no arbiters: a register for each output names its source");
  public static final Option<Double> MHZ =
      Option.decimal(
              "mhz",
              0.001,
              10_000,
              "its frequency, for the constraints, the bench and the check of line rates")
          .required();
  public static final Option<SortedMap<String, Settings>> CLOCK =
      Option.named(
          "clock",
          List.of(MHZ),
          "describes a port's clock, or under the name `clk` the fabric's own");
  public static final Option<Integer> PACKET_FIFO = forAll(PortOptions.PACKET_FIFO, 0);
  public static final Option<Integer> SOURCE_TIMEOUT = forAll(PortOptions.SOURCE_TIMEOUT, 0);
  public static final Option<Integer> SINK_TIMEOUT = forAll(PortOptions.SINK_TIMEOUT, 0);
  public static final Option<Level> RESET_ACTIVE =
      Option.word("reset_active", Level.HIGH, "with `low`, the reset pins end in `_n`");
  public static final Option<Boolean> ASYNC_RESET =
      Option.flag("async_reset", false, "resets need no clock, and are released in step with it");
  public static final Option<MemoryStyle> MEMORY_STYLE =
      Option.word(
          "memory_style", MemoryStyle.AUTO, "what synthesis is asked to build memories from");
  public static final Option<MemoryStyle> QUEUE_STYLE =
      style("queue_style", "the queues of the core");
  public static final Option<MemoryStyle> FIFO_STYLE = style("fifo_style", "the packet FIFOs");
  public static final Option<MemoryStyle> CROSSING_STYLE =
      style("crossing_style", "the clock crossings that are no packet FIFOs");
  public static final Option<Boolean> STATUS =
      Option.flag("status", false, "pins for drops, packets with no route, and FIFO marks");
  public static final Option<Boolean> REGISTERS =
      Option.flag("registers", false, "AXI4-Lite registers: counters and port enables")
          .derived("true with route_table, static_routes, interrupt or a writable lookup");
  public static final Option<Boolean> COUNTERS =
      Option.flag("counters", true, "the registers count packets, beats, bytes, stalls and losses")
          .onlyWith("registers");
  public static final Option<Boolean> MONITOR =
      Option.flag(
              "monitor",
              true,
              "the registers show each port's state, each output's owner, and the fills of FIFOs and queues")
          .derived("true with counters, up to 64 pairs of an input and an output")
          .onlyWith("registers");
  public static final Option<Boolean> INTERRUPT =
      Option.flag("interrupt", false, "the pin `irq`, for losses and for ports that are stuck");
  public static final Option<Boolean> WRAPPER =
      Option.flag("wrapper", false, "also write `NAME_ports`, with one interface for each port")
          .derived("true if a port has a name");
  public static final Option<SortedMap<Integer, Settings>> PORT =
      Option.numbered(
          "port", PortOptions.PORT, "sets one input and the output of its number apart");
  public static final Option<SortedMap<Integer, Settings>> INPUT =
      Option.numbered("input", PortOptions.INPUT, "sets one input apart");
  public static final Option<SortedMap<Integer, Settings>> OUTPUT =
      Option.numbered("output", PortOptions.OUTPUT, "sets one output apart");
  public static final Option<Chosen<Architecture>> ARCHITECTURE =
      Option.choice("architecture", Architecture.CATALOG, "crossbar", "what is inside")
          .onlyWith("static_routes = false");

  public static final List<Option<?>> ALL =
      List.of(
          PORTS,
          INPUTS,
          OUTPUTS,
          DATA_WIDTH,
          KEEP,
          USER_WIDTH,
          ID_WIDTH,
          DEST_WIDTH,
          OPTIMIZE,
          FRAMING,
          MULTICAST,
          PRIORITIES,
          VIRTUAL_NETWORKS,
          ORDERED,
          MAX_PACKET,
          OVERFLOW,
          QUEUE_STATUS,
          DROP_BY_QUEUE,
          CLASS_WEIGHTS,
          FrontQueues.DEPTH,
          FrontQueues.WINDOW,
          TRUST_LENGTH,
          STRB,
          LAST,
          INPUT_ID,
          BAD_BIT,
          HAIRPIN,
          ROUTE_FIELD,
          ROUTE_TABLE,
          LOOKUP,
          STATIC_ROUTES,
          PACKED,
          USER_MODE,
          SLICE,
          SLICES,
          WHEN_FULL,
          PACKET_FIFO,
          SOURCE_TIMEOUT,
          SINK_TIMEOUT,
          RESET_ACTIVE,
          ASYNC_RESET,
          MEMORY_STYLE,
          QUEUE_STYLE,
          FIFO_STYLE,
          CROSSING_STYLE,
          STATUS,
          REGISTERS,
          COUNTERS,
          MONITOR,
          INTERRUPT,
          WRAPPER,
          CLOCK,
          PORT,
          INPUT,
          OUTPUT,
          ARCHITECTURE);

  private FabricOptions() {}

  private static Option<MemoryStyle> style(String name, String use) {
    return Option.word(name, MemoryStyle.class, "the same for " + use).derived("memory_style");
  }

  /** A port's option, as the default of every port. */
  private static <T> Option<T> forAll(Option<T> option, T constant) {
    return Option.of(option.name(), option.type(), "for every port: " + option.meaning())
        .orElse(constant)
        .onlyWith("a port that does not set its own");
  }
}
