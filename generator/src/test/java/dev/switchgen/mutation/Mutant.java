package dev.switchgen.mutation;

import dev.switchgen.render.Folder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One slip of the pen in a design's RTL: a line, counted from 0, and what it becomes. */
record Mutant(String path, int line, String text) {
  private record Slip(Pattern from, String to) {
    Slip(String from, String to) {
      this(Pattern.compile(from), to);
    }
  }

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(" && ", " || "),
          new Slip(" \\|\\| ", " && "),
          new Slip(" & ", " | "),
          new Slip(" \\| ", " & "),
          new Slip(" \\^ ", " | "),
          new Slip(" == ", " != "),
          new Slip(" != ", " == "),
          new Slip(" \\+ ", " - "),
          new Slip(" - ", " + "),
          new Slip(" > ", " >= "),
          new Slip(" >= ", " > "),
          new Slip(" < ", " <= "),
          new Slip("[!~](?=[\\w(|&])", ""),
          new Slip("1'b0", "1'b1"),
          new Slip("1'b1", "1'b0"),
          new Slip("(?<=if \\()rst_i", "1'b0"),
          new Slip(" && !?\\w+(?=[ ;)])", ""));

  /** Lines that shape the circuit, or tie off a wire, where a slip gives no other circuit. */
  private static final Pattern STRUCTURE =
      Pattern.compile("parameter|localparam|\\bfor \\(|: gen_|\\.[A-Z_]+ *\\(|unused");

  /** Every mutant of the design, in the order of its files. */
  static List<Mutant> all(Folder folder) {
    List<Mutant> mutants = new ArrayList<>();
    for (String path : folder.rtl()) {
      List<String> lines = folder.text(path).lines().toList();
      for (int line = 0; line < lines.size(); line++) {
        String code = lines.get(line).replaceFirst("//.*", "");
        if (STRUCTURE.matcher(code).find()) {
          continue;
        }
        for (Slip slip : SLIPS) {
          Matcher at = slip.from().matcher(code);
          while (at.find()) {
            String head = code.substring(0, at.start());
            if (head.lastIndexOf('[') <= head.lastIndexOf(']')) {
              mutants.add(new Mutant(path, line, head + slip.to() + code.substring(at.end())));
            }
          }
        }
      }
    }
    return mutants;
  }

  Folder applyTo(Folder folder) {
    List<String> lines = new ArrayList<>(folder.text(path).lines().toList());
    lines.set(line, text);
    return folder.with(path, String.join("\n", lines) + "\n");
  }

  @Override
  public String toString() {
    return path + ":" + (line + 1) + ": " + text.strip();
  }
}
