package dev.switchgen.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.bench.plot.Series;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.testing.Browser;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Sim;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a simulation says beyond throughput and latency. */
class AnswersTest {
  private static final String LINE =
      "fabric a { ports = 3; %s architecture mesh { shape = [3]; } }";

  private static JsonNode sim(String description, Object... flags) {
    Cli run =
        Cli.on(
            description,
            "sim",
            Stream.concat(Stream.of("--json", "--simulator", "icarus"), Stream.of(flags))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run.json().path("designs");
  }

  /**
   * Two inputs share one output, so each can have half. Load 1 would read a third for the three
   * outputs.
   */
  @Test
  void saturationIsTheHighestLoadThatEveryFlowSustains() {
    JsonNode design =
        sim("fabric a { ports = 3; }", "--pattern", "incast:2", "--saturation", "--cycles", 1500)
            .get(0);
    assertThat(design.path("saturation").asDouble()).isBetween(0.47, 0.5);
    assertThat(
            design
                .path("points")
                .get(design.path("points").size() - 1)
                .path("worst_flow")
                .path("output")
                .asInt(-1))
        .isZero();
  }

  /** One flow crosses two links of a line, alone. A link's credit is away for two cycles. */
  @ParameterizedTest
  @ValueSource(
      strings = {"", "wrapper = true; slice = true; multicast = true; when_full = backpressure;"})
  void linksAndHopsAreCounted(String options) {
    JsonNode point =
        sim(LINE.formatted(options), "--pattern", "incast:1,2", "--cycles", 200)
            .get(0)
            .path("points")
            .get(0);
    assertThat(point.path("hops").asDouble()).isEqualTo(2);
    Map<String, Double> uses = new HashMap<>();
    point
        .path("links")
        .forEach(
            link ->
                uses.put(link.path("from") + ">" + link.path("to"), link.path("use").asDouble()));
    assertThat(uses).isEqualTo(Map.of("0>1", 1.0, "1>2", 1.0, "1>0", 0.0, "2>1", 0.0));
    assertThat(point.path("links").get(0).path("fill").asDouble()).isEqualTo(2);
    assertThat(point.path("histogram")).hasSize(1);
    assertThat(point.path("histogram").get(0).path("cycles").asDouble())
        .isEqualTo(point.path("latency").path("fabric").asDouble());
    assertThat(point.path("latency").path("source").asDouble()).isZero();
  }

  /**
   * The queue of the only flow fills to its depth behind a stalled sink, and the others stay empty.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      icarus    | crossbar { queues = fifo; depth = 12; }           | gen_input[0].u_fifo                 | 12
      verilator | crossbar { queues = voq; depth = 12; }            | gen_input[0].u_queues.gen_queue[1]  | 12
      icarus    | output_queued { depth = 12; }                     | gen_output[1].u_queues.gen_class[0].gen_input[0] | 12
      icarus    | buffered_crossbar { crosspoint_depth = 12; }      | gen_column[1].gen_crosspoint[0]     | 12
      icarus    | mesh { link_depth = 16; }                         | u_router1                           | 16
      """)
  void aBlockedQueueIsFull(String simulator, String architecture, String path, int depth) {
    Cli run =
        Cli.on(
            "fabric a { ports = 2; architecture " + architecture + " }",
            "sim",
            "--json",
            "--simulator",
            simulator,
            "--pattern",
            "incast:1,1",
            "--ready",
            "1=0",
            "--warmup",
            100,
            "--cycles",
            50);
    List<JsonNode> queues = new ArrayList<>();
    run.json().at("/designs/0/points/0/queues").forEach(queues::add);
    assertThat(queues)
        .filteredOn(queue -> queue.path("path").asText().contains(path))
        .anySatisfy(
            queue ->
                assertThat(List.of(queue.path("fill").asDouble(), queue.path("most").asDouble()))
                    .containsOnly((double) depth));
    assertThat(queues).anyMatch(queue -> queue.path("most").asInt() == 0);
  }

  /**
   * By Little's law, the beats in the queues are the rate times the time that they spend there,
   * which is less than their latency. A gauge that missed a beat's exit would count it for ever.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "crossbar { queues = shared_voq; }",
        "shared_memory {}",
        "sorting {}",
        "tiled {}",
        "clos {}",
        "scoc {}",
        "batcher_banyan {}",
        "buffered_crossbar { vcs = 2; }",
        "mesh {}"
      })
  void noGaugeDrifts(String architecture) {
    JsonNode point =
        sim(
                "fabric a { ports = 2; architecture " + architecture + " }",
                "--load",
                0.2,
                "--length",
                4,
                "--cycles",
                400)
            .at("/0/points/0");
    double queued =
        point.path("queues").findValues("fill").stream().mapToDouble(JsonNode::asDouble).sum();
    double inside =
        point.path("flows").findValues("fill").stream().mapToDouble(JsonNode::asDouble).sum();
    assertThat(queued).isPositive().isLessThan(inside);
  }

  /**
   * A request of one beat and a reply of three each cross two hops, in 7 cycles and 9, and each is
   * created a cycle after its cause.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aWindowOfOneWaitsForEachReply(int networks) {
    Measurement run =
        Sim.of(LINE, "virtual_networks = " + networks + ";")
            .run(Traffic.flows(new Flow(0, 2 * networks, 1)).replies(1, 3).cycles(900));
    assertThat(run.roundTrip()).isEqualTo(18);
    assertThat(run.rate(3 * networks - 1, networks - 1)).isCloseTo(3.0 / 18, within(0.002));
  }

  /** Half the packets have one beat and half five, so 400 of them have a mean of 3 within 0.3. */
  @Test
  void aMixHasOnlyItsLengths() {
    Measurement run =
        Sim.of("fabric a { ports = 1; }")
            .run(Traffic.uniform().lengths(5, 1).load(0.5).cycles(2400));
    assertThat(run.histogram()).extracting(Measurement.Bin::cycles).containsExactly(3L, 7L);
    assertThat(run.throughput() * 2400 / run.latency().packets()).isCloseTo(3, within(0.3));
  }

  @Test
  void theBenchTakesAListOfLengthsWithoutTheirBounds() {
    Sim sim = Sim.of("fabric a { ports = 1; }");
    Function<List<String>, List<String>> run =
        lengths ->
            sim.passes(
                Stream.concat(Stream.of("+cycles=300"), lengths.stream()).toArray(String[]::new));
    assertThat(run.apply(List.of("+lengths=2", "+length1=4", "+length2=8")))
        .filteredOn(line -> line.startsWith("PASS"))
        .hasSize(1)
        .isSubsetOf(
            run.apply(
                List.of(
                    "+lengths=2", "+length1=4", "+length2=8", "+min_length=4", "+max_length=8")));
  }

  @Test
  void patternsShareABuildAndOneOutputCanStall() {
    JsonNode designs =
        sim(
            "fabric a { ports = 2; }",
            "--pattern",
            "permutation:0,1",
            "--pattern",
            "permutation:0,1+permutation:1,0",
            "--ready",
            "1=0",
            "--cycles",
            200);
    assertThat(designs)
        .extracting(
            design -> design.path("points").get(0).path("throughput").path("mean").asDouble())
        .containsExactly(0.5, 0.0);
  }

  @Test
  void theReportShowsItsHeatMapInABrowser(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path page = folder.resolve("report.html");
    sim(
        LINE.formatted(""),
        "--pattern",
        "incast:1,1",
        "--load",
        "0.2,1",
        "--cycles",
        200,
        "--report",
        page);
    try (Browser browser = new Browser(folder)) {
      browser.open(page);
      assertThat(browser.each("details[open] .heat path", "e.textContent"))
          .containsExactly(
              "0 to 1: use 1.00, fill 2.00; 1 to 0: use 0.00, fill 0.00",
              "1 to 2: use 0.00, fill 0.00; 2 to 1: use 0.00, fill 0.00");
      assertThat(browser.each("details[open] .heat path", "getComputedStyle(e).stroke"))
          .doesNotHaveDuplicates();
      browser.click("details summary");
      assertThat(browser.each("details[open] .matrix rect", "e.textContent"))
          .contains(
              "0 to 1: 5.00",
              "u_core.u_router2.gen_input[0].gen_used.u_lane: holds 0.00, and 0 at most")
          .filteredOn(square -> square.contains(" to "))
          .hasSize(4);
      assertThat(browser.each("details[open] .heat rect title", "e.textContent"))
          .hasSize(6)
          .endsWith("its fullest queue holds 0.00, and 0 at most");
    }
  }

  @Tag("quick")
  @Test
  void aLegendShowsWhatDiffers() {
    assertThat(
            Series.differences(
                List.of(
                    "crossbar { queues = voq; depth = 16; }",
                    "crossbar { queues = voq; depth = 32; }")))
        .containsExactly("depth = 16", "depth = 32");
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --reply-length 2            | needs --window
      --window 1 --backlogged     | plain unicast requests
      --window 1 --saturation     | keep to a load
      --ready 9=0                 | the outputs are 0 to 1
      --ready 0=0,1=0             | only one output
      --length 1,x                | as in 1,5
      --pattern grid-tornado      | needs a mesh
      """)
  void refuses(String flags, String message) {
    Cli run = Cli.on("fabric a { ports = 2; }", "sim", (Object[]) flags.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
