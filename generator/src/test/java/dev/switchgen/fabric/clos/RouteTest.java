package dev.switchgen.fabric.clos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.assembly.FabricDesign;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lee, Hwang and Carpinelli's decomposition in Java, and the command that prints its result. */
class RouteTest {
  private static final String SPARED =
      "fabric f { ports = 4; architecture clos { spare_switches = 1; } }";

  private static Route route(int ports, String architecture) {
    String text = "fabric f { ports = %d; architecture %s }".formatted(ports, architecture);
    return Route.of(((FabricDesign) Designs.elaborate(text).design()).core()).orElseThrow();
  }

  private static Decomposition decompose(List<Integer> permutation, int radix, int columns) {
    return decompose(permutation, radix, columns, 0);
  }

  private static Decomposition decompose(
      List<Integer> permutation, int radix, int columns, int wildRows) {
    return new Decomposition(
        permutation.stream().mapToInt(output -> output).toArray(),
        radix,
        wildRows,
        new boolean[columns]);
  }

  /** Every input is in its own row once, and no middle switch has two for one output switch. */
  private static boolean routes(List<Integer> permutation, int radix, int columns) {
    Decomposition matrix = decompose(permutation, radix, columns);
    int rows = permutation.size() / radix;
    boolean[] placed = new boolean[permutation.size()];
    int count = 0;
    for (int column = 0; column < columns; column++) {
      boolean[] reached = new boolean[rows];
      for (int row = 0; row < rows; row++) {
        int input = matrix.input(row, column);
        if (input != Decomposition.SPARE) {
          int target = permutation.get(input) / radix;
          if (input / radix != row || placed[input] || reached[target]) {
            return false;
          }
          placed[input] = true;
          reached[target] = true;
          count++;
        }
      }
    }
    // The paper's bound.
    return count == permutation.size()
        && matrix.swaps() <= (columns - 1) * rows * (rows - 1) / 2 + columns - radix;
  }

  @Test
  void everyPermutationOfNinePortsIsRouted() {
    assertThat(Permutations.all(9).filter(p -> routes(p, 3, 3)).count()).isEqualTo(362_880);
  }

  @ParameterizedTest
  @CsvSource({"8, 8, 10000", "4, 4, 1000", "4, 6, 1000"})
  void randomPermutationsOf64PortsAreRouted(int radix, int columns, int count) {
    assertThat(Permutations.random(64, count).filter(p -> routes(p, radix, columns)).count())
        .isEqualTo(count);
  }

  /**
   * The paper's sets list rows in the order in which they joined, and ours by number, so the two
   * part at the third swap. By the prose, 0 takes two simple swaps, and 2 and 3 two successive
   * swaps each.
   */
  @Tag("quick")
  @Test
  void theCounterexampleTakesTheStepsOfTheProse() {
    Decomposition matrix = decompose(Permutations.COUNTEREXAMPLE, 3, 3);
    int[][] entries = new int[5][3];
    for (int row = 0; row < entries.length; row++) {
      int fixed = row;
      Arrays.setAll(entries[row], column -> matrix.entry(fixed, column));
    }
    assertThat(entries)
        .isDeepEqualTo(new int[][] {{0, 4, 2}, {1, 2, 3}, {3, 3, 0}, {4, 0, 1}, {2, 1, 4}});
    assertThat(matrix.swaps()).isEqualTo(6);
  }

  /**
   * The paper's matrix 2 2 2, 1 0 3, 1 0 3, 1 0 3 with one spare in each stage. It takes six swaps,
   * and all of the second row ends in the row of wild cards.
   */
  @Tag("quick")
  @Test
  void thePapersExampleOfWildCardsEndsAsItDoesThere() {
    Decomposition matrix = decompose(List.of(6, 7, 8, 3, 1, 11, 4, 0, 9, 5, 2, 10), 3, 4, 1);
    assertThat(matrix.swaps()).isEqualTo(6);
    assertThat(IntStream.range(0, 3).map(column -> matrix.entry(4, column)))
        .containsExactly(1, 0, 3);
    assertThat(IntStream.range(0, 4).map(column -> matrix.entry(1, column)))
        .containsOnly(Decomposition.SPARE);
  }

  private static double meanSwaps(int ports, int spareColumns, int wildRows) {
    return Permutations.random(ports, 300)
        .mapToInt(p -> decompose(p, 4, 4 + spareColumns, wildRows).swaps())
        .average()
        .orElseThrow();
  }

