package dev.switchgen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.arbiter.Arbiter;
import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.render.Resources;
import dev.switchgen.spec.Spec;
import dev.switchgen.synth.Target;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users add without changing switchgen: their Verilog, their jars and their programs. */
class ExtensionTest {
  private static final String FAVOURITE =
      "fabric a { ports = 3; architecture crossbar { arbiter custom { file = \"examples/custom_arbiter.v\"; parameters { %s } } } }";

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aParameterReachesTheUsersModule(int favourite) {
    Measurement run =
        Sim.of(FAVOURITE, "favourite = " + favourite + ";")
            .run(Traffic.pattern("incast").length(4).cycles(400));
    assertThat(run.share(favourite, 0)).isGreaterThan(0.9);
  }

  @Tag("quick")
  @Test
  void anUnknownParameterIsNamed() {
    assertThat(Designs.errors(FAVOURITE.formatted("n = 2;")))
        .singleElement()
        .asString()
        .contains("no parameter n of its own; it has FAVOURITE");
  }

  @Test
  void aCoreOfTheUsersGetsEveryFeature() {
    Sim.of(
            "fabric a { ports = 2; multicast = true; priorities = 2; when_full = backpressure; architecture custom { file = \"examples/custom_core.v\"; } }")
        .holdsContract(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      scheduler | INPUTS = 1, OUTPUTS = 1, CLASSES = 1, WEIGHT_W = 1) (input clk_i, rst_i, input [3:0] req_i, weight_i, output [3:0] match_o); assign match_o = req_i; | the scheduler matched an
      arbiter   | N = 1) (input clk_i, rst_i, accept_i, input [1:0] req_i, output [1:0] gnt_o); assign gnt_o = req_i; | the arbiter must grant exactly one
      """)
  void aBrokenRuleOfTheSlotIsNamed(String slot, String module, String message, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.v"), "module mine #(parameter " + module + " endmodule\n");
    assertThat(
            Sim.of(
                    "fabric a { ports = 2; architecture crossbar { %s custom { file = \"%s\"; } } }",
                    slot, file)
                .contractFault())
        .contains("slot: " + message);
  }

  @Test
  void aPluginBringsItsArchitectureAndItsTemplate(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Bus.java"),
            """
        import dev.switchgen.core.*;
        import dev.switchgen.design.*;
        import dev.switchgen.design.graph.Stages;

        public class Bus implements dev.switchgen.fabric.Architecture {
          public String keyword() { return "bus"; }
          public String summary() { return "one packet at a time"; }
          public Core elaborate(CoreRequest request, dev.switchgen.spec.Settings settings) {
            return Core.of(Cell.of("sg_bus"), 1, Datasheet.of("A bus.", Stages.inputs(1).outputs(1)));
          }
        }
        """);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", Cli.classPath(), source.toString()))
        .isZero();
    Path jar = folder.resolve("bus.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (var entry :
          Map.of(
                  "Bus.class",
                  Files.readAllBytes(folder.resolve("Bus.class")),
                  Resources.ARCHITECTURES,
                  "Bus".getBytes(StandardCharsets.UTF_8),
                  "templates/bus/sg_bus.v",
                  Files.readString(Path.of("examples/custom_core.v"))
                      .replace("custom_core", "sg_bus")
                      .getBytes(StandardCharsets.UTF_8))
              .entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    Path description =
        Files.writeString(folder.resolve("a.sw"), "fabric a { ports = 2; architecture = bus; }");
    assertThat(
            java(
                folder,
                "dev.switchgen.cli.Main",
                "sim",
                description,
                "--plugin",
                jar,
                "--simulator",
                "icarus",
                "--cycles",
                100))
        .contains("a: PASS");
    assertThat(Cli.run("check", description, "--plugin", source).err())
        .contains("cannot read the plugin")
        .doesNotContain("\tat ");
  }

  @Tag("full")
  @Test
  void theExampleSweepsFromJava(@TempDir Path folder) {
    assertThat(
            java(folder, Path.of("examples/Simulate.java").toAbsolutePath())
                .lines()
                .filter(line -> line.startsWith("depth")))
        .hasSize(6);
  }

  /** Karol: two FIFO inputs carry 0.75 of uniform cells. */
  @Tag("full")
  @Test
  void theApiSimulatesSynthesizesProvesAndExplores(@TempDir Path waves) {
    Spec two = Fabric.named("two").ports(2).dataWidth(8).build();
    assertThat(Switchgen.saturate(two, Traffic.uniform().cycles(20_000)).saturation())
        .isBetween(0.73, 0.76);
    assertThat(Switchgen.synthesize(two, Target.XILINX7).area().luts()).isPositive();
    assertThat(Switchgen.prove(Arbiter.named("turns").requesters(3).build(), 10, waves).ok())
        .isTrue();
    Spec queued =
        Switchgen.parse("fabric queued { ports = 2; architecture = output_queued; }").get(0);
    assertThat(Switchgen.explore(List.of(two, queued), Traffic.uniform(), null).best())
        .first()
        .isEqualTo(2);
  }

  private static String java(Path folder, Object... arguments) {
    return Run.of(
            Cli.JAVA,
            Stream.concat(
                    Stream.of("-cp", Cli.classPath()), Stream.of(arguments).map(Object::toString))
                .toList())
        .in(folder, "java.log")
        .output();
  }
}
