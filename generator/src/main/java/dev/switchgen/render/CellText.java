package dev.switchgen.render;

import dev.switchgen.design.Cell;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The few edits that turn a cell's file into a module of one design. */
final class CellText {
  /** A module's name where an instance of it starts a line. */
  private static final String INSTANCE = "sg_\\w+(?=\\s*#|\\s+\\w+\\s*[(\\[])";

  private static final Pattern INSTANCES = Pattern.compile("(?m)^[ \\t]*(" + INSTANCE + ")");

  /** Only these are renamed, so a user's port or clock may be called {@code sg_anything}. */
  private static final Pattern RENAMED =
      Pattern.compile("(?m)^([ \\t]*)(" + INSTANCE + ")|^([ \\t]*module\\s+)(sg_\\w+)|//.*");

  private static final Pattern MENTION = Pattern.compile("\\bsg_(\\w+)");
  private static final String NETTYPE = "`default_nettype none\n";

  private CellText() {}

  /** The cell's Verilog with its parameter defaults set. */
  static String of(Cell cell) {
    String text = cell.text().orElseGet(() -> load(cell));
    for (Map.Entry<String, String> change : cell.defaults().entrySet()) {
      Matcher declaration =
          Pattern.compile(
                  "(?m)^( *parameter\\b[^=\\n]*\\b%s\\s*= *).*?(,? *(?://.*)?)$"
                      .formatted(change.getKey()))
              .matcher(text);
      if (!declaration.find()) {
        throw new IllegalStateException(cell.name() + " has no parameter " + change.getKey());
      }
      text =
          text.substring(0, declaration.end(1))
              + change.getValue()
              + text.substring(declaration.start(2));
    }
    return text;
  }

  /** The modules of ours that the text instantiates. */
  static List<String> instances(String text) {
    return INSTANCES.matcher(text).results().map(found -> found.group(1)).distinct().toList();
  }

  /** The text under its final names, and quiet beside a user's own files. */
  static String finish(String text, Map<String, String> names, String design) {
    String renamed =
        RENAMED.matcher(text).replaceAll(m -> Matcher.quoteReplacement(rename(m, names, design)));
    // The hardware has no delays, so it needs no timescale, and setting one would leak.
    String waivers = "/* verilator lint_off TIMESCALEMOD */\n";
    // Verilator thinks that a signal hides a top module of its name, and that a function's
    // variables hide those of the modules above, the user's included.
    String code = text.replaceAll("//.*", "");
    if (Pattern.compile("\\b(function|" + design + ")\\b").matcher(code).find()) {
      waivers += "/* verilator lint_off VARHIDDEN */\n";
    }
    return renamed.replace(NETTYPE, NETTYPE + waivers);
  }

  private static String rename(MatchResult found, Map<String, String> names, String design) {
    for (int group = 2; group <= 4; group += 2) {
      if (found.group(group) != null) {
        return found.group(group - 1) + names.getOrDefault(found.group(group), found.group(group));
      }
    }
    return MENTION
        .matcher(found.group())
        .replaceAll(m -> names.getOrDefault(m.group(), design + "_" + m.group(1)));
  }

  private static String load(Cell cell) {
    String file = cell.name() + (cell.model().isPresent() ? ".v.ftl" : ".v");
    String path =
        Resources.findModule(file)
            .orElseThrow(() -> new IllegalStateException("no file " + file + ", and no binding"));
    return cell.model()
        .map(model -> Templates.render(path, model))
        .orElseGet(() -> Resources.text(path));
  }
}
