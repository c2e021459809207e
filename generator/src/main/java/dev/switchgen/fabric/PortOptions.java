package dev.switchgen.fabric;

import dev.switchgen.fabric.edge.Adapt;
import dev.switchgen.fabric.edge.MemoryStyle;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.OptionType;
import dev.switchgen.spec.Site;
import dev.switchgen.spec.Types;
import dev.switchgen.spec.Value;
import dev.switchgen.spec.Value.Range;
import java.util.List;
import java.util.Optional;

/** The options of the blocks {@code port}, {@code input} and {@code output}. */
public final class PortOptions {
  public static final Value DEFAULT_ROUTE = new Value.Word("default");
  public static final int DEEPEST = 1 << 16;
  public static final int USUAL_CROSSING = 32;

  /** An item of {@code routes}: a range, or nothing for the word {@code default}. */
  private record Route(Types.Span span) implements OptionType<Optional<Range>> {
    @Override
    public String describe() {
      return "numbers, ranges or `default`";
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      if (value instanceof Value.Word word && word.value().equalsIgnoreCase("default")) {
        return Optional.of(DEFAULT_ROUTE);
      }
      boolean numeric = value instanceof Value.Int || value instanceof Range;
      return numeric ? span.check(name, value, site) : mismatch(name, value, site);
    }

    @Override
    public Optional<Range> decode(Value value, Site site) {
      return value instanceof Range range ? Optional.of(range) : Optional.empty();
    }
  }

  public static final Option<String> NAME =
      Option.name("name", "names its interface on the wrapper");
  public static final Option<Integer> DATA_WIDTH =
      Option.integer("data_width", 1, 4096, "bits of its `tdata`").derived("the fabric's");
  public static final Option<String> CLOCK =
      Option.name("clock", "a clock `rx` adds the pins `rx_clk` and `rx_rst`")
          .derived("the fabric's")
          .onlyWith("a direction that has no clock of its own");
  public static final Option<String> INPUT_CLOCK =
      Option.name("input_clock", "the clock of the input alone").derived("clock");
  public static final Option<String> OUTPUT_CLOCK =
      Option.name("output_clock", "the clock of the output alone").derived("clock");
  public static final Option<Integer> CROSSING_DEPTH =
      Option.depth("crossing_depth", 4, DEEPEST, "beats in the clock crossing; a power of two")
          .orElse(USUAL_CROSSING)
          .onlyWith("a clock");
  public static final Option<Boolean> SLICE =
      Option.flag("slice", false, "a register slice at the pins")
          .derived("the fabric's")
          .onlyWith("a port that does not set slices");
  public static final Option<Integer> SLICES =
      Option.integer("slices", 0, 16, "so many register slices in a row, as for crossing a die")
          .derived("the fabric's");
  public static final Option<Boolean> KEEP =
      Option.flag(
              "keep", false, "it has `tkeep`; without, its beats are full, or filled up with zeros")
          .derived("the fabric's");
  public static final Option<Boolean> PACKED =
      Option.flag(
              "packed",
              false,
              "only a packet's last beat has null bytes, at its end, and it is never empty")
          .derived("the fabric's")
          .onlyWith("keep = true");
  public static final Option<Adapt> ADAPT =
      Option.word("adapt", Adapt.REGROUP, "regroup the bits, or keep one sample in each beat")
          .onlyWith("a data_width of its own");
  public static final Option<MemoryStyle> MEMORY_STYLE =
      Option.word(
              "memory_style",
              MemoryStyle.class,
              "what its packet FIFO or its crossing is built from")
          .derived("the fabric's for that use")
          .onlyWith("a packet_fifo or a clock");
  public static final Option<Double> GBPS =
      Option.decimal(
              "gbps",
              0.001,
              10_000,
              "its Ethernet line rate, against which `check` holds the clocks")
          .derived("at an input that drops, the highest that its width and clock carry")
          .onlyWith("the frequency of the fabric's clock");
  public static final Option<Overflow> WHEN_FULL =
      Option.word(
              "when_full",
              Overflow.class,
              "`drop`: what its packet FIFO has no room for is dropped, so it stops nobody")
          .derived("the fabric's");
  public static final Option<Integer> SOURCE =
      Option.integer("source", 0, 255, "the input that feeds it after reset")
          .derived("that of its number, or none")
          .onlyWith("static_routes = true");
  public static final Option<Integer> PACKET_FIFO =
      Option.integer(
              "packet_fifo",
              0,
              DEEPEST,
              "its beats in a store-and-forward FIFO, which drops bad and longer packets")
          .derived("the fabric's");
  public static final Option<Overflow> OVERFLOW =
      Option.word(
              "overflow",
              Overflow.class,
              "`drop`: what finds no room is dropped, and `tready` stays high")
          .derived("the fabric's");
  public static final Option<Integer> HIGH_MARK =
      Option.integer("high_mark", 1, DEEPEST, "beats in the packet FIFO that raise `status_high`")
          .derived("three quarters")
          .onlyWith("packet_fifo and status = true");
  public static final Option<Integer> LOW_MARK =
      Option.integer("low_mark", 0, DEEPEST, "beats up to which `status_low` is high")
          .derived("a third of high_mark")
          .onlyWith("packet_fifo and status = true");
  public static final Option<Integer> SOURCE_TIMEOUT =
      timeout("source_timeout", "a packet that pauses this many cycles is ended and marked bad");
  public static final Option<Integer> SINK_TIMEOUT =
      timeout("sink_timeout", "an output that stalls this many cycles has its traffic discarded");
  public static final Option<List<Optional<Range>>> ROUTES =
      Option.list(
              "routes",
              new Route(new Types.Span(0, 0xffff_ffffL)),
              "the values of `tdest` that lead here; `default` for all that no output lists")
          .derived("its number");
  public static final Option<List<Range>> FROM =
      Option.list("from", new Types.Span(0, 4095), "the inputs that have a path here")
          .derived("all");

  private static final List<Option<?>> SHARED =
      List.of(
          NAME,
          DATA_WIDTH,
          KEEP,
          ADAPT,
          CLOCK,
          GBPS,
          CROSSING_DEPTH,
          SLICE,
          SLICES,
          PACKET_FIFO,
          MEMORY_STYLE);
  private static final List<Option<?>> INWARD =
      List.of(PACKED, OVERFLOW, HIGH_MARK, LOW_MARK, SOURCE_TIMEOUT);
  private static final List<Option<?>> OUTWARD =
      List.of(ROUTES, FROM, SOURCE, WHEN_FULL, SINK_TIMEOUT);

  public static final List<Option<?>> INPUT = join(List.of(SHARED, INWARD));
  public static final List<Option<?>> OUTPUT = join(List.of(SHARED, OUTWARD));
  public static final List<Option<?>> PORT =
      join(List.of(SHARED, List.of(INPUT_CLOCK, OUTPUT_CLOCK), INWARD, OUTWARD));

  private PortOptions() {}

  private static Option<Integer> timeout(String name, String meaning) {
    return Option.integer(name, 0, 1 << 30, meaning + "; 0 for never")
        .derived("the fabric's")
        .onlyWith("a port that can hold the fabric up");
  }

  private static List<Option<?>> join(List<List<Option<?>>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }
}
