package dev.switchgen.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.render.Resources;
import dev.switchgen.testing.Cli;
import dev.switchgen.tool.Json;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisSwitchTest {
  private static final String VERILOG = Replacement.AXIS_SWITCH.files().get("axis_switch.v");
  private static final String RAM_SWITCH =
      Replacement.AXIS_RAM_SWITCH.files().get("axis_ram_switch.v");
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
        "rst_i || !awake_o; rst_i",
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

  @ParameterizedTest
  @CsvSource({"DEST_WIDTH=3, 32, 12", "ID_WIDTH=2, 8, 8", "ID_WIDTH=5 DEST_WIDTH=4, 20, 16"})
  void takesTheOlderNamesOfTheWidths(String parameters, int id, int dest) {
    try (Workspace work = Workspace.create().write(Replacement.AXIS_SWITCH.files())) {
      String script =
          "read_verilog axis_switch.v; chparam -set %s axis_switch; hierarchy -check -top axis_switch; blackbox *; write_json a.json";
      Tool.YOSYS
          .with("-q", "-p", script.formatted(parameters.replace(" ", " -set ").replace('=', ' ')))
          .in(work.path(), "log")
          .orFail();
      JsonNode pins =
          Json.parse(work.read("a.json")).orElseThrow().at("/modules/axis_switch/ports");
      assertThat(
              Stream.of("s_axis_tid", "m_axis_tid", "s_axis_tdest", "m_axis_tdest")
                  .map(pin -> pins.get(pin).get("bits").size()))
          .containsExactly(id, id, dest, dest);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SK=1, false, false",
    "SK=4 BAD=1 RR=0, false, true",
    "MK=4 LONGEST=90 LOW=0, true, false",
    "SK=2 MK=2 FULL=1 BAD=1 READY=1, true, true",
    "M=1 DEPTH=16 READY=8, true, false"
  })
  void theRamSwitchDropsWhatItsStatusPinsSayAndNoMore(
      String parameters, boolean overflows, boolean bads) {
    String verdict = simulate(RAM_SWITCH, "axis_ram_switch_tb", parameters);
    assertThat(figure(verdict, "delivered")).isGreaterThan(40);
    assertThat(figure(verdict, "overflows") > 0).isEqualTo(overflows);
    assertThat(figure(verdict, "bads") > 0).isEqualTo(bads);
  }

  @Test
  void theRamSwitchNeedsItsQuotas() {
    String greedy = RAM_SWITCH.replaceFirst("wire full +=.*", "wire full = 1'b0;");
    assertThat(simulate(greedy, "axis_ram_switch_tb", "READY=1")).startsWith("FAIL");
  }

  @Test
  void theMultiplexerCarriesEveryPacket() {
    String verilog = Replacement.AXIS_ARB_MUX.files().get("axis_arb_mux.v") + "`define MUX\n";
    assertThat(figure(simulate(verilog, "axis_ram_switch_tb", "MUX=1 M=1 SK=2 MK=2"), "delivered"))
        .isGreaterThan(40);
  }

  @Test
  void allThreeAreCleanAndGoIntoOneProject() {
    try (Workspace work = Workspace.create()) {
      Stream.of(Replacement.values()).forEach(module -> work.write(module.files()));
      for (Replacement top : Replacement.values()) {
        String all =
            "--lint-only -Wall --default-language 1364-2005 axis_switch.v axis_ram_switch.v axis_arb_mux.v --top-module "
                + top.module();
        assertThat(Tool.VERILATOR.with(all.split(" ", -1)).in(work.path(), "log").output())
            .isEmpty();
      }
    }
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
    Files.writeString(verilog, Replacement.AXIS_SWITCH.mark() + " An older one.");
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
    try (Workspace work = Workspace.create().write(Replacement.AXIS_SWITCH.files())) {
      String fixed = "--lint-only -Wall --default-language 1364-2005 -f axis_switch.f";
      return Tool.VERILATOR.with(arguments(fixed, "-G", parameters)).in(work.path(), "log");
    }
  }

  private static String simulate(String verilog, String parameters) {
    return simulate(verilog, "axis_switch_tb", parameters);
  }

  private static String simulate(String verilog, String bench, String parameters) {
    try (Workspace work = Workspace.create()) {
      work.write("dut.v", verilog);
      work.write("tb.v", Resources.text("compat/" + bench + ".v"));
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
