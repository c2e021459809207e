package dev.switchgen.testing;

import dev.switchgen.design.Bits;

/** The random numbers that the hardware draws: Marsaglia's (13, 17, 5) from a hashed seed. */
public final class Xorshift {
  private static final int GOLDEN = 0x9e3779b9;

  private int state;

  public Xorshift(int seed) {
    int spread = (seed + 1) * GOLDEN;
    int hashed = (spread ^ spread >>> 16) * GOLDEN;
    state = hashed == 0 ? GOLDEN : hashed;
  }

  /** The top bits of the next number. */
  public long next(int bits) {
    long drawn = Integer.toUnsignedLong(state) >>> (Integer.SIZE - bits);
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return drawn;
  }

  /** Which of {@code count} requests a random arbiter with that many requesters picks. */
  public int below(int count, int requesters) {
    int bits = Bits.clog2(requesters) + 8;
    return (int) (next(bits) * count >> bits);
  }
}
