package dev.switchgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A generated folder works by itself, wherever it is copied. */
class GeneratedFolderTest {
  private static final Folder FOLDER =
      Designs.render("fabric a { inputs = 2; outputs = 3; data_width = 3; keep = true; }");

  private static Path copy(Folder folder, Workspace work) {
    folder.files().forEach((path, text) -> work.write("it's a copy/" + path, text));
    return work.path().resolve("it's a copy");
  }

  private static Run.Result make(Path folder, String... arguments) {
    return Tool.MAKE.with(arguments).in(folder, "make.log");
  }

  private static List<String> results(Run.Result run) {
    return run.orFail().output().lines().filter(line -> line.matches("(PASS|offered) .*")).toList();
  }

  @Test
  void passesAlikeOnBothSimulators() {
    try (Workspace work = Workspace.create()) {
      Path folder = copy(FOLDER, work);
      assertThat(results(make(folder, "sim")))
          .hasSize(9)
          .isEqualTo(results(make(folder, "sim", "SIM=icarus")));
      make(folder, "lint").orFail();
      Run.Result one = make(folder, "sim", "SIM=icarus", "WAVES=1", "ARGS=+cycles=20 +seed=5");
      assertThat(results(one)).hasSize(2).last().asString().endsWith("seed 5");
      assertThat(folder.resolve("build/waves.vcd")).content().contains("m_axis_tvalid");
      assertThat(make(folder, "sim", "SIM=other").output()).contains("verilator or icarus");
    }
  }

  @Test
  void failsOnBrokenRtl() {
    try (Workspace work = Workspace.create()) {
      Path folder = copy(Designs.mutate(FOLDER, "", "(m_axis_tready)", "(3'b111)"), work);
      Run.Result run = make(folder, "sim", "SIM=icarus");
      assertThat(run.ok()).isFalse();
      assertThat(run.output()).contains("unstable", "FAIL").doesNotContain("PASS");
      assertThat(make(folder, "lint").ok()).isFalse();
    }
  }

  @Test
  void buildsALoopThatVerilatorMustUnroll() {
    String bench =
        """
        module a_tb;
          reg clk = 0;
          reg [7:0] memory [0:3];
          integer n;
          always @(posedge clk) for (n = 0; n < 4; n = n + 1) memory[n] <= n;
          initial begin
            #1 clk = 1;
            #1 if (memory[3] == 3) $display("PASS");
            $finish;
          end
        endmodule
        """;
    try (Simulation simulation =
        Simulation.build(FOLDER.with("tb/a_tb.v", bench), Simulator.VERILATOR)) {
      assertThat(simulation.run(List.of()).verdict().passed()).isTrue();
    }
  }

  @Test
  void aBenchWithoutAVerdictIsNoPass() {
    Folder silent = FOLDER.with("tb/a_tb.v", "module a_tb; initial $finish; endmodule");
    try (Simulation simulation = Simulation.build(silent, Simulator.ICARUS);
        Workspace work = Workspace.create()) {
      assertThatThrownBy(() -> simulation.run(List.of()))
          .hasMessageStartingWith("vvp ended without PASS or FAIL");
      assertThat(make(copy(silent, work), "sim", "SIM=icarus").ok()).isFalse();
    }
  }

  @Test
  void recordsWaves(@TempDir Path folder) throws IOException {
    try (Simulation simulation =
        Simulation.build(FOLDER, Simulator.ICARUS, Simulation.Use.WAVES, "")) {
      assertThat(simulation.run(List.of("+cycles=20")).verdict().passed()).isTrue();
      simulation.saveWaves(folder.resolve("a.vcd"), 250);
    }
    assertThat(folder.resolve("a.vcd"))
        .content()
        .contains("$timescale 1ps", "m_axis_tvalid", "\n#2000\n", "\n#4000\n")
        .doesNotContain("u_meter");
    assertThat(folder.resolve("a.gtkw")).content().contains("-m_axis\n", "tb.u_dut.m_axis_tvalid");
  }
}
