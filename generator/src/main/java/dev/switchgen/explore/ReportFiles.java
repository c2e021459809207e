package dev.switchgen.explore;

import dev.switchgen.output.LooseFiles;
import dev.switchgen.output.Transaction;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Value;
import dev.switchgen.tool.Json;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The files that an exploration leaves behind. */
public final class ReportFiles {
  private static final String JSON = "results.json";
  private static final String CSV = "results.csv";
  private static final String PAGE = "results.html";
  public static final List<String> NAMES = List.of(JSON, CSV, PAGE);

  private final Path folder;
  private final Predicate<String> replaceable;

  /** Throws at once if files that explore did not write are in the way, unless forced. */
  public ReportFiles(Path folder, boolean force) {
    this.folder = folder;
    replaceable = text -> force || isOurs(text);
    LooseFiles.check(folder, NAMES, replaceable);
  }

  private static boolean isOurs(String text) {
    String start = text.substring(0, Math.min(text.length(), 200));
    return start.startsWith(ReportText.CSV_START)
        || start.contains("\"generator\": \"switchgen\"")
        || start.contains("<meta name=\"generator\" content=\"switchgen");
  }

  /** Writes all three, or none. */
  public void write(Report report, List<Candidate> candidates) {
    Map<String, String> files =
        Map.of(
            JSON,
            Json.write(report),
            CSV,
            ReportText.csv(report),
            PAGE,
            Page.html(report, candidates));
    LooseFiles.write(folder, files, replaceable);
  }

  /**
   * Writes a candidate as a plain description, in which the files that it names are still found.
   */
  public static void pick(Candidate candidate, Path file) {
    Draft draft = candidate.draft();
    Spec spec = candidate.elaborate().spec();
    Path home = file.toAbsolutePath().normalize().resolveSibling("");
    Value.Block body =
        (Value.Block) moved(spec.body(), draft.folder().toAbsolutePath().normalize(), home);
    Transaction.write(file, new Spec(spec.kind(), spec.name(), body).toString());
  }

  private static Value moved(Value value, Path from, Path to) {
    if (value instanceof Value.Block block) {
      Map<String, Value> entries = new LinkedHashMap<>(block.entries());
      entries.replaceAll((key, inner) -> moved(inner, from, to));
      return new Value.Block(block.word(), entries);
    } else if (value instanceof Value.Text text
        && !new File(text.value()).isAbsolute()
        && new File(from.toFile(), text.value()).isFile()) {
      return new Value.Text(to.relativize(from.resolve(text.value())).toString());
    }
    return value;
  }
}
