package dev.switchgen.bench.traffic;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("quick")
class PatternTest {
  private static final Shape TWO = new Shape(2, 2, 1);

  private static List<Flow> flows(String pattern, int ports) {
    return Pattern.named(pattern).flows(new Shape(ports, ports, 1), 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bit-reverse       | 0,4,2,6,1,5,3,7
          bit-complement    | 7,6,5,4,3,2,1,0
          shuffle           | 0,2,4,6,1,3,5,7
          transpose         | 0,4,8,12,1,5,9,13,2,6,10,14,3,7,11,15
          tornado           | 3,4,5,6,7,0,1,2
          tornado           | 2,3,4,0,1
          neighbour         | 1,2,3,0
          Neighbor:-1       | 3,0,1,2
          permutation:2,0,1 | 2,0,1
          incast:3,1        | 1,1,1
          """)
  void sendsEachInputToItsOutput(String pattern, String outputs) {
    double[] to = Numbers.list(outputs, "test");
    assertThat(flows(pattern, to.length))
        .isEqualTo(
            IntStream.range(0, to.length).mapToObj(i -> new Flow(i, (int) to[i], 1)).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          uniform        | 4  | 1,1,1,1
          diagonal       | 3  | 0,2,1,0
          log-diagonal   | 15 | 1,8,4,2
          unbalanced:0.6 | 10 | 1,7,1,1
          polarized:2    | 15 | 2,4,8,1
          polarized:1    | 4  | 1,1,1,1
          hotspot:0.2,3  | 5  | 1,1,1,2
          incast:1       | 1  | 0,0,0,0
          """)
  void splitsInputOneAsDefined(String pattern, double whole, String parts) {
    double[] row = new double[4];
    flows(pattern, 4).stream()
        .filter(f -> f.input() == 1)
        .forEach(f -> row[f.output()] = f.rate() * whole);
    assertThat(row).containsExactly(Numbers.list(parts, "test"), within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform",
        "permutation",
        "bit-reverse",
        "bit-complement",
        "transpose",
        "shuffle",
        "tornado",
        "neighbour",
        "diagonal",
        "log-diagonal",
        "unbalanced",
        "polarized:30"
      })
  void loadsEveryPortFullyAtAnySize(String pattern) {
    for (int ports : new int[] {1, 2, 3, 5, 6, 8, 12, 31, 256}) {
      double[] sums = new double[2 * ports];
      for (Flow flow : flows(pattern, ports)) {
        sums[flow.input()] += flow.rate();
        sums[ports + flow.output()] += flow.rate();
      }
      for (double sum : sums) {
        assertThat(sum).as("%d ports", ports).isCloseTo(1, within(1e-9));
      }
    }
    assertThat(Traffic.pattern(pattern).flowsFor(new Shape(5, 3, 1)))
        .extracting(Flow::input)
        .contains(0, 1, 2, 3, 4);
  }

  @Test
  void seedsReachEveryPermutation() {
    Pattern pattern = Pattern.named("permutation");
    assertThat(
            LongStream.range(0, 300)
                .mapToObj(seed -> pattern.flows(new Shape(4, 4, 1), seed))
                .distinct())
        .hasSize(24);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tornadoe        | there is no pattern `tornadoe`; choose from uniform, conflict-free,
          uniform:2       | pattern uniform:2 has too many values; write uniform
          hotspot:x       | pattern hotspot:x: `x` is not a number
          hotspot:NaN     | pattern hotspot:NaN: `NaN` is not a number
          hotspot:1.5     | a pattern's share must be from 0 to 1, not 1.5
          hotspot:0.5,4   | the pattern names output 4, but the outputs are 0 to 3
          permutation:0,1 | permutation lists 2 outputs for 4 inputs
          incast:5        | incast takes 1 to 4 senders
          polarized:0.5   | polarized takes a factor of 1 or more
          """)
  void refusesABadPattern(String pattern, String message) {
    assertThatThrownBy(() -> flows(pattern, 4))
        .isInstanceOf(TrafficException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.25 0.5\n0 1",
        "# rates\r\n0.25, .5\r\n\r\n,1e0 # hot\r\n,\r\n",
        "\uFEFF0,25;0,5\n0;1\n",
        "0.25\t0.5\n0\t1",
        "Rates for run 7,,\n\n,cpu,dma\ncpu,0.25,0.5\ndma,0,1\n",
        "Load 0.5\nfrom\\to;out 0;out 1\ninput 0;0,25;0,5\ninput 1;0;1\n",
        ",0,1\n0,0.25,0.5\n1,0,1\n",
        "output 1 2\ninput 1: 0.25 0.5\ninput 2: 0 1\n",
        "a,b\n0.25,0.5\n0,1",
        "x;y,0.25,0.5 # a;b\nz,0,1"
      })
  void readsAMatrixAsPeopleSaveIt(String text, @TempDir Path folder) throws IOException {
    List<Flow> expected = List.of(new Flow(0, 0, 0.25), new Flow(0, 1, 0.5), new Flow(1, 1, 1));
    Path file = folder.resolve("m.csv");
    assertThat(Pattern.file(Files.writeString(file, text)).flows(TWO, 1)).isEqualTo(expected);
    assertThat(Pattern.file(Files.writeString(file, text, UTF_16)).flows(TWO, 1))
        .isEqualTo(expected);
  }

  @Test
  void readsABlockPerClass(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("m"), "0.5 0\n0 0\n\n0 0.5\n1 0\n");
    assertThat(Traffic.pattern(Pattern.file(file)).flowsFor(new Shape(2, 2, 2)))
        .containsExactly(new Flow(0, 0, 0, 0.5), new Flow(0, 1, 1, 0.5), new Flow(1, 0, 1, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1/0 one   | :2: column 2: `one` is not a number
          O 1/0 1     | :1: column 1: `O` is not a number
          a 0 1/b 0 x | :2: column 3: `x` is not a number
          0 -1/0 1    | :1: column 2: a rate cannot be negative
          0 1//1      | :3: the row has 1 columns, but the fabric has 2 outputs
          0 1         | : the matrix has 1 rows, but the fabric has 2 inputs
          0 1/0.7 0.7 | :2: the rates of input 1 add up to 1.4, but a port carries at most 1 beat per cycle
          0 0/0 0     | : every rate is 0
          /           | : the matrix has no rows
          """)
  void refusesABadMatrix(String lines, String message, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("m"), lines.replace('/', '\n'));
    assertThatThrownBy(() -> Pattern.file(file).flows(TWO, 1)).hasMessage(file + message);
  }

  @Test
  void expandsSweeps() {
    assertThat(Numbers.sweep("0.1..1.0", ""))
        .containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0);
    assertThat(Numbers.sweep("0.95,0.2..0.7:0.2,0.4", ""))
        .containsExactly(0.2, 0.4, 0.6, 0.7, 0.95);
  }
}
