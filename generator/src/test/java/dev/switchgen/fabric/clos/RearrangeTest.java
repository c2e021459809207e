package dev.switchgen.fabric.clos;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.assembly.FabricDesign;
import dev.switchgen.bench.Measurement;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.render.Folder;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Simulator;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Sim;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The decomposition in RTL: the solver alone, and fabrics with circuits. */
class RearrangeTest {
  private static final String THREES = "clos { edge_radix = 3; dispatch = rearrange; }";
  private static final String SPARED = fabric(4, "clos { spare_switches = 1; }");
  private static final Traffic BUSY = Traffic.uniform().length(1, 12).ready(0.8).cycles(250);

  private static String fabric(int ports, String architecture) {
    return "fabric f { ports = %d; data_width = 8; architecture %s }"
        .formatted(ports, architecture);
  }

  /** A fabric's solver and network under solver_tb.v. */
  private record Solver(String text, Folder folder, ClosTopology topology) {
    static Solver of(int ports, String architecture) {
      String text = fabric(ports, architecture);
      FabricDesign design = (FabricDesign) Designs.elaborate(text).design();
      return new Solver(
          text,
          Designs.render(text),
          ((ClosCore) design.core().cell().model().orElseThrow()).topology());
    }

    Simulation.Transcript run(
        Simulator simulator, int failed, Stream<List<Integer>> cases, String... plusargs) {
      String lines =
          cases
              .map(p -> p.stream().map(Object::toString).collect(joining(" ", failed + " ", "\n")))
              .collect(joining());
      return OwnBench.named("solver_tb")
          .with("LANES", topology.lanes())
          .with("SETTINGS_W", switches().settingBits())
          .with("MARKS", Math.max(1, topology.markable().size()))
          .with("MOST_CYCLES", Designs.fact(text, "routing"))
          .with("DELAY", switches().delay())
          .with("SOLVER", text.contains("benes") ? "f_benes_rearranger" : "f_clos_rearranger")
          .run(folder, simulator, lines, plusargs);
    }

    int mask(List<String> failed) {
      return failed.stream().mapToInt(name -> 1 << topology.markable().indexOf(name)).sum();
    }

    /** With a register after every stage, which no form exceeds. */
    SwitchList switches() {
      return SwitchList.of(topology, 1);
    }

    /** The hardware must set every switch that is in use as {@code switchgen route} does. */
    void assertAgreesWithJava(List<List<Integer>> cases, List<String> failed) {
      var transcript = run(Simulator.ICARUS, mask(failed), cases.stream(), "+show");
      assertThat(transcript.verdict().message()).startsWith("PASS " + cases.size() + " cases");
      List<String> shown =
          transcript.lines().stream().filter(l -> l.startsWith("settings ")).toList();
      Route route = new Route(topology, false);
      List<SwitchList.Switch> switches = switches().switches();
      for (int n = 0; n < cases.size(); n++) {
        // A switch that is not in use may be left unset.
        BigInteger bits =
            new BigInteger(shown.get(n).substring("settings ".length()).replace('x', '0'), 2);
        List<Route.Setting> expected = route.settings(cases.get(n), failed);
        for (int s = 0; s < switches.size(); s++) {
          SwitchList.Switch one = switches.get(s);
          int width = one.bits() / one.outputs();
          for (int port = 0; port < one.outputs(); port++) {
            int set = bits.shiftRight(one.offset() + port * width).intValue() & ((1 << width) - 1);
            assertThat(expected.get(s).inputs().get(port)).as(one.name()).isIn(set, Route.IDLE);
          }
        }
      }
    }
  }

  @Test
  void theCounterexampleAndOthersAreRoutedAsInJava() {
    Solver.of(15, THREES)
        .assertAgreesWithJava(
            Stream.concat(Stream.of(Permutations.COUNTEREXAMPLE), Permutations.random(15, 30))
                .toList(),
            List.of());
    Solver.of(8, "benes {}").assertAgreesWithJava(Permutations.random(8, 30).toList(), List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"middle4", "first4", "first0 first2 middle1 middle3 last1 last3"})
  void failedSwitchesAreAvoidedAsInJava(String failed) {
    Solver.of(9, "clos { edge_radix = 3; spare_switches = 2; }")
        .assertAgreesWithJava(Permutations.random(9, 20).toList(), List.of(failed.split(" ")));
  }

