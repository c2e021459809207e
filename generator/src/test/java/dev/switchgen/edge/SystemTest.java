package dev.switchgen.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.Subject;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.design.Elaborated;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated fabrics in use, as an engineer would connect them. */
class SystemTest {
  private static final Folder SYSTEM =
      Designs.render(
          """
          fabric s {
            ports = 3; keep = true; dest_width = 4; user_width = 1; bad_bit = 0;
            route_table = true; status = true;
            port 0 { name = eth; data_width = 8; }
            input 0 { clock = rx; crossing_depth = 4; packet_fifo = 32; overflow = drop; }
            output 0 { packet_fifo = 64; }
            port 1 { name = dma; data_width = 64; source_timeout = 64; }
            port 2 { name = cpu; sink_timeout = 64; }
          }
          """);

  private static List<String> play(Folder folder) {
    return Benches.verdicts("system_tb", Benches.offsets(folder) + Benches.rtl(folder));
  }

  @Test
  void convertersFifosTimeOutsAndRegistersDoAsTheManualSays() {
    assertThat(play(SYSTEM)).containsExactly("PASS");
  }

  @ParameterizedTest
  @CsvSource({
    "fabric, !(s_axis_tready[p] & s_axis_tlast[p]), 1'b0, eth data",
    "source_timeout, .close_i     (lost_o), .close_i(1'b0), stopped source",
    "sink_timeout, .close_i     (dead), .close_i(1'b0), sink revives",
    "downsizer, carried_q ? joined : in_tag, in_tag, sparse and tiny"
  })
  void theScenesSeeBrokenCells(String cell, String from, String to, String scene) {
    assertThat(play(Designs.mutate(SYSTEM, cell, from, to)).get(0)).startsWith("FAIL " + scene);
  }

  @Test
  void theHeaderIsC() {
    try (Workspace work = Workspace.create().write(SYSTEM.files())) {
      work.write(
          "use.cpp",
          "#include \"sw/s_regs.h\"\nstatic_assert(S_ROUTE(1 + S_OUTPUT_CPU) == S_ROUTE(0) + 12, \"\");\n");
      assertThat(
              new Tool("g++", "g++")
                  .with("-Wall", "-fsyntax-only", "use.cpp")
                  .in(work.path(), "cc.log")
                  .orFail()
                  .output())
          .isEmpty();
    }
  }

  @Test
  void twoFabricsShareADesignWithOverriddenParameters() {
    String rtl =
        Benches.rtl(Designs.render("fabric a { ports = 2; max_packet = 2; }"))
            + Benches.rtl(
                Designs.render(
                    "fabric b { ports = 1; slice = true; max_packet = 4; output 0 { clock = far; }"
                        + " architecture crossbar { queues = fifo; } }"));
    assertThat(Benches.verdicts("pair_tb", rtl)).containsExactly("PASS");
  }

  @Test
  void theNetlistFromYosysPassesTheBench() {
    Elaborated design =
        Designs.elaborate(
            "fabric g { ports = 2; data_width = 16; keep = true; dest_width = 2; port 0 { data_width = 8;"
                + " clock = c; crossing_depth = 4; packet_fifo = 8; routes = [0, 2..3]; } }");
    Folder folder = Folder.of(design);
    try (Workspace work = Workspace.create().write(folder.files())) {
      String script =
          "read_verilog %s; synth -flatten -top g; splitnets; opt_clean -purge; write_verilog -noattr gates.v";
      Tool.YOSYS
          .with("-q", "-p", script.formatted(String.join(" ", folder.rtl())))
          .in(work.path(), "yosys.log")
          .orFail();
      Folder gates =
          new Folder(
              "g",
              folder.with("gates.v", work.read("gates.v")).files(),
              List.of("gates.v"),
              folder.bench(),
              folder.modules(),
              folder.top());
      Traffic traffic =
          Traffic.uniform().length(1, 8).sparse(0.5).ready(0.7).idleNoise().cycles(500);
      // Gates pass X on where RTL does not, so they start from random values instead.
      assertThat(Sim.of(gates, Subject.of(design.design()).orElseThrow()).verilator().run(traffic))
          .isEqualTo(Sim.of(folder, Subject.of(design.design()).orElseThrow()).run(traffic))
          .satisfies(result -> assertThat(result.packetsChecked()).isGreaterThan(30));
    }
  }
}
