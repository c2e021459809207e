package dev.switchgen.explore;

import dev.switchgen.bench.traffic.TrafficException;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.tool.Parallel;
import dev.switchgen.tool.Progress;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;

/** Measures candidates: takes what the cache has, and runs the rest here or on a cluster. */
public final class Explorer {
  private final Method method;
  private final Path cache;
  private final Laboratory laboratory;
  private final PrintWriter log;

  /** Throws if a tool is missing, or the cache cannot be made. */
  public Explorer(Method method, Path cache, PrintWriter log) {
    this.method = method;
    this.cache = cache;
    this.laboratory = new Laboratory(method, new ResultCache(cache));
    this.log = log;
  }

  /** If no candidate can be measured, throws the first one's mistake. */
  public static void requireOneValid(List<Candidate> candidates, Method method) {
    RuntimeException first = null;
    for (Candidate candidate : candidates) {
      try {
        Laboratory.accept(candidate, method);
        return;
      } catch (DescriptionException | TrafficException e) {
        first = first == null ? e : first;
      }
    }
    throw Objects.requireNonNull(first);
  }

  /** Each candidate's findings, from this many jobs at a time on this machine. */
  public List<Findings> measureHere(List<Candidate> candidates, int threads) {
    return measure(
        candidates,
        (jobs, progress) ->
            Parallel.map(
                jobs,
                threads,
                job -> {
                  Findings found = laboratory.carryOut(job, Math.max(1, threads / jobs.size()));
                  progress.step(job.toString());
                  return found;
                }));
  }

  /** Compares the candidates by their findings. */
  public Report report(
      String traffic, List<Candidate> candidates, List<Findings> findings, Criteria criteria) {
    return Report.of(
        candidates,
        findings,
        criteria,
        Report.Setup.of(traffic, method, criteria),
        laboratory.tools());
  }

  /** Each candidate's findings as far as the cache has them. */
  public List<Findings> measuredSoFar(List<Candidate> candidates) {
    return measure(candidates, (jobs, progress) -> Parallel.map(jobs, laboratory::soFar));
  }

  /** Each candidate's findings, from a job array. The nodes must be able to reach the cache. */
  public List<Findings> measureOn(Slurm slurm, List<Candidate> candidates) {
    Path folder = cache.resolve("slurm-" + UUID.randomUUID());
    return measure(
        candidates,
        (jobs, progress) -> new Batch(folder, laboratory).run(jobs, slurm, progress, log));
  }

  /** Does the work of one task of the job array that {@link #measureOn} described in a folder. */
  public void serve(Path batch, int task, int threads) {
    new Batch(batch, laboratory).serve(task, threads);
  }

  private List<Findings> measure(
      List<Candidate> candidates, BiFunction<List<Job>, Progress, List<Findings>> runner) {
    List<Job> jobs =
        Arrays.stream(Job.Stage.values())
            .filter(stage -> stage == Job.Stage.SIMULATION || method.target() != null)
            .flatMap(stage -> candidates.stream().map(candidate -> new Job(candidate, stage)))
            .toList();
    List<Optional<Findings>> recalled;
    try (Progress progress = Progress.of("checking", jobs.size())) {
      recalled =
          Parallel.map(
              jobs,
              job -> {
                progress.step();
                return laboratory.recall(job);
              });
    }
    List<Findings> all = new ArrayList<>(Collections.nCopies(candidates.size(), Findings.NONE));
    List<Job> open = new ArrayList<>();
    for (int n = 0; n < jobs.size(); n++) {
      Job job = jobs.get(n);
      recalled.get(n).ifPresentOrElse(found -> add(all, job, found), () -> open.add(job));
    }
    log.println(
        "candidates: %d; jobs to run: %d of %d"
            .formatted(candidates.size(), open.size(), jobs.size()));
    if (!open.isEmpty()) {
      try (Progress progress = Progress.logged("explore", open.size(), log)) {
        List<Findings> found = runner.apply(open, progress);
        for (int n = 0; n < open.size(); n++) {
          add(all, open.get(n), found.get(n));
        }
      }
    }
    return all;
  }

  private static void add(List<Findings> all, Job job, Findings found) {
    int index = job.candidate().number() - 1;
    all.set(index, all.get(index).and(found));
  }
}
