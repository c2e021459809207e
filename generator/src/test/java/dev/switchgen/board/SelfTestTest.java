package dev.switchgen.board;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.testing.Designs;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The LEDs are printed from 7 down: failed outputs, running, round, fail, pass. */
class SelfTestTest {
  private static final String OUT = "target/bitstream/";
  private static final Folder FABRIC = Designs.render(Resources.text("fpga/board/fabric.sw"));
  private static final List<String> SOURCES =
      Stream.concat(
              Stream.of("", "_beat", "_checker", "_report", "_source")
                  .map(part -> "fpga/board/selftest" + part + ".v"),
              Stream.of("templates/common/sg_random_bits.v"))
          .toList();

  @Tag("full")
  @Test
  void theNetlistOfTheBitstreamPasses() throws IOException {
    try (Workspace work = repository(FABRIC)) {
      make(work, "bitstream");
      byte[] bitstream = Files.readAllBytes(work.path().resolve(OUT + "selftest.bin"));
      // The synchronization word of an iCE40 configuration.
      assertThat(HexFormat.of().formatHex(bitstream, 0, 16)).contains("7eaa997e");
      assertThat(work.read(OUT + "nextpnr.log")).contains("PASS at 12.00 MHz");
      assertThat(simulateNetlist(work)).containsExactly("PASS 00001101");
    }
  }

  /** The same faults in the RTL are found below, without another synthesis. */
  @Tag("full")
  @Test
  void theNetlistOfABrokenFabricFails() {
    try (Workspace work = repository(withFault("m_axis_tdata", "good & ~(128'd1 << 64 + 29)"))) {
      make(work, "netlist");
      assertThat(simulateNetlist(work)).containsExactly("FAIL 01001110");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "m_axis_tlast; good | 4'b0010; 0010",
        "m_axis_tdest; good & 8'b01111111; 1000",
        "m_axis_tvalid; good & 4'b1110; ...1",
        "m_axis_tvalid; good & (m_axis_tready | 4'b1011); .1..",
        "s_axis_tready; 4'b0000; 1111"
      })
  void namesTheOutputThatFails(String pin, String fault, String outputs) {
    assertThat(String.join("\n", simulateRtl(withFault(pin, fault), 1)))
        .matches("FAIL " + outputs + "1110");
  }

  @Test
  void goesOnRoundAfterRoundWithAnotherArchitecture() {
    String description = "fabric board_fabric { ports = 4; architecture = output_queued; }";
    assertThat(simulateRtl(Designs.render(description), 2))
        .containsExactly("PASS 00001101", "PASS 00001001");
  }

  @Test
  void givesNoWarning() {
    try (Workspace work = repository(FABRIC)) {
      String flags = "--lint-only -Wall --default-language 1364-2005 --top-module selftest";
      assertThat(run(work, Tool.VERILATOR, flags, rtl(FABRIC))).isEmpty();
    }
  }

  /** The fabric inside a shell, where one output is an expression of its {@code good} value. */
  private static Folder withFault(String pin, String fault) {
    String path = "rtl/board_fabric.v";
    String top = FABRIC.text(path);
    StringBuilder shell = new StringBuilder(top.substring(0, top.indexOf("\n);") + 3));
    List<String> links = new ArrayList<>();
    for (var each : FABRIC.top().pins()) {
      boolean broken = each.name().equals(pin);
      links.add(broken ? "good" : each.name());
      shell.append(broken ? "wire %s good;".formatted(each.range()) : "");
    }
    shell.append("sound u_sound (%s);".formatted(String.join(", ", links)));
    shell.append("assign %s = %s;\nendmodule\n".formatted(pin, fault));
    return FABRIC.with(path, shell + top.replace("module board_fabric ", "module sound "));
  }

  private static Workspace repository(Folder fabric) {
    Workspace work = Workspace.create();
    Stream.concat(SOURCES.stream(), Stream.of("fpga/board/board.mk", "fpga/board/hx8k.pcf"))
        .forEach(path -> work.write(path, Resources.text(path)));
    fabric.files().forEach((path, text) -> work.write(OUT + "board_fabric/" + path, text));
    work.write("tb.v", Resources.text("board/board_tb.v"));
    return work;
  }

  private static void make(Workspace work, String goal) {
    run(work, Tool.MAKE, "-f fpga/board/board.mk", List.of(goal));
  }

  private static List<String> rtl(Folder fabric) {
    return Stream.concat(
            SOURCES.stream(), fabric.rtl().stream().map(path -> OUT + "board_fabric/" + path))
        .toList();
  }

  private static List<String> simulateRtl(Folder fabric, int lines) {
    try (Workspace work = repository(fabric)) {
      run(work, Tool.IVERILOG, "-g2005 -s tb -o tb.vvp -Ptb.LINES=" + lines + " tb.v", rtl(fabric));
      return run(work, Tool.VVP, "-n", List.of("tb.vvp"));
    }
  }

  private static List<String> simulateNetlist(Workspace work) {
    // Yosys knows where its models of the iCE40's cells are.
    run(work, Tool.YOSYS, "-q -p", List.of("write_file cells.v +/ice40/cells_sim.v"));
    String flags = "-g2012 -DNO_ICE40_DEFAULT_ASSIGNMENTS -s tb -o tb.vvp tb.v cells.v";
    run(work, Tool.IVERILOG, flags, List.of(OUT + "netlist.v"));
    return run(work, Tool.VVP, "-n", List.of("tb.vvp"));
  }

  /** What the tool printed, less its remarks on how the run ended. */
  private static List<String> run(Workspace work, Tool tool, String flags, List<String> more) {
    List<String> arguments = new ArrayList<>(List.of(flags.split(" ")));
    arguments.addAll(more);
    String output = tool.with(arguments).in(work.path(), "log").orFail().output();
    return output.lines().filter(line -> !line.matches("- .*|.*\\$finish.*")).toList();
  }
}
