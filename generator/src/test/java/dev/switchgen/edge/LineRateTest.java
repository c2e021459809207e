package dev.switchgen.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Simulator;
import dev.switchgen.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The network card at 100 Gb/s. */
class LineRateTest {
  private static String nic(int mhz) throws IOException {
    return Files.readString(Path.of("examples/nic.sw")).replace("mhz = 300", "mhz = " + mhz);
  }

  /**
   * A frame of L bytes comes 12500 / (L + 20) million times a second, and takes two beats from 65
   * on.
   */
  @Tag("quick")
  @Test
  void checkNamesTheLengthsAtWhichTheFabricFallsBehind() throws IOException {
    assertThat(Designs.warnings(nic(300))).isEmpty();
    assertThat(Designs.warnings(nic(280)))
        .singleElement()
        .asString()
        .contains("100 Gb/s", "frames of 65..69 bytes", "294.2 MHz");
    assertThat(Designs.warnings(nic(250))).singleElement().asString().contains("65..79, 129 bytes");
  }

  @Tag("quick")
  @Test
  void theFrequenciesReachTheConstraintsAndTheBench() throws IOException {
    Folder folder = Designs.render(nic(300));
    assertThat(String.join("", folder.files().values()))
        .contains("-name pcie_clk -period 4.000", "-name clk -period 3.333");
    assertThat(folder.text("tb/nic_tb_ports.v")).contains("ratio = 1.2 * scale");
  }

  /**
   * The bench names each length at which frames were lost, or at which their delay kept growing.
   */
  @Tag("full")
  @Test
  void bothMacsRunAtLineRateWhereTheClockAllows() throws IOException {
    Folder nic = Designs.render(nic(300));
    Folder folder = Designs.withBench(nic, Resources.text("edge/nic_tb.v"));
    try (Simulation simulation = Simulation.build(folder, Simulator.VERILATOR)) {
      assertThat(simulation.run(List.of("+core_ps=3333")).lines()).startsWith("PASS 194 lengths");
      assertThat(simulation.run(List.of("+core_ps=3571")).lines())
          .startsWith(
              "behind at 65",
              "behind at 66",
              "behind at 67",
              "behind at 68",
              "behind at 69",
              "PASS 194 lengths");
    }
  }
}
