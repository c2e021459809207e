package dev.switchgen.bench;

import dev.switchgen.bench.Measurement.QueueFill;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what the gauges in a watched design print. */
final class Gauges {
  private static final String DESIGN = ".u_dut.";
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  @SuppressWarnings("ArrayRecordComponent")
  private record Placed(QueueFill queue, String family, int[] numbers) {}

  private Gauges() {}

  /** The queues in the order of their paths. One that is part of another is left out. */
  static List<QueueFill> read(List<String> lines) {
    Set<String> cells = Counts.words(lines, "cell").map(row -> row[0]).collect(Collectors.toSet());
    // cycles, sum of fills, most, path
    return Counts.words(lines, "queue")
        .filter(
            row -> row[3].contains(DESIGN) && scopes(row[3]).filter(cells::contains).count() == 1)
        .map(
            row ->
                new QueueFill(
                    row[3].substring(row[3].indexOf(DESIGN) + DESIGN.length()),
                    Counts.ratio(Long.parseLong(row[1]), Long.parseLong(row[0])),
                    Long.parseLong(row[2])))
        .map(queue -> new Placed(queue, family(queue), numbers(queue)))
        .sorted(
            Comparator.comparing((Placed each) -> each.family)
                .thenComparing(each -> each.numbers, Arrays::compare))
        .map(each -> each.queue)
        .toList();
  }

  /** The path that a queue shares with its copies. */
  static String family(QueueFill queue) {
    return NUMBER.matcher(queue.path()).replaceAll("#");
  }

  /** What sets it apart from them, outermost first. */
  static int[] numbers(QueueFill queue) {
    return NUMBER
        .matcher(queue.path())
        .results()
        .mapToInt(n -> Integer.parseInt(n.group()))
        .toArray();
  }

  private static Stream<String> scopes(String path) {
    return Stream.iterate(
        path, scope -> scope.contains("."), scope -> scope.substring(0, scope.lastIndexOf('.')));
  }
}
