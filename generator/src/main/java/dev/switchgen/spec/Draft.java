package dev.switchgen.spec;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * A spec that has not been checked yet, with what is known of its text. Paths are option names
 * joined by dots, such as {@code architecture.depth}; the empty path is the design itself.
 *
 * @param keys where each option's name stands; for the empty path, the design's keyword
 * @param values where each option's value stands; for the empty path, the design's name
 * @param broken the paths whose text had a syntax error, already reported
 * @param folder what file names in the spec are relative to
 */
public record Draft(
    Spec spec,
    Map<String, Position> keys,
    Map<String, Position> values,
    Set<String> broken,
    Path folder) {
  /** A spec that has no text. */
  public static Draft of(Spec spec) {
    return new Draft(spec, Map.of(), Map.of(), Set.of(), Path.of(""));
  }

  /** The path of an entry inside the block at {@code path}. */
  public static String join(String path, String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  /** The same text standing for another spec. */
  public Draft withSpec(Spec other) {
    return new Draft(other, keys, values, broken, folder);
  }
}
