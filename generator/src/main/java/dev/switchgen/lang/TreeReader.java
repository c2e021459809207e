package dev.switchgen.lang;

import dev.switchgen.lang.grammar.DescriptionLexer;
import dev.switchgen.lang.grammar.DescriptionParser;
import dev.switchgen.lang.grammar.DescriptionParser.AssignmentContext;
import dev.switchgen.lang.grammar.DescriptionParser.BlockContext;
import dev.switchgen.lang.grammar.DescriptionParser.BodyContext;
import dev.switchgen.lang.grammar.DescriptionParser.ValueContext;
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
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns the parse tree of one design into values, and notes where each stands. */
final class TreeReader {
  final Map<String, Position> keys = new HashMap<>();
  final Map<String, Position> values = new HashMap<>();
  final Set<String> broken = new HashSet<>();

  private final Syntax syntax;
  private final Diagnostics diagnostics;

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
      } else if (inner.label != null && inner.label.getType() == DescriptionLexer.INT) {
        if (numbered.containsKey(key) || claim(inner.key, here)) {
          numberedBlock(inner, here, numbered.computeIfAbsent(key, k -> new LinkedHashMap<>()));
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

  private void numberedBlock(BlockContext inner, String path, Map<String, Value> blocks) {
    values.putIfAbsent(path, syntax.position(inner.key, inner.label));
    Optional<String> number = integer(inner.label).map(Object::toString);
    if (number.isPresent() && claim(inner.label, Draft.join(path, number.get()))) {
      String here = Draft.join(path, number.get());
      values.put(here, syntax.position(inner.key, inner.label));
      blocks.put(number.get(), block("", inner.body(), here));
    }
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
