package dev.switchgen.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.testing.Cli;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisSwitchTest {
  private static final String VERILOG = AxisSwitch.files().get("axis_switch.v");
  private static final String RANGES = "M_COUNT=3 S_DEST_WIDTH=4 M_BASE=12'h0c5 M_TOP=12'h2f5";

  /** Unless a case says RESET=1, rst is low throughout. */
  @ParameterizedTest
  @CsvSource({
    "S_COUNT=4, false",
    "RESET=1 ID_ENABLE=1, false",
    "S_COUNT=5 M_COUNT=3 M_DEST_WIDTH=3, true",
    "S_COUNT=2 M_COUNT=3 S_DEST_WIDTH=3 M_BASE=9'o507, true",
    RANGES + " S_COUNT=3, true",
    "S_COUNT=3 M_COUNT=2 M_CONNECT=6'b011110 ARB_LSB_HIGH_PRIORITY=0, true",
    "S_COUNT=3 M_COUNT=2 M_CONNECT=6'b000110 ARB_TYPE_ROUND_ROBIN=0, true",
    "S_COUNT=2 M_COUNT=1 S_DEST_WIDTH=3 M_CONNECT=2'b01, false",
    "S_COUNT=2 M_COUNT=1 S_DEST_WIDTH=2 M_BASE=2 M_CONNECT=2'b01, true",
    "S_COUNT=3 ID_ENABLE=1 UPDATE_TID=1 ARB_LSB_HIGH_PRIORITY=0, false",
    "ID_ENABLE=1 UPDATE_TID=1 M_ID_WIDTH=3 M_DEST_WIDTH=4 S_DEST_WIDTH=2, false",
    "ID_ENABLE=1 UPDATE_TID=1 S_ID_WIDTH=0 M_DEST_WIDTH=0, false",
    "S_COUNT=1 M_COUNT=1 ID_ENABLE=1 UPDATE_TID=1 S_ID_WIDTH=0 M_DEST_WIDTH=0, false",
    "KEEP_ENABLE=0 USER_ENABLE=0 S_COUNT=1 ARB_TYPE_ROUND_ROBIN=0, false"
  })
  void meansWhatTheLibraryMeans(String parameters, boolean drops) throws IOException {
    for (String type : List.of(" M_REG_TYPE=0", " M_REG_TYPE=2")) {
      String verdict = simulate(VERILOG, parameters + type);
      assertThat(figure(verdict, "delivered")).isGreaterThan(20);
      assertThat(figure(verdict, "dropped") > 0).isEqualTo(drops);
      Run.Result lint = lint(parameters.replace("RESET=1 ", "") + type);
      assertThat(lint.output().lines()).allMatch(line -> line.startsWith("- "));
    }
  }

  /** In 375 cycles of two-beat packets. Without the pipeline each waits a cycle for its output. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 250", "1, 0, 1, 150", "2, 0, 1, 250",
    "0, 1, 1, 188", "1, 1, 2, 150", "2, 1, 2, 188",
    "0, 2, 3, 375", "1, 2, 4, 188", "2, 2, 4, 375"
  })
  void registerTypesSetLatencyAndRate(int in, int out, int latency, int beats) throws IOException {
    String types = "S_REG_TYPE=%d M_REG_TYPE=%d ".formatted(in, out);
    assertThat(figure(simulate(VERILOG, types + "BUSY=1"), "delivered"))
        .isBetween(beats - 2, beats + 4);
    assertThat(figure(simulate(VERILOG, types + RANGES + " RESET=1"), "latency"))
        .isEqualTo(latency);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 013013", "1, 0, 310310", "0, 1, 010101", "0, 0, 313131"})
  void servesInputsInTheLibrarysOrder(int roundRobin, int lowFirst, String order)
      throws IOException {
    String policy = "ARB_TYPE_ROUND_ROBIN=%d ARB_LSB_HIGH_PRIORITY=%d BUSY=11 M_REG_TYPE=%d";
    for (int type = 0; type <= 2; type++) {
      assertThat(simulate(VERILOG, policy.formatted(roundRobin, lowFirst, type)))
          .endsWith("order=" + order);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "inside_q ? dest_q : dest; dest",
        "by_output[out*S_COUNT + in]; by_output[in*M_COUNT + out]",
        "rst || !awake; rst",
        "< {HIGH, 1'b1}; < {HIGH, 1'b0}"
      })
  void theBenchSeesFaults(String from, String to) throws IOException {
    assertThat(VERILOG).contains(from);
    assertThat(simulate(VERILOG.replace(from, to), RANGES + " M_CONNECT=12'hfed"))
        .startsWith("FAIL");
  }

  @ParameterizedTest
  @CsvSource({
    "S_DEST_WIDTH=1, S_DEST_WIDTH_is_too_small_for_M_COUNT",
    "UPDATE_TID=1, UPDATE_TID_needs_ID_ENABLE",
    "UPDATE_TID=1 ID_ENABLE=1 M_ID_WIDTH=1, M_ID_WIDTH_is_too_small_for_S_COUNT",
    "M_BASE=12'o1231, M_BASE_and_M_TOP_give_ranges_that_overlap",
    "M_BASE=12'o6420 M_TOP=12'o7541, M_BASE_and_M_TOP_give_ranges_that_overlap",
    "M_BASE=12'o6420 M_TOP=12'o5531, M_TOP_is_below_M_BASE"
  })
  void refusesBadParameters(String parameters, String message) throws IOException {
    assertThat(simulate(VERILOG, parameters)).contains(message).doesNotContain("PASS");
  }

  @Tag("quick")
  @Test
  void replacesOnlyItsOwnFilesUnlessForced(@TempDir Path folder) throws IOException {
    Path verilog = Files.writeString(folder.resolve("axis_switch.v"), "// the library's");
    Cli refused = Cli.run("compat", "axis_switch", "-o", folder);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--force");
    assertThat(verilog).hasContent("// the library's");
    assertThat(folder.resolve("axis_switch.f")).doesNotExist();

    assertThat(Cli.run("compat", "axis_switch", "-o", folder, "--force").status()).isZero();
    Files.writeString(verilog, AxisSwitch.MARK + " An older one.");
    assertThat(Cli.run("compat", "axis_switch", "-o", folder, "--json").json().get("files"))
        .hasSize(2);
    assertThat(verilog).hasContent(VERILOG);
    assertThat(folder.resolve("axis_switch.f")).hasContent("axis_switch.v");
    assertThat(Cli.run("compat", "axis_swich").err()).contains("no replacement", "axis_switch");
  }

  private static int figure(String verdict, String name) {
    assertThat(verdict).startsWith("PASS");
    return Integer.parseInt(verdict.replaceAll(".*" + name + "=(\\d+).*", "$1"));
  }

  private static Run.Result lint(String parameters) {
    try (Workspace work = Workspace.create().write(AxisSwitch.files())) {
      String fixed = "--lint-only -Wall --default-language 1364-2005 -f axis_switch.f";
      return Tool.VERILATOR.with(arguments(fixed, "-G", parameters)).in(work.path(), "log");
    }
  }

  private static String simulate(String verilog, String parameters) throws IOException {
    try (Workspace work = Workspace.create();
        InputStream bench = AxisSwitchTest.class.getResourceAsStream("/compat/axis_switch_tb.v")) {
      work.write("dut.v", verilog);
      work.write("tb.v", new String(bench.readAllBytes(), UTF_8));
      List<String> arguments = arguments("-g2005 -s tb -o tb.vvp dut.v tb.v", "-Ptb.", parameters);
      Run.Result built = Tool.IVERILOG.with(arguments).in(work.path(), "log");
      Run.Result last = built.ok() ? Tool.VVP.with("-n", "tb.vvp").in(work.path(), "log") : built;
      return last.output().replaceAll(".*\\$finish.*", "").strip();
    }
  }

  private static List<String> arguments(String fixed, String prefix, String parameters) {
    List<String> arguments = new ArrayList<>();
    Arrays.stream(parameters.split(" ")).forEach(parameter -> arguments.add(prefix + parameter));
    arguments.addAll(Arrays.asList(fixed.split(" ")));
    return arguments;
  }
}
