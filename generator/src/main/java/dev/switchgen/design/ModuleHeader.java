package dev.switchgen.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parameters and pins of one of our own modules, read from its text so that the datasheet
 * cannot disagree with it. It relies on our layout: one declaration a line, its meaning behind it.
 */
public record ModuleHeader(String name, List<Parameter> parameters, List<Pin> pins) {
  private static final Pattern MODULE = Pattern.compile("(?ms)^module\\s+(\\w+)(.*?)^\\);");
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?m)^ *parameter\\s+(?:integer\\s+)?(?:\\[[^\\]]*\\]\\s*)?(\\w+)\\s*=\\s*"
              + "(\\{\\n[^}]*\\}|.*?),? *(?:// *(.*))?$");
  private static final Pattern PIN =
      Pattern.compile(
          "(?m)^ *(input|output)\\s+(?:wire|reg)\\s*(?:\\[(.*):0\\])?\\s*(\\w+),? *(?:// *(.*))?$");

  /** A parameter with its default. */
  public record Parameter(String name, String value, String meaning) {}

  /**
   * A port of the module.
   *
   * @param top the index of its highest bit, as an expression; empty for a scalar
   */
  public record Pin(String name, boolean input, String top, String meaning) {
    /** Its width in bits, as a number or an expression of the parameters. */
    public String width() {
      if (top.isEmpty()) {
        return "1";
      }
      if (top.matches("\\d+")) {
        return Long.toString(Long.parseLong(top) + 1);
      }
      return top.endsWith("-1") ? top.substring(0, top.length() - 2) : top + "+1";
    }
  }

  public static ModuleHeader parse(String verilog) {
    Matcher module = MODULE.matcher(verilog);
    if (!module.find()) {
      throw new IllegalArgumentException("no module header in:\n" + verilog);
    }
    List<Parameter> parameters = new ArrayList<>();
    for (Matcher m = PARAMETER.matcher(module.group(2)); m.find(); ) {
      parameters.add(new Parameter(m.group(1), m.group(2).replaceAll("\\s+", " "), text(m, 3)));
    }
    List<Pin> pins = new ArrayList<>();
    for (Matcher m = PIN.matcher(module.group(2)); m.find(); ) {
      pins.add(new Pin(m.group(3), m.group(1).equals("input"), text(m, 2), text(m, 4)));
    }
    return new ModuleHeader(module.group(1), List.copyOf(parameters), List.copyOf(pins));
  }

  private static String text(Matcher matcher, int group) {
    return Objects.requireNonNullElse(matcher.group(group), "").strip();
  }
}
