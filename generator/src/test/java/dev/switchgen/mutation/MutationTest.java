package dev.switchgen.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.assembly.FabricDesign;
import dev.switchgen.bench.Subject;
import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Finding;
import dev.switchgen.prove.Plan;
import dev.switchgen.render.Folder;
import dev.switchgen.testing.Designs;
import dev.switchgen.testing.Sim;
import dev.switchgen.tool.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What share of faults in the shipped RTL the bench and the proofs catch. */
class MutationTest {
  private enum Fate {
    BENCH,
    PROOF,
    SURVIVED,
    UNDECIDED,
    HARMLESS
  }

  private static final int MUTANTS_EACH = 16;
  private static final int CYCLES = 400;
  private static final String HOLD = "inside_q <= !s_axis_tlast[p]";

  /** Small, so that queues fill and the solver can decide. */
  private static final List<String> FABRICS =
      List.of(
          "ports = 3;",
          "ports = 3; architecture crossbar { queues = fifo; depth = 5; arbiter = lrg; }",
          "ports = 3; architecture crossbar { queues = voq; depth = 2; patience = 8; }",
          "ports = 2; architecture crossbar { queues = shared_voq; depth = 4; patience = 8; }",
          "ports = 3; multicast = true;",
          "ports = 2; priorities = 2; architecture output_queued { depth = 2; }",
          "ports = 2; architecture buffered_crossbar { crosspoint_depth = 8; }",
          "ports = 3; architecture batcher_banyan { depth = 4; }",
          "ports = 3; architecture sorting { depth = 4; }",
          "ports = 2; multicast = true; architecture shared_memory { bytes = 512; }",
          "ports = 3; architecture = swizzle;",
          "ports = 4; architecture = hi_rise;",
          "ports = 3; multicast = true; architecture multicast_engine { depth = 2; }",
          "ports = 2; architecture sdmg { depth = 4; output_depth = 4; patience = 8; }",
          "ports = 2; architecture tiled { depth = 2; }",
          "ports = 2; architecture vc_router { vcs = 2; depth = 2; patience = 8; }",
          "ports = 2; architecture = mesh;",
          "ports = 2; architecture mesh { router = crossbar; }",
          "ports = 3; architecture = butterfly;",
          "ports = 2; architecture dragonfly { group_size = 1; concentration = 1; }",
          "ports = 4; architecture clos { dispatch = ad; }",
          "ports = 4; architecture clos { dispatch = ad; pipelined = false; }",
          "ports = 4; architecture clos { dispatch = rearrange; }",
          "ports = 4; architecture = benes;",
          "ports = 2; architecture scoc { packets = 4; depth = 4; }",
          "ports = 2; architecture hierarchical { depth = 2; }",
          "ports = 2; architecture folded_clos { arity = 2; levels = 2; }",
          "ports = 2; architecture flattened_butterfly { arity = 2; concentration = 1; }",
          "ports = 2; architecture network { links = [[0, 1]]; endpoints = [1, 1]; }",
          "ports = 3; optimize = area;",
          "ports = 2; optimize = speed; architecture crossbar { queues = voq; depth = 8; patience = 8; }",
          "ports = 2; optimize = speed; architecture buffered_crossbar { crosspoint_depth = 8; }",
          "ports = 2; priorities = 2; queue_depth = 4; architecture = benes;");

  /** In these only the edge's stages are mutated. */
  private static final List<String> EDGES =
      Stream.of(
              "port 0 { data_width = 8; }",
              "port 0 { data_width = 32; }",
              "port 0 { data_width = 24; }",
              "input 0 { packet_fifo = 8; }",
              "output 0 { packet_fifo = 8; }",
              "port 0 { clock = far; crossing_depth = 4; }")
          .map(
              port ->
                  "ports = 2; data_width = 16; keep = true; user_width = 1; bad_bit = 0; " + port)
          .toList();

  @TempDir Path waves;

  @Test
  void eachJudgeGivesTheVerdictThatTheFaultDeserves() {
    Elaborated design = design("ports = 2;");
    assertThat(fate(design, HOLD, "inside_q <= s_axis_tlast[p]")).isEqualTo(Fate.BENCH);
    assertThat(fate(design, HOLD, "inside_q <= ~s_axis_tlast[p]")).isEqualTo(Fate.HARMLESS);
    Folder folder = Folder.of(design);
    assertThat(compare(design, Designs.mutate(folder, "", "<= !s_axis_tlast", "<= s_axis_tlast")))
        .isEqualTo(Twins.Likeness.DIFFERENT);
  }

