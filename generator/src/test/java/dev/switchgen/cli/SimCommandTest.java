package dev.switchgen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.switchgen.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimCommandTest {
  private static final String FOUR = "fabric a { ports = 4; }";

  private static Cli sim(String description, String flags, Object... more) {
    Stream<Object> words = Stream.of((Object[]) ("--simulator icarus " + flags).split(" "));
    return Cli.on(description, "sim", Stream.concat(words, Stream.of(more)).toArray());
  }

  @Test
  void sweepsSeveralDesignsOntoOnePlot(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("a plot.svg");
    Cli run =
        sim(
            FOUR + " fabric b { ports = 2; }",
            "--json --load 0.3,0.9 --seeds 2 --cycles 600 --plot",
            plot);
    assertThat(run.status()).as(run.err()).isZero();
    JsonNode points = run.json().at("/designs/0/points");
    assertThat(points.at("/0/saturated").asBoolean()).isFalse();
    assertThat(points.at("/0/throughput/mean").asDouble()).isCloseTo(0.3, within(0.02));
    assertThat(points.at("/0/latency/mean/margin").asDouble()).isPositive();
    assertThat(points.at("/0/flows")).hasSize(16);
    assertThat(points.at("/1/saturated").asBoolean()).isTrue();
    assertThat(points.at("/1/latency").isNull()).isTrue();
    assertThat(run.err()).contains("saturated", "a: PASS", "b: PASS");
    // Per design: two throughputs, the one latency that is not saturated, and the legend.
    assertThat(Files.readString(plot).split("class='marker'", -1)).hasSize(1 + 2 * 4);
  }

  @Test
  void printsEachFlowsShare(@TempDir Path folder) throws IOException {
    Path matrix = Files.writeString(folder.resolve("m.csv"), "1,0\n1,0\n");
    Cli run = sim("fabric a { ports = 2; }", "--cycles 200 --matrix", matrix);
    assertThat(run.out()).contains("input 0  50.0  -", "input 1  50.0  -");
  }

  @Test
  void aFailedRunSaysHowToRepeatIt() {
    Cli run = sim(FOUR, "--pattern incast --cycles 200 --max-wait 5 --seed 9");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .containsPattern("a: FAIL cycle \\d+: starved: .* \\(--load 1 --seed 9\\)");
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --load 1.5               | load must be from 0.000001 to 1, not 1.5
          --load half              | --load: `half` is not a number
          --load 0.9..0.1          | --load: the sweep 0.9..0.1 must go upwards
          --load 0.1..1:0.00001    | --load: a sweep may have at most 1000 points
          --length 0               | length must be from 1 to 65535, not 0
          --length 9:2             | the longest length must be from 9 to 65535, not 2
          --length 1-4             | --length: `1-4` is neither a whole number nor MIN:MAX
          --ready 0                | ready must be from 0.001 to 1, not 0
          --ready NaN              | `NaN` is not a number
          --gaps 1                 | gaps must be from 0 to 0.999, not 1
          --cycles 0               | cycles must be from 1 to 500000000, not 0
          --seeds 0                | --seeds must be from 1 to 1000, not 0
          --seed -1                | seed must be from 0 to 2147483647, not -1
          --pattern zigzag         | there is no pattern `zigzag`
          --pattern incast:9       | a: incast takes 1 to 4 senders
          --matrix none.csv        | none.csv: no such file
          --matrix m --pattern p   | give --pattern or --matrix, not both
          --classes 1,2            | a: the class mix has 2 weights, but priorities = 1
          --fanout 2               | a: a fanout needs multicast = true
          --source per_queue       | a: a per_queue source needs queue_status = true
          --unroutable 0.1         | a: every tdest has a route
          --waves --seeds 2        | --waves records one run
          --plot no/such/place.svg | is not a file in an existing folder
          """)
  void refusesABadFlag(String flags, String message) {
    Cli run = sim(FOUR, flags);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
