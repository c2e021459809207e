package dev.switchgen.render;

import dev.switchgen.design.BenchRun;
import dev.switchgen.design.Elaborated;
import dev.switchgen.tool.VerilatorFlags;
import java.util.List;
import java.util.stream.Stream;

/** The model of a generated folder's Makefile. */
public record Makefile(
    String name,
    List<BenchRun> runs,
    List<String> translateFlags,
    List<String> keepLoopsFlags,
    List<String> makeFlags,
    List<String> runFlags,
    List<String> lintFlags) {

  static String render(Elaborated elaborated, List<String> lintFlags) {
    return Templates.render(
        "testbench/Makefile.ftl",
        new Makefile(
            elaborated.name(),
            elaborated.design().benchRuns(),
            Stream.concat(
                    VerilatorFlags.TRANSLATE.stream(),
                    Stream.of(String.join(" ", VerilatorFlags.SHARE_CODE)))
                .toList(),
            VerilatorFlags.KEEP_LOOPS,
            VerilatorFlags.MAKE,
            VerilatorFlags.RUN,
            lintFlags));
  }
}
