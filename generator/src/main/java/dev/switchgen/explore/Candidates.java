package dev.switchgen.explore;

import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Position;
import dev.switchgen.spec.Site;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Expands every {@code any(...)} of a description. The first one in the text changes slowest. */
public final class Candidates {
  private static final int MOST = 10_000;

  private final Map<String, String> choices = new LinkedHashMap<>();
  private final Map<String, Position> keys;
  private final Map<String, Position> values;

  private Candidates(Draft draft) {
    keys = new HashMap<>(draft.keys());
    values = new HashMap<>(draft.values());
  }

  /** The candidates of a file's designs. Throws the mistakes that concern them all. */
  public static List<Candidate> of(List<Draft> written, Diagnostics diagnostics) {
    for (Draft draft : written) {
      if (!draft.spec().kind().equals("fabric")) {
        Site.of(draft, diagnostics).errorAtKey("explore compares fabrics only; remove this design");
      }
    }
    diagnostics.throwIfErrors();
    boolean open = written.size() == 1 && ways(written.get(0)).equals(BigInteger.ONE);
    List<Draft> drafts = open ? List.of(Shortlist.offerTo(written.get(0))) : written;
    BigInteger total =
        drafts.stream().map(Candidates::ways).reduce(BigInteger.ZERO, BigInteger::add);
    if (total.compareTo(BigInteger.valueOf(MOST)) > 0) {
      Site.of(drafts.get(0), diagnostics)
          .error(
              String.format(
                  Locale.ROOT,
                  "that makes %s candidates, and explore takes at most %,d; shorten an any(...)",
                  total.bitLength() < 60
                      ? String.format(Locale.ROOT, "%,d", total)
                      : "far too many",
                  MOST));
      diagnostics.throwIfErrors();
    }
    List<Candidate> all = new ArrayList<>();
    for (Draft draft : drafts) {
      for (int n = 0, ways = ways(draft).intValue(); n < ways; n++) {
        all.add(new Candidates(draft).candidate(draft, n, all.size() + 1, drafts.size() > 1));
      }
    }
    return all;
  }

  private Candidate candidate(Draft draft, int way, int number, boolean named) {
    Spec spec = draft.spec();
    Value.Block body = (Value.Block) resolve(spec.body(), "", way);
    List<String> words = new ArrayList<>();
    if (named || choices.isEmpty()) {
      words.add(spec.name());
    }
    choices.forEach(
        (path, text) -> {
          if (choices.keySet().stream().noneMatch(outer -> path.startsWith(outer + "."))) {
            String key = path.replaceFirst("^architecture\\.", "");
            words.add(key.equals("architecture") ? text : key + " = " + text);
          }
        });
    Spec chosen = new Spec(spec.kind(), spec.name(), body);
    return new Candidate(
        number,
        String.join(", ", words),
        choices,
        new Draft(chosen, keys, values, draft.broken(), draft.folder()));
  }

  private static BigInteger ways(Draft draft) {
    return ways(draft.spec().body());
  }

  private static BigInteger ways(Value value) {
    return value instanceof Value.Any any
        ? any.alternatives().stream().map(Candidates::ways).reduce(BigInteger.ZERO, BigInteger::add)
        : product(parts(value).values());
  }

  private static BigInteger product(Collection<Value> parts) {
    return parts.stream().map(Candidates::ways).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  private static Map<String, Value> parts(Value value) {
    Map<String, Value> parts = new LinkedHashMap<>();
    if (value instanceof Value.Block block) {
      parts.putAll(block.entries());
    } else if (value instanceof Value.Items list) {
      list.items().forEach(item -> parts.put(Integer.toString(parts.size()), item));
    }
    return parts;
  }

  /** The value as it is in the given one of its ways. */
  private Value resolve(Value value, String path, int way) {
    if (value instanceof Value.Any any) {
      int index = 0;
      int rest = way;
      while (rest >= ways(any.alternatives().get(index)).intValue()) {
        rest -= ways(any.alternatives().get(index++)).intValue();
      }
      promote(Draft.join(path, Integer.toString(index)), path);
      choices.put(path, "");
      Value chosen = resolve(any.alternatives().get(index), path, rest);
      choices.put(path, chosen.source());
      return chosen;
    }
    Map<String, Value> parts = parts(value);
    int later = product(parts.values()).intValue();
    for (Map.Entry<String, Value> part : parts.entrySet()) {
      int own = ways(part.getValue()).intValue();
      later /= own;
      part.setValue(resolve(part.getValue(), Draft.join(path, part.getKey()), way / later % own));
    }
    if (value instanceof Value.Block block) {
      return new Value.Block(block.word(), parts);
    }
    return value instanceof Value.Items ? new Value.Items(List.copyOf(parts.values())) : value;
  }

  /** Makes messages about an option point into the alternative that was chosen for it. */
  private void promote(String alternative, String option) {
    for (Map<String, Position> places : List.of(keys, values)) {
      Map<String, Position> moved = new HashMap<>();
      places.forEach(
          (path, place) -> {
            if (path.equals(alternative) || path.startsWith(alternative + ".")) {
              moved.put(option + path.substring(alternative.length()), place);
            }
          });
      places.keySet().removeIf(path -> isInAlternative(path, option));
      places.putAll(moved);
    }
  }

  private static boolean isInAlternative(String path, String option) {
    return path.startsWith(option + ".") && Character.isDigit(path.charAt(option.length() + 1));
  }
}
