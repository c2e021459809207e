package dev.switchgen.fabric.clos;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.assembly.FabricDesign;
import dev.switchgen.render.Folder;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Simulator;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The port that takes the words of {@code switchgen route}. */
class LoadPortTest {
  private static final String FABRIC = "fabric f { ports = %d; data_width = 16; architecture %s }";
  private static final String BENES = "benes { load_port = true; }";
  private static final int LOADS = 12;

  /** Each load after the first changes a few circuits, and leaves the others. */
  private static Simulation.Transcript load(
      int ports, String text, Folder folder, List<String> failed) {
    var core = ((FabricDesign) Designs.elaborate(text).design()).core();
    Route route = Route.of(core).orElseThrow();
    List<String> markable = ((ClosCore) core.cell().model().orElseThrow()).topology().markable();
    int marks = failed.stream().mapToInt(name -> 1 << markable.indexOf(name)).sum();
    List<Integer> outputs = new ArrayList<>(Permutations.random(ports, 1).toList().get(0));
    Random random = new Random(1);
    StringBuilder cases = new StringBuilder();
    for (int n = 0; n < LOADS; n++) {
      cases.append(outputs.stream().map(Object::toString).collect(joining(" ", "", " ")));
      cases.append(String.join(" ", route.words(outputs, failed))).append('\n');
      Collections.swap(outputs, random.nextInt(ports), random.nextInt(ports));
      Collections.swap(outputs, random.nextInt(ports), random.nextInt(ports));
    }
    return OwnBench.named("load_tb")
        .with("PORTS", ports)
        .with("WORDS", Designs.fact(text, "load_words"))
        .with(
            "FAILED",
            markable.isEmpty() ? "" : ".failed(%d'd%d),".formatted(markable.size(), marks))
        .run(folder, Simulator.ICARUS, cases.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7 | benes { load_port = true; }                    |
          6 | clos { load_port = true; pipelined = false; }  |
          6 | clos { load_port = true; spare_switches = 1; } |
          6 | clos { load_port = true; spare_switches = 1; } | first1 middle0 last2
          """)
  void loadedCircuitsStandAtOnceAndOthersLoseNoCycle(
      int ports, String architecture, String failed) {
    String text = FABRIC.formatted(ports, architecture);
    var transcript =
        load(
            ports,
            text,
            Designs.render(text),
            failed == null ? List.of() : List.of(failed.split(" ")));
    assertThat(transcript.verdict().message()).startsWith("PASS " + LOADS + " cases");
    assertThat(transcript.lines()).contains("idle load " + Designs.fact(text, "load"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          clos_loader   ; differs_q & busy_i       ; differs_q & ~differs_q   ; an input is stopped
          clos_loader   ; state_q == HOLD ?        ; state_q != HOLD ?        ; a beat is out of place
          clos_circuits ; leaving & {LANES{adopt}} ; {LANES{adopt}}           ; an input is stopped
          """)
  void theBenchCatchesABrokenLoad(String cell, String from, String to, String fault) {
    String text = FABRIC.formatted(4, BENES);
    Folder broken = Designs.mutate(Designs.render(text), cell, from, to);
    assertThat(load(4, text, broken, List.of()).verdict().message()).contains(fault);
  }

  /**
   * One crossed cell has the settings 1 and 0 in its two low bits, and the plan 1, 0 above them.
   */
  @Tag("quick")
  @Test
  void theCommandPrintsTheWords() {
    String text = FABRIC.formatted(2, BENES);
    assertThat(Cli.on(text, "route", "--permutation", "1,0").out())
        .contains("words for load_data: 00000005");
    assertThat(
            Cli.on(text, "route", "--permutation", "1,x", "--json").json().at("/designs/0/words"))
        .hasToString("[\"00000005\"]");
  }
}
