package dev.switchgen.explore;

import dev.switchgen.explore.Problem.Kind;
import dev.switchgen.lang.Descriptions;
import dev.switchgen.lang.Source;
import dev.switchgen.output.Transaction;
import dev.switchgen.spec.Diagnostics;
import dev.switchgen.spec.Draft;
import dev.switchgen.tool.Parallel;
import dev.switchgen.tool.Progress;
import dev.switchgen.tool.Shutdown;
import dev.switchgen.tool.ToolException;
import dev.switchgen.tool.Workspace;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Jobs on their way through a Slurm job array. They and their findings pass through a folder that
 * every node can reach. Of n tasks, task t does the jobs t, t + n and so on.
 */
final class Batch {
  private static final String SCRIPT = "task.sh";
  private static final Duration LOOK_EVERY = Duration.ofSeconds(1);
  private static final int LOOKS_PER_QUESTION = 10;

  /** How often in a row squeue may fail, or say that a job with missing results is over. */
  private static final int MOST_DOUBTS = 3;

  /**
   * One job.
   *
   * @param signature what {@link Laboratory#signature} gave where the job was submitted
   */
  private record Order(
      String description, String folder, Job.Stage stage, String signature, int tasks) {}

  private final Path folder;
  private final ResultCache files;
  private final Laboratory laboratory;

  Batch(Path folder, Laboratory laboratory) {
    this.folder = folder.toAbsolutePath();
    this.files = new ResultCache(folder);
    this.laboratory = laboratory;
  }

  /** Submits the jobs and waits for their findings. An interrupt cancels them. */
  List<Findings> run(List<Job> jobs, Slurm slurm, Progress progress, PrintWriter log) {
    Transaction.write(folder.resolve(SCRIPT), slurm.script(folder));
    int tasks = Math.min(jobs.size(), slurm.mostTasks(folder));
    List<String> signatures = Parallel.map(jobs, laboratory::signature);
    for (int n = 0; n < jobs.size(); n++) {
      Draft draft = jobs.get(n).candidate().draft();
      files.store(
          "order-" + n,
          new Order(
              draft.spec().toString(),
              draft.folder().toString(),
              jobs.get(n).stage(),
              signatures.get(n),
              tasks));
    }
    Slurm.Array array = slurm.submit(folder, SCRIPT, tasks);
    String id = array.id();
    Map<Integer, Findings> found = new HashMap<>();
    Shutdown.undoingWith(
        slurm.cancel(array),
        () -> {
          log.println(
              "Slurm job " + id + ": an array of " + tasks + " tasks, with logs in " + folder);
          await(jobs, found, slurm, array, progress);
        });
    if (found.size() == jobs.size()) {
      Workspace.delete(folder);
    }
    return IntStream.range(0, jobs.size())
        .mapToObj(n -> found.getOrDefault(n, lost(id, n % tasks)))
        .toList();
  }

  private Findings lost(String id, int task) {
    return Findings.of(
        Kind.TOOL_BROKE,
        "Slurm task %s_%d ended without a result; see %s"
            .formatted(id, task, folder.resolve("task-" + task + ".log")));
  }

  private void await(
      List<Job> jobs,
      Map<Integer, Findings> found,
      Slurm slurm,
      Slurm.Array array,
      Progress progress) {
    int doubts = 0;
    for (long look = 1; found.size() < jobs.size() && doubts <= MOST_DOUBTS; look++) {
      pause();
      Set<String> present = files.keys();
      for (int n = 0; n < jobs.size(); n++) {
        if (!found.containsKey(n) && present.contains("findings-" + n)) {
          found.put(
              n,
              files
                  .find("findings-" + n, Findings.class)
                  .orElse(lost(array.id(), n % order(n).map(Order::tasks).orElse(1))));
          progress.step(jobs.get(n).toString());
        }
      }
      if (look % LOOKS_PER_QUESTION == 0) {
        try {
          doubts = slurm.busy(folder, array) ? 0 : doubts + 1;
        } catch (ToolException e) {
          if (++doubts > MOST_DOUBTS) {
            throw e;
          }
        }
      }
    }
  }

  private static void pause() {
    try {
      Thread.sleep(LOOK_EVERY.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ToolException("interrupted");
    }
  }

  /** Does one task's jobs, on a node. */
  void serve(int task, int threads) {
    int n = task;
    for (Optional<Order> order = order(n); order.isPresent(); order = order(n)) {
      files.store("findings-" + n, carryOut(order.get(), threads));
      n += order.get().tasks;
    }
  }

  private Optional<Order> order(int number) {
    return files.find("order-" + number, Order.class);
  }

  private Findings carryOut(Order order, int threads) {
    Draft read =
        Descriptions.parse(Source.of("candidate", order.description), new Diagnostics()).get(0);
    Draft draft =
        new Draft(read.spec(), read.keys(), read.values(), read.broken(), Path.of(order.folder));
    Job job = new Job(new Candidate(1, "", Map.of(), draft), order.stage);
    if (!laboratory.signature(job).equals(order.signature)) {
      return Findings.of(
          Kind.TOOL_BROKE,
          "a file changed while the job waited, or the node's tools differ: "
              + String.join(", ", laboratory.tools()));
    }
    return laboratory.carryOut(job, threads);
  }
}
