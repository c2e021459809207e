package dev.switchgen.lang;

import dev.switchgen.lang.grammar.DescriptionLexer;
import dev.switchgen.lang.grammar.DescriptionParser;
import dev.switchgen.lang.grammar.DescriptionParser.AssignmentContext;
import dev.switchgen.lang.grammar.DescriptionParser.BlockContext;
import dev.switchgen.lang.grammar.DescriptionParser.BodyContext;
import dev.switchgen.lang.grammar.DescriptionParser.ValueContext;
import dev.switchgen.spec.Blocks;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.spec.Position;
import dev.switchgen.spec.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns the parse tree of one design into values, and notes where each stands. */
final class TreeReader {
  /** The most tokens that the ranges of one design may stand for. */
  private static final int MOST_REPEATED = 1 << 20;

  final Map<String, Position> keys = new HashMap<>();
  final Map<String, Position> values = new HashMap<>();
  final Set<String> broken = new HashSet<>();

  private final Syntax syntax;
  private final Diagnostics diagnostics;
  private final Set<String> ranged = new HashSet<>();
  private long repeated;

  TreeReader(Syntax syntax, Diagnostics diagnostics) {
    this.syntax = syntax;
    this.diagnostics = diagnostics;
  }

  Value.Block block(String word, BodyContext body, String path) {
    Map<String, Value> entries = new LinkedHashMap<>();
    Map<String, Map<String, Value>> numbered = new LinkedHashMap<>();
    if (syntax.damaged(body.start, body.stop)) {
      broken.add(path);
    }
    for (DescriptionParser.EntryContext entry : body.entry()) {
      String key = entry.start.getText().toLowerCase(Locale.ROOT);
      String here = Draft.join(path, key);
      if (entry instanceof AssignmentContext assignment) {
        assigned(assignment, here).ifPresent(value -> entries.put(key, value));
      } else if (!(entry instanceof BlockContext inner) || !opens(inner.body())) {
        broken.add(here);
      } else if (inner.label != null
          && (inner.label.getType() == DescriptionLexer.INT || Blocks.Named.PATHS.contains(here))) {
        if (numbered.containsKey(key) || claim(inner.key, here)) {
          labelled(inner, here, numbered.computeIfAbsent(key, k -> new LinkedHashMap<>()));
        }
      } else if (claim(inner.key, here)) {
        Token label = inner.label == null ? inner.key : inner.label;
        values.put(here, syntax.position(label, label));
        entries.put(key, block(inner.label == null ? "" : label.getText(), inner.body(), here));
      }
    }
    numbered.forEach((key, blocks) -> entries.put(key, new Value.Block("", blocks)));
    return new Value.Block(word, entries);
  }

  /** Whether the body is really there, and not made up by the parser's recovery. */
  static boolean opens(@Nullable BodyContext body) {
    return body != null && body.start.getText().equals("{");
  }

  /** A range may overlap other blocks, as long as they set different options. */
  private void labelled(BlockContext inner, String path, Map<String, Value> blocks) {
    values.putIfAbsent(path, syntax.position(inner.key, inner.label));
    for (String label : labels(inner)) {
      String here = Draft.join(path, label);
      boolean adds = blocks.containsKey(label) && (inner.high != null || ranged.contains(here));
      if (adds || claim(inner.label, here)) {
        values.putIfAbsent(here, syntax.position(inner.key, inner.label));
        Map<String, Value> entries = new LinkedHashMap<>();
        if (blocks.get(label) instanceof Value.Block earlier) {
          entries.putAll(earlier.entries());
        }
        entries.putAll(block("", inner.body(), here).entries());
        blocks.put(label, new Value.Block("", entries));
      }
      if (inner.high != null) {
        ranged.add(here);
      }
    }
  }

