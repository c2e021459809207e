package dev.switchgen.design;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/** What a port is connected to, as Verilog spells it: a wire, a part of one, or a few joined. */
public record Net(String text) {
  /** Nothing, for an output that is left open. */
  public static final Net OPEN = new Net("");

  /** A list that is longer goes on in the next line. */
  private static final int LONGEST_LIST = 80;

  public static Net of(String wire) {
    return new Net(wire);
  }

  public static Net constant(int bits, int value) {
    return new Net(bits + (bits == 1 ? "'b" : "'d") + value);
  }

  /** A mask, in hexadecimal. */
  public static Net mask(int bits, BitSet set) {
    return new Net(bits + "'h" + Bits.number(set).toString(16));
  }

  /** The parts side by side, the first on top. */
  public static Net join(List<Net> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    StringBuilder text = new StringBuilder("{");
    int line = 0;
    for (Net part : parts) {
      if (text.length() > 1) {
        boolean fits = line + part.text.length() <= LONGEST_LIST;
        text.append(fits ? ", " : ",\n ");
        line = fits ? line : 0;
      }
      text.append(part.text);
      line += part.text.length() + 2;
    }
    return new Net(text + "}");
  }

  /** The sum of one or more. */
  public static Net sum(List<Net> terms) {
    return new Net(terms.stream().map(Net::text).collect(Collectors.joining(" + ")));
  }

  public Net slice(Width low, Width bits) {
    return new Net(
        text + "[" + low.text() + (bits.equals(Width.ONE) ? "" : " +: " + bits.text()) + "]");
  }

  /** One of the equal parts of a vector. */
  public Net part(Width number, Width bits) {
    return slice(number.times(bits), bits);
  }

  public Net part(int number, int bits) {
    return part(Width.of(number), Width.of(bits));
  }

  public Net repeated(Width count) {
    return new Net("{" + count.text() + "{" + text + "}}");
  }

  public Net and(Net other) {
    return new Net(text + " & " + other.text);
  }

  public Net or(Net other) {
    return new Net(text + " | " + other.text);
  }

  /** This wire, part or list with each bit inverted. */
  public Net inverted() {
    return new Net("~" + text);
  }

  /** Whether any bit of this wire, part or list is set. */
  public Net any() {
    return new Net("|" + text);
  }
}
