package dev.switchgen.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.scene.Scene;
import dev.switchgen.bench.scene.Scene.Sink;
import dev.switchgen.bench.scene.Scene.Source;
import dev.switchgen.bench.scene.Scenes;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.core.Trait;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Features;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every architecture has every feature, by itself or through the layers around its core. */
class FeatureMatrixTest {
  private static final Map<Trait, String> ASKS =
      Map.of(
          Trait.PRIORITIES, "priorities = 2;",
          Trait.MULTICAST, "multicast = true;",
          Trait.DROPS, "overflow = drop; max_packet = 8;",
          Trait.QUEUE_STATUS, "queue_status = true;");

  private static final String ALL =
      String.join(" ", Trait.FEATURES.stream().map(ASKS::get).toList());

  static List<String> architectures() {
    return Designs.keywords();
  }

  static Stream<Arguments> pairs() {
    return architectures().stream()
        .flatMap(name -> Trait.FEATURES.stream().map(feature -> Arguments.of(name, feature)));
  }

  @Tag("quick")
  @ParameterizedTest
  @MethodSource("pairs")
  void datasheetSaysWhatTheReferenceDoes(String architecture, Trait feature) {
    Features.Way way =
        Features.Way.of(feature, Architecture.CATALOG.find(architecture).orElseThrow().supports());
    assertThat(Designs.render(text(ASKS.get(feature), architecture)).text("README.md"))
        .contains("| " + feature.label() + " | " + way.label() + " |");
  }

  @ParameterizedTest
  @MethodSource("architectures")
  void allFourTogetherKeepTheContract(String architecture) {
    Lint.assertVerilatorClean(Designs.render(text(ALL, architecture)));
    Sim sim = Sim.of(text(ALL, architecture));
    assertThat(
            sim.run(Traffic.uniform().fanout(1, 2).length(1, 8).ready(0.6).warmup(0).cycles(150))
                .packetsChecked())
        .isPositive();
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("pairs")
  void eachPairKeepsTheContractAndStarvesNobody(String architecture, Trait feature) {
    Lint.assertVerilatorClean(Designs.render(text(ASKS.get(feature), architecture)));
    Sim sim = Sim.of(text(ASKS.get(feature), architecture)).verilator().holdsContract(3000);
    assertThat(sim.steadyFault(Scenes.draw(sim.subject(), 5, 400, 24))).isEmpty();
  }

  static Stream<String> mixtures() {
    return """
        priorities = 3; architecture crossbar { arbiter = lrg; }
        priorities = 2; class_weights = [1, 3]; queue_status = true; queue_depth = 8;
        queue_status = true; max_packet = 4; trust_length = true; architecture clos {}
        overflow = drop; framing = cell; architecture hi_rise {}
        overflow = drop; max_packet = 8; input 1 { overflow = backpressure; }
        overflow = drop; max_packet = 8; input 1 { overflow = backpressure; } architecture sorting {}
        multicast = true; priorities = 2; input 0 { overflow = drop; packet_fifo = 16; } architecture output_queued {}
        multicast = true; priorities = 2; input 0 { overflow = drop; packet_fifo = 16; } architecture swizzle { run_time = true; }
        input 0 { overflow = drop; packet_fifo = 16; } architecture crossbar { queues = fifo; }
        framing = cell; input 2 { overflow = drop; }
        priorities = 3; queue_status = true; architecture buffered_crossbar { crosspoint_depth = 8; }
        priorities = 2; optimize = speed; overflow = drop; max_packet = 8; architecture buffered_crossbar {}
        multicast = true; architecture buffered_crossbar { crosspoint_depth = 4; }
        architecture mesh { router = sorting; }
        architecture crossbar { arbiter = deficit_round_robin; }
        priorities = 2; architecture buffered_crossbar { arbiter deficit_round_robin { shares = [1, 2, 1]; } }
        """
        .lines();
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("mixtures")
  void mixtureKeepsTheContract(String body) {
    String text = "fabric a { ports = 3; " + body + " }";
    Lint.assertVerilatorClean(Designs.render(text));
    Sim.of(text).holdsContract();
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("mixtures")
  void mixtureStarvesNobody(String body) {
    Sim sim = Sim.of("fabric a { ports = 3; " + body + " }").verilator().holdsContract(3000);
    assertThat(sim.steadyFault(Scenes.draw(sim.subject(), 5, 1500, 24))).isEmpty();
  }

  /**
   * The search finds a high packet that waits for ever behind a low one, on a link that they share.
   */
  @Tag("quick")
  @Test
  void strictRoutersSayThatAHighClassCanStarve() {
    String text = "fabric a { ports = 3; priorities = 2; architecture mesh { %s } }";
    assertThat(Cli.on(text.formatted("router = sorting;"), "check").err())
        .contains("can stop that class too");
    assertThat(Designs.render(text.formatted("router = sorting;")).text("README.md"))
        .contains("An input can starve");
    assertThat(Cli.on(text.formatted(""), "check").err()).isEmpty();
  }

  /** A copier stores 256 beats. The second of these cores lets packets overtake. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "architecture clos {}",
        "ordered = false; priorities = 2; architecture vc_router {}"
      })
  void multicastPacketsOfAnyLengthCrossAUnicastCore(String body) {
    Sim sim = Sim.of("fabric a { ports = 3; multicast = true; %s }", body);
    Traffic traffic = Traffic.uniform().fanout(1, 3).ready(0.9).gaps(0.05).warmup(0);
    Sim small = sim.mutate("copiers", "BEATS     = 256", "BEATS     = 3");
    assertThat(small.run(traffic.length(1, 10).cycles(1200)).packetsChecked()).isGreaterThan(20);
    assertThat(
            small
                .mutate("copiers", "calm_q[2] && empty_q && stop_q", "1'b1")
                .attempt(traffic.length(1, 10).cycles(1200))
                .measurement())
        .isEmpty();
  }

  /** Without the FIFOs behind its outputs, a stuck packet blocks the core's input. */
  @Test
  void deadSinkIsKeptOutOfACoreWhoseOutputsShareLinks() {
    Sim sim =
        Sim.of("fabric a { ports = 4; overflow = drop; max_packet = 8; architecture clos {} }");
    Scene scene =
        new Scene(
            IntStream.range(0, 4)
                .mapToObj(input -> new Source(input, List.of(2), 0, 8, 0, 0))
                .toList(),
            Optional.of(new Source(0, List.of(1), 0, 8, 0, 0)),
            300,
            List.of(new Sink(2, 1, 0)),
            0);
    assertThat(sim.steadyFault(List.of(scene))).isEmpty();
    assertThat(
            sim.verilator()
                .mutate("front_queues", "ABSORBS     = 1", "ABSORBS     = 0")
                .steadyFault(List.of(scene)))
        .get()
        .asString()
        .contains("starved");
  }

  private static String text(String features, String architecture) {
    return "fabric a { ports = 4; %s architecture = %s; }".formatted(features, architecture);
  }
}
