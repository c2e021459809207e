package dev.switchgen.synth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Pin;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.synth.Synthesis.Style;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.tool.Progress;
import dev.switchgen.tool.ToolException;
import dev.switchgen.tool.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The flow, on circuits whose size is known by counting. */
class SynthesisTest {
  private static final String PARITY =
      "module known(input [15:0] a, output y); assign y = ^a; endmodule";

  private static SynthReport measure(String verilog, Target target, int seeds) {
    return measure(verilog, new Synthesis(target, seeds));
  }

  private static SynthReport measure(String verilog, Synthesis synthesis) {
    Folder folder =
        new Folder(
            "known",
            Map.of("rtl/known.v", verilog),
            List.of("rtl/known.v"),
            List.of(),
            List.of(),
            new ModuleHeader(
                List.of(), List.of(Pin.clock("clk"), Pin.clock("clk_i"), Pin.clock("rx_clk"))));
    return synthesis.run(folder, Progress.none());
  }

  @Test
  void blockWithoutAClockIsTimedBetweenTheHarnessRegisters() {
    SynthReport report = measure(PARITY, Target.ICE40, 2);
    assertThat(report.area()).isEqualTo(new Area(5, 0, 0, 0, 0, 0, 0, 2));
    assertThat(report.timing().perSeed()).hasSize(2);
    // Two LUTs between flip-flops take 2 to 6 ns on this part.
    assertThat(report.timing().mhz()).isBetween(165.0, 500.0);
    assertThat(report.timing().criticalPath()).hasSize(3);
    assertThat(report.text(true)).contains("critical path", "MHz on the iCE40 HX8K");
  }

  /**
   * Of three registered 16-bit parities, one is whole: 5 LUTs in 2 levels. Constants leave another
   * with one LUT, and nothing reads the third.
   */
  @Test
  void anEstimateSeesAcrossModules() {
    String verilog =
        """
        module known_parity(input clk, input [15:0] a, output reg y);
          always @(posedge clk) y <= ^a;
        endmodule
        module known(input clk, input [19:0] a, output [1:0] y, output reg [15:0] word);
          known_parity u_whole(clk, a[15:0], y[0]);
          known_parity u_tied(clk, {12'h123, a[19:16]}, y[1]);
          known_parity u_unread(clk, a[17:2], );
          (* no_rw_check *) reg [15:0] memory [0:255];
          always @(posedge clk) begin
            memory[a[7:0]] <= a[19:4];
            word <= memory[a[15:8]];
          end
        endmodule
        """;
    assertThat(measure(verilog, new Synthesis(Target.ICE40, 0, Style.ESTIMATE)).area())
        .isEqualTo(new Area(6, 0, 0, 2, 1, 0, 0, 2));
  }

  @Test
  void anEstimateTakesAChainForTheTreeThatItBecomes() {
    String verilog =
        """
        module known_or(input a, input b, output y); assign y = a | b; endmodule
        module known(input [63:0] a, output y);
          wire [64:0] chain;
          known_or u_link [63:0] (a, chain[63:0], chain[64:1]);
          assign {y, chain[0]} = {chain[64], 1'b0};
        endmodule
        """;
    assertThat(measure(verilog, new Synthesis(Target.ICE40, 0, Style.ESTIMATE)).area())
        .isEqualTo(new Area(21, 0, 0, 0, 0, 0, 0, 3));
  }

  @Test
  void everyClockIsTimed() {
    String slowSecondClock =
        """
        module known(input clk, input rx_clk, input a, output reg y, output reg [63:0] count);
          always @(posedge clk) y <= a;
          always @(posedge rx_clk) count <= count + a;
        endmodule
        """;
    SynthReport report = measure(slowSecondClock, Target.ICE40, 1);
    assertThat(report.area().ffs()).isEqualTo(65);
    // 63 carries of 0.126 ns each.
    assertThat(report.timing().mhz()).isLessThan(126);
  }

