package dev.switchgen.bench.plot;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One named line of a plot. Series of one name get one colour and one marker in every panel of a
 * figure.
 *
 * @param limit where along the horizontal axis it is saturated; infinite if nowhere
 */
public record Series(String name, List<Point> points, double limit) {
  private static final Pattern WORD = Pattern.compile("\\w+ = [^\\s,;{}]+|\\S+");

  /** Names for a legend, without the words and the settings that all of them have. */
  public static List<String> differences(List<String> names) {
    List<List<String>> words =
        names.stream()
            .map(
                name ->
                    WORD.matcher(name.replaceAll("[;{}]|,(?= )", " "))
                        .results()
                        .map(MatchResult::group)
                        .toList())
            .toList();
    List<String> own =
        words.stream()
            .map(
                all ->
                    all.stream()
                        .filter(word -> !words.stream().allMatch(other -> other.contains(word)))
                        .collect(Collectors.joining(" ")))
            .toList();
    return IntStream.range(0, names.size())
        .mapToObj(n -> own.get(n).isEmpty() ? names.get(n) : own.get(n))
        .toList();
  }

  /** A value, with the half-height of its error bar, or 0 for none. */
  public record Point(double x, double y, double error) {}

  /** Copies the points. */
  public Series {
    points = List.copyOf(points);
  }
}
