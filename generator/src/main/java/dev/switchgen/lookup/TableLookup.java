package dev.switchgen.lookup;

import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import dev.switchgen.spec.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The {@code table} lookup: rules that match fields by value and mask. */
public final class TableLookup implements LookupKind {
  private static final int MOST_RULES = 64;
  private static final int WIDEST_FIELD = 7;
  private static final int MOST_KEY_BYTES = 16;
  private static final int RULE_BYTES = 0x40;
  private static final int LATENCY = 2;
  private static final int MOST_PROBED = 16;

  static final Option<List<Value.Range>> FIELDS =
      Option.list(
              "fields",
              new Types.Span(0, 127),
              "the bytes of a packet that make up each field, the first most significant")
          .required();
  static final Option<SortedMap<Integer, Settings>> RULE =
      Option.numbered(
          "rule",
          Rule.OPTIONS,
          "the lowest that matches decides; a packet that none matches is dropped");
  static final Option<Boolean> WRITABLE =
      Option.flag("writable", false, "software can rewrite the rules through the registers");
  static final Option<Integer> RULES =
      Option.integer("rules", 1, MOST_RULES, "how many rules there is room for")
          .derived("up to the last one given")
          .onlyWith("writable = true");

  @Override
  public String keyword() {
    return "table";
  }

  @Override
  public String summary() {
    return "rules that match fields by value and mask";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FIELDS, RULE, WRITABLE, RULES);
  }

  @Override
  public Lookup elaborate(Request request, Settings settings) {
    List<Value.Range> fields = settings.get(FIELDS);
    List<Integer> bits =
        fields.stream().map(field -> (int) (field.high() - field.low() + 1) * Byte.SIZE).toList();
    List<Integer> places =
        fields.stream()
            .flatMap(field -> IntStream.rangeClosed((int) field.low(), (int) field.high()).boxed())
            .collect(Collectors.toList());
    if (places.isEmpty()
        || places.size() > MOST_KEY_BYTES
        || places.size() != Set.copyOf(places).size()
        || bits.stream().anyMatch(field -> field > WIDEST_FIELD * Byte.SIZE)) {
      throw settings.stop(
          FIELDS,
          "give fields of up to %d bytes that do not overlap, and 1 to %d bytes in all",
          WIDEST_FIELD,
          MOST_KEY_BYTES);
    }
    Collections.reverse(places);
    boolean writable = settings.get(WRITABLE);
    SortedMap<Integer, Settings> given = settings.find(RULE).orElseGet(TreeMap::new);
    int needed = given.isEmpty() ? 1 : given.lastKey() + 1;
    int count = writable ? settings.getOr(RULES, needed) : needed;
    if (needed > Math.min(count, MOST_RULES)) {
      throw settings.stop(RULE, "the rules are numbered 0 to %d", Math.min(count, MOST_RULES) - 1);
    } else if (given.isEmpty() && !writable) {
      throw settings.stop("a table with no rule drops every packet; add `rule 0 { to = ...; }`");
    }
    List<Rule> rules =
        IntStream.range(0, count)
            .mapToObj(
                n ->
                    Optional.ofNullable(given.get(n))
                        .map(block -> Rule.read(block, bits, request))
                        .orElse(Rule.UNUSED))
            .toList();
    List<Lookup.Word> words = words(rules, Bits.ceilDiv(places.size(), Integer.BYTES));
    Cell cell =
        Cell.of("sg_table_lookup")
            .with("RULES", count)
            .with("KEY_BYTES", places.size())
            .withFields("PLACES", Byte.SIZE, places);
    int bytes = Collections.max(places) + 1;
    return new Lookup(
        writable
            ? cell
            : cell.withFields(
                "FIXED", Integer.SIZE, words.stream().map(Lookup.Word::initial).toList()),
        bytes,
        LATENCY,
        writable ? words : List.of(),
        List.of(),
        List.of(
            "The lowest rule that matches a packet's fields and input names its outputs and class. A packet that none matches has no route."),
        probes(rules, places, bytes, request.inputs()),
        false);
  }

  private static List<Lookup.Word> words(List<Rule> rules, int keyWords) {
    List<Lookup.Word> words = new ArrayList<>();
    for (int n = 0; n < rules.size(); n++) {
      Rule rule = rules.get(n);
      String name = "rule" + n + "_";
      int at = n * RULE_BYTES;
      words.add(
          new Lookup.Word(
              name + "inputs",
              at,
              rule.inputs(),
              "a bit for each input at which it applies; clear it while you change the rest"));
      words.add(
          new Lookup.Word(
              name + "outputs", at + Integer.BYTES, rule.outputs(), "a bit for each output"));
      words.add(
          new Lookup.Word(name + "priority", at + 2 * Integer.BYTES, rule.priority(), "the class"));
      for (int k = 0; k < 2 * keyWords; k++) {
        int low = k % keyWords * Integer.SIZE;
        words.add(
            new Lookup.Word(
                name + (k < keyWords ? "value" : "mask") + k % keyWords,
                at + (3 + k) * Integer.BYTES,
                Integer.toUnsignedLong(
                    (k < keyWords ? rule.value() : rule.mask()).shiftRight(low).intValue()),
                "from bit " + low + " of the fields, of which the last is lowest"));
      }
    }
    return words;
  }

  /** For each rule a packet that matches it, and one that misses by a bit. */
  private static List<Lookup.Probe> probes(
      List<Rule> rules, List<Integer> places, int bytes, int inputs) {
    Random random = new Random(1);
    List<Lookup.Probe> probes = new ArrayList<>();
    for (Rule rule :
        rules.stream().filter(used -> used.inputs() != 0).limit(MOST_PROBED).toList()) {
      BigInteger hit =
          new BigInteger(places.size() * Byte.SIZE, random)
              .andNot(rule.mask())
              .or(rule.value().and(rule.mask()));
      for (BigInteger key : List.of(hit, hit.flipBit(Math.max(0, rule.mask().getLowestSetBit())))) {
        int input =
            key.equals(hit) ? Long.numberOfTrailingZeros(rule.inputs()) : random.nextInt(inputs);
        BigInteger header = new BigInteger(bytes * Byte.SIZE, random);
        for (int bit = 0; bit < places.size() * Byte.SIZE; bit++) {
          int place = places.get(bit / Byte.SIZE) * Byte.SIZE + bit % Byte.SIZE;
          header = key.testBit(bit) ? header.setBit(place) : header.clearBit(place);
        }
        Rule first =
            rules.stream().filter(each -> each.matches(input, key)).findFirst().orElse(Rule.UNUSED);
        probes.add(new Lookup.Probe(input, header, first.outputs(), first.priority()));
      }
    }
    return probes;
  }
}
