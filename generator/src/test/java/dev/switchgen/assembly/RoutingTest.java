package dev.switchgen.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.core.Paths;
import dev.switchgen.design.Elaborator;
import dev.switchgen.edge.FabricSpec;
import dev.switchgen.edge.Routes.Span;
import dev.switchgen.lang.Descriptions;
import dev.switchgen.lang.Source;
import dev.switchgen.spec.Diagnostic;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes, paths and the length check. */
class RoutingTest {
  private static final String RANGES =
      "ports = 4; dest_width = 4; output 0 { routes = [1..3, 9]; }"
          + " output 2 { routes = default; from = [0, 3]; } output 3 { routes = 15; }";

  private static FabricDesign design(String options) {
    return (FabricDesign) Designs.elaborate("fabric a { " + options + " }").design();
  }

  private static Span span(long low, long high, int outputs) {
    return new Span(low, high, BigInteger.valueOf(outputs));
  }

  @Tag("quick")
  @Test
  void everyValueHasOneFate() {
    FabricSpec spec = design(RANGES).spec();
    assertThat(spec.routes().spans())
        .containsExactly(
            span(0, 0, 4),
            span(1, 3, 1),
            span(4, 8, 4),
            span(9, 9, 1),
            span(10, 14, 4),
            span(15, 15, 8));
    assertThat(spec.coreRequest().paths()).isEqualTo(Paths.all(4, 4).without(1, 2).without(2, 2));
  }

  @Tag("quick")
  @Test
  void anUnreachableOutputIsAWarning() {
    Diagnostics diagnostics = new Diagnostics();
    Elaborator.all(parse(RANGES, diagnostics), diagnostics);
    assertThat(diagnostics.all())
        .extracting(Diagnostic::message)
        .containsExactly("output 1 is unreachable: no value of tdest leads to it");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ports = 3; output 0 { routes = [3..5, 0xfffffff0..0xffffffff]; } output 1 { routes = 7; from = 2; }",
        "ports = 3; hairpin = false; input_id = true; framing = cell; architecture crossbar { queues = voq; }",
        "ports = 3; data_width = 8; route_field = 2..5; strb = true; output 1 { routes = [7..9, 15]; }",
        "ports = 1; output 0 { routes = default; }",
        "ports = 2; max_packet = 3; route_field = 30..31; output 0 { routes = 3; }"
      })
  void keepsTheContract(String options) {
    Lint.assertClean("fabric a { " + options + " }");
    Sim.of("fabric a { " + options + " }").holdsContract(200);
  }

  @ParameterizedTest
  @CsvSource({
    "routes, key_i <= 4'd3, key_i <= 4'd2",
    "fabric, inside_q ? dest_q, 1'b0 ? dest_q",
    "packet_fifo, LONGEST - 1, LONGEST"
  })
  void theBenchSeesAWrongRouteOrLength(String cell, String from, String to) {
    Sim sim =
        Sim.of(
            "fabric a { max_packet = 5; "
                + RANGES.replace("ports = 4;", "inputs = 4; outputs = 5;")
                + " }");
    assertThat(sim.mutate(cell, from, to).contractFault()).matches("FAIL cycle.*");
  }

  @Test
  void aMulticastRouteNamesASetButNeverTheSender() {
    Sim sim =
        Sim.of(
            "fabric a { ports = 3; multicast = true; hairpin = false; route_table = true; output 0 { routes = 4..7; }"
                + " output 1 { routes = [4..7, default]; } output 2 { routes = [2, 4..7]; } }");
    sim.holdsContract(200);
    Measurement flood = sim.run(Traffic.flows(new Flow(1, 0, 0, 0.1)).cycles(300));
    assertThat(flood.rate(1, 0)).isPositive().isEqualTo(flood.rate(1, 2));
    assertThat(flood.rate(1, 1)).isZero();
    Sim.of("fabric a { ports = 3; multicast = true; hairpin = false; }").holdsContract(200);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "output 0 { routes = 4..9; } output 2 { routes = [1, 9]; }| 9 overlaps 4..9 of output 0",
        "output 0 { routes = default; } output 1 { routes = default; }| output 0 is the default already",
        "dest_width = 2; output 0 { routes = 4; }| it ends at 3",
        "output 0 { routes = elsewhere; }| numbers, ranges or `default`",
        "output 0 { from = 3; }| numbered 0 to 2",
        "route_field = 30..33;| only bits 0..31",
        "route_field = 0..3; dest_width = 4;| dest_width has no effect",
        "route_table = true; dest_width = 9;| at most 8 bits",
        "route_table = true; registers = false;| works through the registers",
        "trust_length = true;| it needs max_packet"
      })
  void mistakesHaveAWayOut(String options, String message) {
    assertThat(Designs.errors("fabric a { ports = 3; " + options + " }"))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  @Tag("full")
  void theProofFollowsTheRoutesOrSaysWhatItLeavesOut(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a.sw");
    Files.writeString(
        file,
        """
        fabric a { ports = 2; dest_width = 2; output 0 { routes = 2..3; from = 1; } }
        fabric b { ports = 2; port 0 { clock = c; } }
        """);
    var result = Cli.run("prove", "--time", "3", file.toString());
    assertThat(result.out() + result.err())
        .contains("contract of the 2x2 fabric", "NOT checked: its ports differ in width or clock");
    assertThat(result.status()).isZero();
  }

  private static List<Draft> parse(String options, Diagnostics diagnostics) {
    return Descriptions.parse(Source.of("test.sw", "fabric a { " + options + " }"), diagnostics);
  }
}
