package dev.switchgen.cli;

import dev.switchgen.bench.traffic.TrafficException;
import dev.switchgen.explore.Candidate;
import dev.switchgen.explore.Candidates;
import dev.switchgen.explore.Criteria;
import dev.switchgen.explore.Explorer;
import dev.switchgen.explore.Findings;
import dev.switchgen.explore.Method;
import dev.switchgen.explore.Problem;
import dev.switchgen.explore.Report;
import dev.switchgen.explore.ReportFiles;
import dev.switchgen.explore.ReportText;
import dev.switchgen.explore.Slurm;
import dev.switchgen.tool.Caches;
import dev.switchgen.tool.Json;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code switchgen explore}. */
@Command(name = "explore", description = "Try every any(...), and show the best trade-offs.")
final class ExploreCommand extends DesignCommand {
  private static final String TASK = "--task";
  private static final int MOST_JOBS = 4096;

  /** Where the jobs run. */
  enum Place {
    LOCAL,
    SLURM
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where the results go, as JSON, CSV and HTML (explore-out).")
  private Path output = Path.of("explore-out");

  @Option(names = "--force", description = "Replace result files that switchgen did not write.")
  private boolean force;

  @Option(
      names = "--pick",
      paramLabel = "FILE",
      description = "Write the winner as a plain description.")
  private @Nullable Path pick;

  @Mixin private ExploreOptions options = new ExploreOptions();

  @Option(
      names = "--cache",
      paramLabel = "DIR",
      description = "Where finished work is kept (~/.cache/switchgen/explore).")
  private Path cache = Caches.folder("explore");

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Jobs at a time (one for each core; on Slurm, no limit).")
  private @Nullable Integer jobs;

  @Option(
      names = "--on",
      paramLabel = "local|slurm",
      description = "Run here (the default), or as a Slurm job array.")
  private Place place = Place.LOCAL;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "An option for sbatch, as in --sbatch=--partition=long.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--so-far",
      description = "Run nothing; report what the cache has, as of a run that goes on.")
  private boolean soFar;

  /** Makes this run one task of the job array that another run has submitted. */
  @Option(names = TASK, hidden = true)
  private @Nullable Path batch;

  @Override
  public Integer call() {
    Method method = options.method();
    Criteria criteria = options.criteria(method);
    int cores = Runtime.getRuntime().availableProcessors();
    if (batch != null) {
      new Explorer(method, batch.toAbsolutePath().resolveSibling(""), err())
          .serve(batch, taskNumber(), cores);
      return OK;
    }
    checkFlags();
    List<Candidate> candidates = Candidates.of(drafts(), diagnostics());
    try {
      Explorer.requireOneValid(candidates, method);
    } catch (TrafficException e) {
      throw badArgument(String.valueOf(e.getMessage()));
    }
    ReportFiles files = new ReportFiles(output, force);
    Explorer explorer = new Explorer(method, cache, err());
    List<Findings> findings =
        soFar
            ? explorer.measuredSoFar(candidates)
            : place == Place.SLURM
                ? explorer.measureOn(
                    new Slurm(taskCommand(), sbatch, jobs == null ? 0 : jobs), candidates)
                : explorer.measureHere(candidates, Objects.requireNonNullElse(jobs, cores));
    Report report = explorer.report(options.trafficSummary(), candidates, findings, criteria);
    out().print(ReportText.summary(report));
    files.write(report, candidates);
    ReportFiles.NAMES.forEach(name -> out().println("wrote " + output.resolve(name)));
    boolean found = !report.best().isEmpty();
    if (pick != null && found) {
      ReportFiles.pick(candidates.get(report.best().get(0) - 1), pick);
      out().println("wrote " + pick);
    } else if (pick != null) {
      out().println("did not write " + pick + ": there is no winner");
    }
    int status = finish(found, Json.fields(report));
    boolean broke =
        findings.stream()
            .flatMap(f -> f.problems().stream())
            .anyMatch(p -> p.kind() == Problem.Kind.TOOL_BROKE);
    return !found && broke ? BAD_TOOL : status;
  }

  private void checkFlags() {
    if (jobs != null && (jobs < 1 || jobs > MOST_JOBS)) {
      throw badArgument("--jobs must be from 1 to " + MOST_JOBS + ", not " + jobs);
    } else if (!sbatch.isEmpty() && place != Place.SLURM) {
      throw badArgument("--sbatch needs --on slurm");
    } else if (pick == null) {
      return;
    }
    Path folder = pick.toAbsolutePath().normalize().resolveSibling("");
    if (Files.isDirectory(pick)
        || !(Files.isDirectory(folder) || folder.equals(output.toAbsolutePath().normalize()))) {
      throw badArgument("--pick " + pick + " is not a file in an existing folder");
    } else if (isDescription(pick)) {
      throw badArgument("--pick " + pick + " would overwrite the description; name another file");
    }
  }

  /** This very command line in a new JVM, short of the value for the flag that makes it a task. */
  private List<String> taskCommand() {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words = new ArrayList<>(List.of(java, "-cp", classPath, Main.class.getName()));
    // A task does not read the description, so its name may go wherever it stood.
    arguments().stream().takeWhile(word -> !word.equals("--")).forEach(words::add);
    if (arguments().contains("--")) {
      words.add("-");
    }
    words.add(TASK);
    return words;
  }

  private int taskNumber() {
    String number = Objects.requireNonNullElse(System.getenv("SLURM_ARRAY_TASK_ID"), "");
    if (!number.matches("\\d{1,9}")) {
      throw badArgument(TASK + " is for the tasks of a Slurm job array");
    }
    return Integer.parseInt(number);
  }
}
