package dev.switchgen.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.switchgen.lang.Descriptions;
import dev.switchgen.lang.Source;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.testing.Designs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CandidatesTest {
  static List<Candidate> of(String text) {
    Diagnostics diagnostics = new Diagnostics();
    return Candidates.of(Descriptions.parse(Source.of("t.sw", text), diagnostics), diagnostics);
  }

  private static String any(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", ", "any(", ")"));
  }

  @Tag("quick")
  @Test
  void expandsAlternativesAtAnyDepth() {
    List<Candidate> all =
        of(
            "fabric a { ports = any(2, 3); architecture = any(swizzle, crossbar { queues = fifo; depth = any(4, 8); }); }");
    assertThat(all)
        .extracting(Candidate::label)
        .containsExactly(
            "ports = 2, swizzle",
            "ports = 2, crossbar { queues = fifo; depth = 4; }",
            "ports = 2, crossbar { queues = fifo; depth = 8; }",
            "ports = 3, swizzle",
            "ports = 3, crossbar { queues = fifo; depth = 4; }",
            "ports = 3, crossbar { queues = fifo; depth = 8; }");
    assertThat(all.get(5).choices()).containsEntry("architecture.depth", "8");
    assertThat(all.get(5).elaborate().spec().toString()).contains("ports = 3;", "depth = 8;");
  }

  @Tag("quick")
  @Test
  void expandsInsideListsAndPortBlocksAndAcrossDesigns() {
    assertThat(of("fabric a { ports = 2; port 1 { from = [any(0, 1)]; } } fabric b { ports = 2; }"))
        .extracting(Candidate::label)
        .containsExactly("a, port.1.from.0 = 0", "a, port.1.from.0 = 1", "b");
  }

  @Tag("quick")
  @Test
  void aMistakePointsIntoItsAlternative() {
    List<Candidate> all =
        of("fabric a { ports = 2; architecture = any(swizzle,\n  crossbar { dept = 4; }); }");
    assertThatThrownBy(all.get(1)::elaborate)
        .hasMessageStartingWith("t.sw:2:14: error: crossbar has no option `dept`");
  }

  @Test
  void takesTenThousandAndNoMore() {
    assertThat(of("fabric a { ports = %s; data_width = %1$s; }".formatted(any(100))))
        .hasSize(10_000);
    assertThatThrownBy(
            () -> of("fabric a { ports = %s; data_width = %s; }".formatted(any(73), any(137))))
        .hasMessageContaining("10,001 candidates, and explore takes at most 10,000");
    assertThatThrownBy(() -> of("fabric a { ports = [%s]; }".formatted("any(1, 2), ".repeat(64))))
        .hasMessageContaining("far too many");
  }

  @Tag("quick")
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 12, 64, 300})
  void portsAloneGiveAShortlistOfValidDesigns(int ports) {
    List<Candidate> all = of("fabric a { ports = " + ports + "; }");
    assertThat(all.stream().map(c -> c.elaborate().complete()))
        .doesNotHaveDuplicates()
        .hasSizeBetween(2, 12);
  }

  @Tag("quick")
  @Test
  void aNamedArchitectureIsLeftAlone() {
    assertThat(of("fabric a { ports = 4; architecture = swizzle; }")).hasSize(1);
  }

  @Tag("quick")
  @Test
  void theExampleIsValidThroughout() throws IOException {
    assertThat(
            of(Files.readString(Path.of("examples/explore/queues.sw"))).stream()
                .map(Candidate::elaborate))
        .hasSize(5);
  }

  @Tag("quick")
  @Test
  void everyArchitectureIsOnTheShortlistOrLeftOutOnPurpose() {
    // The benchmarks show that these pay off only in special cases.
    Stream<String> leftOut =
        Stream.of(
            "sdmg",
            "butterfly",
            "dragonfly",
            "batcher_banyan",
            "benes",
            "scoc",
            "sorting",
            "swizzle",
            "multicast_engine",
            "vc_router",
            "hierarchical",
            "network");
    Stream<String> offered =
        Stream.of(4, 16, 64)
            .flatMap(ports -> of("fabric a { ports = " + ports + "; }").stream())
            .map(candidate -> candidate.label().split(" ")[0])
            .distinct();
    assertThat(Stream.concat(offered, leftOut))
        .containsExactlyInAnyOrderElementsOf(Designs.keywords());
  }

  @Tag("quick")
  @Test
  void theBenchmarkHasEveryArchitecture() throws IOException {
    List<String> labels =
        of(Files.readString(Path.of("fpga/benchmark/architectures.sw"))).stream()
            .map(Candidate::label)
            .toList();
    assertThat(labels).containsAll(Designs.keywords());
  }
}