  @Test
  void gatesAreCountedWithTheirDepth() {
    Area area = measure(PARITY, Target.GATES, 0).area();
    assertThat(area.gates()).isEqualTo(15);
    assertThat(area.logicDepth()).isEqualTo(4);
  }

  /**
   * 36 bits by 1024 words are two 18-kbit blocks on an ECP5, and on a Xilinx one of 36 kbits, which
   * counts as two.
   */
  @ParameterizedTest
  @CsvSource({"ECP5, 2", "XILINX7, 2", "XCUP, 2"})
  void ourMemoryBecomesBlockRam(Target target, int blocks) {
    SynthReport report = measure(ram(36, 1024), target, 0);
    assertThat(report.area().brams()).isEqualTo(blocks);
    assertThat(report.area().ffs()).isZero();
    assertThat(report.text(false)).contains("only ice40 is placed and routed");
  }

  @Test
  void designTooLargeStillGetsItsArea() {
    SynthReport report = measure(ram(66, 2048), Target.ICE40, 1);
    assertThat(report.area().brams()).isEqualTo(33);
    assertThat(report.timing()).isNull();
    assertThat(report.text(false))
        .contains("does not fit; it needs 33 block RAMs, and the iCE40 HX8K has 32");
  }

  @Test
  void designThatFitsOnlyWithoutItsHarnessDoesNotFit() {
    String wires = "module known(input [3499:0] a, output [3499:0] y); assign y = a; endmodule";
    assertThat(measure(wires, Target.ICE40, 1).doesNotFit())
        .contains("logic cells with its harness");
  }

  @Test
  void yosysFailureShowsTheLineAndTheLog() {
    assertThatThrownBy(() -> measure("module known(; endmodule", Target.GATES, 0))
        .isInstanceOf(ToolException.class)
        .hasMessageContainingAll("yosys failed", "syntax error", "design.log")
        .satisfies(
            e ->
                Workspace.delete(Path.of(e.getMessage().replaceAll("(?s).* is ", "")).getParent()));
  }

  @Test
  void commandPrintsOneJsonDocument() {
    Cli run = Cli.on("fabric a { ports = 2; data_width = 4; }", "synth", "--json", "--seeds", 1);
    assertThat(run.status()).isZero();
    JsonNode design = run.json().path("designs").path(0);
    assertThat(design.path("area").path("luts").asInt()).isPositive();
    assertThat(design.path("timing").path("mhz").asDouble()).isPositive();
    assertThat(run.err()).contains("a on Lattice iCE40");
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--seeds=-1|--seeds must be from 0 to 100",
        "--target=ecp5 --seeds=2|--seeds needs --target ice40",
        "--target=asic|--target"
      })
  void pointlessArgumentsAreRefused(String arguments, String message) {
    Cli run = Cli.on("fabric a { ports = 2; }", "synth", (Object[]) arguments.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Tag("quick")
  @ParameterizedTest
  @EnumSource(Target.class)
  void makefileRunsTheSameCommands(Target target) {
    assertThat(Resources.text("fpga/synth.mk.ftl"))
        .containsPattern("SYNTH_" + target.word() + " +:= " + target.command() + "\n");
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"4, 32, 680", "8, 16, 1760"})
  void crossbarIsNoLargerThanAxisSwitch(int ports, int width, int luts) {
    Folder folder =
        Designs.render("fabric a { ports = %d; data_width = %d; }".formatted(ports, width));
    assertThat(new Synthesis(Target.ICE40, 0).run(folder, Progress.none()).area().luts())
        .isLessThanOrEqualTo(luts);
  }

  private static String ram(int width, int depth) {
    return Resources.text("templates/common/sg_ram.v")
        .replace("module sg_ram", "module known")
        .replaceFirst("WIDTH +=.*?,", "WIDTH = " + width + ",")
        .replaceFirst("DEPTH +=.*?,", "DEPTH = " + depth + ",");
  }
}
