package dev.switchgen.spec;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a user probably meant, and words lists for messages. */
public final class Spelling {
  private Spelling() {}

  /** "did you mean `x`?" if a known word is close, otherwise the known words. */
  public static String hint(String word, Collection<String> known) {
    return closest(word, known)
        .map(near -> "did you mean `" + near + "`?")
        .orElseGet(() -> known.isEmpty() ? "there are none" : "use " + oneOf(known));
  }

  /** "a, b or c". */
  public static String oneOf(Collection<?> choices) {
    List<String> words = choices.stream().map(Object::toString).toList();
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }

  /** "1 cycle", "2 cycles". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** An enum constant as the language spells it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static Optional<String> closest(String word, Collection<String> known) {
    if (word.length() > Names.LONGEST) {
      return Optional.empty();
    }
    String lower = word.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(k -> distance(lower, k) <= Math.max(1, Math.min(lower.length(), k.length()) / 3))
        .min(Comparator.comparingInt(k -> distance(lower, k)))
        .or(() -> known.stream().filter(k -> lower.length() > 3 && k.contains(lower)).findFirst());
  }

  /** Edits between two words, where swapping neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
