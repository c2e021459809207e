package dev.switchgen.bench.traffic;

import static dev.switchgen.bench.traffic.TrafficException.require;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads and writes the numbers, lists and sweeps of traffic settings. */
public final class Numbers {
  private static final int MAX_LOADS = 1000;
  private static final java.util.regex.Pattern DECIMAL =
      java.util.regex.Pattern.compile(
          "[-+]?(\\d{1,20}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");

  private Numbers() {}

  /** The shortest text for a number, to nine digits and in any locale. */
  public static String text(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  /** Reads numbers between commas; {@code where} starts the message if one is bad. */
  public static double[] list(String text, String where) {
    return Arrays.stream(text.split(",", -1)).mapToDouble(word -> number(word, where)).toArray();
  }

  /** Reads {@code N} or {@code MIN:MAX}, and returns both ends. */
  public static int[] span(String text, String where) {
    require(
        text.matches("\\d{1,9}(:\\d{1,9})?"),
        where + ": `" + text + "` is neither a whole number nor MIN:MAX");
    String[] ends = text.split(":", -1);
    return new int[] {Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1])};
  }

  /**
   * Reads a list of values and sweeps {@code FROM..TO} or {@code FROM..TO:STEP}, in rising order.
   */
  public static List<Double> sweep(String text, String where) {
    List<Double> values = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      String[] ends = item.split("\\.\\.", 2);
      if (ends.length == 1) {
        values.add(number(item, where));
        continue;
      }
      String[] rest = ends[1].split(":", 2);
      double from = number(ends[0], where);
      double to = number(rest[0], where);
      double usual = to - from > 0.29 ? 0.1 : to - from > 0.11 ? 0.05 : 0.01;
      double step = rest.length == 2 ? number(rest[1], where) : usual;
      require(from <= to && step > 0, where + ": the sweep " + item + " must go upwards");
      require(
          values.size() + (to - from) / step < MAX_LOADS,
          where + ": a sweep may have at most " + MAX_LOADS + " points");
      for (int n = 0; from + n * step < to - step * 1e-6; n++) {
        values.add(Double.parseDouble(text(from + n * step)));
      }
      values.add(to);
    }
    return values.stream().sorted().distinct().toList();
  }

  static boolean isNumber(String word) {
    return DECIMAL.matcher(word.strip()).matches();
  }

  static double number(String word, String where) {
    require(
        DECIMAL.matcher(word.strip()).matches(), where + ": `" + brief(word) + "` is not a number");
    return Double.parseDouble(word);
  }

  private static String brief(String word) {
    String shown = word.length() > 40 ? word.substring(0, 40) + "..." : word;
    return shown.replaceAll("\\p{Cntrl}", "?");
  }
}
