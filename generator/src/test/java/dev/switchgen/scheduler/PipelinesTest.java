package dev.switchgen.scheduler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PMM, pipelined matching and speedup, alone and in a crossbar. */
class PipelinesTest {
  private static final String CELLS =
      "fabric f { ports = %d; framing = cell; architecture crossbar { queues = voq; %s } }";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scheduler = pmm;",
        "scheduler pmm { subschedulers = 1; outstanding = 3; scheduler ilqf { iterations = 2; } }",
        "queues = shared_voq; depth = 3; scheduler pmm { subschedulers = 3; }",
        "speedup = 1.45; output_depth = 3; scheduler pipelined { scheduler pim { iterations = 2; } }",
        "scheduler pipelined { matchings = 3; steps_per_cycle = 1; scheduler drrm { iterations = 2; } }",
        "speedup = 2;"
      })
  void crossbarKeepsTheContract(String options) {
    String description =
        "fabric f { inputs = 3; outputs = 2; data_width = 16; architecture crossbar { "
            + options
            + " } }";
    Lint.assertClean(description);
    Sim.of(description).holdsContract();
  }

  @Test
  void classesAndDroppingWorkBehindAPipeline() {
    Sim.of(
            "fabric f { ports = 2; priorities = 2; overflow = drop; max_packet = 4; queue_status = true;"
                + " architecture crossbar { speedup = 2; scheduler = pmm; } }")
        .holdsContract();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"pmm { outstanding = 2; }", "pipelined { scheduler islip { iterations = 2; } }"})
  void standsAloneWithABenchAndAProof(String algorithm) {
    String description = "scheduler s { ports = 2; algorithm " + algorithm + " }";
    Sim.of(description).passes();
    Cli prove = Cli.on(description, "prove");
    assertThat(prove.out()).contains("PASS s: 3 proved");
  }

  @Test
  void benchCatchesAMatchForAPortThatHasClosed() {
    assertThat(
            Sim.of("fabric f { ports = 3; architecture crossbar { scheduler = pmm; } }")
                .mutate("request_ledger", "req_i & {CLASSES{open}}", "req_i")
                .contractFault())
        .startsWith("FAIL");
  }

  /** The "(r)" columns of the paper's figures 8 and 9: C(0,j), SC(0,j,0) and SC(0,j,1). */
  @ParameterizedTest
  @CsvSource({
    "3, 002/111/000 001/111/001 000/012/001 000/012/000 000/002/000 000/002/000 000/001/000 000/001/000",
    "1, 002/111/000 001/111/001 001/011/001 000/011/001 000/001/001 000/001/000 000/000/000 000/000/000"
  })
  void pmmRepeatsThePapersCounterTraces(int outstanding, String trace) {
    Folder folder =
        Designs.render(
            "scheduler s { ports = 3; algorithm pmm { subschedulers = 2; outstanding = %d; } }"
                .formatted(outstanding));
    try (Workspace work = Workspace.create().write(folder.files())) {
      work.write(
          "t.v",
          """
          module t;
            reg clk = 0, rst = 1; reg [8:0] arrived, barred; integer j;
            s s (clk, rst, arrived, 9'd0, barred, );
            task step(input [8:0] now); begin arrived = now; #1 clk = 1; #1 clk = 0; end endtask
            task show(input [17:0] planes); for (j = 0; j < 3; j = j + 1) $write("%0d", {planes[9+j], planes[j]}); endtask
            initial begin
              barred = ~0; step(0); rst = 0;
              step(3'b111); step(3'b100); step(3'b100);
              barred = 0;
              repeat (8) begin
                step(0);
                show(s.u_scheduler.u_requests.planes_q); $write("/");
                show(s.u_scheduler.gen_sub[0].u_sub.u_requests.planes_q); $write("/");
                show(s.u_scheduler.gen_sub[1].u_sub.u_requests.planes_q); $write(" ");
              end
            end
          endmodule
          """);
      Tool.IVERILOG.with("-f", "files.f", "t.v").in(work.path(), "log").orFail();
      assertThat(Tool.VVP.with("a.out").in(work.path(), "log").output().strip()).isEqualTo(trace);
    }
  }

  /** RRGS gives these two inputs 2/3 and 1/3. */
  @Test
  void pmmSharesEquallyWhereRrgsDoesNot() {
    Measurement run =
        Sim.of(CELLS, 3, "scheduler pmm { subschedulers = 3; }")
            .run(Traffic.pattern("incast:2,0").cycles(1200));
    assertThat(List.of(run.inputRate(0), run.inputRate(1)))
        .allSatisfy(rate -> assertThat(rate).isCloseTo(0.5, within(0.01)));
  }

  @Tag("full")
  @Test
  void pmmCarriesAUniformLoadOf95Percent() {
    Measurement run =
        Sim.of(CELLS, 16, "depth = 128; scheduler pmm { scheduler drrm { iterations = 2; } }")
            .verilator()
            .run(Traffic.uniform().load(0.95).warmup(20_000).cycles(60_000));
    assertThat(run.saturated()).isFalse();
    assertThat(run.throughput()).isCloseTo(0.95, within(0.005));
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource({"pim, uniform", "pim, polarized", "drrm, polarized"})
  void speedup2CarriesTheLoadWithTheDelayOfTheUnpipelinedForm(String algorithm, String pattern) {
    String plain = "scheduler " + algorithm + " { iterations = 3; }";
    Sim pipelined =
        Sim.of(CELLS, 8, "speedup = 2; scheduler pipelined { " + plain + " }").verilator();
    Sim unpipelined = Sim.of(CELLS, 8, "speedup = 2; " + plain).verilator();
    Traffic traffic = Traffic.pattern(pattern).warmup(40_000).cycles(400_000);
    assertThat(pipelined.run(traffic.load(0.99)).throughput()).isCloseTo(0.99, within(0.003));
    double expected = queueingDelay(unpipelined, traffic);
    assertThat(queueingDelay(pipelined, traffic)).isCloseTo(expected, within(0.1 * expected));
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          algorithm pmm { scheduler = dpa; }                   | dpa has no iterations to spread
          priorities = 2; algorithm pmm { scheduler = islip; } | for classes, use prioritized_islip
          priorities = 2; algorithm imc { scheduler = pmm; }   | no IMC unit fits before a pipeline
          algorithm pipelined { steps_per_cycle = 2; }         | already give a matching in every cycle
          """)
  void refuses(String options, String message) {
    assertThat(Designs.errors("scheduler s { ports = 4; " + options + " }"))
        .singleElement()
        .asString()
        .contains(message);
  }

  /** The latency at a load of 0.9 beyond that of a nearly idle fabric. */
  private static double queueingDelay(Sim sim, Traffic traffic) {
    Traffic shorter = traffic.cycles(100_000);
    return sim.run(shorter.load(0.9)).latency().mean()
        - sim.run(shorter.load(0.01)).latency().mean();
  }
}
