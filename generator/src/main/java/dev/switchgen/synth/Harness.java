package dev.switchgen.synth;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a design's pins connect to the registers around it. Public only for its template.
 *
 * <p>All clocks are driven together, so the rate is one that every clock can run at.
 */
public record Harness(
    int inputBits, int outputBits, List<String> clocks, List<Slice> inputs, List<Slice> outputs) {
  private static final Pattern PORT =
      Pattern.compile(
          "(?m)^ *wire (?:width (\\d+) )?.*?\\b(input|output) \\d+ (?:signed )?\\\\(\\S+)");

  /** A pin's place in the harness's vector of inputs or of outputs. */
  public record Slice(String pin, int offset, int width) {}

  /** From Yosys's {@code dump} of the top module's ports. */
  static Harness of(String dump, List<String> clockPins) {
    List<String> clocks = new ArrayList<>();
    List<Slice> inputs = new ArrayList<>();
    List<Slice> outputs = new ArrayList<>();
    for (Matcher port = PORT.matcher(dump); port.find(); ) {
      int width = port.group(1) == null ? 1 : Integer.parseInt(port.group(1));
      boolean input = port.group(2).equals("input");
      String pin = port.group(3);
      if (clockPins.contains(pin)) {
        clocks.add(pin);
      } else {
        List<Slice> slices = input ? inputs : outputs;
        slices.add(new Slice(pin, bits(slices), width));
      }
    }
    return new Harness(Math.max(1, bits(inputs)), bits(outputs), clocks, inputs, outputs);
  }

  private static int bits(List<Slice> slices) {
    return slices.stream().mapToInt(Slice::width).sum();
  }
}
