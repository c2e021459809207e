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
import java.util.stream.Stream;

/**
 * Slurm's own commands, which find the cluster as they do from a shell.
 *
 * @param task the command that each task runs, to which the folder of its batch is added
 * @param options further arguments for sbatch
 * @param atOnce the most tasks to run at a time; 0 leaves that to Slurm
 */
public record Slurm(List<String> task, List<String> options, int atOnce) {
  /** More would only crowd the queue. */
  private static final int MOST_TASKS = 1000;

  private static final Tool SCONTROL = new Tool("scontrol", "slurm-client");

  private static final Tool SBATCH = new Tool("sbatch", "slurm-client");
  private static final Tool SQUEUE = new Tool("squeue", "slurm-client");
  private static final Tool SCANCEL = new Tool("scancel", "slurm-client");
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");
  private static final Pattern LIMIT =
      Pattern.compile("(?:MaxArraySize|max_array_tasks) *= *(\\d{1,9})");

  /**
   * A job array.
   *
   * @param where the arguments that lead a command to its cluster, if that is not the local one
   */
  record Array(String id, List<String> where) {
    List<String> after(String... arguments) {
      return Stream.concat(where.stream(), Stream.of(arguments)).toList();
    }
  }

  /** Throws if a command is missing. */
  public Slurm {
    List.of(SBATCH, SQUEUE, SCANCEL, SCONTROL).forEach(Tool::require);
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

  /** The most tasks in an array that each cluster which may get it allows. */
  int mostTasks(Path folder) {
    Matcher named =
        Pattern.compile("(?:^| )(?:--clusters?[= ]|-M ?)(\\S+)").matcher(String.join(" ", options));
    Stream<List<String>> questions =
        named.find()
            ? Stream.of(named.group(1).split(",", -1))
                .map(name -> List.of("--clusters=" + name, "show", "config"))
            : Stream.of(List.of("show", "config"));
    return questions
        .map(question -> SCONTROL.with(question).limit(PATIENCE).in(folder, "scontrol.log"))
        .flatMap(config -> LIMIT.matcher(config.output()).results())
        .mapToInt(limit -> Math.max(1, Integer.parseInt(limit.group(1))))
        .reduce(MOST_TASKS, Math::min);
  }

  /** Submits a script in the folder. */
  Array submit(Path folder, String script, int tasks) {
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
    return new Array(
        id.group(1), id.group(2) == null ? List.of() : List.of("--clusters=" + id.group(2)));
  }

  /** Whether any task still waits or runs. Throws {@link ToolException} if Slurm does not say. */
  boolean busy(Path folder, Array job) {
    Run.Result result =
        SQUEUE
            .with(job.after("--noheader", "--format=%F", "--jobs=" + job.id()))
            .limit(PATIENCE)
            .in(folder, "squeue.log");
    // Slurm forgets a job some minutes after its end.
    return !result.output().contains("Invalid job id")
        && result.orFail().output().lines().anyMatch(line -> line.strip().equals(job.id()));
  }

  /** The command that ends a job. */
  List<String> cancel(Array job) {
    return SCANCEL.with(job.after(job.id())).command();
  }
}