  /**
   * The paper says that wild cards suppress swaps, and gives no figures. They cut the chains of
   * successive swaps, which only a network with many outer switches has.
   */
  @Tag("quick")
  @ParameterizedTest
  @CsvSource({"16, false", "64, true", "256, true"})
  void wildCardsSaveSwapsInLargeNetworks(int ports, boolean saves) {
    double plain = meanSwaps(ports, 0, 0);
    double middle = meanSwaps(ports, 1, 0);
    double outer = meanSwaps(ports, 1, 1);
    System.out.printf("%d ports: %.1f, %.1f and %.1f swaps%n", ports, plain, middle, outer);
    assertThat(middle < plain).isEqualTo(saves);
    assertThat(outer < Math.min(plain, middle)).isEqualTo(saves);
  }

  /** Route follows each connection through the graph, and throws if one ends elsewhere. */
  @Tag("quick")
  @ParameterizedTest
  @CsvSource({"64, benes {}, 11", "7, benes {}, 5", "11, clos {}, 3", "2, benes {}, 1"})
  void everyConnectionTakesOneOutputOfEachStage(int ports, String architecture, int stages) {
    Route route = route(ports, architecture);
    Permutations.random(ports, 100)
        .forEach(
            permutation ->
                assertThat(
                        route.settings(permutation, List.of()).stream()
                            .flatMap(setting -> setting.inputs().stream())
                            .filter(input -> input != Route.IDLE))
                    .hasSize(ports * stages));
  }

  @Tag("quick")
  @Test
  void aFailedSwitchInEachStageIsLeftIdle() {
    Route route = route(9, "clos { edge_radix = 3; spare_switches = 1; }");
    List<List<Integer>> permutations = Permutations.random(9, 64).toList();
    IntStream.range(0, 64)
        .forEach(
            n -> {
              List<String> failed = List.of("first" + n % 4, "middle" + n / 4 % 4, "last" + n / 16);
              assertThat(route.settings(permutations.get(n), failed))
                  .filteredOn(setting -> failed.contains(setting.name()))
                  .hasSize(3)
                  .allSatisfy(setting -> assertThat(setting.inputs()).containsOnly(Route.IDLE));
            });
  }

  @Tag("quick")
  @Test
  void theCommandPrintsEachSwitch() {
    String text = "arbiter a { requesters = 2; } fabric f { ports = 4; architecture = clos; }";
    // Input 3 is idle and stands in for output 1. The matrix 1 0, 1 0 needs its first row swapped.
    assertThat(Cli.on(text, "route", "--permutation", "2,0,3,x").out())
        .isEqualToIgnoringNewLines(
            """
            f: the input that each output of a switch takes (x: none)
              first0   1 0
              first1   0 x
              middle0  0 1
              middle1  x 0
              last0    0 x
              last1    1 0
            """);
    assertThat(
            Cli.on(text, "route", "--permutation", "2 0 3 x", "--json")
                .json()
                .at("/designs/0/switches/1")
                .toString())
        .isEqualTo("{\"name\":\"first1\",\"inputs\":[0,-1]}");
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,1,2     | last0           | f: the permutation lists 3 outputs for 4 inputs
          0,1,2,4   | last0           | f: there is no output 4; the last is 3
          0,1,2,1   | last0           | f: inputs 1 and 3 both go to output 1
          0,1,,2    | last0           | --permutation takes outputs' numbers, or x, not ``
          0,1,2,-3  | last0           | --permutation takes outputs' numbers, or x, not `-3`
          0,1,2,3   | midle1          | f: there is no switch `midle1`; did you mean `middle1`?
          0,1,2,3   | first1,first2   | f: no working spare is left to stand in for first1
          0,1,2,3   | middle0,middle2 | f: routing needs 2 working middle switches, and there are 1
          """)
  void mistakesAreRefused(String permutation, String failed, String message) {
    Cli cli = Cli.on(SPARED, "route", "--permutation", permutation, "--failed", failed);
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(message);
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          crossbar {} | route needs a fabric whose architecture is clos or benes
          benes {}    | only a clos with spare_switches can avoid failed switches
          """)
  void otherFabricsAreRefused(String architecture, String message) {
    String text = "fabric f { ports = 2; architecture " + architecture + " }";
    Cli cli = Cli.on(text, "route", "--permutation", "1,0", "--failed", "first0");
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "priorities = 2;",
        "multicast = true;",
        "multicast = true; priorities = 2;",
        "virtual_networks = 2;"
      })
  void featuresAroundTheNetworkLeaveItsSettingsAlone(String features) {
    String text = "fabric f { ports = 4; %s architecture = benes; }";
    Cli plain = Cli.on(text.formatted(""), "route", "--permutation", "1,0,3,2");
    Cli cli = Cli.on(text.formatted(features), "route", "--permutation", "1,0,3,2");
    assertThat(cli.out()).contains("stage0_0").isEqualTo(plain.out());
  }
}
