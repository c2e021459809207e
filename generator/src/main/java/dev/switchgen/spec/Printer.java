package dev.switchgen.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes specs back as description text. */
final class Printer {
  private Printer() {}

  static String inline(Value.Block block) {
    if (block.entries().isEmpty() && !block.word().isEmpty()) {
      return block.word();
    }
    return lines(block.word(), block).stream().map(String::strip).collect(Collectors.joining(" "));
  }

  static List<String> lines(String head, Value.Block block) {
    List<String> inner = new ArrayList<>();
    block.entries().forEach((key, value) -> inner.addAll(entry(key, value)));
    List<String> lines = new ArrayList<>();
    lines.add(head + " {");
    inner.forEach(line -> lines.add("  " + line));
    lines.add("}");
    return lines;
  }

  private static List<String> entry(String key, Value value) {
    if (!(value instanceof Value.Block block)
        || (block.entries().isEmpty() && !block.word().isEmpty())) {
      return List.of(key + " = " + value.source() + ";");
    }
    if (!block.word().isEmpty()) {
      return lines(key + " " + block.word(), block);
    }
    if (!block.entries().isEmpty()
        && (Blocks.Named.PATHS.contains(key)
            || block.entries().keySet().stream().allMatch(k -> Character.isDigit(k.charAt(0))))) {
      List<String> numbered = new ArrayList<>();
      block.entries().forEach((number, body) -> numbered.addAll(entry(key + " " + number, body)));
      return numbered;
    }
    return lines(key, block);
  }
}
