package dev.switchgen.render;

import dev.switchgen.design.Cell;
import dev.switchgen.design.Slot;
import dev.switchgen.lang.Source;
import dev.switchgen.spec.Blocks;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes cells of a user's file. Its modules are split into files and take the design's prefix like
 * ours, so that two designs made from one file live in one project.
 */
public final class UserVerilog {
  private static final Pattern NOT_CODE =
      Pattern.compile("//[^\\n]*+|(?s:/\\*.*?(?:\\*/|\\z))|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"");
  private static final Pattern BOUNDARY = Pattern.compile("\\bmodule\\s+(\\w+)|\\bendmodule\\b");
  private static final Pattern INSTANCE =
      Pattern.compile("\\b(\\w++)(?=\\s*+#|\\s++\\w++\\s*+[(\\[])");
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?m)^[ \\t]*`(default_nettype|timescale|resetall)\\b.*\\n?");
  private static final Pattern GUARD =
      Pattern.compile(
          "(?s)\\s*+(`ifndef\\s++(\\w++)\\s++`define[ \\t]++\\2\\b[ \\t1]*+).*(`endif)\\s*+");
  private static final Pattern CONDITION = Pattern.compile("`(?:(ifn?def)|endif)\\b");
  private static final int MOST_MODULES = 32;

  /** The option of every slot that a user can fill. */
  public static final Option<Map<String, Long>> PARAMETERS =
      Option.of(
          "parameters",
          new Blocks.Free(),
          "values for the module's own parameters, whose names may be in any case");

  private static final Pattern ASSIGNED = Pattern.compile("(\\w++)\\s*+=(?!=)");
  private static final Pattern DECLARATION = Pattern.compile("\\bparameter\\b[^;]*+");

  /** What the cell around a user's module is given: the values of that module's own parameters. */
  public record Own(Map<String, Long> parameters) {}

  /** A module with the comments before it, and the same with comments and strings blanked. */
  private record Part(String text, String code) {
    boolean straddled() {
      return CONDITION
              .matcher(code)
              .results()
              .mapToInt(word -> word.group(1) == null ? -1 : 1)
              .sum()
          != 0;
    }
  }

  private final Settings settings;
  private final Option<Path> option;
  private final Path file;
  private final List<String> required;
  private final String noun;
  private final Map<String, Part> parts = new LinkedHashMap<>();

  /** The file that an option names, for a slot that messages call by this noun. */
  public UserVerilog(Settings settings, Option<Path> option, Slot slot, String noun) {
    this.required = Resources.required(slot);
    this.noun = noun;
    this.settings = settings;
    this.option = option;
    this.file = settings.get(option);
  }

  public Cell cell() {
    String whole = read();
    split(unguarded(DIRECTIVE.matcher(whole).replaceAll("")));
    String top = top();
    checkInterface(top);
    return cell(top, List.of(), whole.contains("`default_nettype none"), new LinkedHashMap<>());
  }

  /**
   * The module inside a cell that sets its {@link #PARAMETERS}, and instantiates it as {@code
   * sg_user_module}.
   */
  public Cell inside(String wrapper) {
    Cell cell = cell();
    List<String> declared =
        DECLARATION
            .matcher(part(top()).code())
            .results()
            .flatMap(list -> ASSIGNED.matcher(list.group()).results())
            .map(name -> name.group(1))
            .filter(name -> !required.contains(name))
            .toList();
    Map<String, Long> values = new TreeMap<>();
    settings
        .find(PARAMETERS)
        .orElse(Map.of())
        .forEach(
            (name, value) ->
                declared.stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .ifPresentOrElse(
                        spelled -> values.put(spelled, value),
                        () ->
                            settings
                                .site(PARAMETERS)
                                .at(name)
                                .errorAtKey(
                                    "module %s has no parameter %s of its own; %s"
                                        .formatted(
                                            top(),
                                            name,
                                            declared.isEmpty()
                                                ? "it has none"
                                                : "it has " + String.join(", ", declared)))));
    return Cell.of(wrapper, new Own(values)).using("sg_user_module", cell);
  }

  private String read() {
    try {
      return Source.read(file).text();
    } catch (DescriptionException e) {
      throw settings.stop(option, "%s", e.diagnostics().get(0).message());
    }
  }

  private static String codeOf(String text) {
    return NOT_CODE.matcher(text).replaceAll(m -> " ".repeat(m.group().length()));
  }

  /**
   * Each design has its own copy of the modules, which an include guard would hide from all but
   * one.
   */
  private static String unguarded(String text) {
    Matcher guard = GUARD.matcher(codeOf(text));
    return guard.matches()
        ? text.substring(0, guard.start(1)) + text.substring(guard.end(1), guard.start(3))
        : text;
  }

  private void split(String text) {
    String code = codeOf(text);
    int start = 0;
    String name = "";
    for (Matcher m = BOUNDARY.matcher(code); m.find(); ) {
      if (m.group(1) != null) {
        name = m.group(1);
      } else if (!name.isEmpty()) {
        parts.put(name, new Part(text.substring(start, m.end()), code.substring(start, m.end())));
        start = m.end();
      }
    }
    if (code.contains("`include") || (code.contains("`define") && parts.size() > 1)) {
      throw stop("must stand alone; replace `include and `define by localparams");
    }
    if (code.substring(start).contains("`") || parts.values().stream().anyMatch(Part::straddled)) {
      throw stop(
          "has an `ifdef or another directive that reaches past a module's end; move it inside the module");
    }
    if (parts.size() > MOST_MODULES) {
      throw stop("has more than " + MOST_MODULES + " modules");
    }
  }

  /** The one module that no other instantiates. */
  private String top() {
    List<String> tops = new ArrayList<>(parts.keySet());
    parts.forEach((name, part) -> tops.removeAll(instances(name, part)));
    if (tops.size() != 1) {
      throw stop("must hold one top module and its submodules, but its top modules are " + tops);
    }
    return tops.get(0);
  }

  private void checkInterface(String top) {
    String code = part(top).code();
    List<String> missing =
        required.stream()
            .filter(n -> !Pattern.compile("\\b" + n + "\\b").matcher(code).find())
            .toList();
    if (!missing.isEmpty()) {
      throw stop(
          "lacks %s in module %s; a %s has %s"
              .formatted(String.join(", ", missing), top, noun, String.join(", ", required)));
    }
  }

  private Cell cell(String name, List<String> parents, boolean strictNets, Map<String, Cell> made) {
    if (parents.contains(name)) {
      throw stop("has modules that instantiate each other: " + parents);
    }
    Cell known = made.get(name);
    if (known != null) {
      return known;
    }
    String text = renamed(part(name)).strip() + "\n";
    if (strictNets) {
      text = "`default_nettype none\n\n" + text + "\n`default_nettype wire\n";
    }
    Cell cell = Cell.ofText(cellName(name), text);
    List<String> path = new ArrayList<>(parents);
    path.add(name);
    for (String instance : instances(name, part(name))) {
      if (parts.containsKey(instance)) {
        cell = cell.using(cell(instance, path, strictNets, made));
      } else if (!Resources.isSelfContainedCell(instance)) {
        throw stop(
            "instantiates " + instance + ", which is no cell of switchgen that stands alone");
      }
    }
    made.put(name, cell);
    return cell;
  }

  /** The modules of this file, and the cells of ours, that a module instantiates. */
  private List<String> instances(String name, Part part) {
    return INSTANCE
        .matcher(part.code())
        .results()
        .map(found -> found.group(1))
        .filter(word -> !word.equals(name) && (parts.containsKey(word) || word.startsWith("sg_")))
        .distinct()
        .toList();
  }

  /** The text with this file's modules renamed, and each instance at the start of a line. */
  private String renamed(Part part) {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    Matcher word =
        Pattern.compile("(\\bmodule\\s++)(\\w++)|" + INSTANCE.pattern()).matcher(part.code());
    while (word.find()) {
      int group = word.group(1) == null ? 3 : 2;
      String name = word.group(group);
      if (parts.containsKey(name) || name.startsWith("sg_")) {
        int lineStart = part.text().lastIndexOf('\n', word.start()) + 1;
        boolean startsLine = part.text().substring(lineStart, word.start()).isBlank();
        text.append(part.text(), copied, word.start())
            .append(startsLine ? "" : "\n")
            .append(group == 2 ? "module " : "")
            .append(parts.containsKey(name) ? cellName(name) : name);
        copied = word.end();
      }
    }
    return text.append(part.text().substring(copied)).toString();
  }

  private Part part(String name) {
    return parts.getOrDefault(name, new Part("", ""));
  }

  private static String cellName(String module) {
    return "sg_custom_" + module;
  }

  private Settings.Stop stop(String problem) {
    return settings.stop(option, "%s %s", file, problem);
  }
}
