package dev.switchgen.parts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.render.Resources;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The FIFO and the multiplexer, cycle by cycle against a model. */
class CommonCellsTest {
  private static List<String> verdicts(UnaryOperator<String> edit) {
    String cells =
        Stream.of("sg_fifo", "sg_register_fifo", "sg_ram", "sg_mux")
            .map(cell -> Resources.text("templates/common/" + cell + ".v"))
            .collect(Collectors.joining());
    try (Workspace work = Workspace.create()) {
      work.write("all.v", edit.apply(cells) + Resources.text("cells/common_tb.v"));
      Tool.IVERILOG.with("-g2005", "-o", "tb.vvp", "all.v").in(work.path(), "build.log").orFail();
      String output = Tool.VVP.with("-n", "tb.vvp").in(work.path(), "run.log").orFail().output();
      return output.lines().filter(line -> line.matches("(PASS|FAIL).*")).distinct().toList();
    }
  }

  @Test
  void everySizeHasItsExactCapacityLatencyAndRate() {
    assertThat(verdicts(text -> text)).containsExactly("PASS");
  }

  @Test
  void theModelSeesARingThatDoesNotWrap() {
    assertThat(verdicts(text -> text.replace("DEPTH != 2**ADDR_W", "1'b0")))
        .contains("FAIL data, depth 7")
        .doesNotContain("FAIL data, depth 8");
  }
}
