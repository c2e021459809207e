package dev.switchgen.render;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The parts of a cell that are written only for a user who sets a parameter. They stand between
 * {@code `ifndef WITHOUT_NAME} and {@code `endif}, with an {@code `else} if something takes their
 * place, and do not nest. So the file as it stands is the whole cell.
 */
final class OptionalParts {
  private static final Pattern PART =
      Pattern.compile("(?ms)^`ifndef WITHOUT_(\\w+)\\n(.*?)(?:^`else\\n(.*?))?^`endif\\n");

  /** What is left of a list whose last item went. */
  private static final Pattern LAST_COMMA = Pattern.compile(",( *//.*)?(\\n *\\))");

  private OptionalParts() {}

  /** The parameters on which parts of the text depend. */
  static Set<String> of(String text) {
    return PART.matcher(text)
        .results()
        .map(part -> part.group(1))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** The text without these parameters' parts, and without any of the directives. */
  static String resolve(String text, Set<String> leftOut) {
    String kept =
        PART.matcher(text).replaceAll(part -> leftOut.contains(part.group(1)) ? "$3" : "$2");
    return leftOut.isEmpty()
        ? kept
        : LAST_COMMA.matcher(kept).replaceAll(m -> m.group(1) == null ? "$2" : " $1$2");
  }
}
