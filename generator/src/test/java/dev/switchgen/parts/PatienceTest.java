package dev.switchgen.parts;

import static dev.switchgen.parts.VirtualQueuesTest.crossbar;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.design.Elaborated;
import dev.switchgen.prove.Finding;
import dev.switchgen.prove.Plan;
import dev.switchgen.render.Folder;
import dev.switchgen.render.Resources;
import dev.switchgen.testing.Designs;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The starvation case of held matches; race_tb.v describes the traffic. */
class PatienceTest {
  /** The rest of one packet at the input and one at the output, and the fabric's latency. */
  private static final int HANDOVER = 8 + 8 + 8;

  /**
   * What became of the race.
   *
   * @param waited cycles that the one beat took, or -1 if it never came out
   * @param delivered beats at output 0 in 3000 cycles
   */
  private record Race(int waited, int delivered) {}

  private static Race race(String architecture, String plusarg) {
    Folder folder = Designs.render(crossbar("ports = 2;", "queues = voq; " + architecture));
    try (Workspace work = Workspace.create().write(folder.files())) {
      work.write("race_tb.v", Resources.text("cells/race_tb.v"));
      Tool.IVERILOG
          .with("-g2005", "-o", "tb.vvp", "-f", "files.f", "race_tb.v")
          .in(work.path(), "build.log")
          .orFail();
      Scanner printed =
          new Scanner(
              Tool.VVP.with("-n", "tb.vvp", plusarg).in(work.path(), "run.log").orFail().output());
      return new Race(printed.nextInt(), printed.nextInt());
    }
  }

  @Test
  void withoutPatienceTheBeatStarves() {
    assertThat(race("patience = 0;", "+live")).isEqualTo(new Race(-1, 3000));
  }

  @ParameterizedTest
  @ValueSource(strings = {"islip", "drrm", "dpa", "ilqf"})
  void patienceBoundsTheWait(String scheduler) {
    Race race = race("patience = 100; scheduler = " + scheduler + ";", "+live");
    assertThat(race.waited()).isBetween(100, 2 * 100 + HANDOVER);
    assertThat(race.delivered()).isGreaterThan(3000 - HANDOVER);
  }

  @Test
  void theDefaultEndsTheRaceToo() {
    assertThat(race("", "+live").waited()).isBetween(1024, 2 * 1024 + HANDOVER);
  }

  private static List<Finding.Verdict> verdicts(UnaryOperator<Folder> change, Path waves) {
    Elaborated design = Designs.elaborate(crossbar("ports = 2;", "queues = voq;"));
    Plan plan = Plan.of(design, change.apply(Folder.of(design)), true);
    return Designs.findings(plan, "starvation guard", 60, waves).map(Finding::verdict).toList();
  }

  @Test
  void theWaitIsProvedToBeBounded(@TempDir Path waves) {
    assertThat(verdicts(folder -> folder, waves))
        .containsExactlyInAnyOrder(Finding.Verdict.PROVED, Finding.Verdict.COVERED);
  }

  @ParameterizedTest
  @CsvSource({"<= insist_d, <= 0", "overdue_d | crowded, crowded", "& ~occupied_q &, &"})
  void theProofNeedsEachPartOfTheGuard(String from, String to, @TempDir Path waves) {
    assertThat(verdicts(folder -> Designs.mutate(folder, "starvation_guard", from, to), waves))
        .contains(Finding.Verdict.FAILED);
  }

  @Test
  void nobodyWaitsForADeadSink() {
    assertThat(race("patience = 100;", "+dead")).isEqualTo(new Race(-1, 3000));
  }
}
