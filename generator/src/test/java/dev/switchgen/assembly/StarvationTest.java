package dev.switchgen.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.DeadSink;
import dev.switchgen.bench.scene.Scene;
import dev.switchgen.bench.scene.Scene.Sink;
import dev.switchgen.bench.scene.Scene.Source;
import dev.switchgen.bench.scene.Scenes;
import dev.switchgen.bench.scene.Search;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Sim;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** No packet waits for ever, and a dead sink stops no more than the datasheet says. */
class StarvationTest {
  /** Sinks and packets are slower than the patience of the fabrics that set one. */
  private static final int SLOWEST = 24;

  static Stream<String> fabrics() {
    return Stream.concat(
        Designs.keywords().stream().map(name -> "ports = 4; architecture = " + name + ";"),
        """
        ports = 3; architecture crossbar { scheduler = ilqf; patience = 1; depth = 4; }
        ports = 3; architecture crossbar { scheduler = edrrm; patience = 9; depth = 4; }
        ports = 3; architecture crossbar { scheduler = pmm; patience = 16; depth = 4; }
        ports = 3; overflow = drop; max_packet = 8; architecture crossbar { scheduler = pmm; patience = 8; }
        ports = 3; queue_status = true; priorities = 2; architecture crossbar { scheduler = pipelined; depth = 4; }
        ports = 3; multicast = true; architecture crossbar { scheduler = pmm; patience = 8; depth = 4; }
        ports = 3; multicast = true; priorities = 2; architecture crossbar { scheduler = pipelined; patience = 1; depth = 4; }
        ports = 3; optimize = speed; overflow = drop; max_packet = 8; architecture crossbar { scheduler = edrrm; patience = 1; }
        ports = 3; optimize = speed; queue_status = true; priorities = 2; architecture crossbar { queues = shared_voq; patience = 8; depth = 8; }
        ports = 3; optimize = speed; multicast = true; architecture crossbar { queues = voq; patience = 4; depth = 4; }
        ports = 3; multicast = true; architecture crossbar { queues = voq; patience = 8; depth = 4; }
        ports = 3; priorities = 2; architecture crossbar { scheduler = imc; patience = 8; depth = 4; }
        ports = 3; priorities = 3; queue_status = true; architecture crossbar { patience = 8; depth = 4; }
        ports = 3; queue_status = true; max_packet = 4; trust_length = true; architecture crossbar { queues = shared_voq; patience = 8; depth = 16; }
        ports = 3; overflow = drop; max_packet = 8; architecture crossbar { queues = voq; patience = 8; }
        ports = 3; overflow = drop; max_packet = 8; architecture output_queued {}
        ports = 3; multicast = true; priorities = 2; architecture output_queued { depth = 4; }
        ports = 3; multicast = true; priorities = 2; architecture swizzle {}
        ports = 3; multicast = true; architecture multicast_engine { waiting_queues = 2; }
        ports = 3; multicast = true; architecture multicast_engine { grants_per_cycle = 2; }
        ports = 4; ordered = false; architecture hi_rise { vcs = 3; patience = 8; }
        ports = 3; optimize = speed; architecture buffered_crossbar { crosspoint_depth = 4; }
        ports = 4; architecture clos { middle_switches = 1; patience = 8; }
        ports = 4; architecture clos { middle_switches = 1; patience = 8; pipelined = false; }
        ports = 4; architecture scoc { group_size = 2; transfers = 2; packets = 4; depth = 4; patience = 8; }
        ports = 3; priorities = 2; overflow = drop; max_packet = 8; architecture crossbar { patience = 8; output_depth = 4; output_weights = [1, 2]; }
        ports = 4; architecture sdmg { connections = 2; patience = 8; depth = 4; }
        ports = 4; optimize = speed; architecture sdmg { connections = 2; composite = 4; patience = 8; depth = 4; output_depth = 4; }
        ports = 4; architecture batcher_banyan { contention = ring; }
        ports = 4; ordered = false; architecture tiled { ports_per_tile = 4; vcs = 3; depth = 3; private_depth = 1; shared_threshold = 2; }
        ports = 4; architecture vc_router { allocation = ova; patience = 8; }
        ports = 4; priorities = 2; architecture mesh {}
        """
            .lines());
  }

  @ParameterizedTest
  @MethodSource("fabrics")
  void shortSearchFindsNothing(String body) {
    Sim sim = fabric(body);

    assertThat(sim.steadyFault(Scenes.draw(sim.subject(), 2, 24, SLOWEST))).isEmpty();
  }

  @Tag("full")
  @ParameterizedTest
  @MethodSource("fabrics")
  void longSearchFindsNothing(String body) {
    Search.Outcome outcome = fabric(body).verilator().search().run(3, 3000);

    assertThat(outcome.scene().map(Scene::describe)).as(outcome.verdict().message()).isEmpty();
  }

