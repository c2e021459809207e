package dev.switchgen.render;

import dev.switchgen.design.Cell;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Slot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a cell's file, and makes the few edits that turn it into a module of one design. */
final class CellText {
  /** A module's name where an instance of it starts a line. */
  private static final String INSTANCE = "sg_\\w+(?=\\s*#|\\s+\\w+\\s*[(\\[])";

  private static final Pattern INSTANCES = Pattern.compile("(?m)^[ \\t]*(" + INSTANCE + ")");

  /** Only these are renamed, so a user's port or clock may be called {@code sg_anything}. */
  private static final Pattern RENAMED =
      Pattern.compile("(?m)^([ \\t]*)(" + INSTANCE + ")|^([ \\t]*module\\s+)(sg_\\w+)|//.*");

  private static final Pattern MENTION = Pattern.compile("\\bsg_(\\w+)");
  private static final Pattern COMMENT = Pattern.compile("//.*");
  private static final Pattern CONNECTION = Pattern.compile("[(,\\s]\\.(\\w+)\\s*\\(");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Map<String, List<String>> REQUIRED = new ConcurrentHashMap<>();

  private CellText() {}

  /** The cell's Verilog with its parameter defaults set. */
  static String of(Cell cell) {
    String text = cell.text().orElseGet(() -> load(cell));
    for (Map.Entry<String, String> change : cell.defaults().entrySet()) {
      Matcher declaration =
          Pattern.compile(
                  "(?m)^( *(?:parameter|localparam integer)\\b[^=\\n]*\\b%s\\s*= *).*?([,;]? *(?://.*)?)$"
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

  /** The modules of ours that the text instantiates, with the parameters and ports it names. */
  static Map<String, Set<String>> instances(String text) {
    String code = code(text);
    Map<String, Set<String>> instances = new LinkedHashMap<>();
    for (Matcher found = INSTANCES.matcher(code); found.find(); ) {
      Set<String> names = instances.computeIfAbsent(found.group(1), module -> new TreeSet<>());
      int end = Math.max(found.end(), code.indexOf(';', found.end()));
      CONNECTION
          .matcher(code)
          .region(found.end(), end)
          .results()
          .forEach(name -> names.add(name.group(1)));
    }
    return instances;
  }

  /** The words of the module's header, among them its parameters and ports. */
  static Set<String> declared(String text) {
    String header = code(text).split(";", 2)[0];
    return WORD.matcher(header).results().map(MatchResult::group).collect(Collectors.toSet());
  }

  /** The parameters and ports that whatever fills a slot must have. */
  static List<String> required(Slot slot) {
    return REQUIRED.computeIfAbsent(
        slot.declaration(),
        name -> {
          String text =
              Resources.text(
                  Resources.findModule(name + ".slot")
                      .or(() -> Resources.findModule(name + ".v"))
                      .orElseThrow(
                          () -> new IllegalStateException("no file declares the slot " + name)));
          return ModuleHeader.parse(OptionalParts.resolve(text, OptionalParts.of(text))).names();
        });
  }

  /** The text without its line comments. */
  static String code(String text) {
    return COMMENT.matcher(text).replaceAll("");
  }

  /** The text under its final names. */
  static String renamed(String text, Map<String, String> names, String design) {
    return RENAMED
        .matcher(text)
        .replaceAll(m -> Matcher.quoteReplacement(rename(m, names, design)));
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
