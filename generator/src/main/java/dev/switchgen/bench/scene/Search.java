package dev.switchgen.bench.scene;

import dev.switchgen.bench.Subject;
import dev.switchgen.sim.Simulation;
import dev.switchgen.sim.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Plays scenes on a fabric's compiled bench, and shrinks the first that fails. */
public record Search(Simulation simulation, Subject subject) {
  private static final String FILE = "scenes.txt";
  private static final String PLAYING = "data scene ";

  /** Beyond a guard's patience, so that a sink or a packet outlasts it. */
  private static final int BEYOND_PATIENCE = 79;

  private static final int MOST_SLOWNESS = 4000;

  /**
   * What a search came to.
   *
   * @param scene the simplest that was found to fail, if any did
   */
  public record Outcome(Verdict verdict, Optional<Scene> scene) {}

  /** Draws this many scenes, with sinks that are slower than the fabric's patience. */
  public Outcome run(long seed, int count) {
    int slowest = Math.min(MOST_SLOWNESS, subject.waiting().patience() + BEYOND_PATIENCE);
    return shrunk(play(Scenes.draw(subject, seed, count, slowest)));
  }

  /** Plays these scenes up to the first that fails. */
  public Outcome play(List<Scene> scenes) {
    if (scenes.isEmpty()) {
      return new Outcome(new Verdict(true, "PASS with no scene to play"), Optional.empty());
    }
    Simulation.Transcript said =
        simulation.run(
            List.of("+scenes=" + FILE, "+details=1"),
            Map.of(FILE, new Script(subject).text(scenes)));
    long begun = said.lines().stream().filter(line -> line.startsWith(PLAYING)).count();
    return new Outcome(
        said.verdict(),
        said.verdict().passed()
            ? Optional.empty()
            : Optional.of(scenes.get((int) Math.max(0, begun - 1))));
  }

  /** Takes a simpler scene in place of the one that failed, for as long as one fails too. */
  public Outcome shrunk(Outcome found) {
    Outcome least = found;
    while (least.scene().isPresent()) {
      Optional<Outcome> simpler = Optional.empty();
      for (var others = least.scene().get().simpler().iterator();
          simpler.isEmpty() && others.hasNext(); ) {
        simpler = Optional.of(play(List.of(others.next()))).filter(o -> o.scene().isPresent());
      }
      if (simpler.isEmpty()) {
        break;
      }
      least = simpler.get();
    }
    return least;
  }
}