  /** Each of these slips leaves every check under random traffic passing. */
  static Stream<Arguments> slips() {
    String voq = "architecture crossbar { queues = voq; patience = 8; depth = 4; }";
    return Stream.of(
        Arguments.of(
            voq.replace("queues = voq", "scheduler = edrrm"),
            "starvation_guard",
            "insist_o  <= insist_d",
            "insist_o  <= 0"),
        Arguments.of(
            "overflow = drop; max_packet = 4; trust_length = true;" + voq,
            "matcher",
            "rst_i || ~|(held_q & ~able) || stalled",
            "1'b1"),
        Arguments.of(
            "multicast = true; priorities = 2; architecture output_queued { depth = 2; }",
            "class_arbiter",
            "|(lift_i & waiting) && !lifted_q",
            "1'b0"),
        Arguments.of(
            "multicast = true; priorities = 2; architecture swizzle {}",
            "fanout_inputs",
            "|waited_q && token[i]",
            "1'b0 && token[i]"));
  }

  @ParameterizedTest
  @MethodSource("slips")
  void searchFindsASlipAndShrinksIt(String body, String cell, String from, String to) {
    Search.Outcome outcome =
        fabric("ports = 3;" + body).mutate(cell, from, to).verilator().search().run(1, 3000);

    assertThat(outcome.verdict().message()).contains("starved: in scene 1,");
    assertThat(outcome.scene().orElseThrow().steady()).hasSizeLessThanOrEqualTo(3);
  }

  /** Races that starved a packet under one timing only. */
  static Stream<Arguments> races() {
    String voq = "architecture crossbar { queues = voq; patience = 16; depth = 4; }";
    Scene behindMulticast =
        race(List.of(flow(1, 4, 0, 2, 0)), flow(0, 1, 0, 2), List.of(new Sink(2, 6, 1)));
    return Stream.of(
        Arguments.of("multicast = true; priorities = 2; architecture swizzle {}", behindMulticast),
        Arguments.of(
            "multicast = true; priorities = 2; architecture crossbar { queues = fifo; }",
            behindMulticast),
        Arguments.of(
            "multicast = true; architecture multicast_engine { waiting_queues = 2; }",
            race(
                List.of(flow(0, 6, 4, 2), flow(1, 6, 2, 1, 2), flow(2, 6, 1, 0)),
                flow(2, 1, 0, 1),
                List.of())),
        Arguments.of(
            "multicast = true;" + voq,
            race(List.of(flow(0, 43, 4, 0, 1), flow(2, 8, 0, 2)), flow(2, 1, 0, 1), List.of())),
        Arguments.of(
            voq,
            race(
                List.of(flow(0, 2, 4, 2), flow(2, 8, 0, 0)),
                flow(2, 8, 0, 2),
                List.of(new Sink(2, 40, 1)))),
        Arguments.of(
            voq.replace("queues = voq", "scheduler = pmm"),
            race(List.of(flow(1, 3, 0, 0)), flow(2, 2, 0, 0), List.of(new Sink(0, 43, 1)))),
        Arguments.of(
            "optimize = speed;" + voq,
            race(List.of(flow(1, 6, 0, 0)), flow(2, 4, 0, 0), List.of(new Sink(0, 20, 1)))),
        Arguments.of(
            "priorities = 2; architecture crossbar { patience = 16; scheduler imc { selection = separated; } }",
            race(
                List.of(new Source(0, List.of(2), 1, 8, 4, 0), flow(2, 8, 0, 0)),
                flow(2, 1, 0, 2),
                List.of())));
  }

  @ParameterizedTest
  @MethodSource("races")
  void lonePacketLeaves(String body, Scene scene) {
    assertThat(fabric("ports = 3;" + body).steadyFault(List.of(scene))).isEmpty();
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          overflow = drop; max_packet = 8; architecture crossbar { queues = voq; }  | STOPS_ITS_FLOWS
          overflow = drop; max_packet = 8; architecture crossbar { scheduler = pmm; } | STOPS_ITS_FLOWS
          queue_status = true; architecture output_queued {}                        | STOPS_ITS_FLOWS_IF_HEEDED
          queue_status = true; architecture output_queued { depth = 3; }            | STOPS_ITS_INPUTS
          architecture crossbar { queues = voq; }                                   | STOPS_ITS_INPUTS
          multicast = true;                                                         | MAY_STOP_ALL
          architecture mesh {}                                                      | MAY_STOP_ALL
          """)
  void datasheetSaysWhatADeadSinkStops(String body, DeadSink expected) {
    assertThat(Designs.render("fabric a { ports = 4; " + body + " }").text("README.md"))
        .contains(expected.promise());
  }

  private static Scene race(List<Source> steady, Source lone, List<Sink> sinks) {
    return new Scene(steady, Optional.of(lone), 12, sinks, 0);
  }

  private static Source flow(int input, int length, int start, Integer... outputs) {
    return new Source(input, List.of(outputs), 0, length, start, 0);
  }

  private static Sim fabric(String body) {
    return Sim.of("fabric a { " + body + " }");
  }
}
