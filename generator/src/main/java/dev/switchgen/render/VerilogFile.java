package dev.switchgen.render;

import dev.switchgen.tool.Version;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A finished module.
 *
 * @param cell the cell that it was made from
 * @param source its text under its final names, without the notice and the lint waivers
 */
public record VerilogFile(String module, String cell, String design, String source) {
  private static final String NETTYPE = "`default_nettype none\n";
  private static final String RESTORE = "/* verilator lint_restore */\n";

  public String fileName() {
    return module + ".v";
  }

  /** The text of its file. */
  public String text() {
    return "// " + Version.NOTICE + "\n" + waived();
  }

  /** Several modules as the text of one file. */
  static String joined(List<VerilogFile> modules) {
    return modules.stream()
        .map(VerilogFile::waived)
        .collect(
            Collectors.joining(
                "\n",
                "// " + Version.NOTICE + "\n" + waiver("DECLFILENAME") + "\n",
                "\n" + RESTORE));
  }

  /** Quiet beside a user's own files, whose warnings stay as the user set them. */
  private String waived() {
    // The hardware has no delays, so it needs no timescale, and setting one would leak.
    // Verilator thinks that a signal hides a top module of its name, and that a function's
    // variables hide those of the modules above, the user's included.
    String code = CellText.code(source).replaceFirst("\\bmodule\\s+\\w+", "");
    boolean hides = Pattern.compile("\\b(function|" + design + ")\\b").matcher(code).find();
    String waivers = hides ? waiver("TIMESCALEMOD", "VARHIDDEN") : waiver("TIMESCALEMOD");
    int start = source.contains(NETTYPE) ? source.indexOf(NETTYPE) + NETTYPE.length() : 0;
    return source.substring(0, start) + waivers + source.substring(start) + RESTORE;
  }

  private static String waiver(String... warnings) {
    return Stream.of(warnings)
        .map(warning -> " /* verilator lint_off " + warning + " */")
        .collect(Collectors.joining("", "/* verilator lint_save */", "\n"));
  }
}
