package dev.switchgen.arbiter;

import dev.switchgen.testing.Xorshift;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** An arbiter as its paper or its datasheet describes it. Immutable, so states can be compared. */
interface Model {
  /** The winner among the requesters, which are in ascending order and not empty. */
  int winner(List<Integer> requesters, List<Integer> weights);

  /** The state after an accepted grant. */
  Model after(List<Integer> requesters, int winner);

  static Model fixed(int size) {
    return new Ranked(upTo(size), Move.NONE);
  }

  static Model ranked(int size, Move move) {
    return new Ranked(upTo(size), move);
  }

  static Model shares(List<Integer> shares) {
    return new Shares(shares, shares.size() - 1, 0);
  }

  static Model oldest(int size, int limit, Model ties) {
    return new Oldest(Collections.nCopies(size, 0), limit, new Heaviest(ties));
  }

  static Model random(int size, int seed) {
    return new Drawn(size, seed, 0);
  }

  private static List<Integer> upTo(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  /** What a grant does to the order. */
  enum Move {
    NONE,
    ROTATE,
    TO_BACK,
    TO_FRONT
  }

  /** The first in a list wins. */
  record Ranked(List<Integer> order, Move move) implements Model {
    @Override
    public int winner(List<Integer> requesters, List<Integer> weights) {
      return order.stream().filter(requesters::contains).findFirst().orElseThrow();
    }

    @Override
    public Model after(List<Integer> requesters, int winner) {
      List<Integer> next = new ArrayList<>(order);
      int place = order.indexOf(winner);
      switch (move) {
        case ROTATE -> Collections.rotate(next, -place - 1);
        case TO_BACK -> next.add(next.remove(place));
        case TO_FRONT -> next.add(0, next.remove(place));
        case NONE -> {}
      }
      return new Ranked(next, move);
    }
  }

  /** The owner keeps its turn while it asks and has grants left. */
  record Shares(List<Integer> shares, int owner, int left) implements Model {
    @Override
    public int winner(List<Integer> requesters, List<Integer> weights) {
      int first = left > 0 ? owner : owner + 1;
      return requesters.stream().filter(r -> r >= first).findFirst().orElse(requesters.get(0));
    }

    @Override
    public Model after(List<Integer> requesters, int winner) {
      return new Shares(
          shares, winner, (winner == owner && left > 0 ? left : shares.get(winner)) - 1);
    }
  }

  /** The largest weight wins, and another arbiter settles ties. */
  record Heaviest(Model ties) implements Model {
    @Override
    public int winner(List<Integer> requesters, List<Integer> weights) {
      int most = requesters.stream().mapToInt(weights::get).max().orElseThrow();
      return ties.winner(requesters.stream().filter(r -> weights.get(r) == most).toList(), weights);
    }

    @Override
    public Model after(List<Integer> requesters, int winner) {
      return new Heaviest(ties.after(requesters, winner));
    }
  }

  /** The weights are the grants lost in a row. */
  record Oldest(List<Integer> ages, int limit, Model heaviest) implements Model {
    @Override
    public int winner(List<Integer> requesters, List<Integer> weights) {
      return heaviest.winner(requesters, ages);
    }

    @Override
    public Model after(List<Integer> requesters, int winner) {
      List<Integer> next =
          IntStream.range(0, ages.size())
              .mapToObj(
                  i -> i != winner && requesters.contains(i) ? Math.min(limit, ages.get(i) + 1) : 0)
              .toList();
      return new Oldest(next, limit, heaviest.after(requesters, winner));
    }
  }

  /** A random fraction of the way along the requesters. */
  record Drawn(int size, int seed, int draws) implements Model {
    @Override
    public int winner(List<Integer> requesters, List<Integer> weights) {
      Xorshift random = new Xorshift(seed);
      IntStream.range(0, draws).forEach(earlier -> random.next(1));
      return requesters.get(random.below(requesters.size(), size));
    }

    @Override
    public Model after(List<Integer> requesters, int winner) {
      return new Drawn(size, seed, draws + 1);
    }
  }
}
