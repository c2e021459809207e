package dev.switchgen.scheduler;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One cycle's requests to a scheduler. */
record Requests(int inputs, int outputs, int classes, List<Request> all) {
  /** One queue that asks. */
  record Request(int level, int input, int output, int weight) {}

  /** Each queue asks with this probability. */
  static Requests random(MatchSize size, int weightBits, double density, Random random) {
    List<Request> all = new ArrayList<>();
    for (int level = 0; level < size.classes(); level++) {
      for (int input = 0; input < size.inputs(); input++) {
        for (int output = 0; output < size.outputs(); output++) {
          if (random.nextDouble() < density) {
            all.add(new Request(level, input, output, random.nextInt(1 << weightBits)));
          }
        }
      }
    }
    return new Requests(size.inputs(), size.outputs(), size.classes(), all);
  }

  /** Some of the requests as a matrix. */
  BigInteger bits(List<Request> some) {
    return some.stream()
        .map(r -> BigInteger.ONE.shiftLeft(bit(r)))
        .reduce(BigInteger.ZERO, BigInteger::or);
  }

  int bit(Request request) {
    return (request.level() * inputs + request.input()) * outputs + request.output();
  }
}
