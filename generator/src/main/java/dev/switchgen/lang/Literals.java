package dev.switchgen.lang;

import java.util.Locale;
import java.util.OptionalLong;

/** Reads number and string tokens. */
final class Literals {
  private Literals() {}

  /**
   * {@code 64}, {@code 0x40}, {@code 0b101} or {@code 1_024}; nothing if malformed or too large.
   */
  static OptionalLong integer(String token) {
    String sign = token.startsWith("-") ? "-" : "";
    String digits = token.substring(sign.length()).replace("_", "").toLowerCase(Locale.ROOT);
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
    try {
      return OptionalLong.of(Long.parseLong(sign + digits.substring(radix == 10 ? 0 : 2), radix));
    } catch (NumberFormatException e) {
      return OptionalLong.empty();
    }
  }

  static double real(String token) {
    return Double.parseDouble(token.replace("_", ""));
  }

  /** A backslash escapes a quote or a backslash, and is otherwise itself, as in Windows paths. */
  static String text(String token) {
    return token.substring(1, token.length() - 1).replaceAll("\\\\([\"\\\\])", "$1");
  }
}
