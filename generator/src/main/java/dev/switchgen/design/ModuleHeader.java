package dev.switchgen.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The parameters and pins of a module. Where Java decides them, it makes this and the Verilog is
 * written from it. Where a cell's file does, {@link #parse} reads them from that.
 */
public record ModuleHeader(List<Parameter> parameters, List<Pin> pins) {
  private static final Pattern MODULE = Pattern.compile("(?ms)^module\\s+\\w+(.*?)^\\);");
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?m)^ *parameter\\s+(?:integer\\s+)?(?:\\[[^\\]]*\\]\\s*)?(\\w+)\\s*=\\s*"
              + "(\\{\\n[^}]*\\}|.*?),? *(?:// *(.*))?$");
  private static final Pattern PIN =
      Pattern.compile(
          "(?m)^ *(input|output)\\s+(?:wire|reg)\\s*(?:\\[(.*):0\\])?\\s*(\\w+),? *(?:// *(.*))?$");

  /** The name of a cell's clock, and of a stand-alone block's. */
  private static final Set<String> CLOCKS = Set.of("clk_i", "clk");

  /**
   * A parameter with its default.
   *
   * @param plain whether the default is a plain number
   */
  public record Parameter(
      String name, String value, boolean plain, String meaning, List<Limit> limits) {
    public Parameter(String name, int value, String meaning, List<Limit> limits) {
      this(name, Integer.toString(value), true, meaning, limits);
    }
  }

  /** Its parameters and pins. */
  public List<String> names() {
    return Stream.concat(parameters.stream().map(Parameter::name), pins.stream().map(Pin::name))
        .toList();
  }

  /** The names of its clock pins. */
  public List<String> clocks() {
    return pins.stream().filter(pin -> pin.shape() == Pin.Shape.CLOCK).map(Pin::name).toList();
  }

  /** Relies on our layout: one declaration a line, with its meaning behind it. */
  public static ModuleHeader parse(String verilog) {
    Matcher module = MODULE.matcher(verilog);
    if (!module.find()) {
      throw new IllegalArgumentException("no module header in:\n" + verilog);
    }
    List<Parameter> parameters = new ArrayList<>();
    for (Matcher m = PARAMETER.matcher(module.group(1)); m.find(); ) {
      String value = m.group(2).replaceAll("\\s+", " ");
      parameters.add(
          new Parameter(
              m.group(1), value, value.matches("\\d+"), text(m, 3), limits(verilog, m.group(1))));
    }
    List<Pin> pins = new ArrayList<>();
    for (Matcher m = PIN.matcher(module.group(1)); m.find(); ) {
      pins.add(pin(m.group(3), m.group(1).equals("input"), text(m, 2), text(m, 4)));
    }
    return new ModuleHeader(List.copyOf(parameters), List.copyOf(pins));
  }

  private static List<Limit> limits(String verilog, String parameter) {
    return Pattern.compile("if \\((.*)\\) begin : \\w+\\s+" + parameter + "_must_be_(\\w+) ")
        .matcher(verilog)
        .results()
        .map(rule -> new Limit(rule.group(2).replace('_', ' '), rule.group(1)))
        .toList();
  }

  /** A width that is an expression is kept as text, and has no value. */
  private static Pin pin(String name, boolean input, String top, String meaning) {
    if (top.isEmpty()) {
      return CLOCKS.contains(name) ? Pin.clock(name) : Pin.scalar(name, input, meaning);
    } else if (top.matches("\\d+")) {
      return new Pin(name, input, Integer.parseInt(top) + 1, meaning);
    }
    return new Pin(name, input, Width.named((top + "+1").replace("-1+1", ""), 0), meaning);
  }

  private static String text(Matcher matcher, int group) {
    return Objects.requireNonNullElse(matcher.group(group), "").strip();
  }
}
