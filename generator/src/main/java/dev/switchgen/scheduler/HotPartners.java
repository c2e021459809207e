package dev.switchgen.scheduler;

import dev.switchgen.design.Cell;
import dev.switchgen.scheduler.Scheduling.Quality;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Weighted DRRM, in which each input has a hot output that its pointer visits more often. */
final class HotPartners {
  static final Option<Integer> VISITS =
      Option.integer("visits", 1, 16, "visits to an input's hot output in each turn of a pointer")
          .orElse(1);
  static final Option<Sides> WEIGHTED =
      Option.word("weighted", Sides.BOTH, "whose pointers pay the extra visits")
          .onlyWith("visits above 1");
  static final Option<List<Integer>> HOT_OUTPUTS =
      Option.list("hot_outputs", new Types.Whole(0, 255), "each input's hot output, all different")
          .derived("its own number")
          .onlyWith("visits above 1");

  private HotPartners() {}

  static Rounds apply(Rounds plain, MatchSize size, Settings settings) {
    int visits = settings.get(VISITS);
    if (visits == 1) {
      return plain;
    }
    Sides sides = settings.get(WEIGHTED);
    Cell cell = plain.round().cell();
    Optional<List<Integer>> listed = settings.find(HOT_OUTPUTS);
    if (listed.isPresent()) {
      List<Integer> hot = listed.get();
      List<Integer> ports = IntStream.range(0, size.outputs()).boxed().toList();
      if (size.inputs() != size.outputs() || !hot.stream().sorted().toList().equals(ports)) {
        throw settings.stop(
            HOT_OUTPUTS,
            "hot_outputs must name each of the %d outputs once, one for each of the %d inputs",
            size.outputs(),
            size.inputs());
      }
      cell =
          cell.with("LISTED", hot.size())
              .withFields("HOT_OUTPUTS", Byte.SIZE, hot)
              .withFields("HOT_INPUTS", Byte.SIZE, ports.stream().map(hot::indexOf).toList());
    }
    Scheduling round =
        plain
            .round()
            .withCell(cell)
            .promising("A hot pair gets " + visits + " turns to another's one.")
            .with(Quality.IN_TURN, false)
            .with(Quality.FIXED_SIZE, listed.isPresent());
    return new Rounds(
        round,
        plain.iterations(),
        sides == Sides.OUTPUTS ? 1 : visits,
        sides == Sides.INPUTS ? 1 : visits);
  }
}