  private List<String> labels(BlockContext inner) {
    if (inner.label.getType() != DescriptionLexer.INT) {
      return List.of(inner.label.getText().toLowerCase(Locale.ROOT));
    }
    Optional<Long> low = integer(inner.label);
    Optional<Long> high = inner.high == null ? low : integer(inner.high);
    if (low.isEmpty() || high.isEmpty() || low.equals(high)) {
      return low.filter(only -> high.isPresent()).map(Object::toString).stream().toList();
    }
    long count = high.get() - low.get() + 1;
    long tokens = inner.stop.getTokenIndex() - inner.start.getTokenIndex() + 1L;
    Position where = syntax.position(inner.label, inner.high);
    if (high.get() < low.get()) {
      diagnostics.error(
          "", where, "a range goes upwards; write %d..%d".formatted(high.get(), low.get()));
    } else if (count <= 0 || count > (MOST_REPEATED - repeated) / tokens) {
      diagnostics.error("", where, "this range stands for more blocks than a design can have");
    } else {
      repeated += count * tokens;
      return LongStream.rangeClosed(low.get(), high.get()).mapToObj(Long::toString).toList();
    }
    return List.of();
  }

  private Optional<Value> assigned(AssignmentContext assignment, String path) {
    if (syntax.damaged(assignment.start, assignment.stop) || assignment.value() == null) {
      broken.add(path);
      return Optional.empty();
    }
    if (assignment.end == null && !assignment.stop.getText().equals("}")) {
      diagnostics.error("", syntax.after(assignment.stop), "a `;` is missing after the value");
    }
    if (!claim(assignment.key, path)) {
      return Optional.empty();
    }
    Optional<Value> value = value(assignment.value(), path);
    if (value.isEmpty()) {
      broken.add(path);
    }
    return value;
  }

  /** Takes a path for this key, unless an earlier entry has it. */
  private boolean claim(Token key, String path) {
    Position position = syntax.position(key, key);
    Position first = keys.putIfAbsent(path, position);
    if (first != null) {
      diagnostics.error(
          "",
          position,
          "%s is given twice; keep this one or the one on line %d"
              .formatted(Diagnostic.quote(key.getText()), first.line()));
    }
    return first == null;
  }

  Optional<Value> value(ValueContext node, String path) {
    if (node.exception != null) {
      return Optional.empty();
    }
    values.put(path, syntax.position(node.start, node.stop));
    String text = node.start.getText();
    if (node instanceof DescriptionParser.RangeContext range) {
      return integer(range.low)
          .flatMap(low -> integer(range.high).map(high -> new Value.Range(low, high)));
    } else if (node instanceof DescriptionParser.IntegerContext) {
      return integer(node.start).map(Value.Int::new);
    } else if (node instanceof DescriptionParser.RealContext) {
      return Optional.of(new Value.Real(Literals.real(text)));
    } else if (node instanceof DescriptionParser.TextContext) {
      return Optional.of(new Value.Text(Literals.text(text)));
    } else if (node instanceof DescriptionParser.ListContext list) {
      return items(list.value(), path).map(Value.Items::new);
    } else if (node instanceof DescriptionParser.CallContext call) {
      if (text.equalsIgnoreCase("any")) {
        return items(call.value(), path).map(Value.Any::new);
      }
      diagnostics.error("", values.get(path), "only `any` takes (...); did you mean `any`?");
      return Optional.empty();
    } else if (node instanceof DescriptionParser.WordContext word && word.body() != null) {
      return Optional.of(block(text, word.body(), path));
    } else if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return Optional.of(new Value.Bool(Boolean.parseBoolean(text)));
    }
    return Optional.of(new Value.Word(text));
  }

  private Optional<List<Value>> items(List<ValueContext> nodes, String path) {
    List<Value> items = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      value(nodes.get(i), Draft.join(path, Integer.toString(i))).ifPresent(items::add);
    }
    return items.size() == nodes.size() ? Optional.of(items) : Optional.empty();
  }

  private Optional<Long> integer(Token token) {
    OptionalLong number = Literals.integer(token.getText());
    if (number.isPresent()) {
      return Optional.of(number.getAsLong());
    }
    diagnostics.error(
        "",
        syntax.position(token, token),
        Diagnostic.quote(token.getText())
            + " is not a number below 2^63; write it like 64, 1_024, 0x40 or 0b101");
    return Optional.empty();
  }
}
