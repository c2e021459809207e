package dev.switchgen.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.testing.Child;
import dev.switchgen.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Tag("full")
@Execution(ExecutionMode.SAME_THREAD)
class SlurmTest {
  private static final String ON_SLURM = "--on=slurm";
  private static final String HOLD = "--sbatch=--hold";

  private static Cluster cluster;

  /** Its name would end a careless shell script. */
  private Path folder;

  @BeforeAll
  static void startCluster(@TempDir Path state) throws Exception {
    cluster = new Cluster(state);
    cluster.start();
  }

  @AfterAll
  static void stopCluster() {
    cluster.close();
  }

  @BeforeEach
  void describe(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("it's $(exit 1) \"here\""));
    Files.writeString(folder.resolve("a.sw"), "fabric a { ports = 2; data_width = any(6, 0, 8); }");
    Files.writeString(folder.resolve("t.csv"), "0,0,1,4\n1,1,1,9\n");
  }

  /** Each name has a cache and results of its own. */
  private Child explore(String name, String... flags) throws IOException {
    List<String> words =
        new ArrayList<>(List.of("explore", folder + "/a.sw", "--simulator=icarus", "--load=1"));
    words.addAll(
        List.of(
            "--trace=" + folder + "/t.csv",
            "--cache=" + folder + "/" + name + "-cache",
            "-o=" + folder + "/" + name));
    words.addAll(List.of(flags));
    return Child.start(
        Cli.command(512, words.toArray()), cluster.environment(), folder.resolve(name + ".log"));
  }

  private static String submitted(Child run) throws IOException, InterruptedException {
    run.await(() -> run.output().contains("an array of"));
    return run.output().replaceFirst("(?s).*Slurm job (\\d+).*", "$1");
  }

  @Test
  void givesTheSameBytesAsOneMachine() throws Exception {
    try (Child here = explore("here");
        Child there = explore("there", ON_SLURM)) {
      assertThat(here.finish()).as(here.output()).isZero();
      assertThat(there.finish()).as(there.output()).isZero();
      assertThat(cluster.ask("scontrol", "--oneliner", "show", "job", submitted(there)).lines())
          .as("four jobs, where the site allows three tasks")
          .hasSize(3)
          .anyMatch(task -> task.contains(" NodeList=one"))
          .anyMatch(task -> task.contains(" NodeList=two"))
          .allMatch(task -> task.contains("ArrayTaskId="));
    }
    for (String file : ReportFiles.NAMES) {
      assertThat(folder.resolve("there").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("here").resolve(file));
    }
    try (Child again = explore("there", ON_SLURM)) {
      assertThat(again.finish()).isZero();
      assertThat(again.output()).contains("jobs to run: 0 of 6").doesNotContain("Slurm job");
    }
  }

  @Test
  void reportsATaskThatIsLostOrSeesOtherFiles() throws Exception {
    try (Child run = explore("run", ON_SLURM, HOLD, "--no-synth")) {
      String job = submitted(run);
      Files.writeString(folder.resolve("t.csv"), "0,0,1,5\n");
      cluster.ask("scancel", job + "_0");
      cluster.ask("scontrol", "release", job);
      assertThat(run.finish()).isEqualTo(3);
      assertThat(run.output())
          .contains(
              "task " + job + "_0 ended without a result", "a file changed while the job waited");
    }
  }

  @Test
  void anInterruptCancelsTheArray() throws Exception {
    try (Child run = explore("run", ON_SLURM, HOLD, "--no-synth")) {
      String job = submitted(run);
      assertThat(cluster.ask("squeue", "-h", "-o%T", "-j" + job)).isEqualTo("PENDING");
      run.process().destroy();
      run.finish();
      assertThat(cluster.ask("squeue", "-h", "-o%T", "-j" + job)).isEmpty();
    }
  }

  @Test
  void passesOnSlurmsRefusal() throws Exception {
    try (Child run = explore("run", ON_SLURM, "--sbatch=--partition=none", "--no-synth")) {
      assertThat(run.finish()).isEqualTo(3);
      assertThat(run.output()).containsIgnoringCase("invalid partition");
    }
  }
}
