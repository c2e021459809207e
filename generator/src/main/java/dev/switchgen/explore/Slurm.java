package dev.switchgen.explore;

import dev.switchgen.tool.Run;
import dev.switchgen.tool.Tool;
import dev.switchgen.tool.ToolException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Slurm's own commands, which find the cluster as they do from a shell.
 *
 * @param task the command that each task runs, to which the folder of its batch is added
 * @param options further arguments for sbatch
 * @param atOnce the most tasks to run at a time; 0 leaves that to Slurm
 */
public record Slurm(List<String> task, List<String> options, int atOnce) {
  /** The most tasks in an array that Slurm takes by default, less one. */
  static final int MOST_TASKS = 1000;

  private static final Tool SBATCH = new Tool("sbatch", "slurm-client");
  private static final Tool SQUEUE = new Tool("squeue", "slurm-client");
  private static final Tool SCANCEL = new Tool("scancel", "slurm-client");
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");

  /** Throws if a command is missing. */
  public Slurm {
    List.of(SBATCH, SQUEUE, SCANCEL).forEach(Tool::require);
  }

  /** The script of a task, which runs where switchgen was started. */
  String script(Path folder) {
    List<String> words = new ArrayList<>(task);
    words.add(folder.toString());
    return "#!/bin/sh\ncd %s || exit\nexec %s\n"
        .formatted(
            quote(Path.of("").toAbsolutePath().toString()),
            String.join(" ", words.stream().map(Slurm::quote).toList()));
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  /** Submits a script in the folder as a job array, and returns the job's number. */
  String submit(Path folder, String script, int tasks) {
    List<String> arguments =
        new ArrayList<>(List.of("--job-name=switchgen-explore", "--output=task-%a.log"));
    arguments.addAll(options);
    arguments.add("--array=0-" + (tasks - 1) + (atOnce > 0 ? "%" + atOnce : ""));
    arguments.addAll(List.of("--parsable", script));
    Run.Result result = SBATCH.with(arguments).limit(PATIENCE).in(folder, "sbatch.log").orFail();
    Matcher id = JOB_ID.matcher(result.output());
    if (!id.find()) {
      throw result.failure("gave no job number");
    }
    return id.group(1);
  }

  /** Whether any task still waits or runs. Throws {@link ToolException} if Slurm does not say. */
  boolean busy(Path folder, String job) {
    Run.Result result =
        SQUEUE
            .with("--noheader", "--format=%F", "--jobs=" + job)
            .limit(PATIENCE)
            .in(folder, "squeue.log");
    // Slurm forgets a job some minutes after its end.
    return !result.output().contains("Invalid job id")
        && result.orFail().output().lines().anyMatch(line -> line.strip().equals(job));
  }

  /** The command that ends a job. */
  List<String> cancel(String job) {
    return SCANCEL.with(job).command();
  }
}
