package dev.switchgen.bench;

import dev.switchgen.design.Bits;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Port;
import dev.switchgen.edge.Signal;
import dev.switchgen.fabric.edge.Adapt;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * What the manual says becomes of one packet, or one endless stream, between an input and an
 * output.
 */
record StreamModel(FabricSpec spec) {
  /**
   * One beat.
   *
   * @param bits how many of its low bits count
   * @param user its flags, or the bits of its bytes
   */
  record Word(BigInteger data, int bits, BigInteger user) {}

  /** The beats that the core carries for those of an input. */
  List<Word> inside(Port input, List<Word> sent) {
    return converted(sent, input.dataWidth(), spec.dataWidth(), input.format().adapt());
  }

  /** The beats at an output for those that the core carries. */
  List<Word> outside(Port output, List<Word> carried) {
    return converted(carried, spec.dataWidth(), output.dataWidth(), output.format().adapt());
  }

  private List<Word> converted(List<Word> beats, int from, int to, Adapt adapt) {
    return from == to
        ? beats
        : adapt == Adapt.REGROUP
            ? regrouped(beats, to)
            : beats.stream().map(beat -> extended(beat, from, to, adapt)).toList();
  }

  private static Word extended(Word beat, int from, int to, Adapt adapt) {
    boolean negative = adapt == Adapt.SIGN_EXTEND && beat.data().testBit(from - 1);
    BigInteger sample =
        negative ? beat.data().subtract(BigInteger.ONE.shiftLeft(from)) : beat.data();
    return new Word(
        sample.and(Bits.ones(to)),
        beat.bits() < from ? Math.min(beat.bits(), to) : to,
        beat.user());
  }

  private List<Word> regrouped(List<Word> beats, int width) {
    BigInteger data = BigInteger.ZERO;
    BigInteger user = BigInteger.ZERO;
    int total = 0;
    for (Word beat : beats) {
      data = data.or(beat.data().shiftLeft(total));
      user = user.or(beat.user().shiftLeft(spec.userPerByte() ? userBits(total) : 0));
      total += beat.bits();
    }
    List<Word> result = new ArrayList<>();
    for (int at = 0; at + (spec.edge().last() ? 1 : width) <= total; at += width) {
      int end = Math.min(total, at + width);
      result.add(
          new Word(
              data.shiftRight(at).and(Bits.ones(width)),
              spec.has(Signal.KEEP) ? end - at : width,
              spec.userPerByte()
                  ? user.shiftRight(userBits(at)).and(Bits.ones(userBits(width)))
                  : flags(beats, at, end)));
    }
    return result;
  }

  private BigInteger flags(List<Word> beats, int from, int to) {
    BigInteger flags = BigInteger.ZERO;
    int start = 0;
    for (Word beat : beats) {
      int end = start + beat.bits();
      boolean shares =
          switch (spec.edge().userMode()) {
            case FIRST -> start == from;
            case LAST -> end == to;
            default -> start < to && end > from;
          };
      flags = shares ? flags.or(beat.user()) : flags;
      start = end;
    }
    return flags;
  }

  private int userBits(int data) {
    return spec.bits(Signal.USER, data);
  }
}