  @Test
  void stepFiveDTakenLiterallyLoops() {
    Solver solver = Solver.of(15, THREES);
    Folder literal =
        Designs.mutate(solver.folder(), "clos_decomposer", "doubles & ~swapped_q", "swapped_q");
    assertThat(
            new Solver(solver.text(), literal, solver.topology())
                .run(Simulator.ICARUS, 0, Stream.of(Permutations.COUNTEREXAMPLE))
                .verdict()
                .message())
        .startsWith("FAIL");
  }

  @Tag("full")
  @Test
  void everyPermutationOfNinePortsIsRouted() {
    assertThat(
            Solver.of(9, THREES)
                .run(Simulator.VERILATOR, 0, Permutations.all(9))
                .verdict()
                .message())
        .startsWith("PASS 362880 cases");
  }

  @Tag("full")
  @ParameterizedTest
  @ValueSource(strings = {"clos { dispatch = rearrange; }", "benes {}"})
  void randomPermutationsOf64PortsAreRouted(String architecture) {
    var transcript =
        Solver.of(64, architecture).run(Simulator.VERILATOR, 0, Permutations.random(64, 10_000));
    System.out.println(architecture + ": " + transcript.verdict().message());
    assertThat(transcript.verdict().message()).startsWith("PASS 10000 cases");
  }

  @ParameterizedTest
  @CsvSource({"6, clos { dispatch = rearrange; }", "6, benes {}"})
  void aPermutationRunsAtFullRate(int ports, String architecture) {
    Traffic traffic = Traffic.pattern("permutation:4,2,5,0,3,1").warmup(150).cycles(50);
    assertThat(Sim.of(fabric(ports, architecture)).run(traffic).throughput()).isEqualTo(1.0);
  }

  @Test
  void aCircuitLosesNoCycleWhileOthersComeAndGo() {
    Stream<Flow> others =
        IntStream.range(0, 9).mapToObj(n -> new Flow(1 + n / 3, (n % 3 + 3) % 4, 0.3));
    Flow[] flows = Stream.concat(Stream.of(new Flow(0, 2, 1)), others).toArray(Flow[]::new);
    Measurement run =
        Sim.of(fabric(4, "benes {}")).run(Traffic.flows(flows).warmup(100).cycles(400));
    assertThat(run.rate(0, 2)).isEqualTo(1.0);
    assertThat(run.flows()).hasSizeGreaterThan(6);
  }

  @Test
  void inputsThatWantOneOutputGetItInTurn() {
    Measurement run =
        Sim.of(fabric(4, "clos { dispatch = rearrange; }"))
            .run(Traffic.pattern("incast").length(8).cycles(600));
    var packets = run.flows().stream().mapToLong(Measurement.Delivery::packets).summaryStatistics();
    assertThat(packets.getCount()).isEqualTo(4);
    assertThat(packets.getMax() - packets.getMin()).isLessThanOrEqualTo(1);
  }

  static List<String> switches() {
    return Solver.of(4, "clos { spare_switches = 1; }").topology().markable();
  }

  /** All outputs of the switch are high for ever, so it offers beats that nobody sent. */
  private static Sim stuck(String name) {
    return Sim.of(SPARED)
        .mutate("clos_network", "(" + name + ")\n  );", "()\n  );\n  assign " + name + " = ~0;");
  }

  @ParameterizedTest
  @MethodSource("switches")
  void trafficIsIntactWithAnyOneSwitchStuck(String name) {
    Sim marked = stuck(name).mutate("", "(failed)", "(9'd1 << " + switches().indexOf(name) + ")");
    assertThat(marked.run(BUSY).packetsChecked()).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first0", "middle1", "last1"})
  void aStuckSwitchThatIsNotMarkedDoesHarm(String name) {
    assertThat(stuck(name).attempt(BUSY).verdict().passed()).isFalse();
  }

  /** The marks count up, so they are often more than the spares can make up for. */
  @Test
  void marksMayChangeInMidPacket() {
    Sim changing =
        Sim.of(SPARED)
            .mutate("", "(failed)", "(count[14:6] * 9'd73 & count[14:6] * 9'd37)")
            .mutate(
                "",
                "\n);\n",
                "\n);\n  reg [14:0] count = 0;\n  always @(posedge clk) count <= count + 1;\n");
    assertThat(changing.run(BUSY.cycles(1000)).packetsChecked()).isGreaterThan(20);
  }
}
