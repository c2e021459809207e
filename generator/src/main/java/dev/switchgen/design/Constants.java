package dev.switchgen.design;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Spells wide Verilog constants. */
final class Constants {
  /** Tools limit the length of one literal, so a long vector is a concatenation of these. */
  private static final int PIECE_BITS = 256;

  private Constants() {}

  static BigInteger pack(int width, List<? extends Number> fields) {
    byte[] bytes = new byte[(width * fields.size() + 7) / 8];
    for (int i = 0; i < fields.size(); i++) {
      long field = fields.get(i).longValue();
      if (field < 0 || Long.SIZE - Long.numberOfLeadingZeros(field) > width) {
        throw new IllegalArgumentException(field + " does not fit " + width + " bits");
      }
      for (int bit = i * width; field != 0; bit++, field >>= 1) {
        bytes[bytes.length - 1 - bit / 8] |= (byte) ((field & 1) << (bit % 8));
      }
    }
    return new BigInteger(1, bytes);
  }

  static String vector(int width, BigInteger bits) {
    if (bits.signum() < 0 || bits.bitLength() > width) {
      throw new IllegalArgumentException("the value does not fit " + width + " bits");
    }
    BigInteger mask = Bits.ones(PIECE_BITS);
    List<String> pieces = new ArrayList<>();
    for (int low = (width - 1) / PIECE_BITS * PIECE_BITS; low >= 0; low -= PIECE_BITS) {
      int size = Math.min(PIECE_BITS, width - low);
      pieces.add(size + "'h" + bits.shiftRight(low).and(mask).toString(16));
    }
    return pieces.size() == 1 ? pieces.get(0) : "{\n    " + String.join(",\n    ", pieces) + "}";
  }
}