  /** The twins must also be right about ports that differ in width and clock. */
  @Test
  void aFabricWithStagesIsItsOwnTwinAndNotItsMutants() {
    Elaborated design =
        design("ports = 2; data_width = 16; keep = true; output 0 { data_width = 8; }");
    Folder folder = Folder.of(design);
    assertThat(compare(design, folder)).isEqualTo(Twins.Likeness.SAME);
    assertThat(compare(design, Designs.mutate(folder, "downsizer", " && ", " || ")))
        .isEqualTo(Twins.Likeness.DIFFERENT);
  }

  @Tag("quick")
  @Test
  void everyArchitectureIsMutated() {
    assertThat(FABRICS)
        .extracting(options -> ((FabricDesign) design(options).design()).architecture().keyword())
        .containsAll(Designs.keywords());
  }

  /** {@code -Dfabric=benes} tries only the fabrics whose options have that text. */
  @Tag("full")
  @Test
  void mostMutantsThatChangeBehaviourAreCaught() {
    Map<Fate, Integer> counts = new EnumMap<>(Fate.class);
    List<String> all =
        Stream.concat(FABRICS.stream(), EDGES.stream())
            .filter(options -> options.contains(System.getProperty("fabric", "")))
            .toList();
    Parallel.map(all, this::fates)
        .forEach(fates -> fates.forEach(fate -> counts.merge(fate, 1, Integer::sum)));
    System.out.println(counts);
    int caught = counts.getOrDefault(Fate.BENCH, 0) + counts.getOrDefault(Fate.PROOF, 0);
    assertThat(caught / (double) (caught + counts.getOrDefault(Fate.SURVIVED, 0)))
        .isGreaterThanOrEqualTo(0.95);
  }

  private List<Fate> fates(String options) {
    Elaborated design = design(options);
    Folder folder = Folder.of(design);
    Sim original = sim(design, folder);
    assertThat(original.fault(CYCLES)).as("%s with no mutation", options).isEmpty();
    boolean fair = original.unfairness().isEmpty();
    List<Mutant> mutants = new ArrayList<>(Mutant.all(folder));
    if (EDGES.contains(options)) {
      List<String> plain = Folder.of(design("ports = 2;")).rtl();
      mutants.removeIf(mutant -> plain.contains(mutant.path()));
    }
    Collections.shuffle(mutants, new Random(1));
    List<Fate> fates = new ArrayList<>();
    for (Mutant mutant : mutants.subList(0, MUTANTS_EACH)) {
      Fate fate = fate(design, mutant.applyTo(folder), fair);
      fates.add(fate);
      System.out.println(fate + " { " + options + " } " + mutant);
    }
    return fates;
  }

  private static Elaborated design(String options) {
    return Designs.elaborate("fabric a { " + options + " }");
  }

  private Fate fate(Elaborated design, String from, String to) {
    return fate(design, Designs.mutate(Folder.of(design), "", from, to), true);
  }

  /** Unequal shares count against a mutant only if the original is fair. */
  private Fate fate(Elaborated design, Folder mutant, boolean fair) {
    Sim sim = sim(design, mutant);
    if (sim.fault(CYCLES).isPresent() || (fair && sim.unfairness().isPresent())) {
      return Fate.BENCH;
    }
    return switch (compare(design, mutant)) {
      case SAME -> Fate.HARMLESS;
      case UNDECIDED -> Fate.UNDECIDED;
      case DIFFERENT -> proofFails(design, mutant) ? Fate.PROOF : Fate.SURVIVED;
    };
  }

  private static Sim sim(Elaborated design, Folder folder) {
    return Sim.of(folder, Subject.of(design.design()).orElseThrow());
  }

  private static Twins.Likeness compare(Elaborated design, Folder mutant) {
    return Twins.compare(((FabricDesign) design.design()).spec(), Folder.of(design), mutant);
  }

  private boolean proofFails(Elaborated design, Folder mutant) {
    Plan plan = Plan.of(design, mutant, false);
    return Designs.findings(plan, "", 1, waves)
        .anyMatch(finding -> finding.verdict() == Finding.Verdict.FAILED);
  }
}
