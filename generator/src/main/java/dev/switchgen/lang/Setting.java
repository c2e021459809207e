package dev.switchgen.lang;

import dev.switchgen.lang.grammar.DescriptionParser.ValueContext;
import dev.switchgen.spec.Blocks;
import dev.switchgen.spec.Choice;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Position;
import dev.switchgen.spec.Spec;
import dev.switchgen.spec.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One {@code --set PATH=VALUE}, which changes a design before it is checked. */
public final class Setting {
  private static final Pattern SHAPE = Pattern.compile("(?s)\\s*(\\w+(?:\\.\\w+){0,31})\\s*=(.*)");

  private final List<String> path;
  private final Value value;
  private final Position pathPosition;
  private final Position valuePosition;

  private Setting(List<String> path, Value value, Position pathPosition, Position valuePosition) {
    this.path = path;
    this.value = value;
    this.pathPosition = pathPosition;
    this.valuePosition = valuePosition;
  }

  /** Reads the argument; or nothing, after reporting what is wrong with it. */
  public static Optional<Setting> parse(String argument, Diagnostics diagnostics) {
    Source whole = Source.of("--set", argument);
    Matcher parts = SHAPE.matcher(whole.text());
    if (!parts.matches()) {
      diagnostics.error(
          "",
          whole.position(1, 1, argument.length()),
          "write PATH=VALUE, as in ports=16 or architecture.depth=32");
      return Optional.empty();
    }
    int earlierErrors = diagnostics.errorCount();
    Syntax syntax = new Syntax(Source.of("--set", parts.group(2)), diagnostics);
    ValueContext node = syntax.parser().lone().value();
    if (diagnostics.errorCount() > earlierErrors) {
      return Optional.empty();
    }
    List<String> path = List.of(parts.group(1).split("\\."));
    Position key = whole.position(1, parts.start(1) + 1, parts.group(1).length());
    Position rest = whole.position(1, parts.start(2) + 1, parts.group(2).length());
    return new TreeReader(syntax, diagnostics)
        .value(node, "")
        .map(value -> new Setting(path, value, key, rest));
  }

  /**
   * This setting as it applies to one of a file's designs. A path that starts with a design's name,
   * as in {@code core.ports}, is for that design alone.
   */
  public Optional<Setting> forDesign(String name, List<String> allNames, List<Option<?>> options) {
    if (path.size() == 1 || !allNames.contains(path.get(0)) || find(options, key(0)).isPresent()) {
      return Optional.of(this);
    }
    return path.get(0).equals(name)
        ? Optional.of(new Setting(path.subList(1, path.size()), value, pathPosition, valuePosition))
        : Optional.empty();
  }

  /** Whether the path starts at one of these options. */
  public boolean fits(List<Option<?>> options) {
    return find(options, key(0)).isPresent();
  }

  /** The design with this setting made. Blocks on the way that it lacks take their defaults. */
  public Draft applyTo(Draft draft, List<Option<?>> options) {
    Map<String, Position> keys = new HashMap<>(draft.keys());
    Map<String, Position> values = new HashMap<>(draft.values());
    String here = "";
    for (int i = 0; i < path.size(); i++) {
      here = Draft.join(here, key(i));
      keys.putIfAbsent(here, pathPosition);
      values.putIfAbsent(here, pathPosition);
    }
    keys.put(here, pathPosition);
    values.put(here, valuePosition);
    Spec spec = draft.spec();
    Spec changed = new Spec(spec.kind(), spec.name(), set(spec.body(), options, 0));
    return new Draft(changed, keys, values, draft.broken(), draft.folder());
  }

  private Value.Block set(Value.Block block, List<Option<?>> options, int level) {
    String key = key(level);
    Value old = block.entries().get(key);
    if (level == path.size() - 1) {
      boolean sameChoice =
          old instanceof Value.Block b
              && value instanceof Value.Word word
              && b.word().equalsIgnoreCase(word.value());
      return sameChoice ? block : block.with(key, value);
    }
    Optional<Option<?>> option = find(options, key);
    Value inner = old == null ? option.map(Option::fallback).orElse(null) : old;
    return block.with(key, setInside(inner, option, level + 1));
  }

  private Value setInside(@Nullable Value old, Optional<Option<?>> option, int level) {
    if (old instanceof Value.Any any) {
      return new Value.Any(
          any.alternatives().stream().map(each -> setInside(each, option, level)).toList());
    }
    Value.Block block =
        old instanceof Value.Block b
            ? b
            : Value.Block.of(old instanceof Value.Word word ? word.value() : "");
    List<Option<?>> options = List.of();
    if (option.isPresent() && option.get().type() instanceof Blocks.OneOf<?> oneOf) {
      options = oneOf.catalog().find(block.word()).map(Choice::options).orElse(List.of());
    }
    return set(block, options, level);
  }

  private String key(int level) {
    return path.get(level).toLowerCase(Locale.ROOT);
  }

  private static Optional<Option<?>> find(List<Option<?>> options, String name) {
    return options.stream().filter(option -> option.name().equals(name)).findFirst();
  }
}
