package dev.switchgen.edge;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.testing.Designs;
import dev.switchgen.tool.Json;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Resets of one side alone, and the timing constraints. */
class ClockCrossingTest {
  private static final Tool TCLSH = new Tool("tclsh", "tcl");
  private static final String CELLS =
      Stream.of(
              "clock_crossing",
              "reset_crossing",
              "reset_synchronizer",
              "synchronizer",
              "gray_counter",
              "dual_clock_ram",
              "packet_skipper",
              "packet_closer",
              "packet_fifo",
              "packet_memory",
              "value_crossing")
          .map(cell -> Resources.text("templates/edge/sg_" + cell + ".v"))
          .collect(Collectors.joining("", Resources.text("templates/common/sg_timeout.v"), ""));
  private static final String FIFO = "`define FIFO\n" + CELLS;

  @ParameterizedTest
  @CsvSource({"50, 51", "7, 50", "50, 7", "31, 47", "47, 31"})
  void noOldOrJoinedPacketFollowsAReset(int in, int out) {
    assertThat(Benches.verdicts("crossing_tb", CELLS, "+in=" + in, "+out=" + out))
        .containsExactly("PASS");
    assertThat(Benches.verdicts("crossing_tb", FIFO, "+in=" + in, "+out=" + out))
        .containsExactly("PASS");
  }

  @ParameterizedTest
  @CsvSource({"out_hold && !midway) read_q, out_hold) read_q", "dropping_q <= inside_q;, ;"})
  void theBenchSeesABrokenFifo(String from, String to) {
    assertThat(FIFO).contains(from);
    assertThat(Benches.verdicts("crossing_tb", FIFO.replace(from, to), "+in=31", "+out=47").get(0))
        .startsWith("FAIL");
  }

  @ParameterizedTest
  @CsvSource({
    ".close_i     (out_hold), .close_i(1'b0)",
    ".cut_i       (in_hold), .cut_i(1'b0)",
    ".async_rst_i (alarm_q), .async_rst_i(alarm_q && far_clk_i)",
    "in_busy || in_flush, in_busy"
  })
  void theBenchSeesABrokenCrossing(String from, String to) {
    assertThat(CELLS).contains(from);
    assertThat(Benches.verdicts("crossing_tb", CELLS.replace(from, to), "+in=31", "+out=47"))
        .singleElement()
        .asString()
        .startsWith("FAIL");
  }

  @ParameterizedTest
  @CsvSource({"tcl, /, max 8.000", "xdc, /, max 8.000", "sdc, |, net"})
  void constraintsReachEverySynchronizerOrWarn(String type, String separator, String limit) {
    Folder folder = Designs.render(Benches.BOARD.replace("keep", "async_reset = true; keep"));
    try (Workspace work = Workspace.create().write(folder.files())) {
      List<String> registers = registers(folder, work);
      work.write("stubs.tcl", Resources.text("edge/timing_stubs.tcl"));
      Function<Stream<String>, String> applyTo =
          present -> {
            work.write("registers.txt", present.collect(Collectors.joining("\n")));
            return TCLSH
                .with("stubs.tcl", "constraints/board_cdc." + type, separator)
                .in(work.path(), "tcl.log")
                .orFail()
                .output()
                .replace(separator, ".");
          };

      String applied = applyTo.apply(registers.stream());
      List<String> names = registers.stream().map(line -> line.split(" ", -1)[0]).toList();
      assertThat(applied).doesNotContain("WARNING");
      assertThat(names.stream().filter(name -> name.endsWith("cdc_meta_q")))
          .hasSize(4 * 6)
          .allSatisfy(name -> assertThat(applied).contains(limit + " " + name));
      assertThat(names.stream().filter(name -> name.endsWith("u_far.cdc_meta_q")))
          .isNotEmpty()
          .allSatisfy(name -> assertThat(applied).contains("skew " + name));
      assertThat(names.stream().filter(name -> name.endsWith("cdc_held_q")))
          .hasSize(4 * 2 + 4)
          .allSatisfy(name -> assertThat(applied).contains("false " + name));

      assertThat(applyTo.apply(registers.stream().filter(name -> !name.contains("u_output1"))))
          .containsPattern("WARNING: board: .*u_output1");
      if (separator.equals("/")) {
        assertThat(applyTo.apply(names.stream())).contains("fewer than two clocks");
      }
    }
  }

  /** Each as its name and its clock's pin. */
  private static List<String> registers(Folder folder, Workspace work) {
    String script =
        "read_verilog %s; hierarchy -top board; proc; flatten; opt_clean; write_json all.json";
    Tool.YOSYS
        .with("-q", "-p", script.formatted(String.join(" ", folder.rtl())))
        .in(work.path(), "yosys.log")
        .orFail();
    JsonNode board = Json.parse(work.read("all.json")).orElseThrow().at("/modules/board");
    Map<JsonNode, String> pins = new HashMap<>();
    board
        .get("ports")
        .properties()
        .forEach(pin -> pins.put(pin.getValue().at("/bits/0"), pin.getKey()));
    Map<JsonNode, String> clocks = new HashMap<>();
    for (JsonNode cell : board.get("cells")) {
      cell.at("/connections/Q")
          .forEach(bit -> clocks.put(bit, pins.get(cell.at("/connections/CLK/0"))));
    }
    return board.get("netnames").properties().stream()
        .filter(
            net ->
                net.getKey().matches("[^$]*(_q|count_o|\\.gray_o)")
                    && clocks.containsKey(net.getValue().at("/bits/0")))
        .map(net -> net.getKey() + " " + clocks.get(net.getValue().at("/bits/0")))
        .toList();
  }
}
