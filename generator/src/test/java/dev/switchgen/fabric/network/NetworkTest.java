package dev.switchgen.fabric.network;

import static dev.switchgen.fabric.network.Networks.network;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.Switchgen;
import dev.switchgen.bench.traffic.Flow;
import dev.switchgen.bench.traffic.Traffic;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Lint;
import dev.switchgen.testing.Sim;
import java.util.List;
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
          ports = 5; priorities = 2;    | folded_clos { arity = 2; sidelinks = 2; levels = 1; router output_queued { depth = 2; } }
          ports = 4;                    | folded_clos { failed_links = [[0, 2]]; }
          ports = 4; ordered = false;   | folded_clos { routing = adaptive; }
          ports = 4; ordered = false;   | folded_clos { routing = adaptive; allocator = greedy; samples = 2; }
          ports = 4; ordered = false;   | flattened_butterfly { arity = 2; concentration = 1; routing = min_ad; }
          ports = 3; ordered = false;   | flattened_butterfly { arity = 2; concentration = 1; routing = valiant; }
          ports = 5; ordered = false;   | flattened_butterfly { concentration = 2; routing = ugal_s; }
          ports = 4; ordered = false;   | flattened_butterfly { arity = 2; concentration = 1; routing = clos_ad; }
          ports = 5;                    | mesh { shape = [5]; wrap = true; }
          ports = 6; framing = cell;    | mesh { failed_links = [[2, 3]]; }
          inputs = 4; outputs = 2;      | network { links = [[0, 1], [1, 2], [0, 1]]; endpoints = [1, 0, 3]; }
          """)
  void keepsTheContract(String options, String architecture) {
    String description = fabric("data_width = 16; " + options, architecture);
    Lint.assertClean(description);
    Sim.of(description).holdsContract(150);
  }

  @Test
  void benchCatchesALinkThatSendsWithoutCredit() {
    Sim broken =
        Sim.of(fabric("ports = 5;", "mesh { shape = [5]; wrap = true; }"))
            .mutate("link", "in_valid_i & credit", "in_valid_i");
    assertThat(
            broken
                .attempt(Traffic.pattern("tornado").length(40).cycles(200).timeout(300))
                .verdict()
                .passed())
        .isFalse();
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
    Folder folder = Designs.render(fabric("ports = 256;", "folded_clos {}"));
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
          mesh { vcs = 2; }                          | would use only 1 of the channels
          mesh { shape = [2]; concentration = 2; }   | 2 routers with 2 each cannot hold 6 ports
          mesh { shape = [4096, 4096]; }             | more than 8192 routers
          mesh { failed_routers = [1]; }             | cannot reach port .* with these failures
          mesh { failed_links = [[0, 5]]; }          | there is no link \\[0, 5\\]
          mesh { router = mesh; }                    | it cannot be a router; use crossbar
          mesh { router batcher_banyan { contention = ring; } } | could deadlock a network
          folded_clos { routing = adaptive; }        | add `ordered = false;`
          folded_clos { routing = ugal; }            | use deterministic or adaptive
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
