package dev.switchgen.explore;

import dev.switchgen.bench.traffic.Numbers;
import dev.switchgen.explore.Report.Setup;
import dev.switchgen.synth.Area;
import dev.switchgen.synth.Target;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One figure, for the tables in a terminal, in CSV and on the page.
 *
 * @param key its heading in CSV
 * @param saturates whether a saturated fabric has no such figure
 * @param applies whether an exploration has the figure at all
 */
record Column(
    String key,
    String heading,
    Predicate<Setup> applies,
    Function<Figures, @Nullable Number> figure,
    boolean saturates) {
  private static final Predicate<Setup> FPGA =
      s -> s.target() != null && s.target() != Target.GATES;
  private static final Predicate<Setup> SYNTHESIZED = setup -> setup.target() != null;

  static final List<Column> ALL =
      List.of(
          new Column("gbps", "Gb/s", Setup::clocked, Figures::gbps),
          new Column("bits_per_cycle", "bits/cycle", s -> !s.clocked(), Figures::bitsPerCycle),
          new Column("throughput", "throughput", setup -> true, Figures::throughput),
          new Column("latency_ns", "latency ns", Setup::clocked, Figures::latencyNs, true),
          new Column(
              "latency_cycles", "latency cycles", setup -> true, Figures::latencyCycles, true),
          new Column("mhz", "MHz", setup -> setup.placements() > 0, Figures::mhz),
          area("luts", "LUTs", FPGA, Area::luts),
          area("gates", "gates", setup -> setup.target() == Target.GATES, Area::gates),
          area("ffs", "FFs", SYNTHESIZED, Area::ffs),
          area("brams", "BRAMs", FPGA, Area::brams),
          area("lutrams", "LUT RAMs", FPGA.and(s -> s.target() != Target.ICE40), Area::lutrams),
          area(
              "logic_depth",
              "logic depth",
              SYNTHESIZED.and(s -> s.placements() == 0),
              Area::logicDepth));

  Column(
      String key,
      String heading,
      Predicate<Setup> applies,
      Function<Figures, @Nullable Number> figure) {
    this(key, heading, applies, figure, false);
  }

  private static Column area(
      String key, String heading, Predicate<Setup> applies, ToIntFunction<Area> count) {
    return new Column(
        key,
        heading,
        applies,
        figures -> {
          Area area = figures.area();
          return area == null ? null : count.applyAsInt(area);
        });
  }

  /** Those worth showing to a person. */
  static List<Column> of(Setup setup) {
    return ALL.stream().filter(column -> column.applies.test(setup)).toList();
  }

  /** Empty if the figure was not measured. */
  String text(Result result) {
    Number value = figure.apply(result.figures());
    return value == null ? "" : Numbers.text(value.doubleValue());
  }

  /** For a person: keeps trailing zeros, and says why a latency is missing. */
  String shown(Result result) {
    boolean saturated =
        saturates && !result.curve().isEmpty() && result.figures().latencyCycles() == null;
    Number value = figure.apply(result.figures());
    if (value == null) {
      return saturated ? "saturated" : "-";
    }
    return value instanceof Double number && number < 100
        ? String.format(Locale.ROOT, "%.3g", number)
        : Long.toString(Math.round(value.doubleValue()));
  }
}
