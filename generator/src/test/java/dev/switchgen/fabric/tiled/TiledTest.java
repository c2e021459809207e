package dev.switchgen.fabric.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiledTest {
  private static String fabric(String shape, String options) {
    return "fabric a { %s architecture tiled { %s } }".formatted(shape, options);
  }

  private static void assertSound(String description) {
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  @ParameterizedTest
  @CsvSource({
    "ports = 1;, vcs = 1; depth = 1;",
    "inputs = 3; outputs = 4; data_width = 8;, depth = 3; private_depth = 1;"
  })
  void keepsTheContractAndLintsClean(String shape, String options) {
    assertSound(fabric(shape, options));
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({
    "inputs = 7; outputs = 6; keep = true;, ports_per_tile = 2; vcs = 3; depth = 5;",
    "ports = 4; ordered = false;, vcs = 3; depth = 2; private_depth = 1; ecc = true;",
    "ports = 4;, rows = 1; link_registers = true; depth = 3; private_depth = 1; shared_threshold = 2;",
    "ports = 5; framing = cell;, rows = 3; depth = 2;",
    "ports = 3; max_packet = 4;, flow_control = cut_through; depth = 6; private_depth = 4;"
  })
  void otherShapesKeepTheContract(String shape, String options) {
    assertSound(fabric(shape, options));
  }

  /** From input 0 of a row or a column of four tiles, the way to output 3 passes two. */
  @ParameterizedTest
  @CsvSource({"rows = 1;", "columns = 1;"})
  void aLinkTakesACycleInEachTileThatItPasses(String shape) {
    Sim sim = Sim.of(fabric("inputs = 1; outputs = 4;", shape + "vcs = 1; link_registers = true;"));
    for (int output = 1; output < 4; output += 2) {
      Measurement run = sim.run(Traffic.flows(new Flow(0, output, 1)).warmup(60).cycles(100));
      assertThat(run.minTransit()).isEqualTo(sim.subject().latency() + output - 1);
      assertThat(run.outputRate(output)).isEqualTo(1);
    }
  }

  /** Dai et al., 2019, table 1, and section 2.2 for 36 ports. */
  @Tag("quick")
  @ParameterizedTest
  @CsvSource({
    "1, 8, 8, 1024, 32768",
    "4, 4, 4, 512, 16384",
    "8, 2, 4, 384, 8192",
    "16, 2, 2, 256, 8192",
    "3, 3, 4, 252, 3888",
    "1, 6, 6, 432, 7776"
  })
  void theDatasheetCountsBuffersAndWires(int each, int rows, int columns, int buffers, int area) {
    String description = array(each, rows, columns);
    assertThat(
            (int) Designs.fact(description, "row_buffers")
                + (int) Designs.fact(description, "column_buffers"))
        .isEqualTo(buffers);
    assertThat(Designs.fact(description, "wire_area")).isEqualTo(area);
  }

  /** N(R + C), from section 2.2 of the same paper. */
  @Test
  void theRtlHasTheBuffersOfTheFormula() throws IOException {
    assertThat(buffersInRtl(array(2, 2, 3))).isEqualTo(12 * (2 + 3));
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"1, 8, 8, 1024", "4, 4, 4, 512", "8, 2, 4, 384", "16, 2, 2, 256"})
  void theRtlHasTheBuffersOfTableOne(int each, int rows, int columns, int buffers)
      throws IOException {
    assertThat(buffersInRtl(array(each, rows, columns))).isEqualTo(buffers);
  }

  /** Dai et al., 2019, figure 8: both reach 0.98. */
  @Tag("full")
  @ParameterizedTest
  @CsvSource({"3, 4", "6, 6"})
  void thirtySixPortsCarryUniformTraffic(int rows, int columns) {
    String options = "rows = %d; columns = %d; vcs = 1; depth = 32;".formatted(rows, columns);
    Sim sim = Sim.of(fabric("ports = 36; data_width = 16;", options)).verilator();
    assertThat(sim.run(Traffic.uniform().load(1).cycles(10_000)).throughput()).isGreaterThan(0.95);
  }

  /** Scott et al., 2006, table 3. With one tile, all traffic turns at one subswitch. */
  @Test
  void aSubswitchOfTwoSaturatesAtThreeQuarters() {
    Sim sim = Sim.of(fabric("ports = 2; data_width = 8;", "ports_per_tile = 2; vcs = 1;"));
    assertThat(sim.run(Traffic.uniform().load(1).cycles(3000)).throughput())
        .isCloseTo(0.75, within(0.015));
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"4, 0.656", "8, 0.618"})
  void largerSubswitchesSaturateAsInTableThree(int size, double expected) {
    Sim sim = Sim.of(fabric("ports = " + size + ";", "vcs = 1; ports_per_tile = " + size + ";"));
    assertThat(sim.run(Traffic.uniform().load(1).cycles(3000)).throughput())
        .isCloseTo(expected, within(0.012));
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource({"1, 4, false", "4, 1, false", "2, 2, true", "3, 4, true"})
  void warnsOfAnArrayWhoseSubswitchesCannotKeepUp(int rows, int columns, boolean keepsUp) {
    assertThat(Designs.render(array(1, rows, columns)).text("README.md").contains("Warning"))
        .isEqualTo(!keepsUp);
  }

  @Tag("quick")
  @Test
  void aRouterHasNoPlaceForTheEccPins() {
    assertThat(
            Designs.errors(
                "fabric a { ports = 4; architecture mesh { router tiled { ecc = true; } } }"))
        .singleElement()
        .asString()
        .contains("ecc_corrected");
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource({
    "rows = 2; columns = 2; ports_per_tile = 1;, need rows = 4",
    "rows = 5; columns = 4;, need rows = 2",
    "columns = 9;, fill only 8 tiles",
    "ports_per_tile = 9;, only 8 ports"
  })
  void refusesAShapeThatDoesNotFit(String options, String message) {
    assertThat(Designs.errors(fabric("ports = 8;", options)))
        .singleElement()
        .asString()
        .contains(message);
  }

  private static String array(int each, int rows, int columns) {
    return fabric(
        "ports = %d; data_width = 1;".formatted(each * rows * columns),
        "ports_per_tile = %d; rows = %d; columns = %d; vcs = 1; depth = 1;"
            .formatted(each, rows, columns));
  }

  /** Yosys elaborates the design and lists each module's cells, as "cell TYPE NAME". */
  private static long buffersInRtl(String description) throws IOException {
    Folder folder = Designs.render(description);
    String script = "read_verilog -defer %s; hierarchy -top a; write_rtlil a.il";
    Map<String, List<String[]>> modules = new HashMap<>();
    try (Workspace work = Workspace.create().write(folder.files())) {
      Tool.YOSYS
          .with("-q", "-p", script.formatted(String.join(" ", folder.rtl())))
          .in(work.path(), "count.log")
          .orFail();
      List<String[]> cells = new ArrayList<>();
      for (String line : Files.readAllLines(work.path().resolve("a.il"))) {
        String[] words = line.strip().split(" ", -1);
        if (words[0].equals("module")) {
          cells = modules.computeIfAbsent(words[1], name -> new ArrayList<>());
        } else if (words[0].equals("cell")) {
          cells.add(words);
        }
      }
    }
    return buffersBelow("\\a", modules);
  }

  private static long buffersBelow(String module, Map<String, List<String[]>> modules) {
    return modules.getOrDefault(module, List.of()).stream()
        .mapToLong(
            cell -> cell[2].matches(".*u_(row|column)_buffer") ? 1 : buffersBelow(cell[1], modules))
        .sum();
  }
}
