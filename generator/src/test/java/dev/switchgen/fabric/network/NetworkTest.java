package dev.switchgen.fabric.network;

import static dev.switchgen.fabric.network.Networks.network;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchgen.Switchgen;
import dev.switchgen.assembly.FabricDesign;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Shape;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
  private static String fabric(String options, String architecture) {
    return "fabric f { " + options + " architecture " + architecture + " }";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ports = 1;                    | folded_clos {}
          inputs = 3; outputs = 5;      | folded_clos { arity = 2; uplinks = 1; link_latency = 3; }
          ports = 4;                    | folded_clos { failed_links = [[0, 2]]; }
          ports = 5;                    | mesh { shape = [5]; wrap = true; }
          ports = 6; framing = cell;    | mesh { failed_links = [[2, 3]]; }
          ports = 4; optimize = speed; priorities = 3; | mesh { vcs = 2; link_latencies = [[0, 1, 3]]; }
          ports = 4; ordered = false;   | mesh { vcs = 3; link_depth = 1; }
          ports = 4; multicast = true; max_packet = 6; | mesh { routing = yx; }
          ports = 4; registers = true;  | mesh { writable = true; failed_links = [[0, 1]]; }
          ports = 3;                    | network { one_way_links = [[0, 1], [1, 2], [2, 0]]; }
          inputs = 4; outputs = 2;      | network { links = [[0, 1], [1, 2], [0, 1]]; endpoints = [1, 0, 3]; }
          """)
  void keepsTheContract(String options, String architecture) {
    String description = fabric("data_width = 16; " + options, architecture);
    Lint.assertClean(description);
    Sim.of(description).holdsContract(150);
  }

  @Tag("full")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ports = 5; priorities = 2;    | folded_clos { arity = 2; sidelinks = 2; levels = 1; router output_queued { depth = 2; } }
          ports = 4; ordered = false;   | folded_clos { routing = adaptive; }
          ports = 4; ordered = false;   | folded_clos { routing = adaptive; allocator = greedy; samples = 2; }
          ports = 4; ordered = false;   | flattened_butterfly { arity = 2; concentration = 1; routing = min_ad; }
          ports = 3; ordered = false;   | flattened_butterfly { arity = 2; concentration = 1; routing = valiant; }
          ports = 5; ordered = false;   | flattened_butterfly { concentration = 2; routing = ugal_s; }
          ports = 4; ordered = false;   | flattened_butterfly { arity = 2; concentration = 1; routing = clos_ad; }
          ports = 4; ordered = false;   | mesh { routing = o1turn; }
          ports = 8; ordered = false;   | mesh { shape = [4, 2]; routing = odd_even; }
          ports = 4; ordered = false;   | mesh { routing = adaptive; }
          ports = 7;                    | butterfly { arity = 2; }
          ports = 6; ordered = false;   | dragonfly { routing = ugal; }
          ports = 3; ordered = false;   | flattened_butterfly { arity = 3; concentration = 1; routing = valiant; bypass = true; distance_latency = 1; }
          ports = 4; ordered = false;   | mesh { routing = valiant; router = crossbar; }
          """)
  void otherRoutingsAndTopologiesKeepTheContract(String options, String architecture) {
    keepsTheContract(options, architecture);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      mesh { router = crossbar; } @ link_end      @ in_valid_i & credit  @ in_valid_i
      mesh {}                     @ router_output @ credit && !yield_i   @ !yield_i
      mesh {}                     @ router_output @ winner & {N{open}}   @ winner
      mesh {}                     @ router_lane   @ granted_i && !kept   @ granted_i
      """)
  void benchCatchesABrokenRouter(String architecture, String cell, String from, String to) {
    assertThat(
            Sim.of(fabric("ports = 3; multicast = true; max_packet = 8;", architecture))
                .mutate(cell, from, to)
                .contractFault())
        .startsWith("FAIL");
  }

  /** Router 0 to router 5 of a 3×2 mesh is three links and four routers. */
  @Test
  void zeroLoadLatencyIsTheSumOfItsParts() {
    int router =
        1 + (int) Designs.fact("fabric f { ports = 3; architecture = output_queued; }", "latency");
    int link = 3 + 2;
    Sim sim = Sim.of(fabric("ports = 6;", "mesh { router = output_queued; link_latency = 3; }"));
    assertThat(
            sim.run(Traffic.flows(new Flow(0, 5, 0, 1)).load(0.05).warmup(0).cycles(100))
                .minTransit())
        .isEqualTo(4 * router + 3 * link);
  }

  private static long transit(String options, String architecture, int from, int to) {
    return Sim.of(fabric(options, architecture))
        .run(Traffic.flows(new Flow(from, to, 0, 1)).load(0.05).warmup(0).cycles(100))
        .minTransit();
  }

  /** Router 0 to router 5 is three hops. The user's way from 0 to 1 goes round by 2 and 3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ports = 6;                   | mesh {}                                | 5 | 9
      ports = 6; optimize = speed; | mesh {}                                | 5 | 14
      ports = 6;                   | mesh { link_latencies = [[2, 4, 5]]; } | 5 | 13
      ports = 6;                   | mesh { link_latencies = [[2, 4, 5]]; routing = yx; } | 5 | 9
      ports = 4;                   | mesh { routes = [[0, 1, 2], [2, 1, 3]]; } | 1 | 9
      """)
  void aHopTakesTwoCycles(String options, String architecture, int output, long cycles) {
    assertThat(transit(options, architecture, 0, output)).isEqualTo(cycles);
  }

  /**
   * From router 0 to router 1 by way of router 3 is five spans of wire, of which the bypass leaves
   * one.
   */
  @Test
  void aBypassSavesTheWayThereAndBack() {
    String flat =
        "flattened_butterfly { arity = 4; concentration = 1; routing = valiant; distance_latency = 8; bypass = %s; }";
    Traffic lone = Traffic.flows(new Flow(0, 1, 0, 1)).load(0.05).warmup(0).cycles(400);
    assertThat(
            Sim.of(fabric("ports = 4; ordered = false;", flat.formatted(false)))
                .run(lone)
                .maxTransit())
        .isEqualTo(3 + (2 + 16) + (2 + 8));
    assertThat(
            Sim.of(fabric("ports = 4; ordered = false;", flat.formatted(true)))
                .run(lone)
                .maxTransit())
        .isLessThan(3 + 2 + 8);
  }

  /** Copiers would send three copies down the first link, and so deliver a third. */
  @Test
  void multicastCrossesEachLinkOnce() {
    Sim line =
        Sim.of(
            fabric(
                "inputs = 1; outputs = 4; multicast = true; framing = cell;",
                "mesh { shape = [4]; }"));
    assertThat(line.run(Traffic.uniform().fanout(4).warmup(50).cycles(200)).throughput())
        .isCloseTo(0.5, within(0.01));
  }

  /**
   * The hardware is that of the whole mesh, and the words are those of one that has lost a link.
   */
  @Test
  void softwareRoutesRoundAFailedLink() {
    String text = fabric("ports = 4; registers = true;", "mesh { writable = true; %s }");
    Folder whole = Designs.render(text.formatted(""));
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "routes.hex",
                Designs.render(text.formatted("failed_links = [[0, 1]];")).text("routes.hex"),
                "tb.v",
                Resources.text("network/rewrite_tb.v")));
    whole.rtl().forEach(path -> files.put(path, whole.text(path)));
    try (Workspace work = Workspace.create().write(files)) {
      Tool.IVERILOG
          .with(
              Stream.concat(Stream.of("-g2005", "-o", "tb.vvp", "tb.v"), whole.rtl().stream())
                  .toList())
          .in(work.path(), "build.log")
          .orFail();
      int noHop = ((FabricDesign) Designs.elaborate(text.formatted("")).design()).latency();
      assertThat(Tool.VVP.with("-n", "tb.vvp").in(work.path(), "run.log").output())
          .contains("took " + (noHop + 2) + " cycles", "took " + (noHop + 3 * 2) + " cycles");
    }
  }

  @Tag("quick")
  @Test
  void routesFromAJavaFunctionAreTheTable() {
    assertThat(Switchgen.parse(fabric("ports = 4;", "mesh { routes = [[0, 3, 1]]; }")))
        .containsExactly(
            Fabric.named("f")
                .ports(4)
                .architecture(Networks.mesh().routes(4, (at, to) -> at == 0 && to == 3 ? 1 : -1))
                .build());
  }

  @Tag("quick")
  @Test
  void patternsOnAGridFollowItsDimensions() {
    Shape grid = new Shape(16, 16, 1, 1, List.of(4, 4, 1));
    assertThat(Traffic.pattern("grid-tornado").flowsFor(grid))
        .extracting(Flow::output)
        .startsWith(5, 6, 7, 4, 9)
        .endsWith(0);
    assertThat(Traffic.pattern("tornado").doubt(grid)).get().asString().contains("grid-tornado");
    assertThat(Traffic.pattern("tornado").doubt(new Shape(16, 16, 1))).isEmpty();
  }

  /** A k×k mesh has 2k(k−1) links and a mean of 2(k²−1)/3k; a torus 2k² and k/2. */
  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          16 | mesh {}                             | 16 | 24  | 6 | 2.5   | 4  | 1
          36 | mesh { wrap = true; }               | 36 | 72  | 6 | 3.0   | 12 | 2
          16 | flattened_butterfly {}              | 4  | 6   | 1 | 0.75  | 4  | 1
          64 | flattened_butterfly { arity = 4; }  | 16 | 48  | 2 | 1.5   | 16 | 1
          16 | folded_clos {}                      | 8  | 16  | 2 | 1.5   | 8  | 1
          64 | folded_clos { levels = 3; }         | 48 | 128 | 4 | 3.375 | 32 | 1
          8  | butterfly { arity = 2; }            | 12 | 16  | 2 | 2.0   | 2  | 1
          16 | folded_clos { uplinks = 1; }        | 5  | 4   | 2 | 1.5   | 2  | 1
          """)
  void datasheetHasTheTextbookFigures(
      int ports,
      String architecture,
      int routers,
      int links,
      int diameter,
      double hops,
      long bisection,
      int vcs) {
    String description = fabric("ports = " + ports + ";", architecture);
    assertThat(List.of("routers", "links", "diameter", "mean_hops", "bisection", "vcs"))
        .map(key -> Designs.fact(description, key))
        .containsExactly(routers, links, diameter, hops, bisection, vcs);
  }

  @Tag("quick")
  @Test
  void routersOfOneSizeAreOneModule() {
    Folder folder = Designs.render(fabric("ports = 256;", "folded_clos { router = crossbar; }"));
    assertThat(folder.madeFrom("sg_network_router")).hasSize(2);
  }

  @Tag("quick")
  @Test
  void graphFromJavaIsTheListOfLinks() {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(graph, 0, 1);
    Graphs.addEdgeWithVertices(graph, 1, 2);
    assertThat(Switchgen.parse(fabric("ports = 3;", "network { links = [[0, 1], [1, 2]]; }")))
        .containsExactly(Fabric.named("f").ports(3).architecture(network().links(graph)).build());
  }

  @Tag("quick")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mesh { shape = [6]; wrap = true; vcs = 1; } | packets can deadlock round the routers (\\d -> ){6}\\d; 2 virtual channels break it: use vcs = 2
          mesh { shape = [6]; wrap = true; vcs = 3; } | use a multiple of that
          mesh { routes = [[0, 5, 1], [1, 5, 0]]; }  | packets for router 5 never arrive: 0 -> 1 -> 0
          mesh { routes = [[0, 5, 3]]; }             | no link leads from router 0 to router 3
          mesh { routes = [[0, 3, 1], [3, 0, 2]]; vcs = 1; } | packets can deadlock round the routers
          mesh { link_latencies = [[0, 5, 2]]; }     | no link joins the routers 0 and 5
          mesh { writable = true; vcs = 1; failed_links = [[0, 1]]; } | raise vcs above 1
          network { one_way_links = [[0, 1]]; }      | cannot reach port 0
          dragonfly { group_size = 1; concentration = 1; global_links = 2; } | 6 groups need 5 global links
          mesh { shape = [2]; concentration = 2; }   | 2 routers with 2 each cannot hold 6 ports
          mesh { shape = [4096, 4096]; }             | more than 8192 routers
          mesh { failed_routers = [1]; }             | cannot reach port .* with these failures
          mesh { failed_links = [[0, 5]]; }          | there is no link \\[0, 5\\]
          mesh { router = mesh; }                    | it cannot be a router; use crossbar
          mesh { router batcher_banyan { contention = ring; } } | could deadlock a network
          folded_clos { routing = adaptive; }        | add `ordered = false;`
          folded_clos { routing = yx; }              | use deterministic, adaptive
          folded_clos { arity = 2; levels = 2; }     | 6 ports need 3 levels
          network { links = [[0, 1], [2, 3]]; }      | port 4 \\(router 2\\) cannot reach port 0 \\(router 0\\); add a link
          network { links = [[0, 0]]; }              | two different routers
          """)
  void refuses(String architecture, String message) {
    assertThat(Designs.errors(fabric("ports = 6;", architecture)))
        .singleElement()
        .asString()
        .containsPattern(message);
  }
}
