package dev.switchgen.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The option types whose values are blocks of further options. */
public final class Blocks {
  private Blocks() {}

  /** Checks each entry of a block against its option, and returns the entries that passed. */
  public static Value.Block checkEntries(
      String owner, Value.Block block, List<Option<?>> options, Site site) {
    Map<String, Value> checked = new LinkedHashMap<>();
    for (Map.Entry<String, Value> entry : block.entries().entrySet()) {
      String key = entry.getKey();
      Site here = site.at(key);
      Optional<Option<?>> option = options.stream().filter(o -> o.name().equals(key)).findFirst();
      if (option.isPresent()) {
        option
            .get()
            .type()
            .check(key, entry.getValue(), here)
            .ifPresentOrElse(value -> checked.put(key, value), here::refuse);
        continue;
      }
      List<String> names = options.stream().map(Option::name).toList();
      String hint = homeOf(key, block, options).orElseGet(() -> Spelling.hint(key, names));
      here.errorAtKey(owner + " has no option " + Diagnostic.quote(key) + "; " + hint);
      Spelling.closest(key, names)
          .filter(meant -> !block.entries().containsKey(meant))
          .ifPresent(meant -> site.at(meant).refuse());
    }
    return new Value.Block(block.word(), checked);
  }

  /**
   * Where an option belongs that was written one level too far out. Only the choice that is in
   * force there is offered as a way out, since another may not suit the rest of the design.
   */
  private static Optional<String> homeOf(String key, Value.Block block, List<Option<?>> options) {
    List<String> others = new ArrayList<>();
    for (Option<?> option : options) {
      if (option.type() instanceof OneOf<?> oneOf) {
        Value value = block.entries().getOrDefault(option.name(), option.fallback());
        String chosen =
            value instanceof Value.Block inner
                ? inner.word()
                : value instanceof Value.Word word ? word.value() : "";
        for (Choice choice : oneOf.catalog().all()) {
          if (choice.options().stream().noneMatch(inner -> inner.name().equals(key))) {
            continue;
          } else if (choice.keyword().equalsIgnoreCase(chosen)) {
            return Optional.of(
                "it belongs in the block `%s %s { ... }`"
                    .formatted(option.name(), choice.keyword()));
          }
          others.add("the " + oneOf.catalog().noun() + " " + choice.keyword());
        }
      }
    }
    return others.stream().findFirst().map(home -> "it is an option of " + home);
  }

  /** {@code scheduler islip { ... }}, or {@code scheduler = islip;}. */
  public record OneOf<C extends Choice>(Catalog<C> catalog) implements OptionType<Chosen<C>> {
    @Override
    public String describe() {
      return Spelling.oneOf(catalog.keywords());
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      Value whole = value instanceof Value.Word word ? Value.Block.of(word.value()) : value;
      if (!(whole instanceof Value.Block block)) {
        return mismatch(name, value, site);
      }
      if (block.word().isEmpty()) {
        site.error("say which " + catalog.noun() + " is meant: " + describe());
        return Optional.empty();
      }
      Optional<C> choice = catalog.find(block.word());
      if (choice.isEmpty()) {
        site.error(catalog.unknown(block.word()));
        return Optional.empty();
      }
      String keyword = choice.get().keyword();
      Value.Block named = new Value.Block(keyword, block.entries());
      return Optional.of(checkEntries(keyword, named, choice.get().options(), site));
    }

    @Override
    public Chosen<C> decode(Value value, Site site) {
      Value.Block block = (Value.Block) value;
      C choice = catalog.find(block.word()).orElseThrow();
      return new Chosen<>(choice, new Settings(block, choice.options(), site));
    }

    @Override
    public Value complete(Value value, Chosen<C> decoded) {
      return decoded.settings().complete();
    }
  }

  /** {@code name { ... }}: a group of options that is there or not. */
  public record Group(List<Option<?>> options) implements OptionType<Settings> {
    @Override
    public String describe() {
      return "a block `{ ... }`";
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      return value instanceof Value.Block block && block.word().isEmpty()
          ? Optional.of(checkEntries(name, block, options, site))
          : mismatch(name, value, site);
    }

    @Override
    public Settings decode(Value value, Site site) {
      return new Settings((Value.Block) value, options, site);
    }

    @Override
    public Value complete(Value value, Settings decoded) {
      return decoded.complete();
    }
  }

  /** Several groups under one option, each with a label of its own. */
  public sealed interface Labelled {
    Group group();
  }

