package dev.switchgen.render;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The parts of a cell that are written only for a user who sets a parameter. They stand between
 * {@code `ifndef WITHOUT_NAME} and {@code `endif}, with an {@code `else} if something takes their
 * place, and may nest. So the file as it stands is the whole cell.
 */
final class OptionalParts {
  private static final Pattern START = Pattern.compile("(?m)^`ifndef WITHOUT_(\\w+)$");

  /** What is left of a list whose last item went. */
  private static final Pattern LAST_COMMA = Pattern.compile(",( *//.*)?(\\n *\\))");

  private OptionalParts() {}

  /** The parameters on which parts of the text depend. */
  static Set<String> of(String text) {
    return START
        .matcher(text)
        .results()
        .map(part -> part.group(1))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** The text without these parameters' parts, and without any of the directives. */
  static String resolve(String text, Set<String> leftOut) {
    StringBuilder kept = new StringBuilder();
    Deque<Boolean> open = new ArrayDeque<>();
    for (String line : text.lines().toList()) {
      Matcher start = START.matcher(line);
      if (start.matches()) {
        open.push(!leftOut.contains(start.group(1)));
      } else if (line.equals("`else") && !open.isEmpty()) {
        open.push(!open.pop());
      } else if (line.equals("`endif") && !open.isEmpty()) {
        open.pop();
      } else if (!open.contains(false)) {
        kept.append(line).append('\n');
      }
    }
    return leftOut.isEmpty()
        ? kept.toString()
        : LAST_COMMA.matcher(kept).replaceAll(m -> m.group(1) == null ? "$2" : " $1$2");
  }
}
