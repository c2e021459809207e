package dev.switchgen.fabric.clos;

import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.design.graph.Wiring.Node;
import dev.switchgen.design.graph.Wiring.Role;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Spelling;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A three-stage Clos network.
 *
 * <p>Spare switches come last in each stage. A multiplexer for each of its inputs lets a spare
 * stand in for any input switch, and one before each output does the same for the output switches.
 *
 * @param radix the ports on an outer switch
 * @param middles the middle switches, without the spares
 * @param firsts the input switches, likewise
 * @param lasts the output switches
 * @param feeds the links from each input to its switch
 */
record ThreeStages(
    int inputs, int outputs, int radix, int middles, int firsts, int lasts, int spares, int feeds)
    implements ClosTopology {
  private static final String FIRST = "first";
  private static final String MIDDLE = "middle";
  private static final String LAST = "last";
  private static final String EXIT = "exit";

  /** With as many outer switches as each side needs. */
  static ThreeStages of(CoreRequest request, int radix, int middles, int feeds) {
    return new ThreeStages(
        request.inputs(),
        request.outputs(),
        radix,
        middles,
        Bits.ceilDiv(request.inputs(), radix),
        Bits.ceilDiv(request.outputs(), radix),
        0,
        feeds);
  }

  /**
   * Reads the ports on an outer switch, an option with these limits. A default is padded, but a
   * given number must fit.
   */
  static int radix(
      CoreRequest request,
      Settings settings,
      Option<Integer> option,
      int usual,
      int least,
      int most) {
    int radix = settings.getOr(option, usual);
    List<Integer> fitting =
        IntStream.rangeClosed(least, most)
            .filter(n -> request.inputs() % n == 0 && request.outputs() % n == 0)
            .boxed()
            .toList();
    if (settings.isSet(option) && !fitting.contains(radix)) {
      throw settings.stop(
          option,
          "%s %d does not divide %s; %sleave it out",
          option.name(),
          radix,
          request.inputs() == request.outputs()
              ? "ports " + request.inputs()
              : "both inputs " + request.inputs() + " and outputs " + request.outputs(),
          fitting.isEmpty() ? "" : "try " + Spelling.oneOf(fitting) + ", or ");
    }
    return radix;
  }

  /** With the same number of switches on both sides, and spares in each stage. */
  ThreeStages squared(int spareSwitches) {
    return new ThreeStages(inputs, outputs, radix, middles, rows(), rows(), spareSwitches, feeds);
  }

  int rows() {
    return Math.max(firsts, lasts);
  }

  @Override
  public int lanes() {
    return rows() * radix;
  }

  /** The start of a datasheet. */
  Datasheet sheet(String summary, SwitchList switches) {
    // One outer switch cannot fill more middle switches than it has ports.
    int enough = firsts == 1 || lasts == 1 ? radix : 2 * radix - 1;
    String blocking =
        middles >= enough
            ? "strictly non-blocking"
            : middles >= radix ? "rearrangeable" : "blocking";
    return switches
        .sheet(summary, blocking)
        .fact("shape", "Input, middle and output switches", firsts + ", " + middles + ", " + lasts);
  }

  @Override
  public Wiring wiring() {
    Wiring wiring = new Wiring();
    int columns = middles + spares;
    int shift = Math.min(1, spares);
    List<Node> in = wiring.addAll(inputs, "in", "in #", Role.INPUT, 0);
    List<Node> entries = wiring.addAll(spares * radix, "entry", "mux", Role.SWITCH, 1);
    List<Node> first = stage(wiring, FIRST, firsts + spares, radix * feeds, columns, 1 + shift);
    List<Node> middle = stage(wiring, MIDDLE, columns, first.size(), lasts + spares, 2 + shift);
    List<Node> last = stage(wiring, LAST, lasts + spares, columns, radix, 3 + shift);
    List<Node> exits = wiring.addAll(shift * outputs, EXIT, "mux", Role.SWITCH, 5);
    List<Node> out = wiring.addAll(outputs, "out", "out #", Role.OUTPUT, 4 + 2 * shift);
    for (int i = 0; i < inputs; i++) {
      for (int feed = 0; feed < feeds; feed++) {
        wiring.connect(in.get(i), feed, first.get(i / radix), i % radix * feeds + feed);
      }
      for (int spare = 0; spare < spares; spare++) {
        wiring.connect(in.get(i), 0, entries.get(spare * radix + i % radix), i / radix);
      }
    }
    for (int e = 0; e < entries.size(); e++) {
      wiring.connect(entries.get(e), 0, first.get(firsts + e / radix), e % radix);
    }
    first.forEach(from -> middle.forEach(to -> wiring.connect(from, to)));
    middle.forEach(from -> last.forEach(to -> wiring.connect(from, to)));
    for (int o = 0; o < outputs; o++) {
      wiring.connect(last.get(o / radix), o % radix, (spares == 0 ? out : exits).get(o), 0);
      for (int spare = 0; spare < spares; spare++) {
        wiring.connect(last.get(lasts + spare), o % radix, exits.get(o), 1 + spare);
      }
      if (spares > 0) {
        wiring.connect(exits.get(o), out.get(o));
      }
    }
    return wiring;
  }

  private static List<Node> stage(
      Wiring wiring, String name, int count, int from, int to, int column) {
    return wiring.addAll(count, name, name + " #\n" + from + "×" + to, Role.SWITCH, column);
  }

  @Override
  public Size size(Node node) {
    int columns = middles + spares;
    return switch (kind(node)) {
      case FIRST -> new Size(radix * feeds, columns);
      case MIDDLE -> new Size(firsts + spares, lasts + spares);
      case LAST -> new Size(columns, radix);
      case EXIT -> new Size(1 + spares, 1);
      default -> new Size(firsts, 1);
    };
  }

  @Override
  public int stage(Node node) {
    return switch (kind(node)) {
      case MIDDLE -> 1;
      case LAST, EXIT -> 2;
      default -> 0;
    };
  }

  private static String kind(Node node) {
    return node.name().replaceAll("\\d", "");
  }

  @Override
  public List<String> markable() {
    return spares == 0
        ? List.of()
        : Stream.of(names(FIRST, firsts), names(MIDDLE, middles), names(LAST, lasts))
            .flatMap(names -> names)
            .toList();
  }

  private Stream<String> names(String stage, int count) {
    return IntStream.range(0, count + spares).mapToObj(n -> stage + n);
  }

  @Override
  public Map<String, int[]> settings(int[] permutation, Set<String> failed) {
    int columns = middles + spares;
    boolean[] broken = new boolean[columns];
    IntStream.range(0, columns)
        .forEach(column -> broken[column] = failed.contains(MIDDLE + column));
    long working = IntStream.range(0, columns).filter(column -> !broken[column]).count();
    if (working < radix) {
      throw new RoutingException(
          "routing needs %d working middle switches, and there are %d", radix, working);
    }
    int[] first = standIns(FIRST, failed);
    int[] last = standIns(LAST, failed);
    int[] idle =
        IntStream.range(rows(), rows() + spares)
            .filter(n -> !failed.contains(FIRST + n) && !failed.contains(LAST + n))
            .filter(
                n ->
                    IntStream.concat(Arrays.stream(first), Arrays.stream(last))
                        .noneMatch(s -> s == n))
            .toArray();
    Decomposition matrix = new Decomposition(permutation, radix, idle.length, broken);
    Map<String, int[]> settings = new HashMap<>();
    for (int row = 0; row < rows() + idle.length; row++) {
      for (int column = 0; column < columns; column++) {
        int input = matrix.input(row, column);
        if (input == Decomposition.SPARE) {
          continue;
        }
        int output = permutation[input];
        int from = row < rows() ? first[row] : idle[row - rows()];
        int to = row < rows() ? last[output / radix] : from;
        settings.computeIfAbsent(FIRST + from, name -> new int[columns])[column] = input % radix;
        settings.computeIfAbsent(MIDDLE + column, name -> new int[rows() + spares])[to] = from;
        settings.computeIfAbsent(LAST + to, name -> new int[radix])[output % radix] = column;
        settings.put(EXIT + output, new int[] {Math.max(0, to - rows() + 1)});
        if (from >= rows()) {
          settings.put(
              "entry" + ((from - rows()) * radix + input % radix), new int[] {input / radix});
        }
      }
    }
    return settings;
  }

  /** The switch that does each outer switch's work: itself, or else the next working spare. */
  private int[] standIns(String stage, Set<String> failed) {
    var free =
        IntStream.range(rows(), rows() + spares)
            .filter(n -> !failed.contains(stage + n))
            .iterator();
    int[] standIns = new int[rows()];
    for (int n = 0; n < standIns.length; n++) {
      boolean broken = failed.contains(stage + n);
      if (broken && !free.hasNext()) {
        throw new RoutingException("no working spare is left to stand in for %s%d", stage, n);
      }
      standIns[n] = broken ? free.nextInt() : n;
    }
    return standIns;
  }
}