  /**
   * {@code port 0 { ... } port 1 { ... }}: one group for each number given. In a quoted value,
   * {@code {}} stands for the number.
   */
  public record Numbered(Group group)
      implements Labelled, OptionType<SortedMap<Integer, Settings>> {
    @Override
    public String describe() {
      return "a number and a block, as in `0 { ... }`";
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      return labelled(value, "0|[1-9]\\d{0,8}")
          ? Optional.of(checkGroups(name, (Value.Block) value, group, site))
          : mismatch(name, value, site);
    }

    @Override
    public SortedMap<Integer, Settings> decode(Value value, Site site) {
      return decodeGroups(value, group, site, Integer::valueOf);
    }

    @Override
    public Value complete(Value value, SortedMap<Integer, Settings> decoded) {
      return completeGroups(decoded);
    }
  }

  /** {@code clock rx { ... } clock tx { ... }}: one group for each name, in lower case. */
  public record Named(Group group) implements Labelled, OptionType<SortedMap<String, Settings>> {
    /** Where the word before a block is its name. Elsewhere it picks an alternative. */
    public static final Set<String> PATHS = Set.of("clock");

    @Override
    public String describe() {
      return "a name and a block, as in `rx { ... }`";
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      return labelled(value, "[a-z_]\\w*")
          ? Optional.of(checkGroups(name, (Value.Block) value, group, site))
          : mismatch(name, value, site);
    }

    @Override
    public SortedMap<String, Settings> decode(Value value, Site site) {
      return decodeGroups(value, group, site, name -> name);
    }

    @Override
    public Value complete(Value value, SortedMap<String, Settings> decoded) {
      return completeGroups(decoded);
    }
  }

  private static boolean labelled(Value value, String pattern) {
    return value instanceof Value.Block block
        && block.word().isEmpty()
        && block.entries().values().stream().allMatch(Value.Block.class::isInstance)
        && block.entries().keySet().stream().allMatch(label -> label.matches(pattern));
  }

  private static Value checkGroups(String name, Value.Block groups, Group group, Site site) {
    Map<String, Value> checked = new LinkedHashMap<>();
    groups
        .entries()
        .forEach(
            (label, body) ->
                group
                    .check(name + " " + label, filled((Value.Block) body, label), site.at(label))
                    .ifPresent(good -> checked.put(label, good)));
    return new Value.Block("", checked);
  }

  private static Value filled(Value.Block body, String label) {
    Map<String, Value> entries = new LinkedHashMap<>(body.entries());
    entries.replaceAll(
        (key, value) ->
            value instanceof Value.Text text
                ? new Value.Text(text.value().replace("{}", label))
                : value instanceof Value.Word word
                    ? new Value.Word(word.value().replace("{}", label))
                    : value);
    return new Value.Block(body.word(), entries);
  }

  private static <K> SortedMap<K, Settings> decodeGroups(
      Value value, Group group, Site site, Function<String, K> key) {
    SortedMap<K, Settings> groups = new TreeMap<>();
    ((Value.Block) value)
        .entries()
        .forEach((label, body) -> groups.put(key.apply(label), group.decode(body, site.at(label))));
    return Collections.unmodifiableSortedMap(groups);
  }

  private static Value completeGroups(SortedMap<?, Settings> decoded) {
    Map<String, Value> groups = new LinkedHashMap<>();
    decoded.forEach((label, settings) -> groups.put(label.toString(), settings.complete()));
    return new Value.Block("", groups);
  }

  /** {@code name { a = 1; b = 2; }}: whole numbers under names that are the user's own. */
  public record Free() implements OptionType<Map<String, Long>> {
    @Override
    public String describe() {
      return "a block of whole numbers, as in `{ depth = 4; }`";
    }

    @Override
    public Optional<Value> check(String name, Value value, Site site) {
      if (!(value instanceof Value.Block block) || !block.word().isEmpty()) {
        return mismatch(name, value, site);
      }
      Types.Whole whole = new Types.Whole(0, Integer.MAX_VALUE);
      Map<String, Value> checked = new LinkedHashMap<>();
      block
          .entries()
          .forEach(
              (key, number) ->
                  whole.check(key, number, site.at(key)).ifPresent(good -> checked.put(key, good)));
      return checked.size() == block.entries().size()
          ? Optional.of(new Value.Block("", checked))
          : Optional.empty();
    }

    @Override
    public Map<String, Long> decode(Value value, Site site) {
      Map<String, Long> numbers = new TreeMap<>();
      ((Value.Block) value)
          .entries()
          .forEach((key, number) -> numbers.put(key, ((Value.Int) number).value()));
      return numbers;
    }
  }
}
